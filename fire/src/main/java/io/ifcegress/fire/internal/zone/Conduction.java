package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Lining;
import java.util.Arrays;

/** Heat conduction through one kind of lining, by backward Euler over a fixed tick. It is factorised once. */
final class Conduction {
    static final double TICK_S = 1;

    /** The cells of the first slab grow quadratically from the face. Those of the other slabs are even. */
    private static final int FACE_CELLS = 9;

    private static final int INNER_CELLS = 4;

    /** A lining is cut off where heat cannot reach in this time, or in the run's if that is longer. */
    private static final double LEAST_HORIZON_S = 1800;

    private final double ambientK;

    /** By node: heat capacity over the tick, and conductance to the next node, both W/(m² K). */
    private final double[] storage;

    private final double[] conductance;
    private final double[] perPivot;

    /** The rise of each node for 1 W/m² on the face. */
    private final double[] response;

    private final double greatestBackLoss;

    Conduction(Lining lining, double ambientK, double durationS) {
        this.ambientK = ambientK;
        int most = 1 + FACE_CELLS + INNER_CELLS * (lining.slabs().size() - 1);
        double[] capacities = new double[most];
        conductance = new double[most];
        int node = 0;
        double reachRootS = 4 * Math.sqrt(Math.max(durationS, LEAST_HORIZON_S));
        for (Lining.Slab slab : lining.slabs()) {
            double rootDiffusivity = Math.sqrt(slab.conductivityWPerMK() / slab.heatCapacityJPerM3K());
            double depthM = Math.min(slab.thicknessM(), reachRootS * rootDiffusivity);
            boolean face = node == 0;
            int cells = face ? FACE_CELLS : INNER_CELLS;
            for (int cell = 0; cell < cells; cell++) {
                double cellM = depthM * (face ? (2.0 * cell + 1) / (cells * cells) : 1.0 / cells);
                double half = slab.heatCapacityJPerM3K() * cellM / (2 * TICK_S);
                capacities[node] += half;
                conductance[node] = slab.conductivityWPerMK() / cellM;
                capacities[++node] += half;
            }
            if (depthM < slab.thicknessM()) {
                break;
            }
            reachRootS = Math.max(1, reachRootS - depthM / rootDiffusivity);
        }
        storage = Arrays.copyOf(capacities, node + 1);
        perPivot = new double[storage.length];
        for (int i = 0; i < storage.length; i++) {
            double before = i == 0 ? 0 : conductance[i - 1] * (1 - conductance[i - 1] * perPivot[i - 1]);
            perPivot[i] = 1 / (storage[i] + conductance[i] + before);
        }
        response = unitResponse(0);
        greatestBackLoss = 0.5 / unitResponse(node)[node];
    }

    private double[] unitResponse(int node) {
        double[] rises = newProfile();
        rises[node] = 1;
        solve(rises);
        return rises;
    }

    /** The nodes' rises above ambient, from the face inwards. */
    double[] newProfile() {
        return new double[storage.length];
    }

    /**
     * Moves a profile on by one tick.
     *
     * @param feedback how much the flux falls for each kelvin that the face warms, which keeps a light lining stable
     * @param convection the coefficient of |ΔT|^(1/3) at the back
     */
    void advance(double[] rises, double fluxWPerM2, double feedback, double convection) {
        int back = rises.length - 1;
        double faceK = rises[0];
        double lossWPerM2 = backLoss(rises[back], convection);
        for (int i = 0; i <= back; i++) {
            rises[i] *= storage[i];
        }
        rises[back] -= lossWPerM2;
        solve(rises);
        double takenWPerM2 = (fluxWPerM2 - feedback * (rises[0] - faceK)) / (1 + feedback * response[0]);
        for (int i = 0; i <= back; i++) {
            rises[i] += takenWPerM2 * response[i];
        }
    }

    private double backLoss(double riseK, double convection) {
        if (riseK < 0.1) {
            return 0;
        }
        double loss = convection * Gas.cbrt(riseK) * riseK + Gas.emission(ambientK + riseK) - Gas.emission(ambientK);
        return Math.min(loss, greatestBackLoss * riseK);
    }

    private void solve(double[] values) {
        int back = values.length - 1;
        double last = values[0] * perPivot[0];
        values[0] = last;
        for (int i = 1; i <= back; i++) {
            last = (values[i] + conductance[i - 1] * last) * perPivot[i];
            values[i] = last;
        }
        for (int i = back - 1; i >= 0; i--) {
            last = values[i] + conductance[i] * perPivot[i] * last;
            values[i] = last;
        }
    }
}
