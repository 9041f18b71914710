package io.ifcegress.routing.internal.flow;

import java.util.Optional;

/** What became of a scheme's walkers. Times are seconds on the clock of the start times. */
public interface Flow {
    /** When the walker left a leg of their route; the first is step 0. */
    double leftS(int walker, int step);

    double outsideS(int walker);

    /** The length, from first to last, of the longest jam that the walker stood in. */
    double longestJamS(int walker);

    /** For how long in all a jam stood at the section's exit. */
    double queueS(int section);

    /** A section's line in the hand calculation, which only the analytical model has. */
    default Optional<Working> working(int section) {
        return Optional.empty();
    }

    /**
     * The figures of appendix 2 for one section.
     *
     * @param peopleAreaM2 N f, of all who pass
     * @param density D, in m²/m²
     * @param intensityMPerMin q in the section
     * @param exitIntensityMPerMin q that the flow would need at the exit
     * @param delayS t_з
     * @param timeS t for the whole length
     */
    record Working(
            double peopleAreaM2,
            double density,
            double intensityMPerMin,
            double speedMPerMin,
            double exitIntensityMPerMin,
            double delayS,
            double timeS) {}
}
