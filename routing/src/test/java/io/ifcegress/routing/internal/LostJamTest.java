package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.flow.IndividualFlow;
import io.ifcegress.routing.internal.flow.StochasticFlow;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** The stochastic model keeps every jam of the individual one, and what it costs. For more, give -Dseeds=N. */
class LostJamTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);

    @Test
    void theStochasticModelLosesNoJam() {
        var softly = new SoftAssertions();
        for (int seed = 0; seed < SEEDS; seed++) {
            EvacuationPlan plan = new RandomWing(seed).sketch.plan();
            Evacuation individual = Evacuation.of(plan, IndividualFlow.STANDARD, space -> 0);
            Evacuation stochastic = Evacuation.of(plan, StochasticFlow.STANDARD, space -> 0);
            softly.assertThat(IntStream.range(0, plan.scheme().walkers().size())
                            .filter(walker -> individual.longestJamS(walker) > 0)
                            .filter(walker -> stochastic.longestJamS(walker) < individual.longestJamS(walker)
                                    || stochastic.outsideS(walker) < individual.outsideS(walker))
                            .count())
                    .as("seed %d: people who lost a jam, or were out sooner", seed)
                    .isZero();
        }
        softly.assertAll();
    }
}
