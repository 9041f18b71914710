package io.ifcegress.geometry.internal.text;

/** A value that neither the settings nor the model gave. The key is that of the setting which would replace it. */
public record Assumption(String key, String value, Message reason) {}
