package io.ifcegress.risk.internal.scenario;

import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * When people set off, t_нэ.
 *
 * @param warnedS outside the fire room
 * @param unwarnedS the same if the warning fails
 * @param delayS what a phased evacuation adds, by space
 * @param fireRoomS in the fire room, from its area and the time elsewhere
 * @param awaitsWarning there is a warning system, which the start time counts on
 */
public record Starts(
        double warnedS,
        double unwarnedS,
        Map<Integer, Double> delayS,
        DoubleBinaryOperator fireRoomS,
        boolean awaitsWarning) {
    public Starts withWarnedS(double otherS) {
        return new Starts(otherS, unwarnedS, delayS, fireRoomS, awaitsWarning);
    }

    /** By space. A failed warning never makes anybody earlier. */
    public IntToDoubleFunction in(Scenario scenario, boolean warned) {
        double ownS = fireRoomS.applyAsDouble(scenario.room().areaM2(), warnedS);
        return space -> space == scenario.origin()
                ? ownS
                : Math.max(warnedS + delayS.getOrDefault(space, 0.0), warned ? 0 : unwarnedS);
    }
}
