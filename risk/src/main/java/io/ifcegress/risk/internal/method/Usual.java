package io.ifcegress.risk.internal.method;

import io.ifcegress.core.internal.text.Message;

/**
 * A method's figure for what neither the settings nor the model give, and where it comes from.
 *
 * @param unconfirmed it has not been confirmed against the regulation's text
 */
public record Usual(double value, Message reason, boolean unconfirmed) {
    public Usual(double value, Message reason) {
        this(value, reason, false);
    }
}
