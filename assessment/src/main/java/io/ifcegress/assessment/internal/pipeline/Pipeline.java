package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.BuildingInfo;
import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.RestsOn;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.DesignBasis;
import io.ifcegress.assessment.internal.basis.DoorsInFire;
import io.ifcegress.assessment.internal.checks.DoorlessExits;
import io.ifcegress.assessment.internal.checks.ModelChecks;
import io.ifcegress.assessment.internal.checks.UnknownUses;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.results.ElementResults;
import io.ifcegress.assessment.internal.results.FindingResults;
import io.ifcegress.assessment.internal.results.PlanDrawing;
import io.ifcegress.assessment.internal.results.Playbacks;
import io.ifcegress.assessment.internal.results.StoreyResults;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Units;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.rules.internal.RouteChecks;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** From a model and settings to results: the design basis, then the model's checks, the evacuation, the rules and the risk. */
public final class Pipeline {
    private Pipeline() {}

    public static Inspection inspect(ImportedModel model, Settings settings, Locale asked) {
        Locale language = DesignBasis.inUnits(asked, settings);
        BuildingBasis basis = checked(model.in(language), settings);
        var elements = new ElementResults(basis, null, null, null, language, false);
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
    public static Results check(ImportedModel model, Settings settings, List<Finding> notices, Scope asked) {
        Scope scope = asked.in(DesignBasis.inUnits(asked.language(), settings));
        BuildingBasis building = checked(model.in(scope.language()), settings);
        Ledger ledger = building.ledger;
        boolean unreadable = ledger.hasError();
        ledger.findings.addAll(notices);
        UnknownUses.note(building.mended, ledger);
        var basis = new DesignBasis(building, settings);
        var movement = new EvacuationStage(basis);
        RouteChecks checks = building.rules.areChecked() ? rules(building, movement.plans) : null;
        RiskStage risk = risk(basis, movement, checks, scope, model);
        RiskStudy study = risk == null ? null : risk.study;
        SafeEgressStage safeEgress = risk == null
                ? null
                : basis.safeEgress(risk.study)
                        .map(inputs -> new SafeEgressStage(risk, inputs, building, scope))
                        .orElse(null);
        building.occupants.assumptions().forEach(ledger::assume);

        Verdicts.Part ofRisk = study == null
                ? Verdicts.Part.NOT_CHECKED
                : Judgement.ofRisk(building, study.inputs().formula(), study.chances());
        var deviations = new Deviations(building);
        boolean riskPasses = ofRisk == Verdicts.Part.PASS && !ledger.doubts.contains(Doubt.ROOMS_NOT_TRIED);
        Judgement judged = Judgement.of(
                unreadable,
                movement,
                checks,
                ofRisk,
                safeEgress == null ? Verdicts.Part.NOT_CHECKED : safeEgress.part,
                finding -> deviations.fails(finding, riskPasses));
        if (scope.draft() == null) {
            deviations.requireAllFound(ledger.findings);
        }
        List<Finding> ofRules = checks == null ? List.of() : checks.findings();
        List<Deviations.Ruling> rulings = ledger.findings.stream()
                .flatMap(finding -> deviations.ruling(finding, ofRules.contains(finding), riskPasses).stream())
                .toList();
        rulings.forEach(ruling -> ledger.findings.set(ledger.findings.indexOf(ruling.finding()), ruling.reported()));
        if (judged.checksNothing() && judged.parts().model() == Verdicts.Part.PASS) {
            ledger.findings.add(Finding.of("assessment.nothing-checked", Severity.ERROR, List.of()));
        }
        Scope.Draft draft = scope.draft();
        List<RestsOn> restsOn = draft == null
                ? new Sensitivity(model, settings, scope, building, movement, study, judged).restsOn()
                : List.of();
        if (judged.whole() == Verdict.PASS) {
            restsOn.stream()
                    .filter(other -> other.verdict() != Verdict.PASS)
                    .forEach(other -> ledger.doubts.add(
                            other.key().equals(DoorsInFire.KEY) ? Doubt.DOORS_ASSUMED_SHUT : Doubt.ASSUMED));
        }
        boolean drawn = draft == null || draft.drawn();
        var elements = new ElementResults(building, movement.evacuations, checks, study, scope.language(), drawn);
        var words = new FindingResults(scope.language());
        return new Results(
                Results.FORMAT_VERSION,
                judged.whole(),
                judged.parts(),
                List.copyOf(ledger.doubts),
                restsOn,
                model.info(),
                new BuildingInfo(
                        building.classKey(),
                        building.buildingClass.origin().name().toLowerCase(Locale.ROOT),
                        building.parts.byClass().entrySet().stream()
                                .map(part -> new BuildingInfo.Part(
                                        part.getKey().key(),
                                        part.getValue().stream()
                                                .map(space -> building.mended
                                                        .spaces()
                                                        .get(space)
                                                        .guid())
                                                .toList()))
                                .toList()),
                elements.spaces(),
                elements.doors(),
                elements.stairs(),
                movement.result(),
                risk == null ? null : risk.result(!ledger.doubts.isEmpty(), building.method, scope.language()),
                safeEgress == null ? null : safeEgress.result(),
                words.findings(ledger.findings),
                words.assumptions(ledger.inputs()),
                words.inputs(ledger.inputs()),
                draft == null ? SettingsWriter.yaml(settings) : "",
                rulings.stream()
                        .map(ruling ->
                                words.deviation(ruling.finding(), ruling.reason(), ruling.outcome(), ruling.why()))
                        .toList(),
                Units.areImperial(scope.language()) ? "imperial" : "metric",
                building.rules.info(building.classKey(), scope.language()),
                checks != null && draft == null ? StoreyResults.of(building.mended, checks) : List.of(),
                checks != null && draft == null ? StoreyResults.coverage(checks, scope.language()) : List.of(),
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

    static BuildingBasis checked(ImportedModel model, Settings settings) {
        var basis = new BuildingBasis(model.building(), settings);
        ModelChecks.note(basis, model.building().findings());
        return basis;
    }

    private static RouteChecks rules(BuildingBasis basis, List<EvacuationPlan> plans) {
        var nearest = new RouteChecks(plans, basis.rules.book);
        RouteChecks checks = basis.rules.sharesExits && nearest.errors() > 0
                ? fewerErrors(
                        nearest,
                        new RouteChecks(
                                plans.stream()
                                        .map(plan -> new EvacuationPlan(
                                                plan.routes(), plan.population().sharingExits()))
                                        .toList(),
                                basis.rules.book))
                : nearest;
        Ledger ledger = basis.ledger;
        ledger.findings.addAll(checks.findings());
        ledger.findings.addAll(checks.gaps());
        if (Judgement.leavesRuleOut(checks)) {
            ledger.doubts.add(Doubt.RULE_NOT_APPLIED);
        }
        basis.rules.list(ledger);
        return checks;
    }

    /** Null if the fire is skipped, or there is no room to put one in. */
    private static @Nullable RiskStage risk(
            DesignBasis basis,
            EvacuationStage movement,
            @Nullable RouteChecks checks,
            Scope scope,
            ImportedModel model) {
        Ledger ledger = basis.ledger();
        RiskStage risk = null;
        if (scope.rooms() == FireRooms.NONE) {
            ledger.findings.add(Finding.of("assessment.fire-skipped", Severity.NOTE, List.of()));
        } else {

            risk = RiskStage.of(basis, movement, Judgement.routesMeetRules(checks), scope, model);
        }
        if (risk == null) {
            ledger.doubts.add(Doubt.FIRE_SKIPPED);
            DoorlessExits.note(movement.plan, link -> movement.peopleThrough(link) > 0, ledger);
        }
        return risk;
    }

    /** Either way of sharing the people is one that a designer may show. */
    private static RouteChecks fewerErrors(RouteChecks nearest, RouteChecks shared) {
        return shared.errors() < nearest.errors() ? shared : nearest;
    }

    /** Does one part of a check's fires or trials, and leaves them on the scope's shelf. */
    public static void work(ImportedModel model, Settings settings, Scope scope) {
        BuildingBasis building = checked(model, settings);
        var basis = new DesignBasis(building, settings);
        var movement = new EvacuationStage(basis);
        risk(basis, movement, building.rules.areChecked() ? rules(building, movement.plans) : null, scope, model);
    }
}
