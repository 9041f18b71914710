package io.ifcegress.geometry.internal.plan;

/** The allowances for rounding and for loose drawing that all work in plan shares. */
public final class Tolerances {
    /** A count, share or score that exceeds another by less does so only through floating-point error. */
    public static final double ROUNDING_NOISE = 1e-6;

    /** Growing by this closes the hairline between shapes that are drawn edge to edge. */
    public static final double SEAM_M = 0.002;

    /** Lines within 45 degrees of each other run the same way, rather than round a corner. */
    public static final double SAME_WAY_COSINE = 0.7;

    private Tolerances() {}

    /** Sizes that were drawn equal come out equal, whatever placements they went through. */
    public static double toMillimetre(double lengthM) {
        return Math.round(lengthM * 1000) / 1000.0;
    }
}
