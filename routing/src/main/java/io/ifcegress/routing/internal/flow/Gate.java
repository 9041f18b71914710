package io.ifcegress.routing.internal.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The exit of a section, and the queue before it.
 *
 * <p>Formula (18) lets a fraction of a person pass in each step. That is carried over by keeping the time at which the
 * exit is next free, so the rate does not depend on the step, and a lone walker never waits.
 *
 * <p>The moment at which a rush turns into a jam hangs on chance meetings. So that it does not matter, a jammed exit
 * passes half its rate until it has lost what it gained in the rush. It then ends as N f / (q b) does by hand.
 */
final class Gate {
    /** Order 382 calls a crowd denser than this a congestion. */
    private static final double JAM_DENSITY = 0.5;

    /** The density that counts is that in the last metre before the exit, and not (19)'s mean over the section. */
    private static final double APPROACH_M = 1;

    /** A queue that lasts this long is no chance meeting at the exit: demand exceeds the peak rate, if only by a little. */
    private static final double LONGEST_MEETING_S = 3;

    private final Crowd crowd;
    private final int section;

    /** By profile. */
    private final double[] peakHeadwayS;

    private final double[] jammedHeadwayS;
    private final double jamM2;

    /** Everyone who has come, in order; those from {@code head} on are waiting. */
    private int[] line = new int[8];

    private int head;
    private int tail;
    private int waitingPeople;
    private double waitingM2;
    private double freeS = Double.NEGATIVE_INFINITY;

    /** When the exit would be free had everyone passed at the jammed rate. */
    private double dueS = Double.NEGATIVE_INFINITY;

    private double heldUntilS = Double.NEGATIVE_INFINITY;
    private double queueSinceS;
    private boolean jammed;
    private int firstInJam;
    private double jammedSinceS;
    private @Nullable Gate opposite;
    private double twoWayShare = 1;

    Gate(Crowd crowd, int section, Scheme.Section way, FlowLaw[] path, FlowLaw[] exit) {
        this.crowd = crowd;
        this.section = section;
        peakHeadwayS = new double[path.length];
        jammedHeadwayS = new double[path.length];
        for (int i = 0; i < path.length; i++) {
            double areaM2 = crowd.profiles.get(i).areaM2();
            // A wide door at the end of a narrow corridor passes only what the corridor brings.
            peakHeadwayS[i] = areaM2 / Math.min(exit[i].peakM2PerS(way.exitWidthM()), path[i].peakM2PerS(way.widthM()));
            jammedHeadwayS[i] =
                    areaM2 / Math.min(exit[i].jammedM2PerS(way.exitWidthM()), path[i].jammedM2PerS(way.widthM()));
        }
        jamM2 = JAM_DENSITY * APPROACH_M * way.exitWidthM();
    }

    /** The same opening serves another queue from its far side. */
    void meets(Gate other, double share) {
        opposite = other;
        twoWayShare = share;
    }

    void join(int walker) {
        if (tail == line.length) {
            line = Arrays.copyOf(line, 2 * tail);
        }
        line[tail++] = walker;
        waitingM2 += crowd.areaM2[walker];
        if (!crowd.isProbe(walker) && waitingPeople++ == 0 && crowd.clockS[walker] >= freeS) {
            queueSinceS = crowd.clockS[walker];
        }
    }

    double peakHeadwayS(int walker) {
        return peakHeadwayS[crowd.profile[walker]];
    }

    boolean isEmpty() {
        return head == tail;
    }

    int first() {
        return line[head];
    }

    /** When the first in the queue can pass, if there is room beyond. */
    double readyS() {
        return Math.max(freeS, crowd.clockS[first()]);
    }

    void holdUntil(double timeS) {
        heldUntilS = timeS;
    }

    /** Lets the first in the queue through. */
    void pass() {
        double timeS = Math.max(readyS(), heldUntilS);
        int walker = line[head++];
        crowd.leave(walker, timeS);
        waitingM2 -= crowd.areaM2[walker];
        if (!crowd.isProbe(walker)) {
            double slowS = jammedHeadwayS[crowd.profile[walker]];
            dueS = Math.max(dueS, timeS) + slowS;
            freeS = jammed ? Math.min(dueS, timeS + 2 * slowS) : timeS + peakHeadwayS[crowd.profile[walker]];
            Gate other = opposite;
            if (other != null && other.waitingPeople > 0) {
                double sharedS = timeS + (freeS - timeS) / twoWayShare;
                other.freeS = Math.max(other.freeS, sharedS);
                freeS = sharedS + Counterflow.TURN_S;
            } else if (other != null) {
                other.freeS = Math.max(other.freeS, freeS);
            }
            if (--waitingPeople == 0 && jammed) {
                endJam(timeS);
            }
        }
    }

    /** Once demand has outrun the peak rate, the exit passes the jammed rate until its queue is gone. */
    void lookForJam(double timeS, int[] walking, int count) {
        if (!jammed
                && waitingPeople > 0
                && (willLast(timeS, walking, count) || (waitingPeople > 1 && waitingM2 > jamM2 + 1e-6))) {
            jammed = true;
            firstInJam = head;
            jammedSinceS = timeS;
        }
    }

    /**
     * Looks ahead to those who are about to join, nearest first. An exit that waited to see its queue last would send a
     * rush ahead, which could jam the next exit though the steady flow would not.
     */
    private boolean willLast(double timeS, int[] walking, int count) {
        double limitS = queueSinceS + LONGEST_MEETING_S;
        double lastPassS = timeS;
        double nextFreeS = Math.max(freeS, heldUntilS);
        for (int i = head; i < tail + count && lastPassS <= limitS; i++) {
            int walker = i < tail ? line[i] : walking[i - tail];
            if (i >= tail && crowd.clockS[walker] + crowd.toGoM[walker] / crowd.speedMPerS[walker] > nextFreeS) {
                break;
            }
            if (!crowd.isProbe(walker)) {
                lastPassS = Math.max(timeS, nextFreeS);
                nextFreeS += peakHeadwayS[crowd.profile[walker]];
            }
        }
        return lastPassS > limitS;
    }

    private void endJam(double timeS) {
        jammed = false;
        double lengthS = Math.max(0, timeS - jammedSinceS);
        crowd.queueS[section] += lengthS;
        for (int i = firstInJam; i < tail; i++) {
            crowd.jamS[line[i]] = Math.max(crowd.jamS[line[i]], lengthS);
        }
    }
}
