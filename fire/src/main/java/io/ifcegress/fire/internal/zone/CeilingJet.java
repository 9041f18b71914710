package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.List;

/** The gas at a detector: its layer's, or near the ceiling of a fire room, that of the jet. */
record CeilingJet(double temperatureK, double speedMPerS) {
    private static final double STILL_M_PER_S = 0.1;

    static CeilingJet at(Vec place, Zone zone, Compartment compartment, List<Flame> flames) {
        var strongest = new CeilingJet(zone.layerAt(zone.floorZ + place.z()).temperatureK, STILL_M_PER_S);
        for (Flame flame : flames) {
            double riseM = zone.heightM - flame.baseM;
            if (flame.zone == zone && flame.heatW > 0 && riseM > 0) {
                double awayM = Math.hypot(place.x() - flame.fire.x(), place.y() - flame.fire.y());
                double depthM = 0.112 * riseM * (1 - Math.exp(-2.24 * Math.max(awayM / riseM, 0.26)));
                if (zone.heightM - place.z() <= depthM) {
                    double plumeK = plumeK(flame, riseM);
                    strongest = strongest.orStronger(unconfined(flame, plumeK, riseM, awayM / riseM));
                    if (compartment.kind() == Compartment.Kind.CORRIDOR) {
                        strongest = strongest.orStronger(confined(flame, plumeK, riseM, place, compartment.size()));
                    }
                }
            }
        }
        return strongest;
    }

    private CeilingJet orStronger(CeilingJet other) {
        return new CeilingJet(Math.max(temperatureK, other.temperatureK), Math.max(speedMPerS, other.speedMPerS));
    }

    /** On the plume's axis at the ceiling, with the virtual origin moved for the hot layer. */
    private static double plumeK(Flame flame, double riseM) {
        double upperK = flame.zone.upper.temperatureK;
        double lowerK = flame.zone.lower.temperatureK;
        double interfaceM = flame.zone.interfaceM;
        double originM = interfaceM
                - Math.pow(upperK / lowerK, 0.6) * (interfaceM - Plume.virtualOriginM(flame.heatW, flame.areaM2));
        double heatPerM3K = Gas.CP * Gas.RHO_T / upperK;
        double excessK = 9.1
                * Gas.cbrt(upperK * flame.convectiveW() * flame.convectiveW() / (Gas.G * heatPerM3K * heatPerM3K))
                * Math.pow(Math.max(0.1, riseM - originM), -5.0 / 3);
        return lowerK + Math.min(900, excessK);
    }

    /** Heskestad's and Alpert's jets. The distance is in ceiling heights. */
    private static CeilingJet unconfined(Flame flame, double plumeK, double riseM, double away) {
        double upperK = flame.zone.upper.temperatureK;
        double scale = Math.sqrt(Gas.G * riseM)
                * Gas.cbrt(flame.heatW / (Gas.RHO_T * Gas.CP * Math.sqrt(Gas.G) * Math.pow(riseM, 2.5)));
        return new CeilingJet(
                away <= 0.2 ? plumeK : upperK + 0.182 * (plumeK - upperK) * Math.pow(0.225 + 0.27 * away, -4.0 / 3),
                scale * (away <= 0.17 ? 3.61 : 1.06 * Math.pow(away, -0.69)));
    }

    /** Delichatsios's jet along a corridor. */
    private static CeilingJet confined(Flame flame, double plumeK, double riseM, Vec place, Vec room) {
        double upperK = flame.zone.upper.temperatureK;
        double widthM = Math.min(room.x(), room.y());
        double alongM = Math.abs(room.x() > room.y() ? place.x() - flame.fire.x() : place.y() - flame.fire.y());
        if (alongM <= widthM / 2 || plumeK <= upperK) {
            return new CeilingJet(0, 0);
        }
        double slender = Gas.cbrt(riseM / widthM);
        double excessK = 0.37 * (plumeK - upperK) * slender * Math.exp(-0.16 * alongM / riseM / slender);
        return new CeilingJet(upperK + excessK, 0.114 * Math.sqrt(riseM * excessK * slender));
    }
}
