package io.ifcegress.risk.internal.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.risk.internal.Case;
import io.ifcegress.risk.internal.study.RiskStudy;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MonteCarloTest {
    /** The corridor is blocked after the warned are out, and before the unwarned set off. */
    private static final RiskStudy STUDY = Case.offices()
            .blocking("1", 600)
            .blocking("2", 600)
            .blocking("3", 200)
            .study();

    @Test
    void onlyTheWarnedGetOut() {
        TrialTally tally = trials(1).run(TrialTally.NONE, 400, sofar -> {});

        assertThat(tally.addsUp()).isTrue();
        assertThat(tally.of(new SixBranches.Branch(true, false)).share()).isEqualTo(1);
        assertThat(tally.of(new SixBranches.Branch(false, false)).share()).isZero();
        // Three standard deviations of 400 draws.
        assertThat(tally.all().share()).isCloseTo(0.64, within(0.072));
    }

    @Test
    void aRunThatIsCarriedOnEqualsOneThatWasNeverBrokenOff() {
        TrialTally half = trials(7).run(TrialTally.NONE, 21, sofar -> {});

        assertThat(trials(7).run(half, 40, sofar -> {})).isEqualTo(trials(7).run(TrialTally.NONE, 40, sofar -> {}));
    }

    @Test
    void aTrialDependsOnItsSeedAndNumberAlone() {
        assertThat(trials(7).play(5).trial())
                .isEqualTo(trials(7).play(5).trial())
                .isNotEqualTo(trials(8).play(5).trial());
    }

    /** People set off exactly on time, and all else varies as usual. */
    private static MonteCarlo trials(long seed) {
        Map<TrialInput, Law> laws = new EnumMap<>(TrialInput.class);
        for (TrialInput input : TrialInput.values()) {
            laws.put(input, input.usualLaw());
        }
        laws.put(TrialInput.START_TIME, new Law.Uniform(1, 1));
        laws.put(TrialInput.OCCUPANCY, new Law.Uniform(1, 1));
        return new MonteCarlo(STUDY, new SixBranches(0, 0, 0.64, 0), laws, seed);
    }
}
