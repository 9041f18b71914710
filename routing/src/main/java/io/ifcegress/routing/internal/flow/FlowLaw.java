package io.ifcegress.routing.internal.flow;

import io.ifcegress.core.internal.tables.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * How speed V and intensity q depend on density D, for one group of people on one kind of way. Both are held in m/min
 * at every 0.01 m²/m², which takes in each row of table P2.1, and are interpolated between.
 */
final class FlowLaw {
    /** The densest that a crowd can stand, in m²/m². */
    static final double FULL = 0.9;

    private static final int STEPS = 90;

    /** The logarithmic law falls to zero for some groups. Able people in the densest crowd keep this share of their speed. */
    private static final double LEAST_SPEED_SHARE = 0.07;

    private static final List<Table.Row> ROWS = Table.read(FlowLaw.class, "flow-table.tsv");
    private static final FlowLaw LEVEL = new FlowLaw(column("levelV"), column("levelQ"), 0);
    private static final FlowLaw DOOR = new FlowLaw(column("levelV"), column("doorQ"), 1);
    private static final FlowLaw DOWN = new FlowLaw(column("downV"), column("downQ"), 0);
    private static final FlowLaw UP = new FlowLaw(column("upV"), column("upQ"), 0);

    private final double[] speed;
    private final double[] intensity;

    /** For a door, the share of able people's jammed rate that this group reaches; otherwise 0. */
    private final double doorShare;

    private final int peak;

    private FlowLaw(double[] speed, double[] intensity, double doorShare) {
        this.speed = speed;
        this.intensity = intensity;
        this.doorShare = doorShare;
        int highest = 0;
        for (int i = 1; i <= STEPS; i++) {
            highest = intensity[i] > intensity[highest] + 1e-9 ? i : highest;
        }
        peak = highest;
    }

    /** Table P2.1. */
    static FlowLaw of(PathKind kind) {
        return switch (kind) {
            case LEVEL, RAMP_DOWN, RAMP_UP -> LEVEL;
            case DOOR -> DOOR;
            case STAIR_DOWN -> DOWN;
            case STAIR_UP -> UP;
        };
    }

    /** V = V0 (1 − a ln(D / D0)), with D0 in m²/m². No group passes more than the table's q_max or its jammed rate. */
    static FlowLaw logarithmic(PathKind kind, double freeMPerMin, double a, double onsetDensity) {
        DoubleUnaryOperator speedAt = density ->
                freeMPerMin * Math.max(LEAST_SPEED_SHARE, 1 - a * Math.log(Math.max(1, density / onsetDensity)));
        FlowLaw table = of(kind);
        double[] intensity =
                tabulated(density -> Math.min(table.peakIntensity(), density * speedAt.applyAsDouble(density)));
        intensity[STEPS] = Math.min(intensity[STEPS], table.intensity[STEPS]);
        var law = new FlowLaw(tabulated(speedAt), intensity, 0);
        return kind == PathKind.DOOR ? law.asDoor(law.peakIntensity()) : law;
    }

    /** With these speeds, and the table's door column scaled to another q_max. */
    FlowLaw asDoor(double peakMPerMin) {
        double share = Math.min(1, peakMPerMin / DOOR.peakIntensity());
        return new FlowLaw(speed, times(DOOR.intensity, share), share);
    }

    /** For people who are faster or slower by a factor. A jammed door's rate is a formula of its own, and stays. */
    FlowLaw scaled(double factor) {
        double[] scaled = times(intensity, factor);
        scaled[STEPS] = doorShare > 0 ? intensity[STEPS] : scaled[STEPS];
        return new FlowLaw(times(speed, factor), scaled, doorShare);
    }

    /** At each density, the lesser of the two. */
    FlowLaw noFasterThan(FlowLaw other) {
        var slower = new double[STEPS + 1];
        var thinner = new double[STEPS + 1];
        Arrays.setAll(slower, i -> Math.min(speed[i], other.speed[i]));
        Arrays.setAll(thinner, i -> Math.min(intensity[i], other.intensity[i]));
        return new FlowLaw(slower, thinner, doorShare);
    }

    /** Groups that share a way take their times to pass one after another, so their rates add as reciprocals. */
    static FlowLaw mixed(List<FlowLaw> laws, double[] areasM2) {
        double total = Arrays.stream(areasM2).sum();
        var speed = new double[STEPS + 1];
        var intensity = new double[STEPS + 1];
        double doorShare = 0;
        for (int group = 0; group < laws.size(); group++) {
            FlowLaw law = laws.get(group);
            double share = areasM2[group] / total;
            if (share == 1) {
                return law;
            }
            for (int i = 0; i <= STEPS && share > 0; i++) {
                speed[i] += share / law.speed[i];
                intensity[i] += share / law.intensity[i];
            }
            doorShare += law.doorShare > 0 ? share / law.doorShare : 0;
        }
        Arrays.setAll(speed, i -> 1 / speed[i]);
        Arrays.setAll(intensity, i -> 1 / intensity[i]);
        return new FlowLaw(speed, intensity, doorShare > 0 ? 1 / doorShare : 0);
    }

    double speedMPerS(double density) {
        return at(speed, density) / 60;
    }

    /** q, in m/min. */
    double intensity(double density) {
        return at(intensity, density);
    }

    /** q_max, in m/min. */
    double peakIntensity() {
        return intensity[peak];
    }

    double peakDensity() {
        return FULL * peak / STEPS;
    }

    /** The density at which q is reached on the rising branch, which is the one that a free flow keeps to. */
    double densityAt(double intensityMPerMin) {
        for (int i = 1; i <= peak; i++) {
            if (intensity[i] >= intensityMPerMin) {
                return FULL / STEPS * (i - (intensity[i] - intensityMPerMin) / (intensity[i] - intensity[i - 1]));
            }
        }
        return peakDensity();
    }

    /** q_max times the width. */
    double peakM2PerS(double widthM) {
        return peakIntensity() * widthM / 60;
    }

    /** q at D ≥ 0.9 times the width. By the table's note, a door under 1.6 m passes only 2.5 + 3.75 δ. */
    double jammedM2PerS(double widthM) {
        double jammed = intensity[STEPS];
        return (doorShare > 0 ? Math.min(jammed, doorShare * (2.5 + 3.75 * widthM)) : jammed) * widthM / 60;
    }

    private static double at(double[] values, double density) {
        double place = Math.min(STEPS, density * (STEPS / FULL));
        int below = Math.min(STEPS - 1, (int) place);
        return values[below] + (place - below) * (values[below + 1] - values[below]);
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static double[] tabulated(DoubleUnaryOperator ofDensity) {
        var values = new double[STEPS + 1];
        Arrays.setAll(values, i -> ofDensity.applyAsDouble(FULL * i / STEPS));
        return values;
    }

    /** Below the table's first row the speed stays, and the intensity falls to nothing. */
    private static double[] column(String name) {
        return tabulated(density -> {
            double lowD = 0;
            double low = name.endsWith("V") ? ROWS.get(0).number(name) : 0;
            for (Table.Row row : ROWS) {
                if (density < row.number("D")) {
                    return low + (density - lowD) / (row.number("D") - lowD) * (row.number(name) - low);
                }
                lowD = row.number("D");
                low = row.number(name);
            }
            return low;
        });
    }
}
