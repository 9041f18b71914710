package io.ifcegress.risk.internal.trials;

import io.ifcegress.risk.internal.trials.SixBranches.Branch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of the trials so far. Its size does not grow with their number. It is saved as it stands, so a
 * change to its components needs a new version of that format.
 *
 * @param counts in the order of {@link Branch#ALL}
 * @param unsolved trials whose fire could not be worked out
 * @param influences by input, against the time to spare
 */
public record TrialTally(
        List<Count> counts,
        int unsolved,
        Times evacuation,
        Times passing,
        Times blocking,
        SortedMap<String, Correlation> influences,
        List<Trial> worst) {

    public static final TrialTally NONE = new TrialTally(
            Collections.nCopies(Branch.ALL.size(), new Count(0, 0)),
            0,
            Times.NONE,
            Times.NONE,
            Times.NONE,
            new TreeMap<>(),
            List.of());

    private static final int WORST_KEPT = 10;

    /** The trials on one branch, and those of them in which everyone got out. */
    public record Count(int trials, int safe) {
        /** I_j. A branch that no trial has taken earns nothing. */
        public double share() {
            return trials == 0 ? 0 : (double) safe / trials;
        }
    }

    /** Whether its parts agree, as they do unless a saved one was edited. */
    public boolean addsUp() {
        return counts.size() == Branch.ALL.size()
                && counts.stream().allMatch(count -> count.safe() >= 0 && count.safe() <= count.trials())
                && evacuation.count() == all().trials()
                && Stream.of(evacuation, passing, blocking)
                        .allMatch(times -> times.count()
                                == times.bySecond().values().stream()
                                        .mapToInt(each -> each)
                                        .sum());
    }

    public Count of(Branch branch) {
        return counts.get(Branch.ALL.indexOf(branch));
    }

    public Count all() {
        return new Count(
                counts.stream().mapToInt(Count::trials).sum(),
                counts.stream().mapToInt(Count::safe).sum());
    }

    /** The chance of being in time if both times are normal and independent; null if no trial has them. */
    public @Nullable Double normalApproximation() {
        return passing.count() == 0
                ? null
                : Statistics.chanceOfSurplus(
                        blocking.meanS() - passing.meanS(), blocking.variance() + passing.variance());
    }

    TrialTally plus(Trial trial) {
        List<Count> counted = new ArrayList<>(counts);
        Count before = of(trial.branch());
        counted.set(
                Branch.ALL.indexOf(trial.branch()),
                new Count(before.trials() + 1, before.safe() + (trial.safe() ? 1 : 0)));
        Trial.Passing tightest = trial.tightest();
        SortedMap<String, Correlation> related = new TreeMap<>(influences);
        if (tightest != null) {
            Map<String, Double> values = new TreeMap<>(trial.inputs());
            values.put("warning", trial.branch().warning() ? 1.0 : 0.0);
            values.put("smokeControl", trial.branch().smokeControl() ? 1.0 : 0.0);
            values.forEach((key, value) -> related.put(
                    key, influences.getOrDefault(key, Correlation.NONE).plus(value, tightest.spareS())));
        }
        return new TrialTally(
                counted,
                unsolved + (trial.solved() ? 0 : 1),
                evacuation.plus(trial.evacuationS()),
                tightest == null ? passing : passing.plus(tightest.leftS()),
                tightest == null ? blocking : blocking.plus(tightest.blockingS()),
                related,
                Stream.concat(worst.stream(), Stream.of(trial))
                        .sorted(Trial.WORST_FIRST)
                        .limit(WORST_KEPT)
                        .toList());
    }
}
