package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.graph.Trail;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A walker's route as lines, with the time at the end of each. */
public final class Tracks {
    private Tracks() {}

    /** The walk across a space and through its door, or the climb of a stair. */
    public record Stride(int storey, List<Coordinate> line, double endS) {}

    public static List<Stride> of(Evacuation evacuation, int walker) {
        EvacuationPlan plan = evacuation.plan();
        List<Double> leftS = new ArrayList<>();
        evacuation.follow(walker, (space, timeS) -> leftS.add(timeS));
        List<SchemeCutter.Role> roles = plan.scheme().route(walker).stream()
                .map(leg -> plan.draft(leg.section()).role)
                .toList();
        List<Stride> strides = new ArrayList<>();
        int step = 0;
        for (Trail part : plan.trail(walker).onwards()) {
            while (roles.get(step) != SchemeCutter.Role.TO_LINK) {
                step++;
            }
            int storey = plan.zoning().storeyOf(part.crossing().space());
            List<Coordinate> across = plan.routes().graph().line(part.crossing());
            List<Coordinate> walk = new ArrayList<>(part.line());
            if (!part.crossing().isClimb()) {
                walk.add(across.get(across.size() - 1));
            }
            strides.add(new Stride(storey, walk, leftS.get(step++)));
            if (part.crossing().isClimb()) {
                while (step < roles.size() && roles.get(step) == SchemeCutter.Role.CLIMB) {
                    step++;
                }
                strides.add(new Stride(storey, across, leftS.get(step - 1)));
            }
        }
        return strides;
    }
}
