package io.ifcegress.fire.internal.design;

import java.util.List;
import java.util.Map;

/**
 * One fire in a building.
 *
 * @param origin the space that burns
 * @param passingsS by door, when people pass it, which holds a self-closing door open
 * @param durationS how long hazards must be followed. A run goes on longer if the fire room is not blocked by then.
 * @param sampleS whole seconds between samples, or 0 for none
 */
public record FireCase(
        int origin,
        DesignFire fire,
        FireSystems systems,
        Map<Integer, List<Double>> passingsS,
        double durationS,
        int sampleS) {

    public FireCase(
            int origin, DesignFire fire, FireSystems systems, Map<Integer, List<Double>> passingsS, double durationS) {
        this(origin, fire, systems, passingsS, durationS, 0);
    }
}
