package io.ifcegress.routing.internal.flow;

import java.util.Comparator;
import java.util.List;

/**
 * The simulation-stochastic model of Order 382, appendix 4: cells, the logarithmic speed law, and a free speed V0 that
 * is normally distributed. Its result is the 0.999 quantile of the time.
 *
 * <p>One draw of V0 holds for the whole flow, which spreads the times more than a draw for each cell would. The
 * quantile then needs no sampling: it is the run in which V0 is at its own 0.001 quantile. Since a faster crowd can jam
 * a door that a slower one passes, faster runs are made too, and the one that ends last is the result.
 *
 * @param deviates how many standard deviations V0 lies from its mean in each run
 */
public record StochasticFlow(double stepS, List<Double> deviates) implements FlowModel {
    /** 3.09 standard deviations leave 0.001 beyond them. */
    public static final StochasticFlow STANDARD = new StochasticFlow(0.2, List.of(-3.09, 0.0, 3.09));

    /** σ(V0) is 5 of 100 m/min, and 2.5 of 60 up a stair. Recalled. */
    private static final double SPREAD = 5.0 / 100;

    private static final double SPREAD_UP = 2.5 / 60;

    @Override
    public Flow run(Scheme scheme, double[] startS) {
        return deviates.stream()
                .map(deviate -> new Simulation(
                                scheme, startS, (profile, kind) -> law(profile, kind, deviate), Pace.BY_CELL)
                        .toTheEnd(stepS))
                .max(Comparator.comparingDouble(Crowd::lastOutS))
                .orElseThrow();
    }

    private static FlowLaw law(Profile profile, PathKind kind, double deviate) {
        return profile.logarithmicLaw(kind).scaled(1 + deviate * (kind == PathKind.STAIR_UP ? SPREAD_UP : SPREAD));
    }
}
