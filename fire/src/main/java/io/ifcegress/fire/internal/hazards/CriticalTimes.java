package io.ifcegress.fire.internal.hazards;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** When each hazard reaches its limit in one place; infinite if it never does. */
public record CriticalTimes(Map<Hazard, Double> secondsByHazard) {
    public static final CriticalTimes NEVER = new CriticalTimes(Map.of());

    public CriticalTimes {
        secondsByHazard = Map.copyOf(secondsByHazard);
    }

    public double timeS(Hazard hazard) {
        return secondsByHazard.getOrDefault(hazard, Double.POSITIVE_INFINITY);
    }

    public Hazard governing() {
        return Collections.min(List.of(Hazard.values()), Comparator.comparingDouble(this::timeS));
    }

    /** For each hazard, the earlier of two times. */
    public CriticalTimes orSooner(CriticalTimes other) {
        Map<Hazard, Double> least = new EnumMap<>(Hazard.class);
        least.putAll(secondsByHazard);
        other.secondsByHazard.forEach((hazard, timeS) -> least.merge(hazard, timeS, Math::min));
        return new CriticalTimes(least);
    }

    /** t_бл. */
    public double blockingTimeS() {
        return timeS(governing());
    }
}
