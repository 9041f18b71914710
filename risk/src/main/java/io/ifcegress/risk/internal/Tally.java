package io.ifcegress.risk.internal;

import io.ifcegress.fire.internal.FireSpread;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.text.Message;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Routes;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How the people of each space fare in one evacuation. An empty space counts as holding one imagined person. */
final class Tally {
    private final EvacuationPlan plan;
    private final boolean byHeadCount;
    private final @Nullable Exposure[] worst;
    private final int[] late;

    /** When the last person has passed the last place that has a blocking time. */
    private double settledS;

    /** Starts with the stranded, who are late whatever burns. */
    Tally(EvacuationPlan plan, double startS, boolean byHeadCount) {
        this.plan = plan;
        this.byHeadCount = byHeadCount;
        List<Space> spaces = plan.building().spaces();
        worst = new Exposure[spaces.size()];
        late = new int[spaces.size()];
        for (int space = 0; space < worst.length; space++) {
            if (spaces.get(space).isUsed() && (!plan.hasWayOut(space) || plan.stranded(space) > 0)) {
                worst[space] = Exposure.stranded(space, startS);
                late[space] = Math.max(1, plan.stranded(space));
            }
        }
    }

    /**
     * Compares an evacuation with the blocking time of each space.
     *
     * @param everywhere smoke was followed through the building, so an infinite time means clear, and not unknown
     */
    Tally add(Evacuation evacuation, double[] blockingS, boolean everywhere) {
        for (int walker = 0; walker < evacuation.plan().scheme().walkers().size(); walker++) {
            Exposure exposure = exposure(evacuation, walker, blockingS);
            if (everywhere || exposure.isAssessed()) {
                worst[exposure.space()] = Exposure.worse(worst[exposure.space()], exposure);
                late[exposure.space()] += exposure.cause() == Exposure.Cause.NONE ? 0 : 1;
            }
        }
        return this;
    }

    /** Takes every space but one from another tally. */
    Tally withOthersFrom(Tally others, int kept) {
        for (int space = 0; space < worst.length; space++) {
            if (space != kept) {
                worst[space] = others.worst[space];
                late[space] = others.late[space];
            }
        }
        return this;
    }

    double settledS() {
        return settledS;
    }

    /** P_э of a space; empty if nothing on its way out was assessed. */
    OptionalDouble probability(int space) {
        Exposure exposure = worst[space];
        if (exposure == null) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                byHeadCount ? RiskFormula.evacuationProbability(heads(space), late[space]) : exposure.probability());
    }

    Outcome outcome(Scenario scenario, FireSpread spread, @Nullable Message failure, double blockingS) {
        int people = plan.people();
        int notEvacuated = 0;
        Exposure governing = null;
        Exposure worstMoving = null;
        for (int space = 0; space < worst.length; space++) {
            Exposure exposure = worst[space];
            if (exposure != null && (plan.occupants(space) > 0 || (people == 0 && plan.hasWayOut(space)))) {
                notEvacuated += people == 0 ? 0 : late[space];
                governing = Exposure.worse(governing, exposure);
                worstMoving = plan.hasWayOut(space) && plan.stranded(space) == 0
                        ? Exposure.worse(worstMoving, exposure)
                        : worstMoving;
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
                spread.only(scenario.origin(), governing.place()),
                failure,
                blockingS,
                people,
                notEvacuated,
                probability,
                governing,
                worstMoving);
    }

    private int heads(int space) {
        return Math.max(1, plan.occupants(space));
    }

    private Exposure exposure(Evacuation evacuation, int walker, double[] blockingS) {
        int space = evacuation.plan().start(walker).crossing().space();
        double startS = evacuation.startS(walker);
        double jamS = evacuation.longestJamS(walker);
        Exposure[] found = {
            new Exposure(
                    space, Routes.NONE, evacuation.outsideS(walker) - startS, startS, Double.POSITIVE_INFINITY, jamS)
        };
        evacuation.follow(walker, (place, leftS) -> {
            if (Double.isFinite(blockingS[place])) {
                found[0] = Exposure.worse(
                        found[0], new Exposure(space, place, leftS - startS, startS, blockingS[place], jamS));
                settledS = Math.max(settledS, leftS);
            }
        });
        return found[0];
    }
}
