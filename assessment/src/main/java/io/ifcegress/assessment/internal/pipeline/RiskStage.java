package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.LossResult;
import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.Progress;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.internal.basis.DesignBasis;
import io.ifcegress.assessment.internal.basis.RiskBasis;
import io.ifcegress.assessment.internal.basis.ScenarioBasis;
import io.ifcegress.assessment.internal.checks.DoorlessExits;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.results.LossResults;
import io.ifcegress.assessment.internal.results.RiskResults;
import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.risk.internal.RiskMethods;
import io.ifcegress.risk.internal.method.MethodFigures;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.scenario.FireMemory;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Scenarios;
import io.ifcegress.risk.internal.scenario.Shelf;
import io.ifcegress.risk.internal.study.RiskFindings;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.risk.internal.trials.MonteCarlo;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.UncountedWays;
import io.ifcegress.settings.internal.Scalars;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fire and risk stage of a check. */
final class RiskStage {
    final RiskStudy study;

    /** Null unless trials were run. */
    final @Nullable MonteCarlo trials;

    private final Coverage coverage;
    private final int societalN;
    private final @Nullable LossResult loss;
    private final @Nullable MonteCarloResult monteCarlo;

    private RiskStage(
            RiskStudy study,
            Coverage coverage,
            int societalN,
            @Nullable MonteCarloResult monteCarlo,
            @Nullable MonteCarlo trials,
            @Nullable LossResult loss) {
        this.loss = loss;
        this.study = study;
        this.trials = trials;
        this.coverage = coverage;
        this.societalN = societalN;
        this.monteCarlo = monteCarlo;
    }

    RiskResult result(boolean provisional, RiskMethod method, Locale language) {
        return new RiskResults(study, study.plan().routes().graph().ways(), method, language)
                .result(provisional, coverage.roomsNotTried(), coverage.share(), societalN, monteCarlo, loss);
    }

    /** Null if the building has no room to put a fire in, or if the scope is one part of the work. */
    static @Nullable RiskStage of(
            DesignBasis basis, EvacuationStage movement, boolean routesMeetRules, Scope scope, ImportedModel model) {
        EvacuationPlan plan = movement.plan;
        Scope.Draft draft = scope.draft();
        Shelf shelf = scope.shelf();
        Trials trials = scope.trials();
        boolean someFires = shelf.isOnePart() && trials == null;
        ScenarioBasis fires = basis.scenarios(
                movement.evacuations,
                scope.rooms(),
                !someFires && (draft == null || draft.origins().isEmpty()));
        List<Scenario> scenarios = fires.scenarios.stream()
                .filter(fire -> draft == null
                        || draft.origins().isEmpty()
                        || draft.origins()
                                .contains(plan.building()
                                        .spaces()
                                        .get(fire.origin())
                                        .guid()))
                .toList();
        if (someFires) {
            scenarios = IntStream.range(0, scenarios.size())
                    .filter(shelf::takes)
                    .mapToObj(scenarios::get)
                    .toList();
        }
        if (scenarios.isEmpty()) {
            return null;
        }
        UncountedWays uncounted = movement.uncounted();
        RiskBasis inputs = basis.risk(
                routesMeetRules,
                uncounted,
                scope.engine(),
                draft == null ? FireMemory.on(trials == null ? shelf : Shelf.NONE) : FireMemory.NONE);
        RiskBasis.TrialInputs drawn = trials == null ? null : inputs.forTrials();
        RiskStudy.Inputs forStudy = inputs.forStudy(draft != null, trials != null);
        Function<List<Scenario>, RiskStudy> run = some -> new RiskStudy(
                movement.plans,
                uncounted,
                some,
                forStudy,
                done -> scope.report(Progress.Stage.FIRES, done, some.size()));
        RiskStudy study = run.apply(scenarios);
        // Q_B is greatest at a P_э of 0, so once a fire gives that, no other room's can be worse.
        boolean bounded = fires.needsBound && study.chances().withWayOut() == 0 && !study.isIncomplete();
        if (fires.needsBound && !bounded) {
            scenarios = basis.scenarios(movement.evacuations, scope.rooms(), false).scenarios;
            study = run.apply(scenarios);
        }

        Ledger ledger = basis.ledger();
        RiskFindings.of(study, plan)
                .forEach(finding ->
                        ledger.findings.add(basis.building.riskDecides ? finding : finding.atMost(Severity.WARNING)));
        inputs.listFor(scenarios);
        if (uncounted.excused().findAny().isPresent()) {
            ledger.doubts.add(Doubt.SLIDING_DOOR);
        }
        DoorlessExits.note(plan, study::isTaken, ledger);
        Coverage coverage = coverage(fires.maker, scenarios, bounded, ledger);
        noteMethod(basis.building.method, study.inputs().order1140() != null, ledger);
        MonteCarlo method = trials == null || drawn == null
                ? null
                : new MonteCarlo(study, drawn.branches(), drawn.laws(), trials.seed());
        if (shelf.isOnePart()) {
            if (trials != null && method != null) {
                method.playPart(trials.count(), shelf);
            }
            return null;
        }
        MonteCarloResult monteCarlo = trials == null || method == null
                ? null
                : trials.run(
                        method,
                        shelf,
                        model.fingerprint() + basis.fingerprint(),
                        ledger,
                        done -> scope.report(Progress.Stage.TRIALS, done, trials.count()));
        RiskStudy whole = study;
        LossResult loss = draft == null || draft.withLoss()
                ? inputs.forLoss()
                        .map(asked -> LossResults.of(asked, whole, ledger))
                        .orElse(null)
                : null;
        return new RiskStage(study, coverage, inputs.societalCasualties(), monteCarlo, method, loss);
    }

