package io.ifcegress.fire.internal.hazards;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * When a fire blocks each space. A space that is cut into compartments takes the first of their times for each hazard.
 *
 * @param source the model or the program that worked it out
 * @param criticalTimes by space, for those that were followed
 * @param endS nothing is known of later times
 * @param detectionS when the fire room's smoke detector trips; infinite if it does not, or if it is not modelled
 * @param sprinklerS likewise for the first sprinkler
 * @param series by space, of its compartment that is blocked first; empty unless samples were asked for
 */
public record FireSpread(
        String source,
        Map<Integer, CriticalTimes> criticalTimes,
        double endS,
        double detectionS,
        double sprinklerS,
        Map<Integer, List<Sample>> series) {

    public static FireSpread of(String source, Map<Integer, CriticalTimes> criticalTimes, double endS) {
        return new FireSpread(
                source, criticalTimes, endS, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Map.of());
    }

    /** With nothing but some spaces' times, which is all that a study of many fires can keep. */
    public FireSpread only(int... spaces) {
        Map<Integer, CriticalTimes> kept = new TreeMap<>();
        Arrays.stream(spaces)
                .filter(criticalTimes::containsKey)
                .forEach(space -> kept.put(space, criticalTimes(space)));
        return new FireSpread(source, kept, endS, detectionS, sprinklerS, Map.of());
    }

    /** The worse of two runs of one fire: the earlier blocking times and the later detection. */
    public FireSpread orSooner(FireSpread other) {
        Map<Integer, CriticalTimes> sooner = new TreeMap<>(criticalTimes);
        other.criticalTimes.forEach((space, times) -> sooner.merge(space, times, CriticalTimes::orSooner));
        return new FireSpread(
                source,
                sooner,
                Math.min(endS, other.endS),
                Math.max(detectionS, other.detectionS),
                Math.max(sprinklerS, other.sprinklerS),
                series);
    }

    public CriticalTimes criticalTimes(int space) {
        return criticalTimes.getOrDefault(space, CriticalTimes.NEVER);
    }

    /** t_бл; infinite for a space that stays tenable to the end, or that was not followed. */
    public double blockingS(int space) {
        return criticalTimes(space).blockingTimeS();
    }
}
