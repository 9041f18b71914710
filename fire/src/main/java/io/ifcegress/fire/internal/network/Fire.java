package io.ifcegress.fire.internal.network;

/** A fire, at a place measured from its compartment's origin. */
public record Fire(int compartment, double x, double y, Curve curve) {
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
