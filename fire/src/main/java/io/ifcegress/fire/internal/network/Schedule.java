package io.ifcegress.fire.internal.network;

import java.util.Arrays;

/** A value over time: linear between points, and constant beyond the first and the last. */
public final class Schedule {
    public static final Schedule ALWAYS = constant(1);

    private final double[] timesS;
    private final double[] values;

    /** The times must not decrease. */
    public Schedule(double[] timesS, double[] values) {
        this.timesS = timesS.clone();
        this.values = values.clone();
    }

    public static Schedule constant(double value) {
        return new Schedule(new double[] {0}, new double[] {value});
    }

    public double at(double timeS) {
        if (timeS <= timesS[0]) {
            return values[0];
        }
        int last = timesS.length - 1;
        if (timeS >= timesS[last]) {
            return values[last];
        }
        int found = Arrays.binarySearch(timesS, timeS);
        if (found >= 0) {
            return values[found];
        }
        int after = -found - 1;
        double share = (timeS - timesS[after - 1]) / (timesS[after] - timesS[after - 1]);
        return values[after - 1] + share * (values[after] - values[after - 1]);
    }

    public double[] timesS() {
        return timesS.clone();
    }

    public double[] values() {
        return values.clone();
    }
}
