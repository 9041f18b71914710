package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.DesignBasis;
import io.ifcegress.assessment.internal.basis.Distributions;
import io.ifcegress.assessment.internal.basis.FireBasis;
import io.ifcegress.assessment.internal.basis.RiskBasis;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.assessment.internal.results.RiskResults;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Scenarios;
import io.ifcegress.risk.internal.scenario.Starts;
import io.ifcegress.risk.internal.study.Order1140Preview;
import io.ifcegress.risk.internal.study.RiskFindings;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.risk.internal.trials.Input;
import io.ifcegress.risk.internal.trials.Law;
import io.ifcegress.risk.internal.trials.MonteCarlo;
import io.ifcegress.risk.internal.trials.SixBranches;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.UncountedWays;
import io.ifcegress.settings.internal.Match;
import io.ifcegress.settings.internal.RiskSettings;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fire and risk stage of a check. */
final class RiskStage {
    private static final int USUAL_SOCIETAL_N = 10;

    final RiskStudy study;
    final RiskResult result;

    private RiskStage(RiskStudy study, RiskResult result) {
        this.study = study;
        this.result = result;
    }

    /**
     * Null if the building has no room to put a fire in.
     *
     * @param models the digests of the model files
     */
    static @Nullable RiskStage of(
            BuildingBasis subject,
            Settings settings,
            DesignBasis premises,
            EvacuationStage movement,
            boolean routesMeetRules,
            Pipeline.Options options,
            String models) {
        RiskSettings given = settings.risk();
        var maker = new Scenarios(movement.evacuation, subject.fires.given, weights(settings, subject.building));
        Pipeline.Draft draft = options.draft();
        List<Scenario> scenarios = maker.of(extent(given, options), listed(given, movement.plan)).stream()
                .filter(fire -> draft == null
                        || draft.origins().isEmpty()
                        || draft.origins()
                                .contains(subject.building
                                        .spaces()
                                        .get(fire.origin())
                                        .guid()))
                .toList();
        if (scenarios.isEmpty()) {
            return null;
        }
        Ledger remarks = subject.remarks;
        RiskFormula formula = premises.formula(routesMeetRules);
        var uncounted = UncountedWays.of(movement.plan.routes().graph(), movement.plan::peopleThrough);
        var fires = new FireBasis(settings, subject, premises.statesSprinklers(), uncounted, options.engine());
        FireSystems systems = fires.fires.systems();
        var odds = new RiskBasis(settings, subject, premises);
        boolean ownFires = fires.fires.areOwn();
        boolean withTree = ownFires && draft == null && !Boolean.FALSE.equals(given.eventTree());
        Trials trials = options.trials();
        if (trials != null && !ownFires) {
            throw new BadInputException("assessment.risk.trials-need-own-fires");
        }
        SixBranches sixBranches = trials == null ? null : odds.sixBranches(systems);
        // A wrong law is refused whether or not it is used.
        Optional.ofNullable(given.hoseReel()).ifPresent(Distributions::of);
        Map<Input, Law> laws = Distributions.ofInputs(given.inputs(), trials == null ? new Ledger() : remarks);

        Double fireRoomStartS = settings.evacuation().fireRoomStartTime();
        var study = new RiskStudy(
                movement.plan,
                uncounted,
                scenarios,
                new RiskStudy.Inputs(
                        formula,
                        movement.model.engine(),
                        fires.fires,
                        new Starts(
                                premises.startS,
                                withTree || trials != null ? odds.unwarnedStartS() : premises.startS,
                                movement.delayS,
                                fireRoomStartS,
                                premises.hasWarning()),
                        withTree ? odds.tree(systems, formula.hoursOccupied()) : null,
                        ownFires && draft == null && Boolean.TRUE.equals(given.order1140())
                                ? new Order1140Preview(
                                        premises.byOrder1140(formula),
                                        subject.classKey(),
                                        odds.hasAlarm() && premises.hasWarning())
                                : null,
                        draft != null));
        remarks.findings.addAll(RiskFindings.of(study, movement.plan));
        if (fireRoomStartS == null) {
            remarks.assume("evacuation.fireRoomStartTime", "5 + 0.01 F", "fire-room-start");
        }
        fires.assumeFor(scenarios);
        if (uncounted.excused().findAny().isPresent()) {
            remarks.doubts.add(Doubt.SLIDING_DOOR);
        }

        DoorlessExits.note(movement.plan, study::isTaken, remarks);
        Coverage coverage = coverage(maker, scenarios, remarks);
        remarks.findings.add(Finding.of(
                study.inputs().order1140() == null ? "assessment.superseded" : "assessment.superseded.preview",
                Severity.NOTE,
                List.of()));

        MonteCarloResult monteCarlo = trials == null || sixBranches == null
                ? null
                : trials.run(
                        new MonteCarlo(study, sixBranches, laws, trials.seed()),
                        models + settings + subject.occupants.counts(),
                        remarks);
        return new RiskStage(
                study,
                new RiskResults(study, movement.plan.routes().graph().ways())
                        .result(
                                !remarks.doubts.isEmpty(),
                                coverage.roomsNotTried(),
                                coverage.share(),
                                Objects.requireNonNullElse(given.societalCasualties(), USUAL_SOCIETAL_N),
                                monteCarlo));
    }

