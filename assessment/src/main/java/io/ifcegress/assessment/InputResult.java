package io.ifcegress.assessment;

/**
 * A value that the calculation uses, and that somebody has stated. The others are among the assumptions.
 *
 * @param key that of its setting
 * @param origin {@code given} in the settings, or {@code read} from the model
 */
public record InputResult(String key, String value, String origin) {}
