package io.ifcegress.risk.internal.method;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.figures.Figures;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A method's normative figures, any of which the user may correct. */
public final class MethodFigures {
    /** A figure from a table with no ranges may be corrected by this factor either way. More is a slip of the unit. */
    private static final double USUAL_LEEWAY = 10;

    private static final List<String> OF_THE_FIRE =
            List.of("temperature", "visibility", "oxygen", "co2", "co", "hcl", "heatFlux", "headHeight");

    private final Map<String, Figure> byName;

    /** How well a figure is known. */
    public enum Status {
        /** Seen in the regulation's own text. */
        READ,
        /** Seen in a guide, a program or another document that borrows from it. */
        SECONDARY,
        RECALLED,
        /** A cautious choice where the regulation's figure is not known. */
        OURS,
        /** The user's own. */
        REPLACED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One figure.
     *
     * @param usual its value before the user corrected it
     * @param source the clause, or the user's words
     * @param listed it is one of the few that every calculation uses, and no row of a long table
     */
    public record Figure(
            String name,
            double value,
            double usual,
            double least,
            double most,
            Text source,
            Status status,
            boolean listed) {
        public static Figure of(String name, double value, Text source, Status status, boolean listed) {
            return new Figure(name, value, value, value / USUAL_LEEWAY, value * USUAL_LEEWAY, source, status, listed);
        }

        public Figure replaced(double other, String ownSource) {
            return new Figure(name, other, usual, least, most, Text.verbatim(ownSource), Status.REPLACED, true);
        }
    }

    private MethodFigures(Map<String, Figure> byName) {
        this.byName = byName;
    }

    /** Those of the table {@code figures.tsv} beside a class, and the limits of the hazards, which a clause gives. */
    public static MethodFigures read(Class<?> owner, String hazardsClause) {
        return new MethodFigures(Map.of())
                .with(Table.read(owner, "figures.tsv").stream()
                        .map(row -> new Figure(
                                row.text("name"),
                                row.number("value"),
                                row.number("value"),
                                row.number("least"),
                                row.number("most"),
                                row.phrase("clause"),
                                Status.valueOf(row.text("status").toUpperCase(Locale.ROOT)),
                                !row.text("name").contains(".")))
                        .toList())
                .with(OF_THE_FIRE.stream()
                        .map(name -> {
                            double value = Figures.get(name);
                            Status status = name.equals("heatFlux") || name.equals("headHeight")
                                    ? Status.RECALLED
                                    : Status.SECONDARY;
                            // A limit must lie beyond what fresh air has: 20 °C and 0.27 kg/m³ of oxygen.
                            return new Figure(
                                    name,
                                    value,
                                    value,
                                    value / 2,
                                    name.equals("oxygen") ? 0.26 : 2 * value,
                                    Phrases.named(hazardsClause),
                                    status,
                                    true);
                        })
                        .toList());
    }

    /** With these too, each in place of any that has its name. */
    public MethodFigures with(List<Figure> others) {
        Map<String, Figure> all = new LinkedHashMap<>(byName);
        others.forEach(figure -> all.put(figure.name(), figure));
        return new MethodFigures(all);
    }

    public double get(String name) {
        return Objects.requireNonNull(byName.get(name), name).value();
    }

    /** The figure {@code name.F4.3}, or else {@code name.F4}, or else {@code name}. */
    public double forClass(String name, String buildingClass) {
        return Stream.of(name + "." + buildingClass, name + "." + buildingClass.substring(0, 2), name)
                .map(byName::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .value();
    }

    public List<Figure> all() {
        return List.copyOf(byName.values());
    }

    public Criteria criteria() {
        return new Criteria(get("limit"), get("bestChance"), get("usableShare"), get("longestCongestion"));
    }
}
