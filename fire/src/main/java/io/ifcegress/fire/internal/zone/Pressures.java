package io.ifcegress.fire.internal.zone;

import java.util.stream.Stream;

/**
 * Pressure settles in milliseconds while layers take seconds, so it alone is stepped implicitly. For each compartment,
 * V (P − P_state) / ((γ − 1) Δt) = heat + enthalpy in − enthalpy out, solved by Newton's method.
 */
final class Pressures {
    /** What is left over stays in P_state and is made good in the next step. */
    private static final double TOLERANCE_J_PER_M3 = 1;

    private static final int MOST_PASSES = 60;
    private static final int FREE_PASSES = 4;

    private final Zone[] zones;
    private final Flow[] flows;
    private final SparseSystem system;

    /** For each flow, its entry in the system, or -1 if it leads outside. */
    private final int[] entries;

    private final double[] update;
    private final double[] lastUpdate;
    private final double[] startPa;

    Pressures(Zone[] zones, Flow[] flows) {
        this.zones = zones;
        this.flows = flows;
        system = new SparseSystem(
                zones.length,
                Stream.of(flows)
                        .filter(Pressures::isInner)
                        .map(flow -> new int[] {flow.first.index, flow.second.index})
                        .toList());
        entries = Stream.of(flows)
                .mapToInt(flow -> isInner(flow) ? system.entry(flow.first.index, flow.second.index) : -1)
                .toArray();
        update = new double[zones.length];
        lastUpdate = new double[zones.length];
        startPa = new double[zones.length];
    }

    private static boolean isInner(Flow flow) {
        return !flow.first.isOutside() && !flow.second.isOutside();
    }

    /** If there is no convergence, returns false with the pressures as they were. */
    boolean solve(double stepS) {
        for (Zone zone : zones) {
            startPa[zone.index] = zone.pressurePa;
        }
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            if (assemble(stepS)) {
                return true;
            }
            system.solve(update);
            double share = pass == 0 ? 1 : damping(pass);
            for (int i = 0; i < zones.length; i++) {
                lastUpdate[i] = share * update[i];
                zones[i].pressurePa += lastUpdate[i];
            }
        }
        for (Zone zone : zones) {
            zone.pressurePa = startPa[zone.index];
        }
        return false;
    }

    /** Returns whether the balances hold already. */
    private boolean assemble(double stepS) {
        system.clearEntries();
        double perStep = 1 / ((Gas.GAMMA - 1) * stepS);
        for (Zone zone : zones) {
            double storageWPerPa = zone.volumeM3 * perStep;
            system.diagonal[zone.index] = storageWPerPa;
            update[zone.index] = zone.heatW() - storageWPerPa * (zone.pressurePa - zone.statePa);
        }
        for (int i = 0; i < flows.length; i++) {
            Flow flow = flows[i];
            flow.evaluate();
            enter(flow.first.index, -flow.enthalpyW, flow.slopeWPerPa);
            enter(flow.second.index, flow.enthalpyW, flow.slopeWPerPa);
            if (entries[i] >= 0) {
                system.add(entries[i], -flow.slopeWPerPa);
            }
        }
        for (Zone zone : zones) {
            if (!(Math.abs(update[zone.index]) * stepS < TOLERANCE_J_PER_M3 * zone.volumeM3)) {
                return false;
            }
        }
        return true;
    }

    private void enter(int index, double gainW, double slopeWPerPa) {
        if (index < zones.length) {
            update[index] += gainW;
            system.diagonal[index] += slopeWPerPa;
        }
    }

    /** On a square root, Newton's method swings from side to side. An update that undoes the last is cut short. */
    private double damping(int pass) {
        double along = 0;
        double last = Double.MIN_NORMAL;
        for (int i = 0; i < update.length; i++) {
            along += update[i] * lastUpdate[i];
            last += lastUpdate[i] * lastUpdate[i];
        }
        double projection = along / last;
        return projection < -0.3 ? 1 / (1 - projection) : pass >= FREE_PASSES ? 0.6 : 1;
    }
}
