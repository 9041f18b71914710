package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.tables.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names under which a rule's row may speak of a part of a building: its class, and its group in the other codes. */
public final class Occupancies {
    private static final List<Table.Row> ROWS = Table.read(Occupancies.class, "occupancies.tsv");

    private Occupancies() {}

    /** A group that is given takes the place of the one that the class suggests. */
    public static Set<String> of(String buildingClass, @Nullable String given) {
        Set<String> names = new LinkedHashSet<>(List.of(buildingClass));
        for (Table.Row row : ROWS) {
            if (List.of(row.text("classes").split(" ")).contains(buildingClass)) {
                names.add(given != null && !given.startsWith("PG") ? given : row.text("ibc"));
                names.add(given != null && given.startsWith("PG") ? given : row.text("adb"));
            }
        }
        return names;
    }
}
