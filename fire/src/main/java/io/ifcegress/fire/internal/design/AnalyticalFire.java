package io.ifcegress.fire.internal.design;

import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.hazards.HazardLimits;
import java.util.EnumMap;
import java.util.Map;

/** The critical times of the fire room by the closed formulas of Order 382, appendix 6. No protection system acts. */
public final class AnalyticalFire {
    private AnalyticalFire() {}

    public static CriticalTimes criticalTimes(FireRoom room, DesignFire fire) {
        return criticalTimes(room, fire, HazardLimits.USUAL);
    }

    public static CriticalTimes criticalTimes(FireRoom room, DesignFire fire, HazardLimits limits) {
        FireLoad load = fire.load();
        double volume = room.freeVolumeM3();
        double b = 353
                * Figures.get("heatCapacity")
                * volume
                / ((1 - Figures.get("heatLoss")) * Figures.get("completeness") * load.heatMjPerKg());
        double z = unevenness(room.heightM(), room.platformM() + limits.headM());
        double initial = Figures.get("initialTemperature");
        double contrast = Math.log(1.05 * Figures.get("reflectance") * Figures.get("illuminance"));

        Map<Hazard, Double> times = new EnumMap<>(Hazard.class);
        times.put(
                Hazard.TEMPERATURE,
                fire.growth()
                        .timeToBurnS(
                                b * Math.log(1 + (limits.get(Hazard.TEMPERATURE) - initial) / ((273 + initial) * z))));
        times.put(
                Hazard.VISIBILITY,
                timeS(fire, b, volume * contrast / (room.visibilityLimitM() * b * load.smokeNpM2PerKg() * z)));
        // Fresh air holds 0.27 kg/m³ of oxygen.
        times.put(
                Hazard.OXYGEN,
                timeS(fire, b, (0.27 - limits.get(Hazard.OXYGEN)) / ((b * load.oxygen() / volume + 0.27) * z)));
        times.put(Hazard.CO2, timeS(fire, b, volume * limits.get(Hazard.CO2) / (b * load.co2() * z)));
        times.put(Hazard.CO, timeS(fire, b, volume * limits.get(Hazard.CO) / (b * load.co() * z)));
        times.put(Hazard.HCL, timeS(fire, b, volume * limits.get(Hazard.HCL) / (b * load.hcl() * z)));
        return new CriticalTimes(times);
    }

    /** z: a hazard's excess at head height over the room's mean. */
    public static double unevenness(double heightM, double headM) {
        double head = Math.min(1, headM / heightM);
        return head * Math.exp(1.4 * head);
    }

    /** With y at 1 or more, as a yield of 0 makes it, the limit is never reached. */
    private static double timeS(DesignFire fire, double b, double y) {
        return y < 1 ? fire.growth().timeToBurnS(-b * Math.log1p(-y)) : Double.POSITIVE_INFINITY;
    }
}
