package io.ifcegress.risk.internal;

import io.ifcegress.fire.internal.FireFailure;
import io.ifcegress.fire.internal.FireSpread;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.text.Message;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.people.Population;
import io.ifcegress.routing.internal.people.StartTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs every scenario, and gathers Q_B for each space and for the building. */
public final class RiskStudy {
    /** Order 382 asks for a scenario in every room for this many people. Such a crowd can change the jams elsewhere. */
    private static final int CROWD = 50;

    private final EvacuationPlan usual;
    private final Inputs inputs;
    private final BitSet onSomeRoute;
    private final Tally withoutFire;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final double[] leastProbability;
    private final double[] leastBlockingS;

    /**
     * What a study needs besides the building and its people.
     *
     * @param startS t_нэ outside the fire room
     * @param delayS what a phased evacuation adds to that, by space
     * @param fireRoomStartS t_нэ in the fire room; null to find it from the room's area
     * @param givenBlockingS times worked out elsewhere, by space. Since it is not known for which fire, each holds in all.
     */
    public record Inputs(
            RiskFormula formula,
            FlowModel flowModel,
            Fires fires,
            double startS,
            Map<Integer, Double> delayS,
            @Nullable Double fireRoomStartS,
            Map<Integer, Double> givenBlockingS) {
        double startInS(int space) {
            return startS + delayS.getOrDefault(space, 0.0);
        }
    }

    public RiskStudy(EvacuationPlan plan, List<Scenario> scenarios, Inputs inputs) {
        usual = plan;
        this.inputs = inputs;
        onSomeRoute = entered(plan);
        leastBlockingS = givenBlockingS();
        leastProbability = new double[leastBlockingS.length];
        Arrays.fill(leastProbability, Double.POSITIVE_INFINITY);
        withoutFire = tally(Evacuation.of(plan, inputs.flowModel(), inputs::startInS), leastBlockingS, false);
        outcomes.addAll(scenarios.parallelStream().map(this::run).toList());
        outcomes.sort(Comparator.comparingDouble(Outcome::probability)
                .thenComparing(Outcome::governing, Exposure.WORST_FIRST));
    }

    public Inputs inputs() {
        return inputs;
    }

    /** The worst first. */
    public List<Outcome> outcomes() {
        return Collections.unmodifiableList(outcomes);
    }

    /** Whether some fire could not be worked out. */
    public boolean isIncomplete() {
        return outcomes.stream().anyMatch(outcome -> outcome.failure() != null);
    }

    public double individual(Outcome outcome) {
        return inputs.formula().individual(outcome.probability());
    }

    /** The building's Q_B. */
    public double individual() {
        return individual(outcomes.get(0));
    }

    /** A space's Q_B; null if no scenario assessed it or a place on its way out. */
    public @Nullable Double individualIn(int space) {
        return Double.isFinite(leastProbability[space]) ? inputs.formula().individual(leastProbability[space]) : null;
    }

    /** The least over the scenarios; infinite if none gives one. */
    public double blockingS(int space) {
        return leastBlockingS[space];
    }

    private Outcome run(Scenario scenario) {
        int origin = scenario.origin();
        Double givenS = inputs.fireRoomStartS();
        double ownStartS =
                givenS != null ? givenS : StartTimes.inFireRoomS(scenario.room().areaM2(), inputs.startS());
        IntToDoubleFunction startS = space -> space == origin ? ownStartS : inputs.startInS(space);

        Fires fires = inputs.fires();
        Supplier<Evacuation> evacuate = () -> Evacuation.of(planFor(scenario), inputs.flowModel(), startS);
        Evacuation evacuation = fires.model().followsSmoke() ? evacuate.get() : null;
        double[] blockingS = new double[leastBlockingS.length];
        FireSpread spread = FireSpread.of("failed", Map.of(), 0);
        Message failure = null;
        try {
            spread = fires.run(evacuation == null ? fires.alone(scenario) : fires.during(scenario, evacuation));
            for (int space = 0; space < blockingS.length; space++) {
                blockingS[space] = inputs.givenBlockingS().getOrDefault(space, spread.blockingS(space));
            }
        } catch (FireFailure unknown) {
            // Every blocking time stays 0.
            failure = unknown.reason();
        }
        Tally tally = evacuation != null
                ? tally(evacuation, blockingS, true)
                : alone(scenario, startS, blockingS).orElseGet(() -> tally(evacuate.get(), blockingS, false));
        keepLeast(tally, blockingS);
        return tally.outcome(scenario, spread, failure, blockingS[origin]);
    }

    /** The least of some values is the same in whatever order the threads bring them. */
    private synchronized void keepLeast(Tally tally, double[] blockingS) {
        for (int space = 0; space < leastProbability.length; space++) {
            leastBlockingS[space] = Math.min(leastBlockingS[space], blockingS[space]);
            leastProbability[space] =
                    Math.min(leastProbability[space], tally.probability(space).orElse(Double.POSITIVE_INFINITY));
        }
    }

    /**
     * For a model that judges the fire room alone. Most fire rooms are small, lie on nobody else's route, and are empty before anyone else stirs. Then only their
     * own people need be simulated, and the others fare as with no fire. Without this, the time of a study would grow
     * as the square of the building's size.
     */
    private Optional<Tally> alone(Scenario scenario, IntToDoubleFunction startS, double[] blockingS) {
        int origin = scenario.origin();
        if (onSomeRoute.get(origin) || usual.occupants(origin) >= CROWD || !isPlain(usual.population())) {
            return Optional.empty();
        }
        EvacuationPlan own = usual.ofOneSpace(origin, scenario.blockedLink());
        if (entered(own).get(origin)
                || own.hasWayOut(origin) != usual.hasWayOut(origin)
                || own.stranded(origin) != usual.stranded(origin)) {
            return Optional.empty();
        }
        Tally tally = emptyTally(usual).add(Evacuation.of(own, inputs.flowModel(), startS), blockingS, false);
        return tally.settledS() <= inputs.startS()
                ? Optional.of(tally.withOthersFrom(withoutFire, origin))
                : Optional.empty();
    }

    /** Whether one room's people can be thought of apart from the rest. */
    private static boolean isPlain(Population population) {
        return !population.balanced()
                && population.blockages().isEmpty()
                && population.refuges().isEmpty();
    }

    private EvacuationPlan planFor(Scenario scenario) {
        boolean changesRoutes = onSomeRoute.get(scenario.origin())
                || scenario.blockedLink() != Routes.NONE
                || usual.population().refuges().contains(scenario.origin());
        return changesRoutes
                ? usual.rerouted(new Routes.Limits(scenario.blockedLink(), scenario.origin(), true))
                : usual;
    }

    private Tally tally(Evacuation evacuation, double[] blockingS, boolean everywhere) {
        return emptyTally(evacuation.plan()).add(evacuation, blockingS, everywhere);
    }

    private Tally emptyTally(EvacuationPlan plan) {
        return new Tally(plan, inputs.startS(), inputs.formula().byHeadCount());
    }

    private double[] givenBlockingS() {
        double[] blockingS = new double[usual.building().spaces().size()];
        Arrays.fill(blockingS, Double.POSITIVE_INFINITY);
        inputs.givenBlockingS().forEach((space, timeS) -> blockingS[space] = timeS);
        return blockingS;
    }

    private static BitSet entered(EvacuationPlan plan) {
        var entered = new BitSet();
        plan.loads().stream()
                .filter(load -> load.nextSpace() != Side.OUTSIDE)
                .forEach(load -> entered.set(load.nextSpace()));
        return entered;
    }
}
