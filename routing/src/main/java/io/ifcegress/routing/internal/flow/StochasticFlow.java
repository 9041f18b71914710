package io.ifcegress.routing.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The simulation-stochastic model of Order 382, appendix 4: cells, the logarithmic speed law, and a free speed V0 that
 * is normally distributed. Its result is the 0.999 quantile of the time.
 *
 * <p>One draw of V0 holds for the whole flow, which spreads the times more than a draw for each cell would. The
 * quantile then needs no sampling: it is the run in which V0 is at its own 0.001 quantile. Since a faster crowd can jam
 * a door that a slower one passes, faster runs are made too, and each person's latest time is the result.
 *
 * <p>Cells smooth a rush, and a draw raises a door's greatest flow along with the demand on it, so all the draws can
 * stay just under a jam's threshold that the table's law passes. Where the individual model jams, it counts as a run.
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
        List<Simulation> runs = new ArrayList<>();
        for (double deviate : deviates) {
            runs.add(new Simulation(scheme, startS, (profile, kind) -> law(profile, kind, deviate), Pace.BY_CELL)
                    .toTheEnd(stepS));
        }
        Simulation individual = new IndividualFlow(stepS).simulate(scheme, startS);
        if (Arrays.stream(individual.crowd.queueS).anyMatch(queueS -> queueS > 0)) {
            runs.add(individual);
        }
        return LatestFlow.of(scheme, startS, runs);
    }

    private static FlowLaw law(Profile profile, PathKind kind, double deviate) {
        return profile.logarithmicLaw(kind).scaled(1 + deviate * (kind == PathKind.STAIR_UP ? SPREAD_UP : SPREAD));
    }
}
