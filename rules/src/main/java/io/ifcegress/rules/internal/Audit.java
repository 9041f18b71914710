package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Asks the rule book, and keeps account: what was broken, what could not be checked, and what is unconfirmed. */
final class Audit {
    private static final double INCH_M = 0.0254;

    /** Half of the millimetre to which models are drawn and limits in inches are converted. */
    private static final double SAME_M = 0.0005;

    private static final List<Table.Row> NEVER_CHECKED = Table.read(Audit.class, "not-checked.tsv");

    final RuleBook book;
    private final double toleratedShare;
    private final List<Finding> findings = new ArrayList<>();
    private final Unapplied unapplied = new Unapplied();
    private final Set<Clause> unconfirmed = new TreeSet<>();
    private final Map<String, Set<String>> unchecked = new TreeMap<>();

    Audit(RuleBook book) {
        this.book = book;
        toleratedShare = 1
                - book.limit(Rule.TOLERANCE, new Case(SpaceUse.UNKNOWN))
                        .map(Limit::value)
                        .orElse(0.0);
    }

    Optional<Limit> limit(Rule rule, Case at) {
        Optional<Limit> limit = book.limit(rule, at);
        limit.filter(each -> each.row().status.equals("recalled")).ifPresent(each -> unconfirmed.add(each.clause()));
        List<Clause> lacking = book.lacking(rule, at);
        if (!lacking.isEmpty() && at.place != null) {
            unapplied.add(rule, at.place, lacking);
        }
        return limit;
    }

    /** For a width or a height, which a code may let fall short a little. */
    boolean isMet(Limit least, double actualM) {
        return actualM >= toleratedShare * least.value() - SAME_M;
    }

    /** The message's arguments are the actual value, the required one, and then the given words. */
    void breach(String key, Severity severity, List<String> guids, double actual, Limit limit, String... words) {
        String unit = limit.row().rule.unit;
        Text[] arguments = Stream.concat(
                        Stream.of(text(actual, unit), text(limit.value(), unit)), Text.allVerbatim(words).stream())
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
        unapplied.add(rule, space, List.of());
    }

    /** For a rule whose breach would be only a warning. The topic names a message under {@code rules-not-checked}. */
    void notChecked(String topic, String guid) {
        unchecked.computeIfAbsent(topic, key -> new LinkedHashSet<>()).add(guid);
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** What the checks leave open. */
    List<Finding> gaps() {
        List<Finding> gaps = new ArrayList<>(unapplied.findings());
        unchecked.forEach((topic, guids) -> gaps.add(gap(topic, List.copyOf(guids))));
        NEVER_CHECKED.stream()
                .filter(row -> row.text("set").equals(book.key()))
                .forEach(row -> gaps.add(gap(row.text("topic"), List.of())
                        .citing(book.cite(Stream.of(row.text("clause").split("; "))
                                .map(Phrases::named)
                                .toList()))));
        if (!unconfirmed.isEmpty()) {
            List<Text> clauses = unconfirmed.stream().map(Clause::part).toList();
            gaps.add(Finding.of("rules.rules-unconfirmed", Severity.NOTE, List.of(), String.valueOf(clauses.size()))
                    .citing(book.cite(clauses)));
        }
        return gaps;
    }

    private Finding gap(String topic, List<String> guids) {
        return new Finding(
                "rules-not-checked",
                Severity.NOTE,
                guids,
                Message.of("rules.rules-not-checked." + topic, String.valueOf(guids.size())),
                Message.of("rules.rules-not-checked.remedy"),
                null);
    }

    private Text text(double value, String unit) {
        return unit.equals("m") ? length(value) : Text.decimal(value, 0);
    }

    Text length(double metres) {
        Text metric = Text.decimal(metres, metres < 10 ? 2 : 1);
        if (!book.givesFeet()) {
            return Message.of("rules.length", metric);
        }
        long tenths = metres < 10 ? Math.round(metres / INCH_M * 10) : 10 * Math.round(metres / INCH_M);
        String inches = BigDecimal.valueOf(tenths % 120, 1).stripTrailingZeros().toPlainString();
        return Message.of("rules.length.feet", metric, Text.whole(tenths / 120), Text.decimal(inches));
    }
}
