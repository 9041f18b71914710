package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.core.internal.text.Units;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Asks the rule book, and keeps account: what was broken, what could not be checked, and what is unconfirmed. */
final class Audit {

    /** Half of the millimetre to which models are drawn and limits in inches are converted. */
    private static final double SAME_M = 0.0005;

    /** Risers and treads are given to the millimetre. */
    private static final double STEP_SIZES_M = 0.4;

    private static final List<Table.Row> NEVER_CHECKED = Table.read(Audit.class, "not-checked.tsv");

    final RuleBook book;
    final Coverage coverage = new Coverage();
    final Situation situation;
    private final double toleratedShare;
    private final List<Finding> findings = new ArrayList<>();
    private final Unapplied unapplied = new Unapplied();
    private final Set<Clause> unconfirmed = new TreeSet<>();
    private final Map<String, Set<String>> unchecked = new TreeMap<>();

    Audit(RuleBook book, Situation situation) {
        this.book = book;
        this.situation = situation;
        toleratedShare = 1
                - limit(Rule.TOLERANCE, new Case(SpaceUse.UNKNOWN))
                        .map(Limit::value)
                        .orElse(0.0);
    }

    Optional<Limit> limit(Rule rule, Case at) {
        Optional<Limit> limit = book.limit(rule, situation.of(at));
        limit.ifPresent(coverage::asked);
        limit.filter(each -> each.row().status.equals("recalled")).ifPresent(each -> unconfirmed.add(each.clause()));
        List<Clause> lacking = book.lacking(rule, at);
        lacking.forEach(clause -> coverage.open(clause, rule));
        if (!lacking.isEmpty() && at.place != null) {
            unapplied.add(rule, at.place, lacking);
        }
        return limit;
    }

    /** For a width or a height, which a code may let fall short a little. */
    boolean isMet(Limit least, double actualM) {
        return actualM >= toleratedShare * least.value() - SAME_M;
    }

    /** For a limit in either sense. The tolerance is for the sizes of what is built, and not for counts or distances. */
    boolean admits(Limit limit, double actual) {
        Rule rule = limit.row().rule;
        if (rule.sense == Rule.Sense.AT_LEAST) {
            return rule.unit.equals("m") ? isMet(limit, actual) : actual >= limit.value() - SAME_M;
        }
        return actual
                <= (rule == Rule.RISER || rule.unit.equals("slope") ? 2 - toleratedShare : 1) * limit.value() + SAME_M;
    }

    /** Holds a measure against a rule, if one applies. A measure that is NaN is not known, and leaves the clause open. */
    void check(Rule rule, Case at, DoubleSupplier measure, Severity severity, List<String> guids, String... words) {
        limit(rule, at).ifPresent(limit -> {
            double actual = measure.getAsDouble();
            if (Double.isNaN(actual)) {
                limit.withLaxer().forEach(each -> coverage.open(each.clause(), rule));
            } else if (!admits(limit, actual)) {
                breach(rule.key(), severity, guids, actual, limit, words);
            }
        });
    }

    /** What the book says, with no account kept: for a question that is only supposed. */
    Optional<Limit> supposing(Rule rule, Case at) {
        return book.limit(rule, situation.of(at));
    }

    /** The message's arguments are the actual value, the required one, and then the given words. */
    void breach(String key, Severity severity, List<String> guids, double actual, Limit limit, String... words) {
        String unit = limit.row().rule.unit;
        boolean least = limit.row().rule.sense == Rule.Sense.AT_LEAST;
        coverage.broken(limit);
        limit.laxer().stream().filter(other -> !admits(other, actual)).forEach(coverage::broken);
        // Each is rounded away from the other, so that no door of 0.81 m is told that it needs 0.81 m.
        Text[] arguments = Stream.concat(
                        Stream.of(
                                text(actual, unit, least ? RoundingMode.FLOOR : RoundingMode.CEILING),
                                text(limit.value(), unit, least ? RoundingMode.CEILING : RoundingMode.FLOOR)),
                        Text.allVerbatim(words).stream())
                .toArray(Text[]::new);
        add(Finding.of("rules." + key, severity, guids, arguments)
                .citing(limit.clause().cited())
                .measuring(actual, limit.value(), unit));
    }

    void add(Finding finding) {
        findings.add(finding);
    }

    /** For a rule that could have failed the design, had it been applied. */
    void notApplied(Rule rule, Space space) {
        coverage.open(rule);
        unapplied.add(rule, space, List.of());
    }

    /** For a rule whose breach would be only a warning. The rule names a message under {@code rules-not-checked}. */
    void notChecked(Rule rule, String guid) {
        coverage.open(rule);
        unchecked.computeIfAbsent(rule.key(), key -> new LinkedHashSet<>()).add(guid);
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** What the checks leave open. */
    List<Finding> gaps() {
        List<Finding> gaps = new ArrayList<>(unapplied.findings());
        unchecked.forEach((topic, guids) -> gaps.add(gap(topic, List.copyOf(guids))));
        gaps.addAll(neverChecked(book));
        if (!unconfirmed.isEmpty()) {
            List<Text> clauses = unconfirmed.stream().map(Clause::part).toList();
            gaps.add(Finding.of("rules.rules-unconfirmed", Severity.NOTE, List.of(), String.valueOf(clauses.size()))
                    .citing(book.cite(clauses)));
        }
        return gaps;
    }

    static List<Finding> neverChecked(RuleBook book) {
        return NEVER_CHECKED.stream()
                .filter(row -> row.text("set").equals(book.key()))
                .map(row -> gap(row.text("topic"), List.of())
                        .citing(book.cite(Stream.of(row.text("clause").split("; "))
                                .map(Phrases::named)
                                .toList())))
                .toList();
    }

    private static Finding gap(String topic, List<String> guids) {
        return new Finding(
                "rules-not-checked",
                Severity.NOTE,
                guids,
                Message.of("rules.rules-not-checked." + topic, String.valueOf(guids.size())),
                Message.of("rules.rules-not-checked.remedy"),
                null);
    }

    private Text text(double value, String unit, RoundingMode rounding) {
        return switch (unit) {
            case "m" -> length(value, rounding);
            case "m2" ->
                new Text.Either(
                        Message.of("rules.area", rounded(value, 2, rounding)), Text.verbatim(Units.squareFeet(value)));
            case "slope" -> Text.joined(":", List.of(Text.whole(1), Text.decimal(1 / value, value > 0.25 ? 2 : 1)));
            default -> Text.decimal(value, 0);
        };
    }

    Text length(double metres) {
        return length(metres, RoundingMode.HALF_UP);
    }

    private Text length(double metres, RoundingMode rounding) {
        Text metric = rounded(metres, metres > 0 && metres < STEP_SIZES_M ? 3 : metres < 10 ? 2 : 1, rounding);
        Text feet = Text.verbatim(Units.feet(metres));
        return new Text.Either(
                book.givesFeet() ? Message.of("rules.length.feet", metric, feet) : Message.of("rules.length", metric),
                feet);
    }

    private static Text rounded(double value, int decimals, RoundingMode rounding) {
        return Text.decimal(BigDecimal.valueOf(value)
                .setScale(6, RoundingMode.HALF_UP)
                .setScale(decimals, rounding)
                .toPlainString());
    }
}
