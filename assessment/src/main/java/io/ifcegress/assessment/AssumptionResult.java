package io.ifcegress.assessment;

/**
 * A value that neither the settings nor the model gave.
 *
 * @param key that of the setting which would replace it
 * @param unconfirmed it rests on a normative figure that has not been confirmed against the regulation's text
 */
public record AssumptionResult(String key, String value, String reason, boolean unconfirmed) {}
