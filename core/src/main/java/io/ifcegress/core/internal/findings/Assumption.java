package io.ifcegress.core.internal.findings;

import io.ifcegress.core.internal.text.Message;

/** A value that neither the settings nor the model gave. The key is that of the setting which would replace it. */
public record Assumption(String key, String value, Message reason) {}
