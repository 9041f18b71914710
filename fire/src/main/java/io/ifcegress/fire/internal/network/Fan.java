package io.ifcegress.fire.internal.network;

/**
 * A set flow of gas. It fades to nothing as the pressure against it rises from the first cut-off to the second.
 *
 * @param running the share of the flow, in time from ignition or else from when the detector trips
 * @param detector the index of the detector that starts it, or {@link #UNPROMPTED}
 */
public record Fan(
        Grille intake,
        Grille outlet,
        double flowM3PerS,
        double fadePa,
        double stallPa,
        Schedule running,
        int detector) {
    public static final int UNPROMPTED = -1;
    public static final double USUAL_FADE_PA = 200;
    public static final double USUAL_STALL_PA = 300;

    /**
     * One end of a fan.
     *
     * @param heightM of its centre above the compartment's floor
     */
    public record Grille(int compartment, double heightM, double areaM2, boolean inWall) {}
}
