package io.ifcegress.risk.internal.study;

import io.ifcegress.risk.internal.method.MethodFigures;
import io.ifcegress.risk.internal.order1140.Order1140;
import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.flow.Scheme;
import java.util.List;
import java.util.Map;

/**
 * People who cannot move by themselves. Pairs of staff carry them out one by one, and come back empty.
 *
 * @param people by space
 * @param figures the speeds of the carriers, in m/min
 */
public record Stretchers(Map<Integer, Integer> people, int staff, MethodFigures figures) {
    public static final Stretchers NONE = new Stretchers(Map.of(), 0, Order1140.METHOD.figures());

    /** The name of their group. */
    public static final String GROUP = "immobile";

    /**
     * t_сп: from the start until the last of them is out. Nobody knows who is carried last, so it holds for all.
     *
     * @param routes of those spaces that have a way out
     */
    double rescueS(Scheme scheme, Map<Integer, List<Scheme.Leg>> routes) {
        double workS = 0;
        double leastBackS = routes.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
        for (Map.Entry<Integer, List<Scheme.Leg>> route : routes.entrySet()) {
            double backS = walkS(scheme, route.getValue(), false);
            double trips = Math.ceil(people.getOrDefault(route.getKey(), 0) / Math.floor(staff / 2.0));
            workS += trips * (figures.get("stretcher.handling") + walkS(scheme, route.getValue(), true) + backS);
            leastBackS = Math.min(leastBackS, backS);
        }
        return workS - leastBackS;
    }

    private double walkS(Scheme scheme, List<Scheme.Leg> route, boolean loaded) {
        return route.stream()
                .mapToDouble(leg -> {
                    PathKind kind = scheme.sections().get(leg.section()).kind();
                    String way = !kind.isStair() ? "level" : (kind == PathKind.STAIR_DOWN) == loaded ? "down" : "up";
                    return 60 * leg.lengthM() / figures.get((loaded ? "stretcher." : "emptyStretcher.") + way);
                })
                .sum();
    }
}
