package io.ifcegress.risk.internal.study;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.method.Criteria;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Routes;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the people of each space fare in one evacuation. An empty space counts as holding one imagined person. */
final class Tally {
    private final EvacuationPlan plan;
    private final Criteria criteria;
    private final boolean byHeadCount;
    private final double[] blockingS;
    private final @Nullable Exposure[] worst;
    private final int[] late;
    private int notEvacuated;
    private @Nullable Exposure governing;
    private @Nullable Exposure worstMoving;
    private @Nullable Exposure tightest;

    /**
     * Compares an evacuation with the times at which spaces are blocked. The stranded are late whatever burns.
     *
     * @param everywhere smoke was followed through the building, so a space with no time is clear, and not unknown
     */
    Tally(
            Criteria criteria,
            Evacuation evacuation,
            Map<Integer, Double> blockedS,
            double startS,
            boolean byHeadCount,
            boolean everywhere) {
        plan = evacuation.plan();
        this.criteria = criteria;
        this.byHeadCount = byHeadCount;
        List<Space> spaces = plan.building().spaces();
        worst = new Exposure[spaces.size()];
        late = new int[spaces.size()];
        blockingS = new double[spaces.size()];
        for (int space = 0; space < worst.length; space++) {
            blockingS[space] = blockedS.getOrDefault(space, Double.POSITIVE_INFINITY);
            if (spaces.get(space).isUsed() && (!plan.hasWayOut(space) || plan.stranded(space) > 0)) {
                worst[space] = Exposure.stranded(criteria, space, startS);
                late[space] = Math.max(1, plan.stranded(space));
            }
        }
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            Exposure exposure = exposure(evacuation, walker);
            if (everywhere || exposure.isAssessed()) {
                worst[exposure.space()] = Exposure.worse(worst[exposure.space()], exposure);
                late[exposure.space()] += exposure.cause() == Exposure.Cause.NONE ? 0 : 1;
            }
        }
        sumUp();
    }

    /** P_э of a space; empty if nothing on its way out was assessed. */
    OptionalDouble probability(int space) {
        Exposure exposure = worst[space];
        if (exposure == null) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                byHeadCount
                        ? criteria.evacuationProbability(Math.max(1, plan.occupants(space)), late[space])
                        : exposure.probability());
    }

    /** 0.8 t_бл − (t_р + t_нэ) at the worst place on the way out of a space; infinite if none is blocked. */
    double spareS(int space) {
        Exposure exposure = worst[space];
        return exposure == null ? Double.POSITIVE_INFINITY : exposure.spareS();
    }

    /** P_э of the building. */
    double probability() {
        if (byHeadCount && plan.people() > 0) {
            return criteria.evacuationProbability(plan.people(), notEvacuated);
        }
        return governing == null ? criteria.bestChance() : governing.probability();
    }

    Outcome outcome(Scenario scenario, FireSpread spread, @Nullable Message failure, Outcome.Beside beside) {
        // Nobody governs if the fire room is empty, on nobody's route, and the only one assessed.
        Exposure first = governing != null
                ? governing
                : new Exposure(criteria, scenario.origin(), Routes.NONE, 0, 0, Double.POSITIVE_INFINITY, 0);
        return new Outcome(
                scenario,
                spread.only(scenario.origin(), first.place()),
                failure,
                blockingS[scenario.origin()],
                plan.people(),
                notEvacuated,
                probability(),
                first,
                worstMoving,
                tightest,
                IntStream.range(0, worst.length)
                        .filter(space -> !scenario.sight().spaces().contains(space) && plan.occupants(space) > 0)
                        .mapToDouble(this::spareS)
                        .reduce(Double.POSITIVE_INFINITY, Math::min),
                beside);
    }

    private void sumUp() {
        boolean empty = plan.people() == 0;
        for (int space = 0; space < worst.length; space++) {
            Exposure exposure = worst[space];
            if (exposure != null && (plan.occupants(space) > 0 || (empty && plan.hasWayOut(space)))) {
                notEvacuated += empty ? 0 : late[space];
                governing = Exposure.worse(governing, exposure);
                worstMoving = plan.hasWayOut(space) && plan.stranded(space) == 0
                        ? Exposure.worse(worstMoving, exposure)
                        : worstMoving;
            }
        }
    }

    private Exposure exposure(Evacuation evacuation, int walker) {
        int space = plan.start(walker).crossing().space();
        double startS = evacuation.startS(walker);
        double jamS = evacuation.longestJamS(walker);
        Exposure[] found = {
            new Exposure(
                    criteria,
                    space,
                    Routes.NONE,
                    evacuation.outsideS(walker) - startS,
                    startS,
                    Double.POSITIVE_INFINITY,
                    jamS)
        };
        evacuation.follow(walker, (place, leftS) -> {
            if (Double.isFinite(blockingS[place])) {
                var here = new Exposure(criteria, space, place, leftS - startS, startS, blockingS[place], jamS);
                found[0] = Exposure.worse(found[0], here);
                if (plan.occupants(space) > 0 && (tightest == null || here.spareS() < tightest.spareS())) {
                    tightest = here;
                }
            }
        });
        return found[0];
    }
}
