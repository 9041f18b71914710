package io.ifcegress.core.internal.text;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells a refusal of the user's input from a fault of ours. Work on another thread comes back wrapped, so causes count. */
public final class Refusals {
    /** A stop to causes that go round in a ring. */
    private static final int DEEPEST_CAUSE = 10;

    private Refusals() {}

    /** The failure itself, and then its causes. */
    public static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }

    public static Optional<BadInputException> among(Throwable failure) {
        return causes(failure)
                .filter(BadInputException.class::isInstance)
                .map(BadInputException.class::cast)
                .findFirst();
    }

    /** What to tell the user of bad input, or of too little memory. Empty if the fault is ours. */
    public static Optional<Message> reason(Throwable failure) {
        long heapMb = Runtime.getRuntime().maxMemory() >> 20;
        return among(failure)
                .map(BadInputException::reason)
                .or(() -> causes(failure)
                        .filter(OutOfMemoryError.class::isInstance)
                        .findFirst()
                        .map(full -> Message.of("core.out-of-memory", "" + heapMb, "" + (heapMb / 512 + 2))));
    }
}
