package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;

/**
 * The gas of one compartment, or of the outside. Where it is one mixed body, both layers are the same object.
 *
 * <p>Pressures are taken from that of the outside air at the same height, so a building at rest has none.
 */
final class Zone {
    /** The share of the volume that the upper layer starts with. */
    private static final double FIRST_SHARE = 1e-4;

    /** No layer is drained below this share of the compartment's mass. */
    private static final double LEAST_SHARE = 0.5e-4;

    /** A layer gives at most this share of the rest in one step. */
    private static final double SPARE_SHARE = 0.5;

    final int index;
    final double floorZ;
    final double heightM;
    final double areaM2;
    final double volumeM3;
    final Layer upper;
    final Layer lower;

    private final double ambientPa;
    private final double outsideDensity;

    /** Above the floor. */
    double interfaceM;

    /** At the floor: what the contents imply, and what the step is being solved with. */
    double statePa;

    double pressurePa;

    /** What the fires do in this step. */
    double plumeKgPerS;

    double heatReleaseW;

    /** Unburnt fuel that came through doors in the last step, and the air that it drew. */
    double jetFuelKgPerS;

    double jetAirKgPerS;

    private double settledKgK;

    Zone(int index, Compartment compartment, Ambient ambient) {
        this.index = index;
        floorZ = compartment.floorZ();
        heightM = compartment.size().z();
        areaM2 = compartment.areaM2();
        volumeM3 = areaM2 * heightM;
        outsideDensity = ambient.pressurePa() / (Gas.R * ambient.outsideK());
        ambientPa = ambient.pressurePa() - (ambient.thinsUpstairs() ? outsideDensity * Gas.G * floorZ : 0);
        double density = ambientPa / (Gas.R * ambient.insideK());
        boolean mixed = compartment.kind() == Compartment.Kind.MIXED;
        double upperM3 = mixed ? volumeM3 : Math.min(FIRST_SHARE * volumeM3, 1);
        upper = new Layer(density * upperM3, ambient.insideK(), air(ambient));
        lower = mixed ? upper : new Layer(density * (volumeM3 - upperM3), ambient.insideK(), air(ambient));
        settle();
    }

    /** The outside: one endless lower layer, whose contents count what it has gained. */
    Zone(int index, Ambient ambient) {
        this.index = index;
        floorZ = 0;
        heightM = areaM2 = volumeM3 = interfaceM = Double.POSITIVE_INFINITY;
        ambientPa = ambient.pressurePa();
        upper = lower = new Layer(1, ambient.outsideK(), air(ambient));
        lower.settle(ambientPa);
        outsideDensity = lower.density;
    }

    private static double[] air(Ambient ambient) {
        double water = ambient.humidity() * Math.exp(23.2 - 3816 / (ambient.insideK() - 46)) / 101_325 * 0.6303;
        double[] fractions = new double[Layer.SPECIES];
        fractions[Layer.OXYGEN] = 0.23 / (1 + water);
        fractions[Layer.WATER] = water / (1 + water);
        return fractions;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isMixed() {
        return upper == lower;
    }

    boolean isOutside() {
        return volumeM3 == Double.POSITIVE_INFINITY;
    }

    double interfaceZ() {
        return isMixed() && !isOutside() ? Double.NEGATIVE_INFINITY : floorZ + interfaceM;
    }

    Layer layerAt(double z) {
        return z > floorZ + interfaceM ? upper : lower;
    }

    Layer otherThan(Layer layer) {
        return layer == upper ? lower : upper;
    }

    double massKg() {
        return isMixed() ? upper.massKg : upper.massKg + lower.massKg;
    }

    double kgK() {
        return isMixed() ? upper.kgK : upper.kgK + lower.kgK;
    }

    double heatW() {
        return isMixed() ? upper.heatW : upper.heatW + lower.heatW;
    }

    double drawnKgPerS() {
        return isMixed() ? upper.drawnKgPerS : upper.drawnKgPerS + lower.drawnKgPerS;
    }

    double absolutePa() {
        return ambientPa + statePa;
    }

    /** The pressure at an absolute height, less that at the floor. */
    double buoyancyPa(double z) {
        double aboveM = z - floorZ;
        double inLowerM = aboveM < interfaceM ? aboveM : interfaceM;
        return Gas.G
                * ((outsideDensity - lower.density) * inLowerM
                        + (outsideDensity - upper.density) * (aboveM - inLowerM));
    }

    /** The most that a layer may give in one step. */
    double spareKg(Layer layer) {
        double spareKg = layer.massKg - LEAST_SHARE * massKg();
        return spareKg > 0 ? SPARE_SHARE * spareKg : 0;
    }

    /** The share of arriving gas that joins the upper layer. It goes by temperature, not by height. */
    double upperShareOf(double arrivingK) {
        double lowK = lower.temperatureK < upper.temperatureK ? lower.temperatureK : upper.temperatureK;
        return isMixed() ? 1 : Gas.smoothStep(arrivingK, lowK - 1, upper.temperatureK + 1);
    }

    void beginStep() {
        upper.heatW = lower.heatW = 0;
        upper.drawnKgPerS = lower.drawnKgPerS = 0;
        upper.stirredKgPerS = lower.stirredKgPerS = 0;
        plumeKgPerS = heatReleaseW = 0;
    }

    /** Shares out what each layer can spare: first to the plume, then to the vents, and last to stirring. */
    void ration(double stepS) {
        if (!isMixed()) {
            ration(upper, spareKg(upper) / stepS);
            ration(lower, Math.max(0, spareKg(lower) / stepS - plumeKgPerS));
        }
    }

    private static void ration(Layer layer, double spareKgPerS) {
        layer.drawShare = layer.drawnKgPerS > spareKgPerS ? spareKgPerS / layer.drawnKgPerS : 1;
        double leftKgPerS = layer.drawShare < 1 ? 0 : spareKgPerS - layer.drawnKgPerS;
        layer.stirShare = layer.stirredKgPerS > leftKgPerS ? leftKgPerS / layer.stirredKgPerS : 1;
    }

    /** Moves gas between the layers, adds the heat, and does the work of compression, V dP. */
    void endStep(double stepS) {
        upper.kgK += upper.heatW * stepS / Gas.CP;
        if (isMixed()) {
            upper.kgK += (Gas.GAMMA - 1) * (upper.kgK - settledKgK);
        } else {
            double risingKg = (plumeKgPerS + lower.stirShare * lower.stirredKgPerS) * stepS;
            if (risingKg > 0) {
                lower.give(upper, risingKg);
            }
            if (upper.stirredKgPerS > 0) {
                upper.give(lower, upper.stirShare * upper.stirredKgPerS * stepS);
            }
            lower.kgK += lower.heatW * stepS / Gas.CP;
            double compression = 1 + (Gas.GAMMA - 1) * (1 - settledKgK / kgK());
            upper.kgK *= compression;
            lower.kgK *= compression;
        }
        settle();
    }

    private void settle() {
        settledKgK = kgK();
        double absolutePa = Gas.R * settledKgK / volumeM3;
        statePa = absolutePa - ambientPa;
        upper.settle(absolutePa);
        if (!isMixed()) {
            lower.settle(absolutePa);
            interfaceM = lower.volumeM3 / areaM2;
        }
    }

    /** False too for values that are not numbers. */
    boolean isPhysical() {
        return upper.massKg > 0
                && lower.massKg > 0
                && isBelievable(upper.temperatureK)
                && isBelievable(lower.temperatureK);
    }

    private static boolean isBelievable(double kelvin) {
        return kelvin > 100 && kelvin < 5000;
    }
}
