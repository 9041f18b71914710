package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The building's fire risk.
 *
 * @param individual Q_B by Order 382, which gives the verdict
 * @param provisional it rests on an assumed class or assumed protection
 * @param eventTree the individual risk by the event tree of the protection systems
 * @param collective expected deaths a year
 * @param fn the F-N curve
 */
public record RiskResult(
        double individual,
        double limit,
        boolean provisional,
        List<Scenario> scenarios,
        @Nullable Double eventTree,
        @Nullable Double collective,
        @Nullable List<FnPoint> fn,
        @Nullable MonteCarlo monteCarlo) {

    public RiskResult {
        scenarios = List.copyOf(scenarios);
        fn = fn == null ? null : List.copyOf(fn);
    }

    /**
     * One fire.
     *
     * @param origin the GlobalId of the fire room
     * @param blockingTime t_бл of the fire room
     * @param evacuationProbability P_э
     * @param individual Q_B
     */
    public record Scenario(
            String origin, @Nullable Double blockingTime, double evacuationProbability, double individual) {}

    /** How often a fire kills {@code n} people or more. */
    public record FnPoint(int n, double frequency) {}

    /** P_э over random trials, with its confidence interval. */
    public record MonteCarlo(int trials, double evacuationProbability, double low, double high) {}
}
