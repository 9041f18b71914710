package io.ifcegress.risk.internal.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StochasticMethodTest {
    @Test
    void theSixBranchesAdd() {
        List<Double> shares = List.of(0.999, 0.95, 0.9, 0.5);
        assertThat(new SixBranches(0.3, 0.9, 0.8, 0.8)
                        .failuresPerYear(0.04, branch -> shares.get(SixBranches.Branch.ALL.indexOf(branch))))
                .isCloseTo(1.24992e-4, within(1e-12));
    }

    @Test
    void theNormalApproximation() {
        // Three values a step apart have that step as their standard deviation.
        TrialTally tally = TrialTally.NONE;
        for (int i = -1; i <= 1; i++) {
            tally = tally.plus(trial(0, 0, new Trial.Passing(0, 180 + 15 * i, 240 + 20 * i)));
        }
        assertThat(tally.normalApproximation()).isCloseTo(0.99180, within(5e-6));
        assertThat(tally.blocking().quantileS(0.5)).isCloseTo(240, within(0.5));
    }

    @Test
    void aTrialThatFailsInBothWaysCountsOnce() {
        TrialTally tally = TrialTally.NONE
                .plus(trial(3, 400, null))
                .plus(trial(0, 400, null))
                .plus(trial(0, 300, null));
        assertThat(tally.all()).isEqualTo(new TrialTally.Count(3, 1));
    }

    @Test
    void aClaimOf0999NeedsAboutThreeThousandTrials() {
        assertThat(Statistics.trialsToSupport(0.999)).isEqualTo(2995);
    }

    /** The tables of the exact binomial interval give 0.187 to 0.813 for 5 of 10, and 0.692 to 1 for 10 of 10. */
    @Test
    void theIntervalIsTheExactOne() {
        assertThat(new double[] {
                    Statistics.lowerBound(5, 10),
                    Statistics.upperBound(5, 10),
                    Statistics.lowerBound(10, 10),
                    Statistics.upperBound(10, 10)
                })
                .containsExactly(new double[] {0.187, 0.813, 0.692, 1}, within(0.001));
    }

    /**
     * By hand: Q_r = π/4 × 0.1 × 180² × 0.03² = 2.2902 l/s. Its relative errors are 0.2887 from J and twice 0.0962 from
     * τ, so σ_r = 0.7946. The flow is 3 ± 0.2887, so z = 0.7098 / 0.8454 = 0.8396, and Φ = 0.7994.
     */
    @Test
    void aHoseReel() {
        var reel = new HoseReel(
                0.5,
                0.9,
                new Law.Uniform(2.5, 3.5),
                new Law.Uniform(0.05, 0.15),
                new Law.Uniform(150, 210),
                new Law.Uniform(0.03, 0.03));
        assertThat(reel.probability()).isCloseTo(0.45 * 0.7994, within(1e-4));
    }

    @Test
    void eachLawsQuantilesHaveItsMeanAndSpread() {
        for (Law law : List.of(
                new Law.Uniform(1, 4),
                new Law.Triangular(0, 1, 1),
                new Law.Triangular(1, 2, 6),
                new Law.Normal(1, 0.5, 0.8, 3))) {
            double[] values = IntStream.range(0, 20_000)
                    .mapToDouble(i -> law.at((i + 0.5) / 20_000))
                    .toArray();
            double mean = Arrays.stream(values).average().orElseThrow();
            assertThat(law.mean()).isCloseTo(mean, within(1e-4));
            assertThat(law.sd())
                    .isCloseTo(
                            Math.sqrt(Arrays.stream(values)
                                    .map(v -> (v - mean) * (v - mean))
                                    .average()
                                    .orElseThrow()),
                            within(1e-3));
        }
        assertThat(new Law.Normal(0, 1, -50, 50).at(0.975)).isCloseTo(1.96, within(1e-3));
        assertThat(new Law.Normal(1, 0.5, 0.8, 3).at(0)).isCloseTo(0.8, within(1e-9));
    }

    private static Trial trial(int caught, double congestionS, Trial.Passing tightest) {
        return new Trial(1, 0, SixBranches.Branch.ALL.get(0), Map.of(), true, 10, caught, congestionS, 100, tightest);
    }
}
