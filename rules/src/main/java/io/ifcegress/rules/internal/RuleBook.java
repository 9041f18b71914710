package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.people.Occupants;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A rule set as it applies to one building.
 *
 * <p>Of one clause's rows, the first that fits holds. Of several clauses, the strictest does. A user's rows come first,
 * so they replace a figure by citing its clause, and otherwise can only add to the rules.
 */
public final class RuleBook {
    private static final List<Table.Row> SETS = Table.read(RuleBook.class, "sets.tsv");

    /** Each table is read once, since advice makes hundreds of books. */
    private static final Map<String, List<RuleRow>> BUILT_IN = new ConcurrentHashMap<>();

    private final Table.Row set;
    private final WholeBuilding building;
    private final Map<Rule, List<Cited>> rows = new EnumMap<>(Rule.class);
    private final Map<Clause, Set<Rule>> allClauses = new LinkedHashMap<>();
    private final Map<String, Set<String>> names = new HashMap<>();
    private final Set<Set<String>> kinds = new HashSet<>();

    /**
     * What holds for the whole building.
     *
     * @param buildingClass as in {@code F4.3}
     * @param construction the class of structural fire hazard: 0 for С0, up to 3
     * @param storeys above the ground
     * @param parts by GlobalId, the class of each space whose part of the building has its own
     * @param groups by GlobalId, the occupancy groups that are given */
    public record WholeBuilding(
            String buildingClass,
            int construction,
            boolean sprinklered,
            boolean voiceAlarm,
            int storeys,
            Map<String, String> parts,
            Map<String, String> groups) {
        /** The key of {@code groups} for the building as a whole. */
        public static final String WHOLE = "";

        /** The least number of storeys for which no code has a concession. */
        private static final int MANY_STOREYS = 4;

        public WholeBuilding(String buildingClass, int construction, boolean sprinklered, boolean voiceAlarm) {
            this(buildingClass, construction, sprinklered, voiceAlarm, MANY_STOREYS, Map.of(), Map.of());
        }

        Set<String> namesOf(String guid) {
            return Occupancies.of(
                    parts.getOrDefault(guid, buildingClass),
                    groups.getOrDefault(guid, parts.containsKey(guid) ? null : groups.get(WHOLE)));
        }
    }

    private record Cited(RuleRow row, Clause clause) {}

    /** The key is that of a row of sets.tsv. */
    public RuleBook(String key, List<RuleRow> own, WholeBuilding building) {
        this.building = building;
        Stream.of(
                        Set.of(WholeBuilding.WHOLE),
                        building.parts().keySet(),
                        building.groups().keySet())
                .flatMap(Set::stream)
                .forEach(guid -> names.put(guid, building.namesOf(guid)));
        kinds.addAll(names.values());
        set = SETS.stream()
                .filter(row -> row.text("set").equals(key))
                .findFirst()
                .orElseThrow();
        List<RuleRow> builtIn = BUILT_IN.computeIfAbsent(
                key,
                name -> Table.read(RuleBook.class, name + ".tsv").stream()
                        .map(row -> new RuleRow(row, Text.verbatim(name + ".tsv")))
                        .toList());
        Map<String, Clause> clauses = new HashMap<>();
        for (RuleRow row : builtIn) {
            Clause clause = clause(row.clause);
            clauses.put(row.clause, clause);
            clauses.put(clause.name(), clause);
        }
        own.forEach(row -> add(row, clauses.getOrDefault(row.clause, Clause.own(row.clause))));
        builtIn.forEach(row -> add(row, clause(row.clause)));
    }

    /** One that has no rule and no density. */
    public static RuleBook none() {
        RuleBook book = sp1("");
        book.rows.clear();
        return book;
    }

    /** SP 1.13130 for a building of class С0. */
    public static RuleBook sp1(String buildingClass) {
        return new RuleBook("sp1", List.of(), new WholeBuilding(buildingClass, 0, false, false));
    }

    /** Empty where the set leaves the figure to the default table. */
    public Optional<Occupants.Density> density(Space space) {
        return limit(Rule.OCCUPANT_AREA, Case.in(space))
                .map(limit -> new Occupants.Density(
                        space.use().key(),
                        limit.value(),
                        0,
                        limit.row().status,
                        limit.clause().cited()));
    }

