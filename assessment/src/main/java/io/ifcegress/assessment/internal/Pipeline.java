package io.ifcegress.assessment.internal;

import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.ModelInfo;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.settings.Settings;
import io.ifcegress.fire.internal.FireEngine;
import io.ifcegress.geometry.internal.importing.Importer;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.step.ModelFile;
import io.ifcegress.geometry.internal.text.BadInputException;
import io.ifcegress.geometry.internal.text.Finding;
import io.ifcegress.geometry.internal.text.Severity;
import io.ifcegress.risk.internal.RiskFindings;
import io.ifcegress.risk.internal.RiskFormula;
import io.ifcegress.risk.internal.RiskStudy;
import io.ifcegress.risk.internal.Scenario;
import io.ifcegress.risk.internal.Scenarios;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.RouteLines;
import io.ifcegress.routing.internal.rules.RouteChecks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** From a model and settings to results. */
public final class Pipeline {
    private Pipeline() {}

    /** With {@code skipFire} there are no scenarios and no risk. */
    public record Options(boolean skipFire, FireEngine engine) {
        public Options(boolean skipFire) {
            this(skipFire, FireEngine.OWN);
        }
    }

    /** Several files are one building, and the first is the main one. */
    public static Inspection inspect(List<ModelFile> files, Settings settings) {
        Building building = Importer.read(files);
        return inspect(building, info(files.get(0), building), settings);
    }

    public static Inspection inspect(Building imported, ModelInfo model, Settings settings) {
        var subject = new Subject(imported, settings);
        var elements = new Elements(subject, null, null, null);
        return new Inspection(
                Results.FORMAT_VERSION,
                model,
                elements.spaces(),
                elements.doors(),
                elements.stairs(),
                subject.remarks.findingResults());
    }

    /** Several files are one building, and the first is the main one. */
    public static Results check(List<ModelFile> files, Settings settings, Options options) {
        Building building = Importer.read(files);
        return check(building, info(files.get(0), building), settings, options);
    }

    public static Results check(Building imported, ModelInfo model, Settings settings, Options options) {
        var subject = new Subject(imported, settings);
        Remarks remarks = subject.remarks;
        subject.occupants.requireBelievable(subject.building);
        var premises = new Premises(settings, subject);

        var movement = new Movement(settings, subject, premises.startS);
        EvacuationPlan plan = movement.plan;
        RouteChecks checks = subject.rules.check(plan, remarks);

        RiskStudy study = null;
        if (options.skipFire()) {
            remarks.findings.add(Finding.of("assessment.fire-skipped", Severity.NOTE, List.of()));
        } else {
            study = study(subject, settings, premises, movement, checks, options.engine());
        }
        remarks.assumptions.addAll(subject.occupants.assumptions());

        var elements = new Elements(subject, movement.evacuation, checks, study);
        boolean fails = remarks.hasError() || (study != null && !RiskFormula.isAcceptable(study.individual()));
        List<PlanDrawing.Walk> walks = RouteLines.of(movement.evacuation.plan()).stream()
                .map(line -> new PlanDrawing.Walk(
                        line.space().storey(), line.space().floorZ(), line.points(), line.people()))
                .toList();
        return new Results(
                Results.FORMAT_VERSION,
                subject.incomplete || movement.strandsSomebody() || (study != null && study.isIncomplete())
                        ? Verdict.INCOMPLETE
                        : fails ? Verdict.FAIL : Verdict.PASS,
                model,
                elements.spaces(),
                elements.doors(),
                elements.stairs(),
                movement.result(),
                study == null
                        ? null
                        : new RiskResults(study, plan.routes().graph().ways()).result(premises.isProvisional()),
                remarks.findingResults(),
                remarks.assumptionResults(),
                PlanDrawing.of(subject.building, walks),
                new Playbacks().add(null, movement.evacuation, 2000).result());
    }

    /** The segment scheme as a file. Refused if it would leave somebody out. */
    public static String scheme(List<ModelFile> files, Settings settings) {
        var subject = new Subject(Importer.read(files), settings);
        subject.occupants.requireBelievable(subject.building);
        var movement = new Movement(settings, subject, new Premises(settings, subject).startS);
        if (movement.plan.stranded() > 0 || movement.plan.people() == 0) {
            throw new BadInputException(
                    "assessment.scheme.partial", "" + movement.plan.people(), "" + movement.plan.stranded());
        }
        return movement.schemeText();
    }

    private static ModelInfo info(ModelFile main, Building building) {
        return new ModelInfo(main.name(), main.sha256(), building.schema(), building.name());
    }

    /** Null if the building has no room to put a fire in. */
    private static @Nullable RiskStudy study(
            Subject subject,
            Settings settings,
            Premises premises,
            Movement movement,
            RouteChecks checks,
            FireEngine engine) {
        EvacuationPlan plan = movement.plan;
        List<Scenario> scenarios = Scenarios.of(plan, subject.fires.given);
        if (scenarios.isEmpty()) {
            return null;
        }
        Remarks remarks = subject.remarks;
        RiskFormula formula =
                premises.formula(checks.findings().stream().noneMatch(finding -> finding.severity() == Severity.ERROR));
        Double fireRoomStartS = settings.evacuation().fireRoomStartTime();
        var fires = new FirePremises(settings, subject, premises.hasSprinklers(), engine);
        var study = new RiskStudy(
                plan,
                scenarios,
                new RiskStudy.Inputs(
                        formula,
                        movement.model.engine(),
                        fires.fires,
                        premises.startS,
                        movement.delayS,
                        fireRoomStartS,
                        subject.spaces.blockingS));
        remarks.findings.addAll(RiskFindings.of(study, plan));

        if (fireRoomStartS == null) {
            remarks.assume("evacuation.fireRoomStartTime", "5 + 0.01 F", "fire-room-start");
        }
        fires.assumeFor(scenarios);
        return study;
    }
}
