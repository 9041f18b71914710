package io.ifcegress.routing.internal.flow;

import java.util.Arrays;

/** A section during a run: those who walk along it, nearest the exit first. */
final class Lane {
    /** A walker's group in formula (16) is those up to this far ahead. */
    private static final double GROUP_REACH_M = 2;

    /** The least Δx, without which two people side by side would make an endless density. */
    private static final double LEAST_GROUP_M = 1;

    final Gate gate;

    /** Walking, waiting, or yet to start. */
    int people;

    private final Crowd crowd;
    private final FlowLaw law;
    private final double personAreaPerWidthM;
    private final int room;
    private int[] walking = new int[8];
    private int count;

    Lane(Crowd crowd, int index, Scheme.Section section, double personAreaM2) {
        this.crowd = crowd;
        gate = new Gate(crowd, index, section, personAreaM2);
        law = FlowLaw.of(section.kind());
        personAreaPerWidthM = personAreaM2 / section.widthM();
        room = Math.max(1, (int) (FlowLaw.FULL * section.areaM2() / personAreaM2 + 1e-9));
    }

    boolean isFull() {
        return people >= room;
    }

    boolean hasWalkers() {
        return count > 0;
    }

    void add(int walker) {
        if (count == walking.length) {
            walking = Arrays.copyOf(walking, 2 * count);
        }
        walking[count++] = walker;
    }

    /** Formula (15). Those who reach the exit join its queue, at the very moment that they do. */
    void walkUntil(double timeS) {
        sort();
        setSpeeds();
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int walker = walking[i];
            double toGoM = crowd.toGoM[walker] - crowd.speedMPerS[walker] * (timeS - crowd.clockS[walker]);
            if (toGoM > 0) {
                crowd.toGoM[walker] = toGoM;
                crowd.clockS[walker] = timeS;
                walking[kept++] = walker;
            } else {
                crowd.clockS[walker] = timeS + toGoM / crowd.speedMPerS[walker];
                gate.join(walker);
            }
        }
        count = kept;
    }

    /** Formula (16): D = (n - 1) f / (b Δx). */
    private void setSpeeds() {
        int front = 0;
        int ahead = 0;
        for (int i = 0; i < count; i++) {
            int walker = walking[i];
            double atM = crowd.toGoM[walker];
            while (front < i && (crowd.probe[walking[front]] || atM - crowd.toGoM[walking[front]] > GROUP_REACH_M)) {
                ahead -= crowd.probe[walking[front++]] ? 0 : 1;
            }
            double groupM = Math.max(LEAST_GROUP_M, atM - crowd.toGoM[walking[front]]);
            crowd.speedMPerS[walker] = law.speedMPerS(ahead * personAreaPerWidthM / groupM);
            ahead += crowd.probe[walker] ? 0 : 1;
        }
    }

    /** By insertion, since the order hardly changes from step to step. */
    private void sort() {
        for (int i = 1; i < count; i++) {
            int walker = walking[i];
            int place = i;
            while (place > 0 && crowd.toGoM[walking[place - 1]] > crowd.toGoM[walker]) {
                walking[place] = walking[place - 1];
                place--;
            }
            walking[place] = walker;
        }
    }
}
