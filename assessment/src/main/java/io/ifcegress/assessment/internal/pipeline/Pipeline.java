package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.ModelInfo;
import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.DesignBasis;
import io.ifcegress.assessment.internal.basis.UnknownUses;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.results.ElementResults;
import io.ifcegress.assessment.internal.results.PlanDrawing;
import io.ifcegress.assessment.internal.results.Playbacks;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.RouteLines;
import io.ifcegress.rules.internal.RouteChecks;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** From a model and settings to results. */
public final class Pipeline {
    private Pipeline() {}

    /** Which rooms get a fire. */
    public enum Rooms {
        /** All that can burn, unless there are very many. */
        USUAL,
        ALL,
        /** Those that the regulation's criteria choose. */
        CHOSEN
    }

    /**
     * How far a check goes.
     *
     * @param skipFire there are no scenarios and no risk
     * @param draft null for a full check
     * @param notices what was noticed while the settings were read
     */
    public record Options(
            boolean skipFire,
            Rooms rooms,
            @Nullable Trials trials,
            FireEngine engine,
            Locale language,
            @Nullable Draft draft,
            List<Finding> notices) {
        public Options(boolean skipFire, Rooms rooms, @Nullable Trials trials, FireEngine engine) {
            this(skipFire, rooms, trials, engine, Locale.ENGLISH, null, List.of());
        }

        public Options(boolean skipFire, FireEngine engine) {
            this(skipFire, Rooms.USUAL, null, engine);
        }

        public Options(boolean skipFire) {
            this(skipFire, FireEngine.OWN);
        }

        /** That of the findings and the assumptions. */
        public Options in(Locale other) {
            return new Options(skipFire, rooms, trials, engine, other, draft, notices);
        }

        public Options as(Draft kind) {
            return new Options(skipFire, rooms, trials, engine, language, kind, notices);
        }

        public Options with(Rooms others) {
            return new Options(skipFire, others, trials, engine, language, draft, notices);
        }

        public Options noting(List<Finding> others) {
            return new Options(skipFire, rooms, trials, engine, language, draft, others);
        }
    }

    /**
     * A check for its verdict and Q_B alone, with no event tree, no preview, nobody caught, and no fire to play.
     *
     * @param origins the GlobalIds of the rooms whose scenarios are run, if they have any; empty for all
     * @param drawn with the plans, and the playback of the evacuation with no fire
     */
    public record Draft(Set<String> origins, boolean drawn) {}

    /** Several files are one building, and the first is the main one. */
    public static Inspection inspect(List<ModelFile> files, Settings settings) {
        return inspect(files, settings, Locale.ENGLISH);
    }

    public static Inspection inspect(List<ModelFile> files, Settings settings, Locale language) {
        Building building = Importer.read(files);
        return inspect(building, info(files.get(0), building), settings, language);
    }

    private static Inspection inspect(Building imported, ModelInfo model, Settings settings, Locale language) {
        var subject = new BuildingBasis(imported, settings);
        var elements = new ElementResults(subject, null, null, null, language);
        return new Inspection(
                Results.FORMAT_VERSION,
                model,
                elements.spaces(),
                elements.doors(),
                elements.stairs(),
                subject.remarks.findingResults(language));
    }

    /** Several files are one building, and the first is the main one. */
    public static Results check(List<ModelFile> files, Settings settings, Options options) {
        Building building = Importer.read(files);
        return check(
                building,
                info(files.get(0), building),
                settings,
                options,
                files.stream().map(ModelFile::sha256).collect(Collectors.joining()));
    }

    public static Results check(Building imported, ModelInfo model, Settings settings, Options options) {
        return check(imported, model, settings, options, model.sha256());
    }

    private static Results check(
            Building imported, ModelInfo model, Settings settings, Options options, String digests) {
        var subject = new BuildingBasis(imported, settings);
        Ledger remarks = subject.remarks;
        remarks.findings.addAll(options.notices());
        UnknownUses.note(subject.building, remarks);
        subject.occupants.requireBelievable(subject.building);
        var premises = new DesignBasis(settings, subject);

        var movement = new EvacuationStage(settings, subject, premises.startS);
        EvacuationPlan plan = movement.plan;
        RouteChecks checks = subject.rules.check(plan, remarks);

        RiskStage risk = null;
        if (options.skipFire()) {
            remarks.findings.add(Finding.of("assessment.fire-skipped", Severity.NOTE, List.of()));
        } else {
            boolean routesMeetRules =
                    checks.findings().stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
            risk = RiskStage.of(subject, settings, premises, movement, routesMeetRules, options, digests);
        }
        RiskStudy study = risk == null ? null : risk.study;
        if (risk == null) {
            remarks.doubts.add(Doubt.FIRE_SKIPPED);
            DoorlessExits.note(plan, link -> false, remarks);
        }
        remarks.assumptions.addAll(subject.occupants.assumptions());

        var elements = new ElementResults(subject, movement.evacuation, checks, study, options.language());
        boolean fails = remarks.hasError() || (study != null && !RiskFormula.isAcceptable(study.individual()));
        boolean drawn = options.draft() == null || options.draft().drawn();
        List<PlanDrawing.Walk> walks = RouteLines.of(movement.evacuation.plan()).stream()
                .map(line -> new PlanDrawing.Walk(
                        line.space().storey(), line.space().floorZ(), line.points(), line.people()))
                .toList();
        return new Results(
                Results.FORMAT_VERSION,
                subject.incomplete || movement.strandsSomebody() || (study != null && study.isIncomplete())
                        ? Verdict.INCOMPLETE
                        : fails ? Verdict.FAIL : Verdict.PASS,
                List.copyOf(remarks.doubts),
                model,
                elements.spaces(),
                elements.doors(),
                elements.stairs(),
                movement.result(),
                risk == null ? null : risk.result,
                remarks.findingResults(options.language()),
                remarks.assumptionResults(options.language()),
                drawn ? PlanDrawing.of(subject.building, walks) : new Plan(new Plan.Point(0, 0), List.of()),
                drawn
                        ? Playbacks.of(movement.evacuation, options.draft() == null ? study : null)
                        : new Playback(List.of(), List.of()));
    }

    /** The segment scheme as a file. Refused if it would leave somebody out. */
    public static String scheme(List<ModelFile> files, Settings settings) {
        var subject = new BuildingBasis(Importer.read(files), settings);
        subject.occupants.requireBelievable(subject.building);
        var movement = new EvacuationStage(settings, subject, new DesignBasis(settings, subject).startS);
        if (movement.plan.stranded() > 0 || movement.plan.people() == 0) {
            throw new BadInputException(
                    "assessment.scheme.partial", "" + movement.plan.people(), "" + movement.plan.stranded());
        }
        return movement.schemeText();
    }

    /** The building as a check sees it, with what the settings mend. */
    public static Building mended(Building imported, Settings settings) {
        return new BuildingBasis(imported, settings).building;
    }

    public static ModelInfo info(ModelFile main, Building building) {
        return new ModelInfo(main.name(), main.sha256(), building.schema(), building.name());
    }
}
