package io.ifcegress.fire.internal.zone;

import io.ifcegress.geometry.internal.plan.Vec;
import java.util.Arrays;
import java.util.List;

/** Grey radiation among a compartment's ceiling, upper wall, lower wall and floor, its two layers and its fires. */
final class Radiation {
    static final int CEILING = 0;
    static final int UPPER_WALL = 1;
    static final int LOWER_WALL = 2;
    static final int FLOOR = 3;
    static final int SURFACES = 4;

    private final Zone zone;
    private final Vec room;
    private final double[] emissivity;
    private final double ceilingToFloor;

    /** As {@link #survey} last found them. */
    final double[] areaM2 = new double[SURFACES];

    double interfaceM;
    private double upperPerM;
    private double lowerPerM;

    /** For each surface, the shares of its view that end in its own layer and in the other, and that cross both. */
    private final double[] near = new double[SURFACES];

    private final double[] far = new double[SURFACES];
    private final double[] both = new double[SURFACES];

    /** The share of a surface's view that reaches another, and the factorised equations for the radiosities. */
    private final double[][] reach = new double[SURFACES][SURFACES];

    private final double[][] factors = new double[SURFACES][SURFACES];
    private final double[] fromFire = new double[SURFACES];

    /** The results of {@link #exchange}. */
    final double[] radiosity = new double[SURFACES];

    final double[] gainWPerM2 = new double[SURFACES];
    double upperW;
    double lowerW;

    /** How fast each layer's loss grows with its temperature. */
    double upperWPerK;

    double lowerWPerK;

    Radiation(Zone zone, Vec room, double[] emissivity) {
        this.zone = zone;
        this.room = room;
        this.emissivity = emissivity;
        ceilingToFloor = Views.facing(room.x(), room.y(), room.z());
    }

    /** Works out what changes slowly: areas, views and how clear the layers are. */
    void survey() {
        interfaceM = Gas.clamp(zone.interfaceM, 1e-4 * room.z(), (1 - 1e-4) * room.z());
        double upperM = room.z() - interfaceM;
        upperPerM = Absorption.perM(zone.upper, room, upperM);
        lowerPerM = Absorption.perM(zone.lower, room, interfaceM);
        double planM2 = zone.areaM2;
        areaM2[CEILING] = areaM2[FLOOR] = planM2;
        areaM2[UPPER_WALL] = 2 * (room.x() + room.y()) * upperM;
        areaM2[LOWER_WALL] = 2 * (room.x() + room.y()) * interfaceM;
        for (int i = 0; i < SURFACES; i++) {
            near[i] = far[i] = both[i] = 0;
        }
        double top = planM2 * (1 - Views.facing(room.x(), room.y(), upperM));
        double bottom = planM2 * (1 - Views.facing(room.x(), room.y(), interfaceM));
        double walls = planM2 * (1 - ceilingToFloor);
        double acrossM = (room.x() + room.y()) / 2;
        join(CEILING, FLOOR, planM2 * ceilingToFloor, upperM, interfaceM);
        join(CEILING, UPPER_WALL, top, slantM(upperM / 2, 0.5), 0);
        join(LOWER_WALL, FLOOR, bottom, 0, slantM(interfaceM / 2, 0.5));
        join(UPPER_WALL, UPPER_WALL, areaM2[UPPER_WALL] - 2 * top, acrossM, 0);
        join(LOWER_WALL, LOWER_WALL, areaM2[LOWER_WALL] - 2 * bottom, 0, acrossM);
        joinAslant(CEILING, LOWER_WALL, walls - top, upperM, interfaceM / 2, 0.5);
        joinAslant(UPPER_WALL, FLOOR, walls - bottom, upperM / 2, interfaceM, 0.5);
        joinAslant(UPPER_WALL, LOWER_WALL, top + bottom - walls, upperM / 2, interfaceM / 2, 1);
        factorise();
    }

    private double slantM(double riseM, double share) {
        double x = share * room.x();
        double y = share * room.y();
        return (Math.sqrt(riseM * riseM + x * x) + Math.sqrt(riseM * riseM + y * y)) / 2;
    }

    private void joinAslant(int high, int low, double sharedM2, double upperM, double lowerM, double share) {
        double stretch = slantM(upperM + lowerM, share) / (upperM + lowerM);
        join(high, low, sharedM2, stretch * upperM, stretch * lowerM);
    }

    /** The shared area is A_i F_ij, and the lengths are the path's in each layer. */
    private void join(int high, int low, double sharedM2, double upperM, double lowerM) {
        double upperClear = upperM > 0 ? Math.exp(-upperPerM * upperM) : 1;
        double lowerClear = lowerM > 0 ? Math.exp(-lowerPerM * lowerM) : 1;
        look(high, low, sharedM2, upperClear, lowerClear);
        if (low != high) {
            look(low, high, sharedM2, upperClear, lowerClear);
        }
    }

    private void look(int from, int to, double sharedM2, double upperClear, double lowerClear) {
        double view = sharedM2 / areaM2[from];
        double nearClear = isUpper(from) ? upperClear : lowerClear;
        double farClear = isUpper(from) ? lowerClear : upperClear;
        reach[from][to] = view * nearClear * farClear;
        near[from] += view * (1 - nearClear);
        far[from] += view * nearClear * (1 - farClear);
        both[from] += view * (1 - nearClear) * (1 - farClear);
    }

