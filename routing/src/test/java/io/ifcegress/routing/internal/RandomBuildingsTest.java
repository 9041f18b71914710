package io.ifcegress.routing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.routing.internal.flow.AnalyticalFlow;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.flow.IndividualFlow;
import io.ifcegress.routing.internal.flow.StochasticFlow;
import io.ifcegress.routing.internal.graph.Trail;
import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.School;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold in any building. A failure names its seed. */
class RandomBuildingsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 6);
    private static final List<FlowModel> MODELS =
            List.of(IndividualFlow.STANDARD, AnalyticalFlow.STANDARD, StochasticFlow.STANDARD);

    static Stream<RandomBuilding> buildings() {
        return IntStream.range(0, 2 * SEEDS).mapToObj(i -> new RandomBuilding(i / 2, i % 2 == 1));
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void howItIsDrawnDoesNotChangeTheTime(RandomBuilding random) {
        EvacuationPlan plan = RandomBuilding.plan(random.draw());
        Map<String, EvacuationPlan> redrawn = Map.of(
                "turned", RandomBuilding.plan(random.draw().rotated(11 + 47.0 * random.seed())),
                "moved",
                        RandomBuilding.plan(random.draw().movedTo(4e5, -6e6, 90).unit(LengthUnit.MILLIMETRE)),
                "split", RandomBuilding.plan(new RandomBuilding(random.seed(), random.crowded(), true, false).draw()),
                "reordered",
                        RandomBuilding.plan(new RandomBuilding(random.seed(), random.crowded(), false, true).draw()));
        var softly = new org.assertj.core.api.SoftAssertions();
        for (FlowModel model : MODELS) {
            double timeS = timeS(plan, model);
            redrawn.forEach((how, other) -> softly.assertThat(timeS(other, model))
                    .as("%s, %s, %s", random, how, model.getClass().getSimpleName())
                    .isCloseTo(timeS, near(timeS)));
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void halvingTheStepDoesNotChangeTheTime(RandomBuilding random) {
        EvacuationPlan plan = RandomBuilding.plan(random.draw());
        double individualS = timeS(plan, IndividualFlow.STANDARD);
        assertThat(timeS(plan, new IndividualFlow(IndividualFlow.STANDARD.stepS() / 2)))
                .as("%s", random)
                .isCloseTo(individualS, near(individualS));
        double stochasticS = timeS(plan, StochasticFlow.STANDARD);
        assertThat(timeS(
                        plan,
                        new StochasticFlow(StochasticFlow.STANDARD.stepS() / 2, StochasticFlow.STANDARD.deviates())))
                .as("%s stochastic", random)
                .isCloseTo(stochasticS, near(stochasticS));
        assertThat(Evacuation.of(plan, IndividualFlow.STANDARD, space -> 0).congestionS() > 10)
                .isEqualTo(random.crowded());
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void nobodyIsLostAndNoDoorExceedsItsCapacity(RandomBuilding random) {
        EvacuationPlan plan = RandomBuilding.plan(random.draw());
        assertThat(plan.routes().graph().exits().stream()
                        .mapToInt(plan::peopleThrough)
                        .sum())
                .isEqualTo(plan.people());
        for (FlowModel model : MODELS) {
            Map<Integer, List<Double>> passedS = passings(plan, Evacuation.of(plan, model, space -> 0));
            for (int door = 0; door < plan.building().doors().size(); door++) {
                List<Double> timesS =
                        passedS.getOrDefault(door, List.of()).stream().sorted().toList();
                assertThat(timesS).hasSize(plan.peopleThrough(door));
                // The stochastic model's quickest crowd is 3.09 σ, or 15.45 %, above the table.
                double headwayS = 6
                        / (19.6 * plan.routes().graph().ways().clearWidthM(door))
                        / (model instanceof StochasticFlow ? 1.1545 : 1);
                for (int i = 1; i < timesS.size(); i++) {
                    // The analytical model times the flow as a whole, and not each person.
                    if (!(model instanceof AnalyticalFlow)) {
                        assertThat(timesS.get(i) - timesS.get(i - 1))
                                .as("%s", random)
                                .isGreaterThan(headwayS - 1e-6);
                    } else if (i == timesS.size() - 1) {
                        assertThat(timesS.get(i)).as("%s", random).isGreaterThan(i * headwayS);
                    }
                }
            }
        }
    }

    /** RiMEA 8. */
    @Test
    void theSchoolEmptiesNoLaterWhenPeopleAreFaster() {
        EvacuationPlan plan = RandomBuilding.plan(School.passing());
        assertThat(DoubleStream.of(3, 0, -3, -6, -9)
                        .map(deviate -> timeS(plan, new StochasticFlow(0.2, List.of(deviate))))
                        .toArray())
                .isSorted();
    }

    private static Map<Integer, List<Double>> passings(EvacuationPlan plan, Evacuation run) {
        Map<Integer, List<Double>> passedS = new HashMap<>();
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            List<Trail> parts = plan.evacuee(walker).probe()
                    ? List.of()
                    : plan.evacuee(walker).trail().onwards();
            List<Double> timesS = run.crossingTimesS(walker);
            for (int i = 0; i < parts.size(); i++) {
                passedS.computeIfAbsent(parts.get(i).crossing().link(), key -> new ArrayList<>())
                        .add(timesS.get(i));
            }
        }
        return passedS;
    }

    private static double timeS(EvacuationPlan plan, FlowModel model) {
        return Evacuation.of(plan, model, space -> 0).lastOutS();
    }

    private static org.assertj.core.data.Offset<Double> near(double timeS) {
        return within(Math.max(2, 0.02 * timeS));
    }
}
