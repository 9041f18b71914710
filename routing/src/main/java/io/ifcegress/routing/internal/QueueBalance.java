package io.ifcegress.routing.internal;

import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Terms;
import io.ifcegress.routing.internal.graph.Trail;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses exits by their queues. People choose once, the nearest first, and each takes the route that gets them out
 * soonest behind those who have chosen already. So nobody changes their mind, and nobody's choice undoes another's.
 */
final class QueueBalance {
    /** For each of this many of the longest queues, a route that avoids it is on offer. */
    private static final int QUEUES_AVOIDED = 8;

    /** People keep to the nearest exit unless another saves more than this. */
    private static final double WORTH_S = 2;

    /** By link: when it has passed everyone who has chosen it. */
    private final double[] freeS;

    private QueueBalance(int links) {
        freeS = new double[links];
    }

    /** Reroutes those who go by the nearest exit, and leaves those with an assigned one or on wheels as they are. */
    static void apply(List<Evacuee> evacuees, Routes nearest) {
        List<Routes> offers = offers(evacuees, nearest);
        var queues = new QueueBalance(nearest.graph().ways().count());
        List<Integer> order = IntStream.range(0, evacuees.size())
                .filter(i -> !evacuees.get(i).probe())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> evacuees.get(i).start().totalM()))
                .toList();
        for (int i : order) {
            Evacuee own = evacuees.get(i);
            Evacuee best = own;
            double soonestS = queues.outS(own, false) - WORTH_S;
            for (Routes offer : own.routes().terms().equals(Terms.ANY) ? offers : List.<Routes>of()) {
                Start start = offer.startAt(own.space(), own.start().spot()).orElse(null);
                if (start != null && start.cost() - own.start().cost() < Routes.INTO_A_ROOM_M / 2) {
                    var other = new Evacuee(offer, start, own.profile(), false);
                    double outS = returns(other) > returns(own) ? Double.POSITIVE_INFINITY : queues.outS(other, false);
                    best = outS < soonestS ? other : best;
                    soonestS = Math.min(soonestS, outS);
                }
            }
            queues.outS(best, true);
            evacuees.set(i, best);
        }
    }

    /** How often a route goes back into the building from an enclosed stair. Nobody leaves that shelter to save time. */
    private static long returns(Evacuee evacuee) {
        Zoning zoning = evacuee.routes().graph().ways().zoning();
        return evacuee.trail().onwards().stream()
                .map(Trail::crossing)
                .filter(step -> !step.leadsOutside()
                        && zoning.isEnclosedStairwell(step.space())
                        && !zoning.isEnclosedStairwell(step.nextSpace()))
                .count();
    }

    private static List<Routes> offers(List<Evacuee> evacuees, Routes nearest) {
        Set<Terms> terms = new LinkedHashSet<>();
        nearest.graph().exits().forEach(exit -> terms.add(Terms.ANY.withExit(exit)));
        Map<Integer, Double> queuesS = new HashMap<>();
        for (Evacuee evacuee : evacuees) {
            for (Trail part :
                    evacuee.probe() ? List.<Trail>of() : evacuee.trail().onwards()) {
                queuesS.merge(part.crossing().link(), headwayS(evacuee, part.crossing()), Double::sum);
            }
        }
        List<Integer> longestFirst = new ArrayList<>(queuesS.keySet());
        longestFirst.sort(Comparator.comparingDouble(link -> -queuesS.getOrDefault(link, 0.0)));
        longestFirst.stream()
                .limit(QUEUES_AVOIDED)
                .forEach(link -> terms.add(Terms.ANY.withShut(Set.of(link), Set.of())));
        return terms.stream().map(nearest::under).toList();
    }

    private double outS(Evacuee evacuee, boolean joins) {
        double timeS = 0;
        for (Trail part : evacuee.trail().onwards()) {
            Segment crossing = part.crossing();
            timeS = Math.max(timeS + part.walkM() / PathKind.LEVEL.freeMPerS(), freeS[crossing.link()]);
            if (joins) {
                freeS[crossing.link()] = timeS + headwayS(evacuee, crossing);
            }
            timeS += crossing.lengthM() / crossing.kind().freeMPerS();
        }
        return timeS;
    }

    private static double headwayS(Evacuee evacuee, Segment crossing) {
        return evacuee.profile().areaM2()
                / crossing.kind().jammedM2PerS(Math.max(SchemeCutter.LEAST_EXIT_M, crossing.widthM()));
    }
}
