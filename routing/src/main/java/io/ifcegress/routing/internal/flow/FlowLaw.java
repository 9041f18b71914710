package io.ifcegress.routing.internal.flow;

import io.ifcegress.geometry.internal.text.Table;
import java.util.List;

/** How speed and flow depend on density for one kind of way: a pair of columns of Order 382's table P2.1. */
final class FlowLaw {
    private static final List<Table.Row> ROWS = Table.read(FlowLaw.class, "flow-table.tsv");
    private static final double[] DENSITY = column("D");
    private static final FlowLaw LEVEL = new FlowLaw("levelV", "levelQ");
    private static final FlowLaw DOOR = new FlowLaw("levelV", "doorQ");
    private static final FlowLaw DOWN = new FlowLaw("downV", "downQ");
    private static final FlowLaw UP = new FlowLaw("upV", "upQ");

    /** The densest that a crowd can stand, in m²/m². */
    static final double FULL = DENSITY[DENSITY.length - 1];

    private final double[] speed;
    private final double[] intensity;
    private final boolean door;

    private FlowLaw(String speedColumn, String intensityColumn) {
        speed = column(speedColumn);
        intensity = column(intensityColumn);
        door = intensityColumn.equals("doorQ");
    }

    static FlowLaw of(PathKind kind) {
        return switch (kind) {
            case LEVEL, RAMP -> LEVEL;
            case DOOR -> DOOR;
            case STAIR_DOWN -> DOWN;
            case STAIR_UP -> UP;
        };
    }

    double speedMPerS(double density) {
        if (density <= DENSITY[0]) {
            return speed[0] / 60;
        }
        for (int row = 1; row < DENSITY.length; row++) {
            if (density < DENSITY[row]) {
                double share = (density - DENSITY[row - 1]) / (DENSITY[row] - DENSITY[row - 1]);
                return (speed[row - 1] + share * (speed[row] - speed[row - 1])) / 60;
            }
        }
        return speed[speed.length - 1] / 60;
    }

    /** q_max times the width. */
    double peakM2PerS(double widthM) {
        double peak = 0;
        for (double each : intensity) {
            peak = Math.max(peak, each);
        }
        return peak * widthM / 60;
    }

    /** q at D ≥ 0.9 times the width. By the table's note, a door under 1.6 m passes only 2.5 + 3.75 δ. */
    double jammedM2PerS(double widthM) {
        double jammed = intensity[intensity.length - 1];
        return (door ? Math.min(jammed, 2.5 + 3.75 * widthM) : jammed) * widthM / 60;
    }

    private static double[] column(String name) {
        return ROWS.stream().mapToDouble(row -> row.number(name)).toArray();
    }
}
