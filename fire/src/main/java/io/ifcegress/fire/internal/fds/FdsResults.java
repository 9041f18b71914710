package io.ifcegress.fire.internal.fds;

import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.exchange.Readings;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.network.Compartment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads the sensors of a case that {@link FdsWriter} wrote. A compartment is blocked once any of its sensors is. */
public final class FdsResults {
    private FdsResults() {}

    /** The file's first row has the units, and its second the names. */
    public static Readings readings(String text, String file, double neededS) throws FireFailure {
        return new Readings(text, file, 2, 1, neededS);
    }

    public static FireSpread read(Handover scenario, String text) throws FireFailure {
        Readings readings = readings(text, scenario.name + "_devc.csv", 0);
        List<Compartment> rooms = scenario.network.compartments();
        List<CriticalTimes> times = new ArrayList<>(Collections.nCopies(rooms.size(), CriticalTimes.NEVER));
        for (Sensor sensor : Sensor.of(scenario)) {
            Map<Hazard, Double> here = new EnumMap<>(Hazard.class);
            for (Hazard hazard : Hazard.values()) {
                double limit = switch (hazard) {
                    case VISIBILITY ->
                        rooms.get(sensor.compartment()).criteria().sightM();
                    case HEAT_FLUX -> scenario.rooms.limits().get(hazard) / 1000;
                    default -> scenario.rooms.limits().get(hazard);
                };
                here.put(hazard, readings.criticalS(hazard, readings.column(sensor.column(hazard)), limit));
            }
            times.set(sensor.compartment(), times.get(sensor.compartment()).orSooner(new CriticalTimes(here)));
        }
        return FireSpread.of(
                "fds",
                scenario.rooms.bySpace(times::get),
                readings.knownUntilS(
                        scenario.fire.durationS(),
                        times.stream().allMatch(room -> Double.isFinite(room.blockingTimeS()))));
    }
}
