package io.ifcegress.risk.internal.study;

/**
 * What a study's fires come to, whatever the factors of the formula.
 *
 * @param least P_э of the building in its worst fire
 * @param withWayOut the same among those who have a way out
 * @param trapped some people have no way out in a fire but by doors that do not count
 * @param unsolved some fire could not be worked out
 */
public record Chances(double least, double withWayOut, boolean trapped, boolean unsolved) {
    /** Those of two sets of fires together. */
    public Chances and(Chances other) {
        return new Chances(
                Math.min(least, other.least),
                Math.min(withWayOut, other.withWayOut),
                trapped || other.trapped,
                unsolved || other.unsolved);
    }
}
