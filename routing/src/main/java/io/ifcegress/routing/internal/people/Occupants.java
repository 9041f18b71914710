package io.ifcegress.routing.internal.people;

import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * How many people are in each space: what the space itself says, else what its use and area suggest.
 *
 * @param counts by space
 * @param assumptions one for each row of the table that was used
 * @param factorsM2 by space, the floor for each person that its people were counted by */
public record Occupants(List<Integer> counts, List<Assumption> assumptions, Map<Integer, Double> factorsM2) {
    /** Several times the largest building's crowd. More than this comes from a wrong unit or a placeholder shape. */
    public static final int MOST_PEOPLE = 300_000;

    private static final String KEY = "spaces.occupants";
    private static final List<Table.Row> ROWS = Table.read(Occupants.class, "densities.tsv");

    /**
     * One figure of a table.
     *
     * @param rooms those that it is for, in a word
     * @param areaM2 for each person; 0 if the number of people is fixed
     * @param status "sourced", "recalled" or "ours"
     */
    public record Density(String rooms, double areaM2, int people, String status, Text source) {}

    /** The class is written as in {@code F4.3}. */
    public static Occupants of(Building building, String buildingClass) {
        return of(building, space -> buildingClass, space -> Optional.empty());
    }

    /** The rule set's densities come before those of the default table. */
    public static Occupants of(
            Building building, IntFunction<String> classOf, Function<Space, Optional<Density>> ruleSet) {
        List<Integer> counts = new ArrayList<>();
        Map<Density, List<Integer>> byRow = new LinkedHashMap<>();
        Set<String> emptyUses = new TreeSet<>();
        Map<Integer, Double> factorsM2 = new HashMap<>();
        for (Space space : building.spaces()) {
            String buildingClass = classOf.apply(counts.size());
            OptionalInt given = space.isUsed() ? given(space) : OptionalInt.of(0);
            int count = given.orElse(0);
            if (given.isEmpty()) {
                Density row = space.outdoor() && space.use() == SpaceUse.UNKNOWN
                        ? null
                        : ruleSet.apply(space)
                                .or(() -> usual(space, buildingClass))
                                .orElse(null);
                if (row == null) {
                    emptyUses.add(space.use().key());
                } else {
                    count = row.areaM2() > 0 ? atDensity(space, row.areaM2()) : row.people();
                    if (row.areaM2() > 0) {
                        factorsM2.put(counts.size(), row.areaM2());
                    }
                    byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(count);
                }
            }
            counts.add(count);
        }
        List<Assumption> assumptions = new ArrayList<>();
        byRow.forEach((row, people) -> assumptions.add(assumption(row, people)));
        if (!emptyUses.isEmpty()) {
            assumptions.add(new Assumption(
                    KEY,
                    Text.verbatim(String.join(", ", emptyUses) + ": 0"),
                    Message.of("routing.occupants.nobody"),
                    false));
        }
        return new Occupants(List.copyOf(counts), List.copyOf(assumptions), factorsM2);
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

    private static Optional<Density> usual(Space space, String buildingClass) {
        return ROWS.stream()
                .filter(row -> row.text("use").equals(space.use().key())
                        && (row.text("classes").isEmpty() || row.text("classes").contains(buildingClass))
                        && (row.text("upTo").isEmpty() || space.areaM2() <= row.number("upTo")))
                .findFirst()
                .map(row -> new Density(
                        row.text("use") + (row.text("upTo").isEmpty() ? "" : " ≤ " + row.text("upTo") + " m²"),
                        row.text("area").isEmpty() ? 0 : row.number("area"),
                        row.text("area").isEmpty() ? (int) row.number("people") : 0,
                        row.text("status"),
                        row.phrase("source")));
    }

    /** Rounds up, but not for the last square centimetres of a room drawn to fit. */
    private static int atDensity(Space space, double areaPerPersonM2) {
        return (int) Math.ceil(space.areaM2() / areaPerPersonM2 - 0.01);
    }

    private static Assumption assumption(Density row, List<Integer> people) {
        String area = new BigDecimal(Message.fixed(row.areaM2(), 2))
                .stripTrailingZeros()
                .toPlainString();
        return new Assumption(
                KEY,
                row.areaM2() > 0
                        ? Message.of("routing.occupants.density", row.rooms(), area)
                        : Text.verbatim(row.rooms() + ": " + row.people()),
                Message.of(
                        "routing.occupants." + row.status(),
                        Text.whole(people.stream().mapToInt(count -> count).sum()),
                        Text.whole(people.size()),
                        row.source()),
                row.status().equals("recalled"));
    }
}
