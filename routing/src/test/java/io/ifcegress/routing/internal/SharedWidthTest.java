package io.ifcegress.routing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.routing.internal.flow.AnalyticalFlow;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.flow.IndividualFlow;
import io.ifcegress.routing.internal.flow.StochasticFlow;
import io.ifcegress.testmodels.internal.SharedCorridor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** No cross-section passes more people than its width and the greatest flow allow. For more, give -Dseeds=N. */
class SharedWidthTest {
    private static final int SEEDS = Integer.getInteger("seeds", 40);
    private static final List<FlowModel> MODELS =
            List.of(IndividualFlow.STANDARD, AnalyticalFlow.STANDARD, StochasticFlow.STANDARD);

    /** Table P2.1: 16.5 m/min on the level, at 0.1 m² a person. */
    private static final double PEOPLE_PER_M_S = 16.5 / 60 / 0.1;

    /** The first through each exit waits for nobody, and two people are no crowd. */
    private static final int SPARE_PEOPLE = 4;

    @ParameterizedTest
    @ValueSource(ints = {0, 37})
    void twoExitsDoNotDoubleTheCorridorBeforeThem(int degrees) {
        EvacuationPlan plan = RandomBuilding.plan(SharedCorridor.of(0.8, 200).rotated(degrees));
        assertThat(plan.routes().graph().exits())
                .hasSize(2)
                .allSatisfy(exit -> assertThat(plan.peopleThrough(exit)).isPositive());
        for (FlowModel model : MODELS) {
            assertThat(Evacuation.of(plan, model, space -> 0).lastOutS()).isGreaterThan(400 / (PEOPLE_PER_M_S * 0.8));
        }
    }

    @Test
    void noCrossSectionPassesMoreThanItsGreatestFlow() {
        var softly = new SoftAssertions();
        for (int seed = 0; seed < SEEDS; seed++) {
            var wing = new RandomWing(seed);
            EvacuationPlan plan = wing.sketch.plan();
            for (FlowModel model : MODELS) {
                Evacuation run = Evacuation.of(plan, model, space -> 0);
                for (LineSegment line : wing.crossSections) {
                    List<double[]> staysS = staysS(run, wing.way, line);
                    // The stochastic model's quickest crowd is 3.09 σ, or 15.45 %, above the table.
                    double perS = PEOPLE_PER_M_S * line.getLength() * (model instanceof StochasticFlow ? 1.1545 : 1);
                    softly.assertThat(
                                    // The analytical model times the flow as a whole, and not each person.
                                    model instanceof AnalyticalFlow
                                            ? staysS.size() - perS * lastS(staysS)
                                            : greatestExcess(staysS, perS))
                            .as("seed %d, %s, %s", seed, model.getClass().getSimpleName(), line)
                            .isLessThanOrEqualTo(SPARE_PEOPLE);
                }
            }
        }
        softly.assertAll();
    }

    /** When each of those who cross a line eastwards entered its space, and left it. By the latter. */
    private static List<double[]> staysS(Evacuation run, int space, LineSegment across) {
        List<double[]> staysS = new ArrayList<>();
        for (int walker = 0; walker < run.plan().scheme().walkers().size(); walker++) {
            var parts = run.plan().trail(walker).onwards();
            int last = parts.size() - 1;
            List<Coordinate> line = parts.get(last).line();
            if (!run.plan().evacuee(walker).probe()
                    && parts.get(last).crossing().space() == space
                    && IntStream.range(1, line.size())
                            .anyMatch(i -> line.get(i - 1).x < across.p0.x && line.get(i).x >= across.p0.x)) {
                List<Double> timesS = run.crossingTimesS(walker);
                staysS.add(new double[] {last == 0 ? 0 : timesS.get(last - 1), timesS.get(last)});
            }
        }
        staysS.sort((a, b) -> Double.compare(a[1], b[1]));
        return staysS;
    }

    private static double lastS(List<double[]> staysS) {
        return staysS.isEmpty() ? 0 : staysS.get(staysS.size() - 1)[1];
    }

    /** Whoever both enters and leaves within some span of time has crossed the line within it. */
    private static double greatestExcess(List<double[]> staysS, double peoplePerS) {
        double excess = 0;
        for (double[] first : staysS) {
            int count = 0;
            for (double[] stay : staysS) {
                if (stay[0] >= first[0]) {
                    excess = Math.max(excess, ++count - peoplePerS * (stay[1] - first[0]));
                }
            }
        }
        return excess;
    }
}
