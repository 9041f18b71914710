package io.ifcegress.risk.internal.method;

import io.ifcegress.core.internal.text.Message;

/** A method's figure for what neither the settings nor the model give, and where it comes from. */
public record Usual(double value, Message reason) {}
