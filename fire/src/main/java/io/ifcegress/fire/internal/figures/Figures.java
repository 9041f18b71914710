package io.ifcegress.fire.internal.figures;

import io.ifcegress.core.internal.tables.Table;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The named figures of Order 382, appendix 6. */
public final class Figures {
    private static final Map<String, Double> VALUES = Table.read(Figures.class, "figures.tsv").stream()
            .collect(Collectors.toMap(row -> row.text("name"), row -> row.number("value")));

    private Figures() {}

    public static double get(String name) {
        return Objects.requireNonNull(VALUES.get(name), name);
    }
}
