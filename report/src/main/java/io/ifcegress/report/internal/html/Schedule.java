package io.ifcegress.report.internal.html;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A table of the report, as text. */
public record Schedule(List<Heading> headings, List<Row> rows) {
    /** The style is the CSS class of the column's cells. */
    public record Heading(String title, String style) {}

    /** An alarming row is a reason for not passing. */
    public record Row(List<String> cells, boolean alarming) {}

    record Column<T>(Heading heading, Function<T, String> cell) {}

    static <T> Schedule of(List<T> items, Predicate<T> alarming, List<Column<T>> columns) {
        return new Schedule(
                columns.stream().map(Column::heading).toList(),
                items.stream()
                        .map(item -> new Row(
                                columns.stream()
                                        .map(column -> column.cell().apply(item))
                                        .toList(),
                                alarming.test(item)))
                        .toList());
    }
}
