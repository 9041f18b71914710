package io.ifcegress.routing.internal;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Trail;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** The routes as lines to draw. Within a room, the line to each of its exits is that of the person farthest from it. */
public final class RouteLines {
    private RouteLines() {}

    /** A stretch of route from within one space, in the direction of travel. */
    public record Line(Space space, List<Coordinate> points, int people) {}

    /** Those who walk to one crossing from another, or from within the space if that is -1. */
    private record Walk(int fromEnd, Segment crossing) {}

    public static List<Line> of(EvacuationPlan plan) {
        Map<Walk, List<Trail>> walks = new LinkedHashMap<>();
        Map<Segment, Integer> crossings = new LinkedHashMap<>();
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            int fromEnd = -1;
            for (Trail part : plan.evacuee(walker).probe()
                    ? List.<Trail>of()
                    : plan.evacuee(walker).trail().onwards()) {
                walks.computeIfAbsent(new Walk(fromEnd, part.crossing()), key -> new ArrayList<>())
                        .add(part);
                crossings.merge(part.crossing(), 1, Integer::sum);
                fromEnd = part.crossing().to();
            }
        }
        List<Line> lines = new ArrayList<>();
        walks.forEach((walk, trails) -> lines.add(new Line(
                spaceOf(plan, walk.crossing()),
                Collections.max(trails, Comparator.comparingDouble(Trail::walkM))
                        .line(),
                trails.size())));
        crossings.forEach((crossing, people) -> lines.add(
                new Line(spaceOf(plan, crossing), plan.routes().graph().line(crossing), people)));
        return lines;
    }

    private static Space spaceOf(EvacuationPlan plan, Segment segment) {
        return plan.building().spaces().get(segment.space());
    }
}
