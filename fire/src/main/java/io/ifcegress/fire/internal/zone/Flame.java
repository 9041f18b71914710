package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.geometry.internal.plan.Vec;

/** One fire as it burns: held back by sprinklers and by the oxygen that its plume can draw. */
final class Flame {
    private static final double LEAST_AREA_M2 = 0.0314;
    private static final int MOST_PASSES = 5;

    /**
     * A plume draws what a layer can spare over this time, however short the step is. Were it to draw that in each step,
     * short steps would let it drain the lower layer, and the fire would choke sooner and spread less smoke.
     */
    private static final double DRAW_S = ZoneModel.LONGEST_STEP_S;

    /** A fire that burns less than this share of its fuel lacks air. */
    private static final double STARVED_SHARE = 0.9;

    private static final double FLASHOVER_K = Ambient.ZERO_C + 500;

    final Fire fire;
    final Zone zone;
    private final Vec room;
    private final Ambient ambient;

    Fuel fuel;
    double heatW;
    double areaM2;
    double baseM;
    double fuelKgPerS;

    private double sprayedS = Double.POSITIVE_INFINITY;
    private double decayS = Double.POSITIVE_INFINITY;
    private double keptShare = 1;
    private boolean starved;
    private double demandW;

    Flame(Fire fire, Zone zone, Vec room, Ambient ambient) {
        this.fire = fire;
        this.zone = zone;
        this.room = room;
        this.ambient = ambient;
        fuel = fire.curve().at(0).fuel();
    }

    /** Only the first sprinkler counts. */
    void spray(double timeS, double timeConstantS) {
        if (timeS < sprayedS) {
            sprayedS = timeS;
            decayS = timeConstantS;
        }
    }

    /** From now on it burns at this share of its rate. */
    void keep(double share) {
        keptShare = share;
    }

    double convectiveW() {
        return (1 - fuel.radiativeShare()) * heatW;
    }

    double radiativeW() {
        return fuel.radiativeShare() * heatW;
    }

    /** The point that it radiates from. */
    Vec centre() {
        double flameM = Math.min(Plume.flameHeightM(heatW, areaM2), zone.heightM - baseM);
        return new Vec(fire.x(), fire.y(), baseM + flameM / 3);
    }

    /** Adds the fire's heat and plume to its zone's rates. */
    void evaluate(double timeS) {
        Fire.Burning burning = fire.curve().at(timeS);
        double wantedW = keptShare * burning.heatReleaseW();
        areaM2 = burning.areaM2();
        if (timeS > sprayedS) {
            Fire.Burning caught = fire.curve().at(sprayedS);
            wantedW = Math.min(wantedW, caught.heatReleaseW() * Math.exp((sprayedS - timeS) / decayS));
            areaM2 = caught.areaM2();
        }
        areaM2 = Math.max(LEAST_AREA_M2, areaM2);
        baseM = burning.baseM();
        Fuel poor = fire.starved();
        fuel = starved && poor != null ? poor : burning.fuel();
        fuelKgPerS = wantedW / fuel.heatJPerKg();

        double lowerW = burnInLower(wantedW);
        heatW = lowerW + burnInUpper(wantedW - lowerW);
        demandW = wantedW;
        zone.heatReleaseW += heatW;
        zone.upper.heatW += convectiveW() + unburntEnthalpyW();
    }

    /** Burnt fuel brings no enthalpy besides its heat of combustion. */
    double unburntEnthalpyW() {
        return Gas.CP * ambient.insideK() * (fuelKgPerS - heatW / fuel.heatJPerKg());
    }

    void release(double stepS) {
        starved |= heatW < STARVED_SHARE * demandW || zone.upper.temperatureK > FLASHOVER_K;
        zone.upper.massKg += fuelKgPerS * stepS;
        zone.upper.speciesKg[Layer.FUEL] += fuelKgPerS * stepS;
        Combustion.burn(zone.upper, fuel, heatW / fuel.heatJPerKg() * stepS);
    }

    private double burnInLower(double wantedW) {
        double spareKgPerS = Math.max(0, zone.spareKg(zone.lower) / DRAW_S - zone.plumeKgPerS);
        double riseK = Math.max(1, zone.upper.temperatureK - zone.lower.temperatureK);
        double burningW = wantedW;
        double airKgPerS = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            // A plume that is cooler than the layer would not get into it.
            double enteringKgPerS = (1 - fuel.radiativeShare()) * burningW / (Gas.CP * riseK);
            airKgPerS = Math.min(airKgPerS(burningW, zone.interfaceM - baseM), Math.min(enteringKgPerS, spareKgPerS));
            double supportedW = Combustion.supportedW(fuel, zone.lower, airKgPerS, ambient);
            if (supportedW >= burningW) {
                break;
            }
            burningW = supportedW;
        }
        zone.plumeKgPerS += airKgPerS;
        return burningW;
    }

    private double burnInUpper(double wantedW) {
        if (wantedW <= 0) {
            return 0;
        }
        double pathM = zone.heightM - Math.max(zone.interfaceM, baseM);
        double airKgPerS = Math.min(airKgPerS(wantedW, pathM), zone.spareKg(zone.upper) / DRAW_S);
        return Math.min(wantedW, Combustion.supportedW(fuel, zone.upper, airKgPerS, ambient));
    }

    /** A fire in a corner is a quarter of one four times its size. One at a wall measures as a free plume does. */
    private double airKgPerS(double burningW, double heightM) {
        double reachM = Math.sqrt(areaM2) / 2;
        boolean corner =
                Math.min(fire.x(), room.x() - fire.x()) <= reachM && Math.min(fire.y(), room.y() - fire.y()) <= reachM;
        int images = corner ? 4 : 1;
        double convectiveW = (1 - fuel.radiativeShare()) * burningW;
        return Plume.entrainmentKgPerS(
                        images * burningW, images * convectiveW, images * areaM2, heightM, ambient.insideK())
                / images;
    }
}
