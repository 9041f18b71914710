package io.ifcegress.report.internal.content;

import io.ifcegress.report.internal.drawing.Drawing;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A table of the report, as text.
 *
 * @param key names its title and its lead, under {@code section}
 */
public record Schedule(String key, List<Heading> headings, List<Row> rows) {
    /**
     * A column's title.
     *
     * @param style {@code text}, {@code tight} for text that is best on one line, {@code number} or {@code code}
     */
    public record Heading(String key, String title, String style) {}

    /**
     * One line.
     *
     * @param alarming it is a reason for not passing
     * @param element what it is about, as the drawings name it; or empty
     */
    public record Row(List<String> cells, boolean alarming, String element) {}

    record Column<T>(Heading heading, Function<T, String> cell) {}

    /** The kind is that of the elements, or empty if the plans do not show them. */
    static <T> Schedule of(String key, String kind, List<T> items, Predicate<T> alarming, List<Column<T>> columns) {
        return new Schedule(
                key,
                columns.stream().map(Column::heading).toList(),
                IntStream.range(0, items.size())
                        .mapToObj(i -> new Row(
                                columns.stream()
                                        .map(column -> column.cell().apply(items.get(i)))
                                        .toList(),
                                alarming.test(items.get(i)),
                                kind.isEmpty() ? "" : Drawing.element(kind, i)))
                        .toList());
    }

    /** The rows in the order of the items that they were made from. */
    <T> Schedule sorted(List<T> items, Comparator<T> order) {
        return new Schedule(
                key,
                headings,
                IntStream.range(0, rows.size())
                        .boxed()
                        .sorted(Comparator.comparing(items::get, order))
                        .map(rows::get)
                        .toList());
    }

    /** For a narrow page. */
    public Schedule without(String... columns) {
        List<Integer> kept = IntStream.range(0, headings.size())
                .filter(i -> !List.of(columns).contains(headings.get(i).key()))
                .boxed()
                .toList();
        return new Schedule(
                key,
                kept.stream().map(headings::get).toList(),
                rows.stream()
                        .map(row ->
                                new Row(kept.stream().map(row.cells()::get).toList(), row.alarming(), row.element()))
                        .toList());
    }
}
