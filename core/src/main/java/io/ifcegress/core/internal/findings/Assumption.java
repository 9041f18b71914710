package io.ifcegress.core.internal.findings;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;

/**
 * A value that neither the settings nor the model gave.
 *
 * @param key that of the setting which would replace it
 * @param unconfirmed it rests on a normative figure that has not been confirmed against the regulation's text
 */
public record Assumption(String key, Text value, Message reason, boolean unconfirmed) {
    /** A value as a setting would give it, which rests on no unconfirmed figure. */
    public Assumption(String key, String value, Message reason) {
        this(key, Text.verbatim(value), reason, false);
    }
}
