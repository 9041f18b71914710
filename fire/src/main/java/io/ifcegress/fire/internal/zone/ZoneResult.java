package io.ifcegress.fire.internal.zone;

import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.Sample;
import java.util.List;

/**
 * What a fire did to a network. The first two lists are by compartment.
 *
 * @param series empty unless samples were asked for
 * @param trippedS by detector; infinite for one that did not trip
 * @param endS nothing is known of later times
 */
public record ZoneResult(
        List<CriticalTimes> criticalTimes,
        List<List<Sample>> series,
        List<Double> trippedS,
        double endS,
        Balance balance) {

    /**
     * What the gas holds at the end, less what it held at first and was given since.
     *
     * @param massError as a share of the mass at first
     * @param energyError as a share of the heat released
     */
    public record Balance(double massError, double energyError) {}
}