    String key() {
        return set.text("set");
    }

    boolean givesFeet() {
        return set.text("units").equals("feet");
    }

    /** The set's title, and then these parts of it. */
    Text cite(List<Text> parts) {
        return Text.joined(", ", List.of(set.phrase("title"), Text.joined("; ", parts)));
    }

    private Clause clause(String number) {
        Text part = Phrases.named(number);
        return new Clause(set.text("title") + ", " + number, part, cite(List.of(part)));
    }

    /** Whether the rule has any row for the building's class. */
    boolean has(Rule rule) {
        return rows.containsKey(rule);
    }

    Optional<Limit> limit(Rule rule, Case at) {
        List<Limit> limits = new ArrayList<>();
        for (Cited each : holding(rule, at)) {
            Double value = each.row().limitFor(at);
            if (value != null) {
                limits.add(new Limit(value, each.clause(), each.row(), List.of()));
            }
        }
        limits.sort(Comparator.comparingDouble(
                limit -> rule.sense == Rule.Sense.AT_LEAST ? -limit.value() : limit.value()));
        return limits.stream()
                .findFirst()
                .map(first -> new Limit(first.value(), first.clause(), first.row(), limits.subList(1, limits.size())));
    }

    /** Every clause of the set, whichever buildings it is for, with its rules. */
    Map<Clause, Set<Rule>> clauses() {
        return allClauses;
    }

    /** The gross area for each person by which a space's part of the building is loaded; empty where areas are net. */
    OptionalDouble grossAreaM2(Space space) {
        return limit(Rule.GROSS_AREA, Case.in(space)).stream()
                .mapToDouble(Limit::value)
                .findFirst();
    }

    /** The clauses that apply to a case, and whose figures are not known. */
    List<Clause> lacking(Rule rule, Case at) {
        return holding(rule, at).stream()
                .filter(each -> each.row().lacksFigure)
                .map(Cited::clause)
                .toList();
    }

    /** Whether any row speaks of a case, if only to exempt it. */
    boolean covers(Rule rule, Case at) {
        return !holding(rule, at).isEmpty();
    }

    /** The first row of each clause that fits. */
    private List<Cited> holding(Rule rule, Case at) {
        at.with(Fact.SPRINKLERED, building.sprinklered())
                .with(Fact.VOICE_ALARM, building.voiceAlarm())
                .with(Fact.CONSTRUCTION, building.construction())
                .with(Fact.BUILDING_STOREYS, building.storeys());
        Set<String> ofPlace = Objects.requireNonNull(names.getOrDefault(
                at.place == null ? WholeBuilding.WHOLE : at.place.guid(), names.get(WholeBuilding.WHOLE)));
        at.with(Fact.SEATS, at.place == null ? 0 : at.place.interior().seats())
                .orElse(Fact.IN_DWELLING, ofPlace.contains("F1.4") ? 1 : 0)
                .orElse(Fact.BUILDING_HEIGHT, 0)
                .orElse(Fact.BUILDING_AREA, 0);
        Set<Clause> settled = new HashSet<>();
        List<Cited> holding = new ArrayList<>();
        for (Cited each : rows.getOrDefault(rule, List.of())) {
            if (!settled.contains(each.clause())
                    && each.row().isFor(ofPlace)
                    && each.row().fits(at)) {
                settled.add(each.clause());
                holding.add(each);
                if (rule.sense == Rule.Sense.FIRST) {
                    break;
                }
            }
        }
        return holding;
    }

    private void add(RuleRow row, Clause clause) {
        allClauses.computeIfAbsent(clause, key -> EnumSet.noneOf(Rule.class)).add(row.rule);
        if (kinds.stream().anyMatch(row::isFor)) {
            rows.computeIfAbsent(row.rule, key -> new ArrayList<>()).add(new Cited(row, clause));
        }
    }

    public Text title() {
        return set.phrase("title");
    }

    /** The building's occupancy group or purpose group, in a set that goes by one. */
    public Optional<String> group() {
        return building.namesOf(WholeBuilding.WHOLE).stream()
                .skip(1)
                .filter(name -> key().equals(name.startsWith("PG") ? "adb" : "ibc"))
                .findFirst();
    }
}
