package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.settings.internal.sheets.Sheet;
import io.ifcegress.settings.internal.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a room schedule hold what; -1 for one that it lacks.
 *
 * @param width how many cells the header row has
 */
record ScheduleHeader(int guid, int number, int name, int occupants, int width) {
    private static final List<Role> ROLES = Table.read(ScheduleHeader.class, "schedule-words.tsv").stream()
            .map(row -> new Role(row.text("role"), Pattern.compile(row.text("pattern"))))
            .toList();
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}#]+");

    private record Role(String name, Pattern words) {}

    /** A header names the occupants and at least one way to tell the rooms apart. */
    static Optional<ScheduleHeader> of(Sheet.Row row) {
        List<String> roles = IntStream.range(0, row.cells().size())
                .mapToObj(column -> roleOf(row.cell(column)))
                .toList();
        var header = new ScheduleHeader(
                roles.indexOf("guid"),
                roles.contains("number") ? roles.indexOf("number") : roles.indexOf("position"),
                roles.indexOf("name"),
                roles.indexOf("occupants"),
                roles.size());
        if (header.occupants < 0 || (header.guid < 0 && header.number < 0 && header.name < 0)) {
            return Optional.empty();
        }
        for (String role : List.of("occupants", "number")) {
            if (roles.indexOf(role) != roles.lastIndexOf(role)) {
                throw BadInputException.at(
                        row.place(),
                        "settings.schedule.two-columns",
                        row.cell(roles.indexOf(role)),
                        row.cell(roles.lastIndexOf(role)));
            }
        }
        return Optional.of(header);
    }

    static boolean isTotal(String cell) {
        return roleOf(cell).equals("total");
    }

    private static String roleOf(String cell) {
        String words = NOT_A_WORD.matcher(Spelling.plain(cell)).replaceAll(" ").strip();
        return ROLES.stream()
                .filter(role -> role.words().matcher(words).matches())
                .map(Role::name)
                .findFirst()
                .orElse("");
    }
}