    private static Scenarios.Extent extent(RiskSettings given, Pipeline.Options options) {
        if (options.rooms() == Pipeline.Rooms.ALL) {
            return Scenarios.Extent.ALL_ROOMS;
        } else if (!Boolean.FALSE.equals(given.automaticScenarios())) {
            return options.rooms() == Pipeline.Rooms.CHOSEN
                    ? Scenarios.Extent.BY_CRITERIA
                    : Scenarios.Extent.ALL_UNLESS_MANY;
        } else if (given.scenarios().isEmpty()) {
            throw new BadInputException("assessment.risk.no-scenarios");
        }
        return Scenarios.Extent.NO_OTHERS;
    }

    private static List<Scenarios.Listed> listed(RiskSettings given, EvacuationPlan plan) {
        Building building = plan.building();
        List<Scenarios.Listed> listed = new ArrayList<>();
        for (RiskSettings.Scenario entry : given.scenarios()) {
            List<Integer> origins = entry.origin().spacesOf(building).stream()
                    .filter(space -> building.spaces().get(space).isUsed())
                    .toList();
            if (origins.isEmpty()) {
                throw new BadInputException(
                        "settings.match.ignored",
                        entry.origin().place(),
                        entry.origin().pattern());
            }
            Match exit = entry.blockedExit();
            List<Integer> doors = exit == null ? List.of() : exit.doorsOf(building);
            if (exit != null && doors.size() > 1) {
                throw new BadInputException(
                        "assessment.match.several-doors", exit.place(), exit.pattern(), "" + doors.size());
            }
            origins.forEach(origin -> listed.add(new Scenarios.Listed(origin, doors.isEmpty() ? null : doors.get(0))));
        }
        return listed;
    }

    private static Map<Integer, Double> weights(Settings settings, Building building) {
        Map<Integer, Double> weights = new TreeMap<>();
        for (Settings.SpaceEntry entry : settings.spaces()) {
            Double weight = entry.fireWeight();
            if (weight != null) {
                entry.match().spacesOf(building).forEach(space -> weights.put(space, weight));
            }
        }
        return weights;
    }

    /** The share is that of the building's fires which start in the scenarios' rooms. */
    private record Coverage(double share, int roomsNotTried) {}

    /** Less than all is noted. */
    private static Coverage coverage(Scenarios maker, List<Scenario> scenarios, Ledger remarks) {
        Set<Integer> burnt = scenarios.stream().map(Scenario::origin).collect(Collectors.toCollection(TreeSet::new));
        Set<Integer> all = new TreeSet<>(maker.rooms());
        all.addAll(burnt);
        double coverage = maker.weight(burnt) / maker.weight(all);
        if (burnt.size() < all.size()) {
            remarks.doubts.add(Doubt.ROOMS_NOT_TRIED);
            remarks.findings.add(Finding.of(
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
