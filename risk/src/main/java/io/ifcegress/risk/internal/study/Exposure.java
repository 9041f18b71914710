package io.ifcegress.risk.internal.study;

import io.ifcegress.risk.internal.method.Criteria;
import io.ifcegress.routing.internal.graph.Routes;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How one person fares at the worst place on their route.
 *
 * @param space where they start
 * @param place the space whose blocking time counts, or {@link Routes#NONE} if none on the route has one
 * @param movementS t_р, from their start until they have left that place; infinite if they have no way out
 * @param startS t_нэ
 * @param blockingS t_бл of that place
 * @param congestionS t_ск of the longest jam that they are in
 */
public record Exposure(
        Criteria criteria,
        int space,
        int place,
        double movementS,
        double startS,
        double blockingS,
        double congestionS) {
    /** The least chance first, and of equals the least time to spare. */
    static final Comparator<Exposure> WORST_FIRST =
            Comparator.comparingDouble(Exposure::probability).thenComparingDouble(Exposure::spareS);

    /** Why somebody is not out in time. */
    public enum Cause {
        NONE,
        BLOCKING,
        CONGESTION,
        NO_WAY_OUT
    }

    static Exposure stranded(Criteria criteria, int space, double startS) {
        return new Exposure(
                criteria, space, Routes.NONE, Double.POSITIVE_INFINITY, startS, Double.POSITIVE_INFINITY, 0);
    }

    /** P_э. */
    public double probability() {
        return criteria.evacuationProbability(movementS, startS, blockingS, congestionS);
    }

    public Cause cause() {
        if (Double.isInfinite(movementS)) {
            return Cause.NO_WAY_OUT;
        }
        if (congestionS > criteria.longestCongestionS()) {
            return Cause.CONGESTION;
        }
        return spareS() < 0 ? Cause.BLOCKING : Cause.NONE;
    }

    /** Whether the scenario tells anything about this person. It does not if they only pass unassessed rooms. */
    boolean isAssessed() {
        return place != Routes.NONE || cause() != Cause.NONE;
    }

    public double spareS() {
        return Double.isInfinite(movementS)
                ? Double.NEGATIVE_INFINITY
                : criteria.usableShare() * blockingS - (movementS + startS);
    }

    static Exposure worse(@Nullable Exposure first, Exposure second) {
        return first != null && WORST_FIRST.compare(first, second) <= 0 ? first : second;
    }
}
