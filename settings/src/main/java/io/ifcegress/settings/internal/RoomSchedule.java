package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.sheets.Sheet;
import io.ifcegress.settings.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a table of rooms and their occupants into entries of the {@code spaces} setting. */
final class RoomSchedule {
    private static final Set<String> NOT_GIVEN = Set.of("", "-", "–", "—");
    private static final Grammar.Setting OCCUPANTS =
            Grammar.find(Grammar.of(Settings.SpaceEntry.class), "occupants").orElseThrow();

    /** The word after a number, as in "25 people". */
    private static final Pattern PEOPLE = Pattern.compile(
            "(?iu)(?<=\\d)\\h*(people|persons?|pers|ppl|pax|occupants?|occ|seats?|чел|человека?|мест[ао]?|осіб|personen|personnes?|personas?|persone|pessoas?|osób|osoby|os|人|名)\\.?\\h*$");

    private record Room(Text place, String guid, String number, String name, int occupants) {}

    private final List<Room> rooms = new ArrayList<>();
    private long total;

    /** The running total wherever a sheet began or a sum stood. A true sum reaches back to one of these. */
    private final Set<Long> totalsAtBreaks = new HashSet<>();

    private RoomSchedule() {}

    static Node read(List<Sheet> sheets, String file) {
        var schedule = new RoomSchedule();
        boolean found = false;
        for (Sheet sheet : sheets) {
            if (sheet.isWorksheet() || !found) {
                found |= schedule.add(sheet);
            }
        }
        if (schedule.rooms.isEmpty()) {
            throw new BadInputException(found ? "settings.schedule.no-rooms" : "settings.schedule.no-header", file);
        }
        Text place = Text.verbatim(file);
        return new Node.Mapping(
                place, List.of(new Node.Field(place, "spaces", new Node.Sequence(place, schedule.entries()))));
    }

    /** Returns whether the sheet has a header. Rows above it are a title, and it may come again lower down. */
    private boolean add(Sheet sheet) {
        @Nullable ScheduleHeader header = null;
        int roomsBefore = rooms.size();
        boolean numbered = false;
        totalsAtBreaks.add(total);
        for (Sheet.Row row : sheet.rows()) {
            Optional<ScheduleHeader> another = ScheduleHeader.of(row);
            if (another.isPresent()) {
                header = another.get();
            } else if (header != null && countsUp(row) && (numbered || rooms.size() == roomsBefore)) {
                // Russian forms number their columns under the header, and again on each page. In any other table, such
                // a row is floor 1, room 2 and 3 people.
                numbered = true;
            } else if (header != null) {
                add(row, header, sheet.isWorksheet());
            }
        }
        return header != null;
    }

    private void add(Sheet.Row row, ScheduleHeader header, boolean isWorksheet) {
        for (int column = header.width(); !isWorksheet && column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                throw new BadInputException("settings.schedule.long-row", row.place());
            }
        }
        String people = row.cell(header.occupants());
        if (NOT_GIVEN.contains(people)) {
            return;
        }
        int occupants = (Integer) Scalars.read(
                new Node.Scalar(row.place(), PEOPLE.matcher(people).replaceFirst("")), OCCUPANTS, OCCUPANTS.key());
        var room = new Room(
                row.place(), row.cell(header.guid()), row.cell(header.number()), row.cell(header.name()), occupants);
        boolean saysTotal = ScheduleHeader.isTotal(
                row.cells().stream().filter(cell -> !cell.isBlank()).findFirst().orElse(""));
        if (!saysTotal && !(room.guid() + room.number() + room.name()).isEmpty()) {
            rooms.add(room);
            total += occupants;
        } else if (totalsAtBreaks.contains(total - occupants)) {
            totalsAtBreaks.add(total);
        } else {
            throw BadInputException.at(
                    row.place(), saysTotal ? "settings.schedule.wrong-total" : "settings.schedule.no-room", people);
        }
    }

    /** Whether its cells are 1, 2, 3 and so on. */
    private static boolean countsUp(Sheet.Row row) {
        List<String> cells = row.cells().stream()
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .toList();
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).equals(String.valueOf(i + 1))) {
                return false;
            }
        }
        return cells.size() > 2;
    }

    private List<Node> entries() {
        Map<String, Set<String>> namesOfNumber = rooms.stream()
                .collect(Collectors.groupingBy(Room::number, Collectors.mapping(Room::name, Collectors.toSet())));
        Map<String, Room> seen = new HashMap<>();
        List<Node> entries = new ArrayList<>();
        for (Room room : rooms) {
            boolean numberWillDo = !room.number().isEmpty()
                    && namesOfNumber.getOrDefault(room.number(), Set.of()).size() == 1;
            String label = numberWillDo ? room.number() : (room.number() + " " + room.name()).strip();
            String match = room.guid().isEmpty() ? label : room.guid();
            Room earlier = seen.put(room.guid().isEmpty() ? Spelling.plain(label) : room.guid(), room);
            if (earlier != null && earlier.occupants() != room.occupants()) {
                throw new BadInputException(
                        "settings.schedule.twice", room.place(), Text.verbatim(match), earlier.place());
            }
            entries.add(new Node.Mapping(
                    room.place(),
                    List.of(field(room, "match", match), field(room, OCCUPANTS.key(), "" + room.occupants()))));
        }
        return entries;
    }

    private static Node.Field field(Room room, String key, String value) {
        return new Node.Field(room.place(), key, new Node.Scalar(room.place(), value));
    }
}
