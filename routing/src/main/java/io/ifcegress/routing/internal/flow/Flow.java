package io.ifcegress.routing.internal.flow;

/** What became of a scheme's walkers. Times are seconds on the clock of the start times. */
public interface Flow {
    /** When the walker left a leg of their route; the first is step 0. */
    double leftS(int walker, int step);

    double outsideS(int walker);

    /** The length, from first to last, of the longest jam that the walker stood in. */
    double longestJamS(int walker);

    /** For how long in all a jam stood at the section's exit. */
    double queueS(int section);
}
