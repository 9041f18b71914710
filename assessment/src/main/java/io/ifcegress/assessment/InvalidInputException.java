package io.ifcegress.assessment;

/** A model or settings that cannot be used. The message, in English, names the cause and the place. */
public final class InvalidInputException extends Exception {
    private static final long serialVersionUID = 1;

    InvalidInputException(RuntimeException refusal) {
        super(refusal.getMessage(), refusal);
    }
}
