package io.ifcegress.routing.internal.flow;

import java.util.Arrays;

/**
 * What two streams lose when they meet in a door or on a flight. The factors are those that the jupedsim-network project
 * fitted to published trials. They are calibrated and not validated.
 */
final class Counterflow {
    /** Added to the wait of the stream that has just passed, so that the other goes next. */
    static final double TURN_S = 1e-6;

    private Counterflow() {}

    /** By section: the flow of both directions together, over that of one direction alone. */
    static double[] shares(Scheme scheme) {
        var shares = new double[scheme.sections().size()];
        Arrays.fill(shares, 1);
        if (scheme.sections().stream().allMatch(section -> section.details().opposite() == Scheme.OUTSIDE)) {
            return shares;
        }
        var people = new int[shares.length];
        for (int walker = 0; walker < scheme.walkers().size(); walker++) {
            if (!scheme.walkers().get(walker).probe()) {
                scheme.route(walker).forEach(leg -> people[leg.section()]++);
            }
        }
        for (int i = 0; i < shares.length; i++) {
            Scheme.Section section = scheme.sections().get(i);
            int opposite = section.details().opposite();
            if (opposite != Scheme.OUTSIDE && people[i] > 0 && people[opposite] > 0) {
                double lesser = Math.min(people[i], people[opposite]) / (double) (people[i] + people[opposite]);
                shares[i] = section.kind().isStair() ? 0.75 + 0.38 * lesser : 0.84 + 0.20 * lesser;
            }
        }
        return shares;
    }
}
