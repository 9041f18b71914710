package io.ifcegress.rules.internal;

/** What a rule asks in one case. */
record Limit(double value, Clause clause, RuleRow row) {}
