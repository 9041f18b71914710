package io.ifcegress.risk.internal;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Routes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one fire does.
 *
 * @param blockingS t_бл of the fire room
 * @param notEvacuated N_неэв, the stranded included
 * @param probability P_э of the building
 * @param governing the worst off of the people; in an empty building, of the imagined ones
 * @param worstMoving the same among those who have a way out; null if nobody has
 * @param spaceProbability P_э of each space that the scenario assessed
 */
public record Outcome(
        Scenario scenario,
        double blockingS,
        int people,
        int notEvacuated,
        double probability,
        Exposure governing,
        @Nullable Exposure worstMoving,
        Map<Integer, Double> spaceProbability) {

    /** Compares an evacuation with the blocking time of each space, which is infinite where none is known. */
    static Outcome of(
            Scenario scenario, Evacuation evacuation, double[] blockingS, double startS, boolean byHeadCount) {
        EvacuationPlan plan = evacuation.plan();
        List<Space> spaces = plan.building().spaces();
        @Nullable Exposure[] worst = new Exposure[spaces.size()];
        int[] late = new int[spaces.size()];
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            Exposure exposure = exposure(evacuation, walker, blockingS);
            if (exposure.isAssessed()) {
                worst[exposure.space()] = Exposure.worse(worst[exposure.space()], exposure);
                late[exposure.space()] += exposure.cause() == Exposure.Cause.NONE ? 0 : 1;
            }
        }
        Map<Integer, Double> bySpace = new HashMap<>();
        Exposure governing = null;
        Exposure worstMoving = null;
        int people = plan.people();
        int notEvacuated = 0;
        for (int space = 0; space < spaces.size(); space++) {
            int heads = Math.max(1, plan.occupants(space));
            boolean stranded = spaces.get(space).isUsed() && !plan.hasWayOut(space);
            Exposure exposure = stranded ? Exposure.stranded(space, startS) : worst[space];
            if (exposure == null) {
                continue;
            }
            int lateHeads = stranded ? heads : late[space];
            bySpace.put(
                    space, byHeadCount ? RiskFormula.evacuationProbability(heads, lateHeads) : exposure.probability());
            if (plan.occupants(space) > 0 || (people == 0 && !stranded)) {
                notEvacuated += people == 0 ? 0 : lateHeads;
                governing = Exposure.worse(governing, exposure);
                worstMoving = stranded ? worstMoving : Exposure.worse(worstMoving, exposure);
            }
        }
        if (governing == null) {
            // The fire room is empty and on nobody's route.
            governing = new Exposure(scenario.origin(), Routes.NONE, 0, 0, Double.POSITIVE_INFINITY, 0);
        }
        double probability = byHeadCount && people > 0
                ? RiskFormula.evacuationProbability(people, notEvacuated)
                : governing.probability();
        return new Outcome(
                scenario,
                blockingS[scenario.origin()],
                people,
                notEvacuated,
                probability,
                governing,
                worstMoving,
                bySpace);
    }

    private static Exposure exposure(Evacuation evacuation, int walker, double[] blockingS) {
        int space = evacuation.plan().start(walker).crossing().space();
        double startS = evacuation.startS(walker);
        double jamS = evacuation.longestJamS(walker);
        Exposure[] worst = {
            new Exposure(
                    space, Routes.NONE, evacuation.outsideS(walker) - startS, startS, Double.POSITIVE_INFINITY, jamS)
        };
        evacuation.follow(walker, (place, leftS) -> {
            if (Double.isFinite(blockingS[place])) {
                worst[0] = Exposure.worse(
                        worst[0], new Exposure(space, place, leftS - startS, startS, blockingS[place], jamS));
            }
        });
        return worst[0];
    }
}
