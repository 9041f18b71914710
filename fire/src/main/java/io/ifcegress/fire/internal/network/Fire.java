package io.ifcegress.fire.internal.network;

import org.jspecify.annotations.Nullable;

/** A fire, at a place measured from its compartment's origin.
 *
 * @param starved what it gives off from flashover on, or once it lacks air; null if that stays the same
 */
public record Fire(
        int compartment,
        double x,
        double y,
        Curve curve,
        @Nullable Fuel starved) {
    public Fire(int compartment, double x, double y, Curve curve) {
        this(compartment, x, y, curve, null);
    }

    /**
     * What the fire would do with oxygen to spare.
     *
     * @param baseM above the floor
     */
    public record Burning(double heatReleaseW, double areaM2, double baseM, Fuel fuel) {}

    /** A fire over time. */
    @FunctionalInterface
    public interface Curve {
        Burning at(double timeS);
    }
}
