package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Start;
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

    /** A stretch of route on one storey, in the direction of travel. */
    public record Line(int storey, List<Coordinate> points, int people) {}

    public static List<Line> of(EvacuationPlan plan) {
        Map<Segment, List<Start>> leaving = new LinkedHashMap<>();
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            if (!plan.scheme().walkers().get(walker).probe()) {
                leaving.computeIfAbsent(plan.start(walker).crossing(), key -> new ArrayList<>())
                        .add(plan.start(walker));
            }
        }
        EvacuationGraph graph = plan.routes().graph();
        List<Line> lines = new ArrayList<>();
        Map<Segment, Integer> loads = new LinkedHashMap<>();
        leaving.forEach((first, starts) -> {
            Start farthest = Collections.max(starts, Comparator.comparingDouble(Start::walkM));
            lines.add(new Line(storeyOf(plan, first), graph.line(farthest), starts.size()));
            for (Segment at = first;
                    at != null;
                    at = at.isWalk()
                            ? plan.routes().crossingAfter(at)
                            : plan.routes().walkAfter(at)) {
                loads.merge(at, starts.size(), Integer::sum);
            }
        });
        loads.forEach((segment, people) -> lines.add(new Line(storeyOf(plan, segment), graph.line(segment), people)));
        return lines;
    }

    private static int storeyOf(EvacuationPlan plan, Segment segment) {
        return plan.building().spaces().get(segment.space()).storey();
    }
}
