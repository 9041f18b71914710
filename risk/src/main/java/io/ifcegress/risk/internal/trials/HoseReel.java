package io.ifcegress.risk.internal.trials;

/**
 * First-aid firefighting with one jet: formulas (17) to (20) of Kholshchevnikov, Prisadkov and Kosterin.
 *
 * @param trained K_1, that trained people are there
 * @param supply K_2, that the supply works
 * @param intensity J, litres a second for each square metre
 * @param delayS τ, from ignition until the jet is in use
 */
public record HoseReel(double trained, double supply, Law flowLPerS, Law intensity, Law delayS, Law spreadMPerS) {
    /** P_1. The paper's (20) has a stray J in its first term, and its (18) too small a σ for a uniform law. */
    public double probability() {
        double j = intensity.mean();
        double tau = delayS.mean();
        double v = spreadMPerS.mean();
        double neededLPerS = Math.PI / 4 * j * tau * tau * v * v;
        double variance = square(flowLPerS.sd())
                + square(Math.PI / 4 * tau * tau * v * v * intensity.sd())
                + square(Math.PI / 2 * j * tau * v * v * delayS.sd())
                + square(Math.PI / 2 * j * tau * tau * v * spreadMPerS.sd());
        return trained * supply * Statistics.chanceOfSurplus(flowLPerS.mean() - neededLPerS, variance);
    }

    private static double square(double value) {
        return value * value;
    }
}
