package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.DesignBasis;
import io.ifcegress.assessment.internal.checks.DoorlessExits;
import io.ifcegress.assessment.internal.checks.ModelChecks;
import io.ifcegress.assessment.internal.checks.UnknownUses;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.results.ElementResults;
import io.ifcegress.assessment.internal.results.FindingResults;
import io.ifcegress.assessment.internal.results.PlanDrawing;
import io.ifcegress.assessment.internal.results.Playbacks;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.rules.internal.RouteChecks;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** From a model and settings to results: the design basis, then the model's checks, the evacuation, the rules and the risk. */
public final class Pipeline {
    private Pipeline() {}

    public static Inspection inspect(ImportedModel model, Settings settings, Locale language) {
        BuildingBasis basis = checked(model, settings);
        var elements = new ElementResults(basis, null, null, null, language);
        return new Inspection(
                Results.FORMAT_VERSION,
                model.info(),
                elements.spaces(),
                elements.doors(),
                elements.stairs(),
                new FindingResults(language).findings(basis.ledger.findings));
    }

    public static Results check(ImportedModel model, Settings settings, Scope scope) {
        return check(model, settings, List.of(), scope);
    }

    /** The notices are what was noticed while the settings were read. */
    public static Results check(ImportedModel model, Settings settings, List<Finding> notices, Scope scope) {
        BuildingBasis building = checked(model, settings);
        Ledger ledger = building.ledger;
        boolean unreadable = ledger.hasError();
        ledger.findings.addAll(notices);
        UnknownUses.note(building.mended, ledger);
        var basis = new DesignBasis(building, settings);
        var movement = new EvacuationStage(basis);
        RouteChecks checks = rules(building, movement.plan);
        RiskStage risk = risk(basis, movement, checks, scope, model);
        RiskStudy study = risk == null ? null : risk.study;
        building.occupants.assumptions().forEach(ledger::assume);

        boolean incomplete = unreadable || movement.strandsSomebody() || (study != null && study.isIncomplete());
        boolean fails = ledger.hasError() || (study != null && !study.isAcceptable());
        var elements = new ElementResults(building, movement.evacuation, checks, study, scope.language());
        var words = new FindingResults(scope.language());
        Scope.Draft draft = scope.draft();
        boolean drawn = draft == null || draft.drawn();
        return new Results(
                Results.FORMAT_VERSION,
                incomplete ? Verdict.INCOMPLETE : fails ? Verdict.FAIL : Verdict.PASS,
                List.copyOf(ledger.doubts),
                model.info(),
                elements.spaces(),
                elements.doors(),
                elements.stairs(),
                movement.result(),
                risk == null ? null : risk.result,
                words.findings(ledger.findings),
                words.assumptions(ledger.inputs()),
                drawn ? PlanDrawing.of(movement.evacuation.plan()) : new Plan(new Plan.Point(0, 0), List.of()),
                drawn
                        ? Playbacks.of(movement.evacuation, draft == null ? study : null)
                        : new Playback(List.of(), List.of()));
    }

    /** The segment scheme as a file. Refused if it would leave somebody out. */
    public static String scheme(ImportedModel model, Settings settings) {
        var movement = new EvacuationStage(new DesignBasis(new BuildingBasis(model.building(), settings), settings));
        if (movement.plan.stranded() > 0 || movement.plan.people() == 0) {
            throw new BadInputException(
                    "assessment.scheme.partial", "" + movement.plan.people(), "" + movement.plan.stranded());
        }
        return movement.schemeText();
    }

    private static BuildingBasis checked(ImportedModel model, Settings settings) {
        var basis = new BuildingBasis(model.building(), settings);
        ModelChecks.note(basis, model.building().findings());
        return basis;
    }

    private static RouteChecks rules(BuildingBasis basis, EvacuationPlan plan) {
        var checks = new RouteChecks(plan, basis.rules.book);
        Ledger ledger = basis.ledger;
        ledger.findings.addAll(checks.findings());
        ledger.findings.addAll(checks.gaps());
        if (ledger.findings.stream().anyMatch(finding -> finding.code().equals("rule-not-applied"))) {
            ledger.doubts.add(Doubt.RULE_NOT_APPLIED);
        }
        basis.rules.list(ledger);
        return checks;
    }

    /** Null if the fire is skipped, or there is no room to put one in. */
    private static @Nullable RiskStage risk(
            DesignBasis basis, EvacuationStage movement, RouteChecks checks, Scope scope, ImportedModel model) {
        Ledger ledger = basis.ledger();
        RiskStage risk = null;
        if (scope.rooms() == FireRooms.NONE) {
            ledger.findings.add(Finding.of("assessment.fire-skipped", Severity.NOTE, List.of()));
        } else {
            boolean routesMeetRules =
                    checks.findings().stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
            risk = RiskStage.of(basis, movement, routesMeetRules, scope, model);
        }
        if (risk == null) {
            ledger.doubts.add(Doubt.FIRE_SKIPPED);
            DoorlessExits.note(movement.plan, link -> false, ledger);
        }
        return risk;
    }
}