    static boolean isUpper(int surface) {
        return surface <= UPPER_WALL;
    }

    private void factorise() {
        for (int i = 0; i < SURFACES; i++) {
            double[] row = factors[i];
            for (int j = 0; j < SURFACES; j++) {
                row[j] = (i == j ? 1 : 0) - (1 - emissivity[i]) * reach[i][j];
            }
            for (int j = 0; j < i; j++) {
                row[j] /= factors[j][j];
                for (int k = j + 1; k < SURFACES; k++) {
                    row[k] -= row[j] * factors[j][k];
                }
            }
        }
    }

    void exchange(double[] surfaceK, List<Flame> flames) {
        upperW = lowerW = upperWPerK = lowerWPerK = 0;
        Arrays.fill(fromFire, 0);
        for (int i = 0; i < flames.size(); i++) {
            shine(flames.get(i));
        }
        double upperE = Gas.emission(zone.upper.temperatureK);
        double lowerE = Gas.emission(zone.lower.temperatureK);
        for (int i = 0; i < SURFACES; i++) {
            double gain = fromFire[i]
                    + (isUpper(i) ? near[i] * upperE + far[i] * lowerE : near[i] * lowerE + far[i] * upperE);
            gainWPerM2[i] = gain;
            double leaving = emissivity[i] * Gas.emission(surfaceK[i]) + (1 - emissivity[i]) * gain;
            double[] row = factors[i];
            for (int j = 0; j < i; j++) {
                leaving -= row[j] * radiosity[j];
            }
            radiosity[i] = leaving;
        }
        for (int i = SURFACES - 1; i >= 0; i--) {
            double leaving = radiosity[i];
            double[] row = factors[i];
            for (int j = i + 1; j < SURFACES; j++) {
                leaving -= row[j] * radiosity[j];
            }
            radiosity[i] = leaving / row[i];
        }
        for (int i = 0; i < SURFACES; i++) {
            double gain = gainWPerM2[i];
            double[] row = reach[i];
            for (int j = 0; j < SURFACES; j++) {
                gain += row[j] * radiosity[j];
            }
            gainWPerM2[i] = gain - radiosity[i];
            absorb(i, isUpper(i) ? upperE : lowerE, isUpper(i) ? lowerE : upperE);
        }
        upperWPerK *= 4 * upperE / zone.upper.temperatureK;
        lowerWPerK *= 4 * lowerE / zone.lower.temperatureK;
    }

    /** What the layers take from the rays that leave a surface, less what they add to them. */
    private void absorb(int i, double nearE, double farE) {
        double nearW = areaM2[i] * near[i] * (radiosity[i] - nearE);
        double farW = areaM2[i] * (far[i] * (radiosity[i] - farE) + both[i] * (nearE - farE));
        upperW += isUpper(i) ? nearW : farW;
        lowerW += isUpper(i) ? farW : nearW;
        upperWPerK += areaM2[i] * (isUpper(i) ? near[i] : far[i] + both[i]);
        lowerWPerK += areaM2[i] * (isUpper(i) ? far[i] + both[i] : near[i]);
    }

    private void shine(Flame flame) {
        Vec centre = flame.centre();
        double ceiling = Views.ofPlan(room, centre, room.z() - centre.z());
        double floor = Views.ofPlan(room, centre, centre.z());
        double across = Views.ofPlan(room, centre, interfaceM - centre.z());
        double above = centre.z() < interfaceM ? across : 1 - across;
        shine(CEILING, flame.radiativeW() * ceiling, centre.z(), room.z());
        shine(UPPER_WALL, flame.radiativeW() * (above - ceiling), centre.z(), (room.z() + interfaceM) / 2);
        shine(LOWER_WALL, flame.radiativeW() * (1 - above - floor), centre.z(), interfaceM / 2);
        shine(FLOOR, flame.radiativeW() * floor, centre.z(), 0);
    }

    /** A ray is dimmed over the height that it climbs or falls, and what it loses heats the layer. */
    private void shine(int surface, double watts, double fromM, double toM) {
        double upperClear = Math.exp(-upperPerM * Math.abs(Math.max(fromM, interfaceM) - Math.max(toM, interfaceM)));
        double lowerClear = Math.exp(-lowerPerM * Math.abs(Math.min(fromM, interfaceM) - Math.min(toM, interfaceM)));
        boolean lowerFirst = fromM < interfaceM;
        upperW += watts * (lowerFirst ? lowerClear : 1) * (1 - upperClear);
        lowerW += watts * (lowerFirst ? 1 : upperClear) * (1 - lowerClear);
        fromFire[surface] += watts * upperClear * lowerClear / areaM2[surface];
    }

    /** The share of a ray between two points that one layer lets through. */
    double clearness(Vec from, Vec to, boolean upper) {
        double riseM = Math.abs(to.z() - from.z());
        double upperShare = riseM < 1e-9
                ? (from.z() > interfaceM ? 1 : 0)
                : Math.abs(Math.max(from.z(), interfaceM) - Math.max(to.z(), interfaceM)) / riseM;
        return Math.exp(-from.distance(to) * (upper ? upperPerM * upperShare : lowerPerM * (1 - upperShare)));
    }
}
