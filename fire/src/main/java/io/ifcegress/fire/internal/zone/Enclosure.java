package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Lining;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The heat that passes between one compartment's layers and its linings. */
final class Enclosure {
    /** A compartment this near to ambient exchanges no heat. */
    private static final double QUIET_K = 0.01;

    /** Away from the fire, views and coefficients are kept until the layers have changed by this much. */
    private static final double STALE_SHARE = 0.05;

    private static final double STALE_S = 10;

    /** In one step a layer goes at most this far towards the temperature of its surroundings. */
    private static final double MOST_RELAXATION = 0.5;

    /** Of |ΔT|^(1/3), by surface. */
    private static final double[] CONVECTION = {1.52, 1.31, 1.31, 1.52};

    private final Zone zone;
    private final double ambientK;
    private final List<Flame> flames;
    private final Radiation radiation;
    private final Gauge gauge;
    private final @Nullable Conduction[] linings = new Conduction[Radiation.SURFACES];
    private final double[][] profiles = new double[Radiation.SURFACES][];
    private final double[] emissivity = new double[Radiation.SURFACES];
    private final double[] surfaceK = new double[Radiation.SURFACES];
    private final double[] filmWPerM2K = new double[Radiation.SURFACES];
    private final double[] fluxWPerM2 = new double[Radiation.SURFACES];
    private final double[] tickJPerM2 = new double[Radiation.SURFACES];

    private boolean warm;
    private double surveyedS = Double.NEGATIVE_INFINITY;
    private double surveyedK;

    /** The longest step that the thick layers' exchange allows. */
    double longestStepS = Double.POSITIVE_INFINITY;

    Enclosure(Zone zone, Compartment compartment, List<Flame> flames, Function<Lining, Conduction> conductions) {
        this.zone = zone;
        this.flames = flames;
        ambientK = zone.upper.temperatureK;
        Compartment.Linings given = compartment.linings();
        List<Lining> bySurface = List.of(given.ceiling(), given.walls(), given.walls(), given.floor());
        for (int i = 0; i < Radiation.SURFACES; i++) {
            surfaceK[i] = ambientK;
            // An adiabatic surface sends back all that reaches it, as one of no emissivity does.
            if (!bySurface.get(i).isAdiabatic()) {
                Conduction lining = conductions.apply(bySurface.get(i));
                linings[i] = lining;
                profiles[i] = lining.newProfile();
                emissivity[i] = bySurface.get(i).slabs().get(0).emissivity();
            }
        }
        radiation = new Radiation(zone, compartment.size(), emissivity);
        gauge = new Gauge(zone, compartment, radiation);
        warm = !flames.isEmpty();
    }

    /** Adds the exchange to the layers' rates. The fires must have been evaluated. */
    void evaluate(double timeS, double stepS) {
        warm = warm
                || Math.abs(zone.upper.temperatureK - ambientK) > QUIET_K
                || Math.abs(zone.lower.temperatureK - ambientK) > QUIET_K;
        if (!warm) {
            return;
        }
        if (isStale(timeS)) {
            survey(timeS);
        }
        radiation.exchange(surfaceK, flames);
        double upperW = radiation.upperW;
        double lowerW = radiation.lowerW;
        double upperWPerK = radiation.upperWPerK;
        double lowerWPerK = radiation.lowerWPerK;
        for (int i = 0; i < Radiation.SURFACES; i++) {
            double convected = filmWPerM2K[i] * (layerAt(i).temperatureK - surfaceK[i]);
            double areaM2 = radiation.areaM2[i];
            double jetW = i == Radiation.CEILING ? ceilingJetW(convected) : 0;
            fluxWPerM2[i] = radiation.gainWPerM2[i] + (jetW > 0 ? jetW / areaM2 : convected);
            if (jetW > 0) {
                zone.upper.heatW -= jetW;
            } else if (Radiation.isUpper(i)) {
                upperW -= convected * areaM2;
                upperWPerK += filmWPerM2K[i] * areaM2;
            } else {
                lowerW -= convected * areaM2;
                lowerWPerK += filmWPerM2K[i] * areaM2;
            }
        }
        longestStepS = Double.POSITIVE_INFINITY;
        heat(zone.upper, upperW, upperWPerK, stepS);
        heat(zone.lower, lowerW, lowerWPerK, stepS);
        overturn(stepS);
    }

    private Layer layerAt(int surface) {
        return Radiation.isUpper(surface) ? zone.upper : zone.lower;
    }

