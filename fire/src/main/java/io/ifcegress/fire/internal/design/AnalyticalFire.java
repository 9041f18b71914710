package io.ifcegress.fire.internal.design;

import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.Hazard;
import java.util.EnumMap;
import java.util.Map;

/** The critical times of the fire room by the closed formulas of Order 382, appendix 6. No protection system acts. */
public final class AnalyticalFire {
    private AnalyticalFire() {}

    public static CriticalTimes criticalTimes(FireRoom room, DesignFire fire) {
        FireLoad load = fire.load();
        double volume = room.freeVolumeM3();
        double b = 353
                * Figures.get("heatCapacity")
                * volume
                / ((1 - Figures.get("heatLoss")) * Figures.get("completeness") * load.heatMjPerKg());
        double z = unevenness(room.heightM());
        double initial = Figures.get("initialTemperature");
        double contrast = Math.log(1.05 * Figures.get("reflectance") * Figures.get("illuminance"));

        Map<Hazard, Double> times = new EnumMap<>(Hazard.class);
        times.put(
                Hazard.TEMPERATURE,
                fire.growth()
                        .timeToBurnS(b * Math.log(1 + (Figures.get("temperature") - initial) / ((273 + initial) * z))));
        times.put(
                Hazard.VISIBILITY,
                timeS(fire, b, volume * contrast / (room.visibilityLimitM() * b * load.smokeNpM2PerKg() * z)));
        // 0.044 is the oxygen of fresh air, 0.27 kg/m³, less its limit of 0.226.
        times.put(Hazard.OXYGEN, timeS(fire, b, 0.044 / ((b * load.oxygen() / volume + 0.27) * z)));
        times.put(Hazard.CO2, timeS(fire, b, volume * Figures.get("co2") / (b * load.co2() * z)));
        times.put(Hazard.CO, timeS(fire, b, volume * Figures.get("co") / (b * load.co() * z)));
        times.put(Hazard.HCL, timeS(fire, b, volume * Figures.get("hcl") / (b * load.hcl() * z)));
        return new CriticalTimes(times);
    }

    /** z: a hazard's excess at head height over the room's mean. */
    public static double unevenness(double heightM) {
        double head = Math.min(1, Figures.get("headHeight") / heightM);
        return head * Math.exp(1.4 * head);
    }

    /** With y at 1 or more, as a yield of 0 makes it, the limit is never reached. */
    private static double timeS(DesignFire fire, double b, double y) {
        return y < 1 ? fire.growth().timeToBurnS(-b * Math.log1p(-y)) : Double.POSITIVE_INFINITY;
    }
}
