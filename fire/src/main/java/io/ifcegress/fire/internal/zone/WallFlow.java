package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.WallVent;

/** Flow through an upright opening, cut into slabs at both interfaces and wherever the flow turns round. */
final class WallFlow extends Flow {
    /** Fuel in a layer this far above ambient burns when it spills into fresh air. */
    private static final double JET_IGNITION_K = 200;

    private final WallVent vent;
    private final double ignitionK;

    /** The ends of up to three bands, and the difference of pressure that buoyancy makes at each. */
    private final double[] endZ = new double[4];

    private final double[] endPa = new double[4];
    private final Layer[] ofFirst = new Layer[3];
    private final Layer[] ofSecond = new Layer[3];
    private int bands;

    /** As last evaluated, the enthalpy through each band's lower and upper slab; negative towards the first zone. */
    private final double[] slabsW = new double[6];

    private double widthM;

    WallFlow(WallVent vent, Zone from, Zone to, Ambient ambient) {
        super(from, to);
        this.vent = vent;
        ignitionK = ambient.insideK() + JET_IGNITION_K;
    }

    @Override
    void prepare(double timeS) {
        widthM = vent.widthM() * vent.open().at(timeS);
        bands = 0;
        if (widthM > 0) {
            endZ[0] = vent.sillZ();
            endPa[0] = first.buoyancyPa(endZ[0]) - second.buoyancyPa(endZ[0]);
            double oneZ = first.interfaceZ();
            double otherZ = second.interfaceZ();
            cutAt(oneZ < otherZ ? oneZ : otherZ);
            cutAt(oneZ < otherZ ? otherZ : oneZ);
            endBand(vent.topZ());
        }
    }

    private void cutAt(double z) {
        if (z > endZ[bands] && z < vent.topZ()) {
            endBand(z);
        }
    }

    private void endBand(double z) {
        double middleZ = (endZ[bands] + z) / 2;
        ofFirst[bands] = first.layerAt(middleZ);
        ofSecond[bands] = second.layerAt(middleZ);
        bands++;
        endZ[bands] = z;
        endPa[bands] = first.buoyancyPa(z) - second.buoyancyPa(z);
    }

    @Override
    void evaluate() {
        enthalpyW = slopeWPerPa = 0;
        double floorPa = first.pressurePa - second.pressurePa;
        double belowPa = floorPa + endPa[0];
        double below = Math.sqrt(Math.abs(belowPa));
        for (int band = 0; band < bands; band++) {
            double abovePa = floorPa + endPa[band + 1];
            double above = Math.sqrt(Math.abs(abovePa));
            double heightM = endZ[band + 1] - endZ[band];
            if (belowPa * abovePa >= 0) {
                slabsW[2 * band] = slab(band, belowPa + abovePa >= 0, heightM, below, above);
                slabsW[2 * band + 1] = 0;
            } else {
                double toNeutralM = heightM * belowPa / (belowPa - abovePa);
                slabsW[2 * band] = slab(band, belowPa > 0, toNeutralM, below, 0);
                slabsW[2 * band + 1] = slab(band, abovePa > 0, heightM - toNeutralM, 0, above);
            }
            belowPa = abovePa;
            below = above;
        }
    }

    /** The pressure is linear over a slab, and {@code a} and {@code b} are its square roots at the ends. */
    private double slab(int band, boolean forward, double heightM, double a, double b) {
        Layer donor = forward ? ofFirst[band] : ofSecond[band];
        double scale = vent.coefficient() * widthM * heightM * donor.conductance;
        double perSum = 1 / (a + b + Double.MIN_NORMAL);
        double meanRoot = 2.0 / 3 * (a * a + a * b + b * b) * perSum;
        boolean linear = meanRoot < LINEAR_BELOW;
        double slabW = scale * (linear ? meanRoot * meanRoot * (1 / LINEAR_BELOW) : meanRoot);
        double forwardW = forward ? slabW : -slabW;
        enthalpyW += forwardW;
        slopeWPerPa += scale * (linear ? 1 / LINEAR_BELOW : perSum);
        return forwardW;
    }

    @Override
    void carry(Transfers transfers) {
        for (int slab = 0; slab < 2 * bands; slab++) {
            double forwardW = slabsW[slab];
            if (forwardW != 0) {
                int band = slab / 2;
                boolean forward = forwardW > 0;
                Zone source = forward ? first : second;
                Zone receiver = forward ? second : first;
                Layer donor = forward ? ofFirst[band] : ofSecond[band];
                double kgPerS = Math.abs(forwardW) / (Gas.CP * donor.temperatureK);
                transfers.add(source, donor, receiver, kgPerS, receiver.upperShareOf(donor.temperatureK));
                if (!vent.leak() && !receiver.isMixed()) {
                    stir(source, receiver, (endZ[band] + endZ[band + 1]) / 2, kgPerS);
                }
            }
        }
    }

    /** A hot jet rises through the receiver's lower layer and takes some along. A cold one falls through its upper. */
    private void stir(Zone source, Zone receiver, double z, double kgPerS) {
        double sourceZ = source.interfaceZ();
        double receiverZ = receiver.interfaceZ();
        if (z > sourceZ && z < receiverZ) {
            double riseM = receiverZ - Math.max(vent.sillZ(), sourceZ);
            double airKgPerS = jetKgPerS(source.upper.temperatureK, receiver.lower.temperatureK, kgPerS, riseM);
            receiver.lower.stirredKgPerS += airKgPerS;
            if (source.upper.temperatureK >= ignitionK) {
                receiver.jetFuelKgPerS += kgPerS * source.upper.fractions[Layer.FUEL];
                receiver.jetAirKgPerS += airKgPerS;
            }
        } else if (z < sourceZ && z > receiverZ) {
            double fallM = Math.min(vent.topZ(), sourceZ) - Math.max(vent.sillZ(), receiverZ);
            receiver.upper.stirredKgPerS +=
                    0.25 * jetKgPerS(receiver.upper.temperatureK, source.lower.temperatureK, kgPerS, fallM);
        }
    }

    /** Poreh's line plume. */
    private double jetKgPerS(double hotK, double coldK, double kgPerS, double pathM) {
        if (hotK <= coldK) {
            return 0;
        }
        double hotKgPerM2 = Gas.RHO_T / hotK * widthM;
        return 0.44 * pathM * Gas.cbrt(Gas.G * hotKgPerM2 * hotKgPerM2 * (hotK - coldK) / coldK * kgPerS);
    }
}
