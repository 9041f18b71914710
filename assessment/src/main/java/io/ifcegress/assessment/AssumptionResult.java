package io.ifcegress.assessment;

/** A value that neither the settings nor the model gave. The key is that of the setting which would replace it. */
public record AssumptionResult(String key, String value, String reason) {}
