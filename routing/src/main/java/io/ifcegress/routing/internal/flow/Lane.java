package io.ifcegress.routing.internal.flow;

import java.util.Arrays;
import java.util.function.Function;

/** A section during a run: those who walk along it, nearest the exit first. */
final class Lane {
    final Gate gate;

    /** The area of those who walk, wait, or are yet to start. */
    double peopleM2;

    private final Crowd crowd;
    private final FlowLaw[] laws;
    private final Pace pace;
    private final double widthM;
    private final double roomM2;
    private int[] walking = new int[8];
    private int count;

    /** The laws for each kind of way are by profile. */
    Lane(Crowd crowd, int index, Scheme.Section section, Function<PathKind, FlowLaw[]> laws, Pace pace) {
        this.crowd = crowd;
        this.laws = laws.apply(section.kind());
        this.pace = pace;
        gate = new Gate(crowd, index, section, this.laws, laws.apply(section.exitKind()));
        widthM = section.widthM();
        roomM2 = FlowLaw.FULL * section.areaM2();
    }

    /** An empty section takes anyone, however small it is. */
    boolean hasNoRoomFor(double areaM2) {
        return peopleM2 > 1e-6 && peopleM2 + Math.max(areaM2, 1e-3) > roomM2 + 1e-6;
    }

    boolean hasWalkers() {
        return count > 0;
    }

    void lookForJam(double timeS) {
        gate.lookForJam(timeS, walking, count);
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
        pace.set(crowd, walking, count, laws, widthM);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int walker = walking[i];
            double toGoM = crowd.toGoM[walker] - crowd.speedMPerS[walker] * (timeS - crowd.clockS[walker]);
            if (crowd.clockS[walker] > timeS) {
                walking[kept++] = walker;
            } else if (toGoM > 0) {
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
