package io.ifcegress.routing.internal.flow;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A kind of person: how much floor they take up, and how they move.
 *
 * @param group the row of {@code profiles.tsv} by whose laws they move
 * @param areaM2 f
 * @param confirmed false if some figure is recalled and not confirmed against its source
 * @param replaced terms of its laws that the user has corrected, named as in {@code level.v0}
 */
public record Profile(
        String name, String group, double areaM2, boolean confirmed, Text source, Map<String, Double> replaced) {
    private static final List<String> LAW_COLUMNS = List.of("level", "door", "down", "up", "rampDown", "rampUp");
    private static final List<String> TERMS = List.of("v0", "a", "d0");

    private static final Map<String, Table.Row> GROUPS = new LinkedHashMap<>();
    private static final Map<String, Profile> KNOWN = new LinkedHashMap<>();
    private static final Map<String, FlowLaw> LAWS = new ConcurrentHashMap<>();

    static {
        for (Table.Row row : Table.read(Profile.class, "profiles.tsv")) {
            GROUPS.put(row.text("name"), row);
            add(row, row.text("name"));
        }
        Table.read(Profile.class, "body-areas.tsv").forEach(row -> add(row, row.text("group")));
    }

    /** М1 in summer clothes. */
    public static final Profile ADULT = find("M1").orElseThrow();

    /** In any letter case, and with the Cyrillic М of the regulation. */
    public static Optional<Profile> find(String name) {
        return Optional.ofNullable(KNOWN.get(key(name)));
    }

    public static List<String> names() {
        return KNOWN.values().stream().map(Profile::name).toList();
    }

    public Profile withAreaM2(double changed) {
        return new Profile(name, group, changed, confirmed, source, replaced);
    }

    /** Its area and the terms of its laws, named as in {@code 1140-blind.level.v0}. */
    public Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>(Map.of(name + ".area", areaM2));
        for (String column : LAW_COLUMNS) {
            String[] terms = row().text(column).split("/", -1);
            for (int i = 0; terms.length == TERMS.size() && i < terms.length; i++) {
                figures.put(name + "." + column + "." + TERMS.get(i), Double.parseDouble(terms[i]));
            }
        }
        return figures;
    }

    /** With those of some figures that are its own. */
    public Profile replacing(Map<String, Double> figures) {
        Map<String, Double> own = new TreeMap<>();
        figures.forEach((figure, value) -> {
            if (figure.startsWith(name + ".")) {
                own.put(figure.substring(name.length() + 1), value);
            }
        });
        double area = Objects.requireNonNullElse(own.remove("area"), areaM2);
        return new Profile(name, group, area, confirmed, source, own);
    }

    public boolean takesStairs() {
        return !row().text("down").isEmpty();
    }

    /** On the level, alone. */
    public double freeMPerS() {
        return law(PathKind.LEVEL).speedMPerS(0);
    }

    /** For the analytical and the individual-flow model. */
    FlowLaw law(PathKind kind) {
        return row().text("table").isEmpty() || !replaced.isEmpty() ? logarithmicLaw(kind) : FlowLaw.of(kind);
    }

    /** The order lets a gentle ramp count as a level way and also gives laws for it, so the slower holds. */
    FlowLaw logarithmicLaw(PathKind kind) {
        return LAWS.computeIfAbsent(group + " " + kind + replaced, key -> switch (kind) {
            case LEVEL -> read(kind, "level");
            case DOOR ->
                row().text("door").contains("/")
                        ? read(kind, "door")
                        : read(PathKind.LEVEL, "level").asDoor(row().number("door"));
            case STAIR_DOWN -> read(kind, "down");
            case STAIR_UP -> read(kind, "up");
            case RAMP_DOWN -> read(kind, "rampDown").noFasterThan(read(kind, "level"));
            case RAMP_UP -> read(kind, "rampUp").noFasterThan(read(kind, "level"));
        });
    }

    private FlowLaw read(PathKind kind, String column) {
        Table.Row row = row();
        String law = row.text(column).isEmpty() ? row.text("level") : row.text(column);
        double[] terms = Arrays.stream(law.split("/", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Arrays.setAll(terms, i -> replaced.getOrDefault(column + "." + TERMS.get(i), terms[i]));
        return FlowLaw.logarithmic(
                kind, terms[0], terms[1], terms[2] * (row.text("unit").equals("people") ? row.number("area") : 1));
    }

    private Table.Row row() {
        return Optional.ofNullable(GROUPS.get(group)).orElseThrow();
    }

    private static void add(Table.Row row, String group) {
        String name = row.text("name");
        KNOWN.put(
                key(name),
                new Profile(
                        name,
                        group,
                        row.number("area"),
                        row.text("status").equals("sourced"),
                        row.phrase("source"),
                        Map.of()));
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('м', 'm');
    }
}
