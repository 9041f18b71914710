package io.ifcegress.core.internal.findings;

/** How much a finding matters. A design with an error does not pass. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE
}
