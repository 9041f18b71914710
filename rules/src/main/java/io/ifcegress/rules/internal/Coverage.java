package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** What came of each clause of a rule set, so that a reviewer sees what was not looked at. */
public final class Coverage {
    private final Map<Clause, Set<Rule>> asked = new HashMap<>();
    private final Map<Clause, Set<Rule>> broken = new HashMap<>();
    private final Map<Clause, Set<Rule>> open = new HashMap<>();
    private final Set<Rule> openRules = EnumSet.noneOf(Rule.class);

    /** In the order in which one overrides another. */
    public enum Outcome {
        FAILED,
        NOT_CHECKED,
        PASSED,
        NOT_APPLICABLE
    }

    /** One clause. */
    public record Line(Text clause, Outcome outcome, Message reason) {}

    void asked(Limit limit) {
        limit.withLaxer().forEach(each -> put(asked, each.clause(), each.row().rule));
    }

    void broken(Limit limit) {
        put(broken, limit.clause(), limit.row().rule);
    }

    void open(Clause clause, Rule rule) {
        put(open, clause, rule);
    }

    /** Whichever of its clauses applied. */
    void open(Rule rule) {
        openRules.add(rule);
    }

    /** Over all the ways in which the building's people were spread. */
    static List<Line> of(RuleBook book, List<Coverage> runs) {
        List<Line> lines = new ArrayList<>();
        book.clauses().forEach((clause, rules) -> {
            Set<Rule> applied = gathered(runs, run -> run.asked, clause);
            Set<Rule> failed = gathered(runs, run -> run.broken, clause);
            Set<Rule> unknown = gathered(runs, run -> run.open, clause);
            applied.stream()
                    .filter(rule -> runs.stream().anyMatch(run -> run.openRules.contains(rule)))
                    .forEach(unknown::add);
            rules.stream()
                    .filter(rule -> (rule == Rule.OCCUPANT_AREA || rule == Rule.GROSS_AREA) && book.has(rule))
                    .forEach(applied::add);
            lines.add(
                    !failed.isEmpty()
                            ? line(clause, Outcome.FAILED, failed)
                            : !unknown.isEmpty()
                                    ? line(clause, Outcome.NOT_CHECKED, unknown)
                                    : !applied.isEmpty()
                                            ? line(clause, Outcome.PASSED, applied)
                                            : line(clause, Outcome.NOT_APPLICABLE, rules));
        });
        Audit.neverChecked(book)
                .forEach(gap ->
                        lines.add(new Line(Objects.requireNonNull(gap.clause()), Outcome.NOT_CHECKED, gap.message())));
        return lines;
    }

    private static Line line(Clause clause, Outcome outcome, Set<Rule> rules) {
        return new Line(
                clause.cited(),
                outcome,
                Message.of(
                        "rules.coverage."
                                + outcome.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        Text.joined(
                                ", ",
                                rules.stream()
                                        .map(rule -> Message.of("rules.name." + rule.key()))
                                        .toList())));
    }

    private static Set<Rule> gathered(
            List<Coverage> runs, Function<Coverage, Map<Clause, Set<Rule>>> account, Clause clause) {
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        runs.forEach(run -> rules.addAll(account.apply(run).getOrDefault(clause, Set.of())));
        return rules;
    }

    private static void put(Map<Clause, Set<Rule>> account, Clause clause, Rule rule) {
        account.computeIfAbsent(clause, key -> EnumSet.noneOf(Rule.class)).add(rule);
    }
}
