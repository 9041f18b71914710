package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.assessment.Verdicts.Part;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.study.Chances;
import io.ifcegress.rules.internal.RouteChecks;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a verdict from its parts. */
record Judgement(Verdicts parts) {
    /**
     * The checks are null where no rule is checked, and the risk is {@code NOT_CHECKED} where it was skipped.
     *
     * @param unreadable the model has an error of its own
     * @param fails whether a finding of the rules fails the design
     */
    static Judgement of(
            boolean unreadable,
            EvacuationStage movement,
            @Nullable RouteChecks checks,
            Part risk,
            Part safeEgress,
            Predicate<Finding> fails) {
        // With nobody on any route, there is nothing that a rule or a fire could be held against.
        boolean nobodyMoves = movement.plan.loads().isEmpty();
        Part model = unreadable || movement.strandsSomebody() ? Part.INCOMPLETE : Part.PASS;
        return new Judgement(new Verdicts(
                model,
                nobodyMoves ? Part.NOT_CHECKED : ofRules(checks, fails),
                nobodyMoves ? Part.NOT_CHECKED : risk,
                nobodyMoves ? Part.NOT_CHECKED : safeEgress));
    }

    static Part ofRisk(BuildingBasis basis, RiskFormula formula, Chances chances) {
        if (!basis.riskDecides) {
            return Part.NOT_CHECKED;
        } else if (chances.unsolved()) {
            return Part.INCOMPLETE;
        }
        return chances.trapped() || !basis.method.criteria().isAcceptable(formula.individual(chances.withWayOut()))
                ? Part.FAIL
                : Part.PASS;
    }

    private static Part ofRules(@Nullable RouteChecks checks, Predicate<Finding> fails) {
        if (checks == null) {
            return Part.NOT_CHECKED;
        } else if (checks.findings().stream().anyMatch(fails)) {
            return Part.FAIL;
        }
        return leavesRuleOut(checks) ? Part.INCOMPLETE : Part.PASS;
    }

    /** Whether the routes earn K_эв. Rules that nobody checked earn nothing. */
    static boolean routesMeetRules(@Nullable RouteChecks checks) {
        return checks != null && ofRules(checks, finding -> finding.severity() == Severity.ERROR) != Part.FAIL;
    }

    static boolean leavesRuleOut(RouteChecks checks) {
        return Stream.concat(checks.findings().stream(), checks.gaps().stream())
                .anyMatch(finding -> finding.code().equals("rule-not-applied"));
    }

    boolean checksNothing() {
        return parts.rules() == Part.NOT_CHECKED
                && parts.risk() == Part.NOT_CHECKED
                && parts.safeEgress() == Part.NOT_CHECKED;
    }

    /** A rule that could not be applied leaves the whole provisional, and not incomplete. */
    Verdict whole() {
        if (parts.model() == Part.INCOMPLETE
                || parts.risk() == Part.INCOMPLETE
                || parts.safeEgress() == Part.INCOMPLETE
                || checksNothing()) {
            return Verdict.INCOMPLETE;
        }
        return parts.rules() == Part.FAIL || parts.risk() == Part.FAIL || parts.safeEgress() == Part.FAIL
                ? Verdict.FAIL
                : Verdict.PASS;
    }
}
