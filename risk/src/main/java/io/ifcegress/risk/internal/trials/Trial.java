package io.ifcegress.risk.internal.trials;

import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was drawn for one trial, and what came of it. Times are from ignition.
 *
 * @param number from 1
 * @param origin the fire room
 * @param inputs by key. That of the start time is the factor of the person who has the least time to spare.
 * @param solved if not, the fire could not be worked out, and everyone counts as caught
 * @param evacuationS when the last person is outside, had nobody turned back
 * @param tightest null if no place on anybody's route was blocked while the fire was followed
 */
public record Trial(
        int number,
        int origin,
        SixBranches.Branch branch,
        Map<String, Double> inputs,
        boolean solved,
        int people,
        int caught,
        double congestionS,
        double evacuationS,
        @Nullable Passing tightest) {

    /** The paper fails a trial whose jam lasts over six minutes. Saved tallies were counted by this. */
    private static final double LONGEST_JAM_S = 360;

    static final Comparator<Trial> WORST_FIRST = Comparator.comparingInt((Trial trial) -> -trial.caught)
            .thenComparing(Trial::safe)
            .thenComparingDouble(trial -> trial.tightest == null ? Double.POSITIVE_INFINITY : trial.tightest.spareS())
            .thenComparingInt(Trial::number);

    /** The place with the least time to spare: when its last person leaves it, and when it is blocked. */
    public record Passing(int place, double leftS, double blockingS) {
        double spareS() {
            return blockingS - leftS;
        }
    }

    /** A trial that fails in both ways counts once, unlike in the paper's (15). */
    public boolean safe() {
        return solved && caught == 0 && congestionS <= LONGEST_JAM_S;
    }
}
