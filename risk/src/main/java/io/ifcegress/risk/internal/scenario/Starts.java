package io.ifcegress.risk.internal.scenario;

import io.ifcegress.fire.internal.hazards.FireFailure;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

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
 * @param afterDetectionS by space, from detection until people set off; null if the start does not go by detection
 */
public record Starts(
        double warnedS,
        double unwarnedS,
        Map<Integer, Double> ownS,
        Map<Integer, Double> partS,
        Map<Integer, Double> delayS,
        DoubleBinaryOperator fireRoomS,
        boolean awaitsWarning,
        @Nullable IntToDoubleFunction afterDetectionS) {
    /** Another time stands in for detection too. */
    public Starts withWarnedS(double otherS) {
        return otherS == warnedS
                ? this
                : new Starts(otherS, unwarnedS, ownS, partS, delayS, fireRoomS, awaitsWarning, null);
    }

    /** The scenario with its time of detection, if the start goes by that. A fire that cannot be worked out has none. */
    public Scenario detected(Scenario scenario, Fires fires) {
        try {
            return afterDetectionS == null ? scenario : scenario.detectedAt(fires.detectionS(scenario));
        } catch (FireFailure unknown) {
            return scenario;
        }
    }

    /**
     * By space. A failed warning never makes anybody earlier. Seeing the fire does not either, where a space has a time of
     * its own: those who need that long, such as patients, need it in any fire.
     */
    public IntToDoubleFunction in(Scenario scenario, boolean warned) {
        double elsewhereS = afterWarningS(scenario, scenario.origin());
        double seenS = fireRoomS.applyAsDouble(scenario.sight().areaM2(), elsewhereS);
        return space -> {
            double startS = ownS.getOrDefault(space, afterWarningS(scenario, space));
            if (scenario.sight().spaces().contains(space)) {
                return !ownS.containsKey(space) ? seenS : startS > elsewhereS ? startS : Math.min(seenS, startS);
            }
            return Math.max(startS + delayS.getOrDefault(space, 0.0), warned ? 0 : unwarnedS);
        };
    }

    /** That of those who do not see the fire, and have no time of their own. */
    public double afterWarningS(Scenario scenario, int space) {
        return afterDetectionS != null && Double.isFinite(scenario.detectedS())
                ? scenario.detectedS() + afterDetectionS.applyAsDouble(space)
                : partS.getOrDefault(space, warnedS);
    }
}
