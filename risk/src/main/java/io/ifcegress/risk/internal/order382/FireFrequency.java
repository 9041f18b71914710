package io.ifcegress.risk.internal.order382;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.risk.internal.method.MethodFigures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Q_п for a kind of building.
 *
 * @param status {@code sourced} or {@code recalled}
 * @param figure its name among the method's figures
 */
public record FireFrequency(double perYear, Text kind, String status, String figure) {
    /** All the rows, each named as in {@code frequency.school}. */
    public static List<MethodFigures.Figure> figures(String clause) {
        return Table.read(FireFrequency.class, "fire-frequencies.tsv").stream()
                .map(row -> MethodFigures.Figure.of(
                        "frequency." + row.text("type"),
                        row.number("frequency"),
                        Phrases.named(clause),
                        MethodFigures.Status.SECONDARY,
                        false))
                .toList();
    }

    /** By the type of building, or with none by its class, which is written as in {@code F4.3}. */
    public static FireFrequency of(String buildingClass, @Nullable String type) {
        return Table.read(FireFrequency.class, "fire-frequencies.tsv").stream()
                .filter(row -> type != null
                        ? row.text("type").equals(type)
                        : !row.text("class").isEmpty() && buildingClass.startsWith(row.text("class")))
                .map(row -> new FireFrequency(
                        row.number("frequency"),
                        row.phrase("kind"),
                        row.text("status"),
                        "frequency." + row.text("type")))
                .findFirst()
                .orElseThrow();
    }
}
