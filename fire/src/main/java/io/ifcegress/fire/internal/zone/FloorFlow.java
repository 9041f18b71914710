package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.FloorVent;

/** Cooper's flow through a level opening: one way with the pressure, and both ways when the denser gas is on top. */
final class FloorFlow extends Flow {
    private static final double COEFFICIENT = 0.68;

    /** A layer under this share of its compartment does not cover the opening. */
    private static final double THIN_SHARE = 2e-4;

    private final FloorVent vent;
    private final double ambientK;
    private Layer under;
    private Layer over;
    private double areaM2;
    private double buoyancyPa;
    private double forcedM3PerS;

    /** The first zone is the one below. */
    FloorFlow(FloorVent vent, Zone below, Zone above, Ambient ambient) {
        super(below, above);
        this.vent = vent;
        ambientK = ambient.insideK();
        under = below.upper;
        over = above.lower;
    }

    @Override
    void prepare(double timeS) {
        areaM2 = vent.areaM2() * vent.open().at(timeS);
        under = cover(first, first.upper) > 0 ? first.upper : first.lower;
        over = cover(second, second.lower) > 0 ? second.lower : second.upper;
        buoyancyPa = first.isOutside() ? 0 : first.buoyancyPa(first.floorZ + first.heightM);
    }

    /** Fades from 1 to 0 as a layer vanishes. */
    private static double cover(Zone zone, Layer layer) {
        double thinM3 = Math.min(THIN_SHARE * zone.volumeM3, 2);
        return zone.isMixed() ? 1 : Gas.smoothStep(layer.volumeM3, thinM3, 1.5 * thinM3);
    }

    private double upwardPa() {
        return first.pressurePa + buoyancyPa - second.pressurePa;
    }

    @Override
    void evaluate() {
        double upwardPa = upwardPa();
        Layer donor = upwardPa > 0 ? under : over;
        double root = Math.sqrt(Math.abs(upwardPa));
        boolean linear = root < LINEAR_BELOW;
        double scale = COEFFICIENT * areaM2 * donor.conductance;
        enthalpyW = scale * upwardPa / (linear ? LINEAR_BELOW : root);
        slopeWPerPa = scale / (linear ? LINEAR_BELOW : 2 * root);
        forcedM3PerS = enthalpyW / (Gas.CP * donor.temperatureK * donor.density);
    }

    @Override
    void carry(Transfers transfers) {
        double exchangeM3PerS = exchangeM3PerS();
        draw(transfers, first, first.upper, second, exchangeM3PerS + Math.max(0, forcedM3PerS));
        draw(transfers, second, second.lower, first, exchangeM3PerS + Math.max(0, -forcedM3PerS));
    }

    private double exchangeM3PerS() {
        double excess = over.density - under.density;
        if (excess <= 0 || areaM2 <= 0) {
            return 0;
        }
        double shape = vent.round() ? 0.754 : 0.942;
        double acrossM = Math.sqrt(vent.round() ? 4 * areaM2 / Math.PI : areaM2);
        double floodingPa = shape * shape * Gas.G * excess * Math.pow(acrossM, 5) / (2 * areaM2 * areaM2);
        double freeM3PerS =
                0.1 * Math.sqrt(2 * Gas.G * excess * Math.pow(areaM2, 2.5) / (over.density + under.density));
        return freeM3PerS * Math.max(0, 1 - Math.abs(upwardPa()) / floodingPa);
    }

    /** A strong flow pulls the far layer through the near one. */
    private void draw(Transfers transfers, Zone source, Layer near, Zone receiver, double m3PerS) {
        if (m3PerS <= 0) {
            return;
        }
        double share = cover(source, near);
        if (!source.isMixed() && near.temperatureK > ambientK) {
            double depthM = near.volumeM3 / source.areaM2;
            double froudeSquared =
                    m3PerS * m3PerS * ambientK / (Gas.G * Math.pow(depthM, 5) * (near.temperatureK - ambientK));
            share *= Math.exp(-froudeSquared / 4);
        }
        Layer far = source.otherThan(near);
        double nearKgPerS = share * m3PerS * near.density;
        double farKgPerS = (1 - share) * m3PerS * far.density;
        double mixedK = (nearKgPerS * near.temperatureK + farKgPerS * far.temperatureK) / (nearKgPerS + farKgPerS);
        double upperShare = mixedK > receiver.lower.temperatureK + 1 ? 1 : 0;
        transfers.add(source, near, receiver, nearKgPerS, upperShare);
        transfers.add(source, far, receiver, farKgPerS, upperShare);
    }
}
