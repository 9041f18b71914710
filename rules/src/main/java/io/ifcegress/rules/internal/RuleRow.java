package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One row of a rule set: the cases that it is for, and their limit. Anything wrong in it is refused. */
public final class RuleRow {
    /** The columns of a rule table. */
    public static final List<String> COLUMNS = List.of("rule", "classes", "uses", "when", "limit", "clause", "status");

    private static final Pattern CLASS =
            Pattern.compile("F(1(\\.[1-4])?|2(\\.[1-4])?|3(\\.[1-7])?|4(\\.[1-4])?|5(\\.[1-3])?)");
    private static final Pattern GROUP = Pattern.compile("[ABEFHIMRSU](-[1-5])?|PG[1-7][A-C]?");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;]+");
    private static final double LEAST_AREA_M2 = 0.1;

    final Rule rule;
    final String clause;

    /** {@code sourced}, {@code recalled} or {@code ours}. */
    final String status;

    /** The limit depends on the room's own occupants. */
    final boolean byOccupants;

    /** The limit goes by the people of one storey, and not by all who pass. */
    final boolean byStorey;

    /** The rule applies to these cases, but its figure is not known. */
    final boolean lacksFigure;

    private final Text place;
    private final List<String> classes;
    private final List<SpaceUse> uses;
    private final Predicate<Case> when;
    private final @Nullable ToDoubleFunction<Case> limit;

    /** The place stands for the row in messages. */
    public RuleRow(Table.Row row, Text place) {
        this.place = place;
        rule = choice(row.text("rule").replaceAll("[ _]", "-"), "rule", Rule.values(), Rule::key);
        clause = required(row, "clause");
        status = row.text("status").isEmpty()
                ? "sourced"
                : choice(row.text("status"), "status", new String[] {"sourced", "recalled", "ours"}, word -> word);
        classes = words(row.text("classes").toUpperCase(Locale.ROOT).replace('Ф', 'F'));
        classes.stream()
                .filter(CLASS.asMatchPredicate().or(GROUP.asMatchPredicate()).negate())
                .findFirst()
                .ifPresent(word -> {
                    throw BadInputException.at(place, "rules.rule-file.class", word);
                });
        uses = words(row.text("uses")).stream()
                .map(word -> choice(word, "uses", SpaceUse.values(), SpaceUse::key))
                .toList();
        var conditions = new Formula(row.text("when"), place, rule);
        when = conditions.condition();
        byOccupants = conditions.mentioned().contains(Fact.OCCUPANTS);
        var formula = new Formula(required(row, "limit"), place, rule);
        lacksFigure = rule.sense != Rule.Sense.FIRST && row.text("limit").equalsIgnoreCase("unknown");
        limit = lacksFigure || row.text("limit").equalsIgnoreCase("none") ? null : formula.number();
        byStorey = conditions.mentioned().contains(Fact.STOREY_PEOPLE)
                || formula.mentioned().contains(Fact.STOREY_PEOPLE);
        if (limit != null && formula.mentioned().isEmpty()) {
            double value = limit.applyAsDouble(new Case(SpaceUse.UNKNOWN));
            if (!(value >= least() && value <= rule.believable)) {
                throw BadInputException.at(
                        place,
                        "rules.rule-file.range",
                        row.text("limit"),
                        rule.key(),
                        Message.fixed(least(), 1),
                        Message.fixed(rule.believable, 1));
            }
        }
    }

    /** The names are those of {@link Occupancies}. The group F must not be taken for the start of every class. */
    boolean isFor(Set<String> names) {
        if (classes.isEmpty()) {
            return true;
        }
        for (String word : classes) {
            for (String name : names) {
                if (name.startsWith(word.equals("F") ? "F-" : word)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean fits(Case at) {
        return (uses.isEmpty() || uses.contains(at.use)) && when.test(at);
    }

    /** Null where the row exempts the case, or lacks its figure. */
    @Nullable
    Double limitFor(Case at) {
        if (limit == null) {
            return null;
        }
        double value = limit.applyAsDouble(at);
        if (!Double.isFinite(value) || value < least()) {
            throw BadInputException.at(place, "rules.rule-file.no-value", Message.fixed(value, 2));
        }
        return value;
    }

    private double least() {
        return rule == Rule.OCCUPANT_AREA || rule == Rule.GROSS_AREA ? LEAST_AREA_M2 : 0;
    }

    private String required(Table.Row row, String column) {
        if (row.text(column).isEmpty()) {
            throw BadInputException.at(place, "rules.rule-file.empty", column);
        }
        return row.text(column);
    }

    private <T> T choice(String typed, String column, T[] choices, Function<T, String> key) {
        return Arrays.stream(choices)
                .filter(each -> key.apply(each).equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> BadInputException.at(
                        place,
                        "rules.rule-file.choice",
                        column,
                        typed,
                        Arrays.stream(choices).map(key).collect(Collectors.joining(", "))));
    }

    private static List<String> words(String cell) {
        return BETWEEN_WORDS.splitAsStream(cell).filter(word -> !word.isEmpty()).toList();
    }
}
