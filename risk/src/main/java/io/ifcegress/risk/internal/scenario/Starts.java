package io.ifcegress.risk.internal.scenario;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * When people set off, t_нэ.
 *
 * @param warnedS outside the fire room
 * @param unwarnedS the same if the warning fails
 * @param ownS by space, where a time of its own replaces the one after a warning
 * @param partS by space, in a part of the building whose class has another time
 * @param delayS what a phased evacuation adds, by space
 * @param fireRoomS in the fire room, from its area and the time that its people would otherwise have
 * @param awaitsWarning there is a warning system, which the start time counts on
 */
public record Starts(
        double warnedS,
        double unwarnedS,
        Map<Integer, Double> ownS,
        Map<Integer, Double> partS,
        Map<Integer, Double> delayS,
        DoubleBinaryOperator fireRoomS,
        boolean awaitsWarning) {
    public Starts withWarnedS(double otherS) {
        return new Starts(otherS, unwarnedS, ownS, partS, delayS, fireRoomS, awaitsWarning);
    }

    /**
     * By space. A failed warning never makes anybody earlier. Seeing the fire does not either, where a space has a time of
     * its own: those who need that long, such as patients, need it in any fire.
     */
    public IntToDoubleFunction in(Scenario scenario, boolean warned) {
        double seenS = fireRoomS.applyAsDouble(scenario.sight().areaM2(), warnedS);
        return space -> {
            double afterWarningS = ownS.getOrDefault(space, partS.getOrDefault(space, warnedS));
            if (scenario.sight().spaces().contains(space)) {
                return !ownS.containsKey(space)
                        ? seenS
                        : afterWarningS > warnedS ? afterWarningS : Math.min(seenS, afterWarningS);
            }
            return Math.max(afterWarningS + delayS.getOrDefault(space, 0.0), warned ? 0 : unwarnedS);
        };
    }
}
