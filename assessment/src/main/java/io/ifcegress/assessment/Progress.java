package io.ifcegress.assessment;

/** Follows a check, and may cancel it. Several threads may call it at once. */
@FunctionalInterface
public interface Progress {
    /** The parts of a check that take time. Later releases may add more. */
    enum Stage {
        FIRES,
        TRIALS,
        /** The fires of one alternative to an assumption. The count starts again for each. */
        ALTERNATIVES
    }

    /** False ends the check with a {@link java.util.concurrent.CancellationException}. */
    boolean goOn(Stage stage, int done, int total);
}
