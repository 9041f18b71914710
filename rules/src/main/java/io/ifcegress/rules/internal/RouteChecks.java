package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.routing.internal.EvacuationPlan;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a building's escape routes against a rule set, for each way in which its people may be spread. The worst holds. */
public final class RouteChecks {
    private final List<PlanChecks> plans;
    private final RuleBook book;

    public RouteChecks(EvacuationPlan plan, RuleBook book) {
        this(List.of(plan), book);
    }

    public RouteChecks(List<EvacuationPlan> plans, RuleBook book) {
        this.book = book;
        this.plans = plans.stream().map(plan -> new PlanChecks(plan, book)).toList();
    }

    /** Those on doors come first. */
    public List<Finding> findings() {
        return Merged.of(plans.stream().map(PlanChecks::findings).toList()).stream()
                .sorted(Comparator.comparing(finding -> !finding.code().equals("door-width")))
                .toList();
    }

    /** The rules that were not applied or are never checked, and the figures that are unconfirmed. */
    public List<Finding> gaps() {
        return Merged.of(plans.stream().map(PlanChecks::gaps).toList());
    }

    /** Null for a door that no route takes. */
    public @Nullable Double requiredWidthM(int door) {
        return leastWidth(door).map(Limit::value).orElse(null);
    }

    /** The clause that asks for the required width. */
    public @Nullable Text widthClause(int door) {
        return leastWidth(door).map(limit -> limit.clause().cited()).orElse(null);
    }

    public boolean isTooNarrow(int door) {
        return plans.stream().anyMatch(plan -> plan.isTooNarrow(door));
    }

    private Optional<Limit> leastWidth(int door) {
        return plans.stream()
                .map(plan -> plan.leastWidth(door))
                .filter(Objects::nonNull)
                .max(Comparator.comparingDouble(Limit::value));
    }

    public List<Coverage.Line> coverage() {
        return Coverage.of(book, plans.stream().map(PlanChecks::coverage).toList());
    }

    /** Of a door or a stair, by its number among the ways, when it is busiest. */
    public Capacities.Figures capacity(int link) {
        return plans.stream()
                .map(plan -> plan.capacities.of(link))
                .max(Comparator.comparingInt(Capacities.Figures::load))
                .orElseThrow();
    }

    /** When it is fullest. */
    public Survey.Storey storey(int storey) {
        return plans.stream()
                .map(plan -> plan.storey(storey))
                .max(Comparator.comparingInt(Survey.Storey::load))
                .orElseThrow();
    }

    /** Empty for a space that holds nobody, or lies in no wing. */
    public Optional<Survey.Reach> reach(int space) {
        return plans.stream()
                .map(plan -> plan.survey.reaches.get(space))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** Each length that a rule went by. One may stand several times. */
    public List<Survey.Measured> measured() {
        return plans.stream().flatMap(plan -> plan.survey.measured.stream()).toList();
    }

    public long errors() {
        return findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .count();
    }
}
