package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.results.TrialResults;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.risk.internal.scenario.Shelf;
import io.ifcegress.risk.internal.trials.MonteCarlo;
import io.ifcegress.risk.internal.trials.Statistics;
import io.ifcegress.risk.internal.trials.TrialTally;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The random trials that are asked for.
 *
 * @param replay the number of one to give in full
 */
public record Trials(int count, long seed, @Nullable Integer replay, Log log) {
    /** Follows a run, and may keep it so that it can be resumed. */
    public interface Log {
        Log NONE = new Log() {
            @Override
            public TrialTally begin(String fingerprint, int trials, Predicate<TrialTally> stillHolds) {
                return TrialTally.NONE;
            }

            @Override
            public void reached(TrialTally tally) {}
        };

        /**
         * The tally to go on from, of at most so many trials. Runs with the same fingerprint draw the same trials.
         *
         * @param stillHolds whether this release calculates a tally's trials as the one that saved it did
         */
        TrialTally begin(String fingerprint, int trials, Predicate<TrialTally> stillHolds);

        void reached(TrialTally tally);
    }

    /** The subject is a text that differs for any other model or settings. */
    MonteCarloResult run(MonteCarlo method, Shelf shelf, String subject, Ledger ledger, IntConsumer progress) {
        // The first trial stands for the program itself, whose next release may calculate differently.
        String fingerprint = UUID.nameUUIDFromBytes((subject
                                + seed
                                + method.study().scenarios().size()
                                + method.play(1).trial())
                        .getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
        TrialTally saved = log.begin(fingerprint, count, earlier -> replaysAlike(earlier, method));
        TrialTally tally = method.run(saved, count, shelf, reached -> {
            log.reached(reached);
            progress.accept(reached.all().trials());
        });
        int needed = Statistics.trialsToSupport(method.study().criteria().bestChance());
        if (count < needed) {
            ledger.findings.add(
                    Finding.of("assessment.too-few-trials", Severity.NOTE, List.of(), "" + count, "" + needed));
        }
        if (tally.unsolved() > 0) {
            ledger.findings.add(Finding.of(
                    "assessment.trials-unsolved", Severity.WARNING, List.of(), "" + tally.unsolved(), "" + count));
        }
        return new TrialResults(method).result(tally, replay);
    }

    /** The first trial takes one room and one branch only. The worst, which a tally keeps in full, cover more. */
    private static boolean replaysAlike(TrialTally tally, MonteCarlo method) {
        return tally.worst().parallelStream()
                .allMatch(trial -> trial.equals(method.play(trial.number()).trial()));
    }
}
