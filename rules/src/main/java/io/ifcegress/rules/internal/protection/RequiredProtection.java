package io.ifcegress.rules.internal.protection;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.core.internal.text.Text;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads from the table what a lawful design of a building has. */
public final class RequiredProtection {
    private static final List<Table.Row> ROWS = Table.read(RequiredProtection.class, "required.tsv");
    private static final Pattern CONDITION = Pattern.compile("(\\w+)(>=|>|<)([\\d.]+)");

    private final String buildingClass;
    private final ToDoubleFunction<BuildingFact> facts;

    /**
     * What a code asks for.
     *
     * @param state the word of the system's setting, such as {@code notRequired} or {@code type2}; null if it cannot be told
     */
    public record Requirement(@Nullable String state, Text source) {}

    /** The class is written as in {@code F4.3}. A fact is measured only if a row asks for it. */
    public RequiredProtection(String buildingClass, ToDoubleFunction<BuildingFact> facts) {
        this.buildingClass = buildingClass;
        this.facts = facts;
    }

    /** The system is named by its key under {@code protection}. */
    public Requirement of(String system) {
        Table.Row row = ROWS.stream()
                .filter(each -> each.text("system").equals(system) && fits(each))
                .findFirst()
                .orElseThrow();
        return new Requirement(
                row.text("then").equals("unknown") ? null : row.text("then"), Phrases.named(row.text("source")));
    }

    private boolean fits(Table.Row row) {
        return Stream.of(row.text("classes").split(" ", -1)).anyMatch(buildingClass::startsWith)
                && Stream.of(row.text("when").split(" ", -1))
                        .allMatch(condition -> condition.isEmpty() || holds(condition));
    }

    private boolean holds(String condition) {
        Matcher parts = CONDITION.matcher(condition);
        if (!parts.matches()) {
            throw new IllegalStateException("Not a condition: " + condition);
        }
        double value = facts.applyAsDouble(BuildingFact.named(parts.group(1)));
        double limit = Double.parseDouble(parts.group(3));
        return switch (parts.group(2)) {
            case ">" -> value > limit;
            case ">=" -> value >= limit;
            default -> value < limit;
        };
    }
}
