package io.ifcegress.routing.internal.rules;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.text.Table;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The clear width that SP 1.13130 asks of a room's exit. */
public final class WidthRules {
    /** Clause 4.1.5 lets a dimension fall short by 5 %. */
    static final double TOLERATED_SHARE = 0.95;

    private static final List<Table.Row> ROWS = Table.read(WidthRules.class, "sp1-door-widths.tsv");

    private WidthRules() {}

    /**
     * A width, and the clause that asks for it.
     *
     * @param people those who pass
     * @param inRoom the room's occupants, if the clause goes by them; else 0
     */
    public record Required(double widthM, String clause, int people, int inRoom) {
        public boolean isMetBy(double clearWidthM) {
            return clearWidthM >= TOLERATED_SHARE * widthM - 1e-6;
        }
    }

    /**
     * A way out of a room.
     *
     * @param occupants the room's own
     * @param people all who pass
     */
    record Exit(String buildingClass, Space room, int occupants, int people) {}

    static Required of(Exit exit) {
        return Stream.of(
                        fitting("least", exit).limit(1),
                        fitting("also", exit),
                        fitting("flow", exit).limit(1))
                .flatMap(rows -> rows)
                .map(row -> new Required(
                        widthM(row, exit),
                        cite(row.text("clause")),
                        exit.people(),
                        row.text("inRoom").isEmpty() ? 0 : exit.occupants()))
                .reduce((first, later) -> later.widthM() > first.widthM() ? later : first)
                .orElseThrow();
    }

    static String cite(String clause) {
        return "SP 1.13130.2020, " + clause;
    }

    private static double widthM(Table.Row row, Exit exit) {
        return row.text("width").isEmpty()
                ? Math.ceil(100 * exit.people() / row.number("perMetre") - 1e-9) / 100
                : row.number("width");
    }

    private static Stream<Table.Row> fitting(String kind, Exit exit) {
        Space room = exit.room();
        return ROWS.stream()
                .filter(row -> row.text("kind").equals(kind)
                        && Pattern.compile(" ")
                                .splitAsStream(row.text("classes"))
                                .anyMatch(exit.buildingClass()::startsWith)
                        && (row.text("uses").isEmpty()
                                || row.text("uses").contains(room.use().key()))
                        && atLeast(exit.people(), row, "from")
                        && atLeast(exit.occupants(), row, "inRoom")
                        && atMost(exit.people(), row, "to")
                        && atMost(room.areaM2(), row, "area")
                        && atMost(room.areaM2() * room.heightM(), row, "volume"));
    }

    private static boolean atLeast(double value, Table.Row row, String column) {
        return row.text(column).isEmpty() || value >= row.number(column);
    }

    private static boolean atMost(double value, Table.Row row, String column) {
        return row.text(column).isEmpty() || value <= row.number(column);
    }
}
