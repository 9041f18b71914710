package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.hazards.HazardLimits;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import java.util.EnumMap;
import java.util.Map;

/** Watches one compartment at head height, and notes when each hazard first reaches its limit. */
final class Tenability {
    /** The hazards that the gas carries, each of which is judged in the layer that holds the head. */
    private static final Hazard[] CARRIED = {
        Hazard.TEMPERATURE, Hazard.VISIBILITY, Hazard.OXYGEN, Hazard.CO2, Hazard.CO, Hazard.HCL
    };

    /** The step's length moves an interface by a few millimetres, so one this near above the head may be below it. */
    private static final double HOVER_M = 0.005;

    /** An interface that stays so near for this long is hovering, and not on its way down. It has reached the head. */
    private static final double HOVER_S = 10;

    private final Zone zone;
    private final Enclosure enclosure;
    private final double headM;
    private final double fluxLimit;
    private final double[] limits = new double[CARRIED.length];
    private final double[] before = new double[CARRIED.length];
    private final double[] now = new double[CARRIED.length];
    private final double[] upperBefore = new double[CARRIED.length];
    private final Map<Hazard, Double> timesS = new EnumMap<>(Hazard.class);
    private double interfaceBeforeM;
    private double hoveredS;
    private double fluxBefore;
    private boolean fluxReached;

    Tenability(Zone zone, Enclosure enclosure, Compartment compartment, Ambient ambient, HazardLimits allowed) {
        this.zone = zone;
        this.enclosure = enclosure;
        headM = compartment.headM(allowed.headM());
        fluxLimit = allowed.get(Hazard.HEAT_FLUX);
        interfaceBeforeM = zone.interfaceM;
        read(zone.lower, before);
        read(zone.upper, upperBefore);
        Compartment.Criteria criteria = compartment.criteria();
        for (int i = 0; i < limits.length; i++) {
            double limit = switch (CARRIED[i]) {
                case TEMPERATURE -> allowed.get(Hazard.TEMPERATURE) + Ambient.ZERO_C;
                case VISIBILITY -> Figures.get("visibilityFactor") / (criteria.sightM() * ambient.extinctionM2PerKg());
                case OXYGEN -> -allowed.get(Hazard.OXYGEN);
                default -> allowed.get(CARRIED[i]);
            };
            limits[i] = before[i] + (limit - before[i]) / criteria.unevenness();
        }
    }

    /** Each reading rises as things get worse. */
    private static void read(Layer layer, double[] readings) {
        readings[0] = layer.temperatureK;
        readings[1] = layer.kgPerM3(Layer.SOOT);
        readings[2] = -layer.kgPerM3(Layer.OXYGEN);
        readings[3] = layer.kgPerM3(Layer.CO2);
        readings[4] = layer.kgPerM3(Layer.CO);
        readings[5] = layer.kgPerM3(Layer.HCL);
    }

    /** How far through a step a value that rose from one reading to the next passed a limit. */
    static double crossing(double before, double after, double limit) {
        return before >= limit ? 0 : (limit - before) / (after - before);
    }

    /** The time is that of the step's end. */
    void observe(double timeS, double stepS) {
        boolean below = zone.interfaceM <= headM;
        boolean wasInUpper = interfaceBeforeM <= headM || hoveredS >= HOVER_S;
        hoveredS = zone.interfaceM <= headM + HOVER_M ? hoveredS + stepS : 0;
        boolean inUpper = below || hoveredS >= HOVER_S;
        double entered = 0;
        if (inUpper != wasInUpper) {
            entered = below == (interfaceBeforeM <= headM)
                    ? 1
                    : (interfaceBeforeM - headM) / (interfaceBeforeM - zone.interfaceM);
        }
        double[] earlier = inUpper ? upperBefore : before;
        read(inUpper ? zone.upper : zone.lower, now);
        for (int i = 0; i < limits.length; i++) {
            if (now[i] >= limits[i]) {
                timesS.put(
                        CARRIED[i], timeS - stepS * (1 - Math.max(entered, crossing(earlier[i], now[i], limits[i]))));
                limits[i] = Double.POSITIVE_INFINITY;
            }
        }
        read(zone.lower, before);
        read(zone.upper, upperBefore);
        interfaceBeforeM = zone.interfaceM;
        observeFlux(timeS, stepS);
    }

    /** The fluxes are those of the step's start. */
    private void observeFlux(double timeS, double stepS) {
        if (!fluxReached && enclosure.greatestHeatFluxWPerM2() > 0.8 * fluxLimit) {
            double flux = enclosure.heatFluxWPerM2();
            fluxReached = flux >= fluxLimit;
            if (fluxReached) {
                timesS.put(Hazard.HEAT_FLUX, Math.max(0, timeS - stepS * (2 - crossing(fluxBefore, flux, fluxLimit))));
            }
            fluxBefore = flux;
        }
    }

    boolean isBlocked() {
        return !timesS.isEmpty();
    }

    CriticalTimes criticalTimes() {
        return new CriticalTimes(timesS);
    }
}
