package io.ifcegress.routing.internal.people;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.text.Assumption;
import io.ifcegress.geometry.internal.text.BadInputException;
import io.ifcegress.geometry.internal.text.Message;
import io.ifcegress.geometry.internal.text.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * How many people are in each space: what the space itself says, else what its use and area suggest.
 *
 * @param counts by space
 * @param assumptions one for each row of the table that was used
 */
public record Occupants(List<Integer> counts, List<Assumption> assumptions) {
    /** Several times the largest building's crowd. More than this comes from a wrong unit or a placeholder shape. */
    private static final int MOST_PEOPLE = 300_000;

    private static final String KEY = "spaces.occupants";
    private static final List<Table.Row> ROWS = Table.read(Occupants.class, "densities.tsv");

    /** The class is written as in {@code F4.3}. */
    public static Occupants of(Building building, String buildingClass) {
        List<Integer> counts = new ArrayList<>();
        Map<Integer, List<Integer>> byRow = new TreeMap<>();
        Set<String> emptyUses = new TreeSet<>();
        for (Space space : building.spaces()) {
            OptionalInt given = space.isUsed() ? given(space) : OptionalInt.of(0);
            int count = given.orElse(0);
            if (given.isEmpty()) {
                int row = rowFor(space, buildingClass);
                if (row < 0) {
                    emptyUses.add(space.use().key());
                } else {
                    count = people(ROWS.get(row), space);
                    byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(count);
                }
            }
            counts.add(count);
        }
        List<Assumption> assumptions = new ArrayList<>();
        byRow.forEach((row, people) -> assumptions.add(assumption(ROWS.get(row), people)));
        if (!emptyUses.isEmpty()) {
            assumptions.add(
                    new Assumption(KEY, String.join(", ", emptyUses) + ": 0", Message.of("routing.occupants.nobody")));
        }
        return new Occupants(List.copyOf(counts), List.copyOf(assumptions));
    }

    /** Refuses a crowd that no building holds, before it fills the memory. */
    public void requireBelievable(Building building) {
        if (counts.stream().mapToLong(count -> count).sum() > MOST_PEOPLE) {
            int most = Collections.max(counts);
            Space fullest = building.spaces().get(counts.indexOf(most));
            throw new BadInputException(
                    "routing.too-many-people",
                    String.valueOf(MOST_PEOPLE),
                    fullest.label(),
                    String.valueOf(most),
                    Message.fixed(fullest.areaM2(), 0));
        }
    }

    private static OptionalInt given(Space space) {
        Integer people = space.occupancy().people();
        Double areaPerPersonM2 = space.occupancy().areaPerPersonM2();
        if (people != null && people >= 0) {
            return OptionalInt.of(people);
        }
        return areaPerPersonM2 != null && areaPerPersonM2 > 0
                ? OptionalInt.of(atDensity(space, areaPerPersonM2))
                : OptionalInt.empty();
    }

    private static int rowFor(Space space, String buildingClass) {
        if (space.outdoor() && space.use() == SpaceUse.UNKNOWN) {
            return -1;
        }
        for (int i = 0; i < ROWS.size(); i++) {
            Table.Row row = ROWS.get(i);
            if (row.text("use").equals(space.use().key())
                    && (row.text("classes").isEmpty() || row.text("classes").contains(buildingClass))
                    && (row.text("upTo").isEmpty() || space.areaM2() <= row.number("upTo"))) {
                return i;
            }
        }
        return -1;
    }

    private static int people(Table.Row row, Space space) {
        return row.text("area").isEmpty() ? (int) row.number("people") : atDensity(space, row.number("area"));
    }

    /** Rounds up, but not for the last square centimetres of a room drawn to fit. */
    private static int atDensity(Space space, double areaPerPersonM2) {
        return (int) Math.ceil(space.areaM2() / areaPerPersonM2 - 0.01);
    }

    private static Assumption assumption(Table.Row row, List<Integer> people) {
        String rooms = row.text("use") + (row.text("upTo").isEmpty() ? "" : " ≤ " + row.text("upTo") + " m²");
        String value = row.text("area").isEmpty() ? row.text("people") : "1 / " + row.text("area") + " m²";
        return new Assumption(
                KEY,
                rooms + ": " + value,
                Message.of(
                        "routing.occupants." + row.text("status"),
                        String.valueOf(people.stream().mapToInt(count -> count).sum()),
                        String.valueOf(people.size()),
                        row.text("source")));
    }
}