    private boolean isStale(double timeS) {
        double thinnerM = Math.min(radiation.interfaceM, zone.heightM - radiation.interfaceM);
        return !flames.isEmpty()
                || timeS - surveyedS >= STALE_S
                || Math.abs(zone.interfaceM - radiation.interfaceM) > STALE_SHARE * thinnerM + 1e-3
                || Math.abs(zone.upper.temperatureK - surveyedK) > STALE_SHARE * Math.abs(surveyedK - ambientK) + 0.2;
    }

    private void survey(double timeS) {
        surveyedS = timeS;
        surveyedK = zone.upper.temperatureK;
        radiation.survey();
        for (int i = 0; i < Radiation.SURFACES; i++) {
            filmWPerM2K[i] =
                    linings[i] == null ? 0 : CONVECTION[i] * Gas.cbrt(Math.abs(layerAt(i).temperatureK - surfaceK[i]));
        }
    }

    /** What the ceiling jet gives the ceiling, or 0 if plain convection is the stronger. */
    private double ceilingJetW(double convectedWPerM2) {
        if (flames.isEmpty() || linings[Radiation.CEILING] == null) {
            return 0;
        }
        double convectiveW = 0;
        for (Flame flame : flames) {
            convectiveW = Math.max(convectiveW, flame.convectiveW());
        }
        double sweptM2 = Math.min(zone.areaM2, 16 * Math.PI * zone.heightM * zone.heightM);
        double jetWPerM2 = 0.27 * convectiveW / (Math.pow(sweptM2, 0.68) * Math.pow(zone.heightM, 0.64));
        return jetWPerM2 > convectedWPerM2 ? jetWPerM2 * sweptM2 : 0;
    }

    /** A layer too thin to take its heat in one step passes the rest to the other. A thick one shortens the step. */
    private void heat(Layer layer, double watts, double wattsPerK, double stepS) {
        double relaxationS = MOST_RELAXATION * Gas.CP * layer.massKg / wattsPerK;
        double share = 1;
        if (layer.volumeM3 > 0.1 * zone.volumeM3) {
            longestStepS = Math.min(longestStepS, relaxationS);
        } else if (stepS > relaxationS) {
            share = relaxationS / stepS;
        }
        layer.heatW += share * watts;
        zone.otherThan(layer).heatW += (1 - share) * watts;
    }

    /** A lower layer that is the warmer rises: half of the heat goes with gas, and half alone. */
    private void overturn(double stepS) {
        double excessK = zone.lower.temperatureK - zone.upper.temperatureK;
        if (excessK > 0) {
            double equalisingJ = Gas.CP * excessK * zone.upper.massKg * zone.lower.massKg / zone.massKg();
            double halfW = Math.min(500 * zone.areaM2 * excessK * excessK, 0.25 * equalisingJ / stepS);
            zone.upper.heatW += halfW;
            zone.lower.heatW -= halfW;
            zone.lower.stirredKgPerS += halfW / (Gas.CP * zone.lower.temperatureK);
        }
    }

    /** Returns the heat that the linings took in the step. */
    double endStep(double stepS) {
        double takenJ = 0;
        for (int i = 0; warm && i < Radiation.SURFACES; i++) {
            tickJPerM2[i] += fluxWPerM2[i] * stepS;
            takenJ += fluxWPerM2[i] * stepS * radiation.areaM2[i];
        }
        return takenJ;
    }

    void endTick() {
        for (int i = 0; warm && i < Radiation.SURFACES; i++) {
            Conduction lining = linings[i];
            if (lining != null) {
                double feedback =
                        filmWPerM2K[i] + 4 * emissivity[i] * Gas.SIGMA * surfaceK[i] * surfaceK[i] * surfaceK[i];
                lining.advance(profiles[i], tickJPerM2[i] / Conduction.TICK_S, feedback, CONVECTION[i]);
                surfaceK[i] = ambientK + profiles[i][0];
                tickJPerM2[i] = 0;
            }
        }
    }

    /** Above ambient, at the compartment's gauge. */
    double heatFluxWPerM2() {
        return warm && Double.isFinite(surveyedS) ? gauge.incidentWPerM2(flames) - Gas.emission(ambientK) : 0;
    }

    /** A bound that costs little: with no flame in sight, no ray is brighter than the hottest thing in the room. */
    double greatestHeatFluxWPerM2() {
        if (!flames.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double hottestK =
                Math.max(zone.upper.temperatureK, Math.max(zone.lower.temperatureK, surfaceK[Radiation.CEILING]));
        return Gas.emission(hottestK) - Gas.emission(ambientK);
    }
}
