package io.ifcegress.assessment.internal.handles;

import java.util.function.UnaryOperator;

/** Opens the types of the public API, for the project's own modules. */
public final class Handles {
    private Handles() {}

    public static <T> T open(Handle<T, ?> handle) {
        return handle.inside;
    }

    /** Another of the same type, whose value is changed. */
    public static <T, H> H changed(Handle<T, H> handle, UnaryOperator<T> change) {
        return handle.wrap.apply(change.apply(handle.inside));
    }
}
