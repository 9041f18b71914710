package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.hazards.Sample;

/**
 * One well-stirred body of gas. Its contents change during a step, while its temperature, density and fractions keep
 * the values that the step began with.
 */
final class Layer {
    static final int OXYGEN = 0;
    static final int CO2 = 1;
    static final int CO = 2;
    static final int HCL = 3;
    static final int SOOT = 4;
    static final int WATER = 5;
    static final int FUEL = 6;
    static final int SPECIES = 7;

    double massKg;

    /** Mass times temperature: the enthalpy over c_p. */
    double kgK;

    final double[] speciesKg = new double[SPECIES];

    double temperatureK;
    double density;
    double volumeM3;
    final double[] fractions = new double[SPECIES];

    /** The enthalpy that a metre of opening passes for each √Pa, over its coefficient: c_p T √(2ρ). */
    double conductance;

    /** Heat that arrives in this step other than with gas. */
    double heatW;

    /** What vents and fans would draw in this step, and what door jets would stir into the other layer. */
    double drawnKgPerS;

    double stirredKgPerS;

    /** The share of each that the layer can spare. */
    double drawShare = 1;

    double stirShare = 1;

    Layer(double massKg, double temperatureK, double[] fractions) {
        this.massKg = massKg;
        kgK = massKg * temperatureK;
        for (int i = 0; i < SPECIES; i++) {
            speciesKg[i] = massKg * fractions[i];
        }
    }

    void give(Layer receiver, double kg) {
        double moved = kg * temperatureK;
        massKg -= kg;
        kgK -= moved;
        receiver.massKg += kg;
        receiver.kgK += moved;
        double[] shares = fractions;
        double[] from = speciesKg;
        double[] to = receiver.speciesKg;
        for (int i = 0; i < SPECIES; i++) {
            double species = kg * shares[i];
            from[i] -= species;
            to[i] += species;
        }
    }

    /** Takes up the state that the contents now imply. */
    void settle(double pressurePa) {
        double perKg = 1 / massKg;
        temperatureK = kgK * perKg;
        volumeM3 = Gas.R * kgK / pressurePa;
        density = massKg / volumeM3;
        conductance = Gas.CP * temperatureK * Math.sqrt(2 * density);
        for (int i = 0; i < SPECIES; i++) {
            fractions[i] = speciesKg[i] > 0 ? speciesKg[i] * perKg : 0;
        }
    }

    double kgPerM3(int species) {
        return fractions[species] * density;
    }

    /** The mixture is taken to weigh as air does, 29 g a mole. */
    Sample.Gases gases() {
        return new Sample.Gases(fractions[OXYGEN] * 29 / 32, fractions[CO2] * 29 / 44, fractions[CO] * 29 / 28);
    }
}
