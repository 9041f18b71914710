package io.ifcegress.rules.internal;

/**
 * What a rule asks in one case.
 *
 * @param clause with the name of its code
 */
record Limit(double value, String clause, RuleRow row) {}
