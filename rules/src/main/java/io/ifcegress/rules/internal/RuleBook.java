package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.people.Occupants;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rule set as it applies to one building.
 *
 * <p>Of one clause's rows, the first that fits holds. Of several clauses, the strictest does. A user's rows come first,
 * so they replace a figure by citing its clause, and otherwise can only add to the rules.
 */
public final class RuleBook {
    private static final List<Table.Row> SETS = Table.read(RuleBook.class, "sets.tsv");

    private final Table.Row set;
    private final WholeBuilding building;
    private final Map<Rule, List<Cited>> rows = new EnumMap<>(Rule.class);

    /**
     * What holds for the whole building.
     *
     * @param buildingClass as in {@code F4.3}
     * @param construction the class of structural fire hazard: 0 for С0, up to 3
     * @param storeys above the ground
     * @param parts by GlobalId, the class of each space whose part of the building has its own
     */
    public record WholeBuilding(
            String buildingClass,
            int construction,
            boolean sprinklered,
            boolean voiceAlarm,
            int storeys,
            Map<String, String> parts) {
        /** The least number of storeys for which no code has a concession. */
        private static final int MANY_STOREYS = 4;

        public WholeBuilding(String buildingClass, int construction, boolean sprinklered, boolean voiceAlarm) {
            this(buildingClass, construction, sprinklered, voiceAlarm, MANY_STOREYS, Map.of());
        }

        String classOf(@Nullable Space space) {
            return space == null ? buildingClass : parts.getOrDefault(space.guid(), buildingClass);
        }
    }

    private record Cited(RuleRow row, Clause clause) {}

    /** The key is {@code sp1}, {@code ibc} or {@code adb}. */
    public RuleBook(String key, List<RuleRow> own, WholeBuilding building) {
        this.building = building;
        set = SETS.stream()
                .filter(row -> row.text("set").equals(key))
                .findFirst()
                .orElseThrow();
        List<RuleRow> builtIn = Table.read(RuleBook.class, key + ".tsv").stream()
                .map(row -> new RuleRow(row, Text.verbatim(key + ".tsv")))
                .toList();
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
        Limit strictest = null;
        for (Cited each : holding(rule, at)) {
            Double value = each.row().limitFor(at);
            if (value != null
                    && (strictest == null
                            || (rule.sense == Rule.Sense.AT_LEAST
                                    ? value > strictest.value()
                                    : value < strictest.value()))) {
                strictest = new Limit(value, each.clause(), each.row());
            }
        }
        return Optional.ofNullable(strictest);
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
        Set<Clause> settled = new HashSet<>();
        List<Cited> holding = new ArrayList<>();
        for (Cited each : rows.getOrDefault(rule, List.of())) {
            if (!settled.contains(each.clause())
                    && each.row().isFor(building.classOf(at.place))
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
        if (row.isFor(building.buildingClass())
                || building.parts().values().stream().anyMatch(row::isFor)) {
            rows.computeIfAbsent(row.rule, key -> new ArrayList<>()).add(new Cited(row, clause));
        }
    }
}
