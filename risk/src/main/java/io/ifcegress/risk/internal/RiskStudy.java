package io.ifcegress.risk.internal;

import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.people.StartTimes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs every scenario, and gathers Q_B for each space and for the building. */
public final class RiskStudy {
    private final Inputs inputs;
    private final List<Outcome> outcomes;
    private final Map<Integer, Double> leastProbability = new HashMap<>();
    private final Map<Integer, Double> leastBlockingS;

    /**
     * What a study needs besides the building and its people.
     *
     * @param startS t_нэ outside the fire room
     * @param fireRoomStartS t_нэ in the fire room; null to find it from the room's area
     * @param givenBlockingS times worked out elsewhere, by space. Since it is not known for which fire, each holds in all.
     */
    public record Inputs(
            RiskFormula formula,
            FlowModel flowModel,
            double startS,
            @Nullable Double fireRoomStartS,
            Map<Integer, Double> givenBlockingS) {}

    public RiskStudy(EvacuationPlan plan, List<Scenario> scenarios, Inputs inputs) {
        this.inputs = inputs;
        var entered = new BitSet();
        plan.loads().stream()
                .filter(load -> load.nextSpace() != Side.OUTSIDE)
                .forEach(load -> entered.set(load.nextSpace()));
        outcomes = scenarios.stream()
                .map(scenario -> run(plan, scenario, entered.get(scenario.origin())))
                .sorted(Comparator.comparingDouble(Outcome::probability)
                        .thenComparing(Outcome::governing, Exposure.WORST_FIRST))
                .toList();
        leastBlockingS = new HashMap<>(inputs.givenBlockingS());
        for (Outcome outcome : outcomes) {
            leastBlockingS.merge(outcome.scenario().origin(), outcome.blockingS(), Math::min);
            outcome.spaceProbability().forEach((space, chance) -> leastProbability.merge(space, chance, Math::min));
        }
    }

    public Inputs inputs() {
        return inputs;
    }

    /** The worst first. */
    public List<Outcome> outcomes() {
        return outcomes;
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
        Double probability = leastProbability.get(space);
        return probability == null ? null : inputs.formula().individual(probability);
    }

    public @Nullable Double blockingS(int space) {
        return leastBlockingS.get(space);
    }

    private Outcome run(EvacuationPlan usual, Scenario scenario, boolean onSomeRoute) {
        int origin = scenario.origin();
        EvacuationPlan plan = onSomeRoute || scenario.blockedLink() != Routes.NONE
                ? usual.rerouted(new Routes.Limits(scenario.blockedLink(), origin, true))
                : usual;
        Double givenS = inputs.fireRoomStartS();
        double fireRoomStartS =
                givenS != null ? givenS : StartTimes.inFireRoomS(scenario.room().areaM2(), inputs.startS());
        var evacuation =
                new Evacuation(plan, inputs.flowModel(), space -> space == origin ? fireRoomStartS : inputs.startS());
        double[] blockingS = new double[plan.building().spaces().size()];
        Arrays.fill(blockingS, Double.POSITIVE_INFINITY);
        blockingS[origin] = scenario.criticalTimes().blockingTimeS();
        inputs.givenBlockingS().forEach((space, timeS) -> blockingS[space] = timeS);
        return Outcome.of(
                scenario,
                evacuation,
                blockingS,
                inputs.startS(),
                inputs.formula().byHeadCount());
    }
}
