package io.ifcegress.risk.internal.trials;

import org.apache.commons.math3.distribution.BetaDistribution;

/** What can be said from a number of trials. */
public final class Statistics {
    /** Left out on each side of a 95 % interval. */
    private static final double TAIL = 0.025;

    private Statistics() {}

    /** That a normal difference with this mean and variance is not negative. */
    public static double chanceOfSurplus(double mean, double variance) {
        return variance > 0 ? Law.Normal.STANDARD.cumulativeProbability(mean / Math.sqrt(variance)) : mean >= 0 ? 1 : 0;
    }

    /** Of Clopper and Pearson's exact 95 % interval. */
    public static double lowerBound(int successes, int trials) {
        return successes == 0
                ? 0
                : new BetaDistribution(null, successes, trials - successes + 1).inverseCumulativeProbability(TAIL);
    }

    public static double upperBound(int successes, int trials) {
        return 1 - lowerBound(trials - successes, trials);
    }

    /** How many trials without a failure it takes to claim this probability with 95 % confidence, on one side. */
    public static int trialsToSupport(double probability) {
        return (int) Math.ceil(Math.log(2 * TAIL) / Math.log(probability));
    }
}
