package io.ifcegress.assessment.internal.handles;

import java.util.function.Function;

/**
 * A type of the public API that stands for an internal value. The project's other modules get at the value through
 * {@link Handles}, so that no public signature has to name it.
 *
 * @param <T> the internal value
 * @param <H> the public type itself
 */
public abstract class Handle<T, H> {
    final T inside;
    final Function<T, H> wrap;

    protected Handle(T inside, Function<T, H> wrap) {
        this.inside = inside;
        this.wrap = wrap;
    }
}
