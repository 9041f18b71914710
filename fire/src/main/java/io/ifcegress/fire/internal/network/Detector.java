package io.ifcegress.fire.internal.network;

import io.ifcegress.geometry.internal.plan.Vec;

/**
 * A smoke detector, a heat detector or a sprinkler.
 *
 * @param place from the compartment's origin
 * @param setting obscuration in per cent a metre for smoke, and otherwise °C
 * @param rti the response time index, √(m s)
 * @param sprayMmPerS 0 for all but a sprinkler
 * @param keptShare of the burning rate once a sprinkler has opened, where that stands in for a spray; otherwise 0
 */
public record Detector(
        String id,
        Kind kind,
        int compartment,
        Vec place,
        double setting,
        double rti,
        double sprayMmPerS,
        double keptShare) {
    public Detector(String id, Kind kind, int compartment, Vec place, double setting, double rti, double sprayMmPerS) {
        this(id, kind, compartment, place, setting, rti, sprayMmPerS, 0);
    }

    /** Evans's time constant for a fire under a spray. */
    public double decayS() {
        return 3 * Math.pow(sprayMmPerS, -1.8);
    }

    /** What trips it, and whether it sprays. */
    public enum Kind {
        SMOKE,
        HEAT,
        SPRINKLER
    }
}
