package io.ifcegress.assessment;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Refusals;
import java.util.Optional;
import java.util.function.Supplier;

/** A model or settings that cannot be used. The message, in English, names the cause and the place. */
public final class InvalidInputException extends Exception {
    private static final long serialVersionUID = 1;

    private InvalidInputException(BadInputException refusal) {
        super(refusal.getMessage(), refusal);
    }

    /** Looks through the causes, because work on another thread comes back wrapped. */
    static <T> T ifRefused(Supplier<T> work) throws InvalidInputException {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            Optional<BadInputException> refusal = Refusals.among(failure);
            if (refusal.isPresent()) {
                throw new InvalidInputException(refusal.get());
            }
            throw failure;
        }
    }
}