    private static void noteMethod(RiskMethod method, boolean previewed, Ledger ledger) {
        if (method.key().equals(RiskMethods.usual().key())) {
            ledger.findings.add(Finding.of(
                    previewed ? "assessment.superseded.preview" : "assessment.superseded", Severity.NOTE, List.of()));
        } else {
            ledger.findings.add(Finding.of(
                    "assessment.method-unconfirmed",
                    Severity.NOTE,
                    List.of(),
                    Text.joined(
                            "; ",
                            method.readings().stream().map(Assumption::value).toList())));
        }
        method.figures().all().stream()
                .filter(figure -> figure.status() == MethodFigures.Status.REPLACED)
                .forEach(figure -> ledger.findings.add(Finding.of(
                        "assessment.figure-replaced",
                        Severity.WARNING,
                        List.of(),
                        Text.verbatim(figure.name()),
                        Text.decimal(Scalars.plain(figure.value())),
                        Text.decimal(Scalars.plain(figure.usual())),
                        figure.source())));
    }

    /** The share is that of the building's fires which start in the scenarios' rooms. */
    private record Coverage(double share, int roomsNotTried) {}

    /** Less than all is noted. */
    private static Coverage coverage(Scenarios maker, List<Scenario> scenarios, boolean bounded, Ledger ledger) {
        Set<Integer> burnt = scenarios.stream().map(Scenario::origin).collect(Collectors.toCollection(TreeSet::new));
        Set<Integer> all = new TreeSet<>(maker.rooms());
        all.addAll(burnt);
        double coverage = maker.weight(burnt) / maker.weight(all);
        if (bounded) {
            ledger.findings.add(Finding.of(
                    "assessment.rooms-bounded", Severity.NOTE, List.of(), "" + burnt.size(), "" + all.size()));
            return new Coverage(coverage, 0);
        } else if (burnt.size() < all.size()) {
            ledger.doubts.add(Doubt.ROOMS_NOT_TRIED);
            ledger.findings.add(Finding.of(
                    "assessment.some-rooms",
                    Severity.WARNING,
                    List.of(),
                    "" + burnt.size(),
                    "" + all.size(),
                    Message.fixed(100 * coverage, 0),
                    "" + (all.size() - burnt.size())));
        }
        return new Coverage(coverage, all.size() - burnt.size());
    }
}
