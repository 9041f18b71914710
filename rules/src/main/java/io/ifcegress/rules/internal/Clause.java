package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.text.Text;

/**
 * A clause of a code, or of the user's own rules. Rows of one name are rows of one clause.
 *
 * @param name as a rule file writes it in full, with the title of its code
 * @param part without the title, for a list that gives the title once
 * @param cited as a finding cites it
 */
record Clause(String name, Text part, Text cited) implements Comparable<Clause> {
    /** The user's words stay as they were typed. */
    static Clause own(String typed) {
        return new Clause(typed, Text.verbatim(typed), Text.verbatim(typed));
    }

    @Override
    public int compareTo(Clause other) {
        return name.compareTo(other.name);
    }
}
