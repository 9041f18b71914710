package io.ifcegress.risk.internal.trials;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The distribution of a time over the trials.
 *
 * @param bySecond how many fall within each whole second
 */
public record Times(int count, double sumS, double sumOfSquares, SortedMap<Integer, Integer> bySecond) {
    static final Times NONE = new Times(0, 0, 0, new TreeMap<>());

    Times plus(double timeS) {
        SortedMap<Integer, Integer> more = new TreeMap<>(bySecond);
        more.merge((int) timeS, 1, Integer::sum);
        return new Times(count + 1, sumS + timeS, sumOfSquares + timeS * timeS, more);
    }

    public double meanS() {
        return sumS / count;
    }

    public double variance() {
        return count < 2 ? 0 : Math.max(0, sumOfSquares - sumS * meanS()) / (count - 1);
    }

    /** The middle of the second in which the quantile lies. */
    public double quantileS(double share) {
        int below = 0;
        for (Map.Entry<Integer, Integer> second : bySecond.entrySet()) {
            below += second.getValue();
            if (below >= share * count) {
                return second.getKey() + 0.5;
            }
        }
        throw new IllegalStateException("No times");
    }
}
