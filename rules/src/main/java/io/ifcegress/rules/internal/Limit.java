package io.ifcegress.rules.internal;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a rule asks in one case.
 *
 * @param laxer what its other clauses ask
 */
record Limit(double value, Clause clause, RuleRow row, List<Limit> laxer) {
    /** Up to a whole number of steps, of which there are so many in a unit. */
    Limit roundedUp(int steps) {
        return new Limit(Math.max(0, Math.ceil(steps * value - 1e-6) / steps), clause, row, laxer);
    }

    List<Limit> withLaxer() {
        return Stream.concat(Stream.of(this), laxer.stream()).toList();
    }
}
