package io.ifcegress.risk.internal.order382;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.risk.internal.method.MethodFigures;
import java.util.List;
import java.util.stream.Stream;

/** t_нэ, the time from ignition until people set off: Order 382, appendix 5. All of it is recalled. */
public final class StartTimes {
    private static final List<Table.Row> ROWS = Table.read(StartTimes.class, "start-times.tsv");

    private StartTimes() {}

    /** In seconds, each named as in {@code startTime.F4.voice}. */
    static List<MethodFigures.Figure> figures() {
        return ROWS.stream()
                .flatMap(row -> Stream.of("simple", "voice", "none")
                        .map(column -> MethodFigures.Figure.of(
                                name(row, column),
                                60 * row.number(column),
                                Phrases.named("appendix 5"),
                                MethodFigures.Status.RECALLED,
                                false)))
                .toList();
    }

    /** The name of the one that holds. The warning type is 1 to 5, or 0 for none. */
    static String figure(String buildingClass, int warningType) {
        return name(
                ROWS.stream()
                        .filter(row -> buildingClass.startsWith(row.text("class")))
                        .findFirst()
                        .orElseThrow(),
                warningType == 0 ? "none" : warningType <= 2 ? "simple" : "voice");
    }

    private static String name(Table.Row row, String column) {
        return "startTime." + row.text("class") + "." + column;
    }
}
