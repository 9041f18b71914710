package io.ifcegress.assessment.internal.inputs;

import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.risk.internal.method.Usual;
import io.ifcegress.settings.internal.Choice;
import io.ifcegress.settings.internal.Scalars;
import org.jspecify.annotations.Nullable;

/**
 * One input of the design, resolved.
 *
 * @param key that of the setting which gives it
 * @param assumption why it has this value, if neither the settings nor the model give it
 */
public record Input<T>(
        String key, T value, Origin origin, @Nullable Assumption assumption) {
    /** Where a value comes from. */
    public enum Origin {
        GIVEN,
        READ,
        ASSUMED
    }

    public static <T> Input<T> given(String key, T value) {
        return new Input<>(key, value, Origin.GIVEN, null);
    }

    public static <T> Input<T> read(String key, T value) {
        return new Input<>(key, value, Origin.READ, null);
    }

    public static <T> Input<T> assumed(T value, Assumption why) {
        return new Input<>(why.key(), value, Origin.ASSUMED, why);
    }

    public static Input<Double> givenOr(String key, @Nullable Double given, Usual usual) {
        return given != null
                ? given(key, given)
                : assumed(
                        usual.value(),
                        new Assumption(
                                key, Text.verbatim(Scalars.plain(usual.value())), usual.reason(), usual.unconfirmed()));
    }

    public static <T extends Choice> Input<T> givenOr(String key, @Nullable T given, T usual, Message reason) {
        return given != null ? given(key, given) : assumed(usual, new Assumption(key, usual.key(), reason));
    }

    /** Whether somebody has said so: in the settings, or in the model. */
    public boolean isStated() {
        return origin != Origin.ASSUMED;
    }
}
