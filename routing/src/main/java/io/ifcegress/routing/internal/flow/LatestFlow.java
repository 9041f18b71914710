package io.ifcegress.routing.internal.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Several runs of one scheme as one, in which everybody leaves each section as late as in any of them. No single run
 * would do: one may jam the east door and another the west, and the run that ends last may jam neither.
 */
final class LatestFlow {
    private LatestFlow() {}

    /** Somebody who is about to leave a step of their route. */
    private record Leaving(int walker, int step, int leg, double timeS) {}

    /** The runs order people differently, so each exit again lets them through one by one, at its quickest. */
    static Crowd of(Scheme scheme, double[] startS, List<Simulation> ended) {
        var latest = new Crowd(scheme, startS);
        var queue =
                new PriorityQueue<>(Comparator.comparingDouble(Leaving::timeS).thenComparingInt(Leaving::walker));
        for (int walker = 0; walker < startS.length; walker++) {
            queue.add(new Leaving(walker, 0, latest.leg[walker], latestS(ended, walker, 0)));
        }
        var freeS = new double[scheme.sections().size()];
        Arrays.fill(freeS, Double.NEGATIVE_INFINITY);
        while (!queue.isEmpty()) {
            Leaving next = queue.remove();
            int walker = next.walker();
            Scheme.Leg leg = scheme.legs().get(next.leg());
            double timeS = next.timeS();
            if (!latest.isProbe(walker)) {
                timeS = Math.max(timeS, freeS[leg.section()]);
                freeS[leg.section()] = timeS + leastHeadwayS(ended, leg.section(), walker);
            }
            latest.leave(walker, timeS);
            if (leg.next() != Scheme.OUTSIDE) {
                int step = next.step() + 1;
                queue.add(new Leaving(walker, step, leg.next(), Math.max(timeS, latestS(ended, walker, step))));
            }
        }
        for (Simulation run : ended) {
            Arrays.setAll(latest.jamS, walker -> Math.max(latest.jamS[walker], run.crowd.jamS[walker]));
            Arrays.setAll(latest.queueS, section -> Math.max(latest.queueS[section], run.crowd.queueS[section]));
        }
        return latest;
    }

    private static double latestS(List<Simulation> ended, int walker, int step) {
        double latestS = Double.NEGATIVE_INFINITY;
        for (Simulation run : ended) {
            latestS = Math.max(latestS, run.crowd.leftS(walker, step));
        }
        return latestS;
    }

    private static double leastHeadwayS(List<Simulation> ended, int section, int walker) {
        double leastS = Double.POSITIVE_INFINITY;
        for (Simulation run : ended) {
            leastS = Math.min(leastS, run.peakHeadwayS(section, walker));
        }
        return leastS;
    }
}
