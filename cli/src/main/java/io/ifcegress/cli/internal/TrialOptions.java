package io.ifcegress.cli.internal;

import io.ifcegress.assessment.internal.pipeline.Trials;
import io.ifcegress.core.internal.text.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for random trials. */
final class TrialOptions {
    private static final int MOST_TRIALS = 100_000_000;

    @Option(names = "--trials", paramLabel = "N", descriptionKey = "option.trials")
    @Nullable
    Integer trials;

    @Option(names = "--seed", paramLabel = "N", descriptionKey = "option.seed")
    long seed = 1;

    @Option(names = "--replay", paramLabel = "N", descriptionKey = "option.replay")
    @Nullable
    Integer replay;

    /** Null if there are to be none. */
    @Nullable
    Trials read(Trials.Log log) {
        if (trials == null && replay != null) {
            throw new BadInputException("cli.replay-needs-trials");
        } else if (trials == null) {
            return null;
        }
        StudyOptions.require("--trials", trials, MOST_TRIALS);
        StudyOptions.require("--replay", replay == null ? 1 : replay, trials);
        return new Trials(trials, seed, replay, log);
    }
}
