package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.LossResult;
import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.fire.internal.design.FireRoom;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.method.FireReason;
import io.ifcegress.risk.internal.method.MethodFigures;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.study.Exposure;
import io.ifcegress.risk.internal.study.GroupLine;
import io.ifcegress.risk.internal.study.Order1140Preview;
import io.ifcegress.risk.internal.study.Outcome;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.risk.internal.tree.EventTree;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A study as the results give it, with the terms of each formula. */
public record RiskResults(RiskStudy study, Ways ways, RiskMethod method, Locale language) {

    public RiskResult result(
            boolean provisional,
            int roomsNotTried,
            double coverage,
            int societalN,
            @Nullable MonteCarloResult monteCarlo,
            @Nullable LossResult loss) {
        EventTree tree = tree();
        return new RiskResult(
                method.key(),
                method.figures().all().stream()
                        .filter(MethodFigures.Figure::listed)
                        .map(figure -> new RiskResult.Figure(
                                figure.name(),
                                figure.value(),
                                figure.usual(),
                                figure.source().in(language),
                                figure.status().key()))
                        .toList(),
                Rounding.significant(study.individual()),
                study.plan().stranded() == 0 ? null : Rounding.significant(study.individualWithWayOut()),
                study.criteria().limit(),
                margin(),
                provisional,
                roomsNotTried,
                study.outcomes().stream().map(this::scenario).toList(),
                tree == null ? null : Rounding.significant(tree.individual()),
                tree == null ? null : Rounding.significant(tree.collective()),
                tree == null
                        ? null
                        : Arrays.stream(tree.steps())
                                .mapToObj(n -> point(tree, n))
                                .toList(),
                tree == null ? null : details(tree, coverage, societalN),
                monteCarlo,
                preview(),
                loss);
    }

    private RiskResult.@Nullable Margin margin() {
        RiskResult.Margin least = null;
        for (Outcome outcome : study.outcomes()) {
            Exposure tightest = outcome.failure() == null ? outcome.tightest() : null;
            if (tightest != null && (least == null || Rounding.seconds(tightest.spareS()) < least.spare())) {
                least = new RiskResult.Margin(
                        Rounding.seconds(tightest.spareS()),
                        guid(tightest.space()),
                        guid(tightest.place()),
                        guid(outcome.scenario().origin()));
            }
        }
        return least;
    }

    /** Null if there is none, or if a part of it is not known. */
    private @Nullable EventTree tree() {
        if (study.inputs().tree() == null || study.isIncomplete()) {
            return null;
        }
        return new EventTree(
                study.outcomes().stream()
                        .flatMap(outcome -> outcome.beside().losses().stream())
                        .toList(),
                study.inputs().formula().firesPerYear(),
                ways.building().spaces().stream()
                        .filter(Space::isUsed)
                        .mapToDouble(Space::areaM2)
                        .sum());
    }

    private static RiskResult.Tree details(EventTree tree, double coverage, int societalN) {
        return new RiskResult.Tree(
                Rounding.significant(tree.perFire()),
                Rounding.significant(tree.areaBased()),
                point(tree, societalN),
                Rounding.significant(coverage),
                tree.branches().stream()
                        .map(branch -> new RiskResult.Branch(
                                branch.warning(),
                                branch.smokeControl(),
                                branch.sprinklers(),
                                Rounding.significant(branch.probability()),
                                Rounding.significant(tree.casualties(branch))))
                        .toList());
    }

    private static RiskResult.FnPoint point(EventTree tree, int casualties) {
        return new RiskResult.FnPoint(casualties, Rounding.significant(tree.frequencyOf(casualties)));
    }

    private RiskResult.@Nullable Order1140 preview() {
        if (method.doorsOpenShare() > 0) {
            Outcome first = study.outcomes().get(0);
            return new RiskResult.Order1140(
                    Rounding.significant(study.individual()),
                    guid(first.scenario().origin()),
                    Rounding.seconds(study.inputs()
                            .starts()
                            .afterWarningS(first.scenario(), first.scenario().origin())));
        }
        RiskResult.Order1140 worst = null;
        for (Outcome outcome : study.isIncomplete() ? List.<Outcome>of() : study.outcomes()) {
            Order1140Preview.Preview preview = outcome.beside().preview();
            if (preview != null && (worst == null || Rounding.significant(preview.individual()) > worst.individual())) {
                worst = new RiskResult.Order1140(
                        Rounding.significant(preview.individual()),
                        guid(outcome.scenario().origin()),
                        Rounding.seconds(preview.startS()));
            }
        }
        return worst;
    }

    private RiskResult.Scenario scenario(Outcome outcome) {
        Scenario scenario = outcome.scenario();
        return new RiskResult.Scenario(
                guid(scenario.origin()),
                seconds(outcome.blockingS()),
                Rounding.significant(outcome.probability()),
                Rounding.significant(study.individual(outcome)),
                fire(outcome),
                scenario.blockedLink() == Routes.NONE
                        ? null
                        : ways.get(scenario.blockedLink()).guid(),
                factors(outcome),
                governing(
                        outcome.governing(),
                        hazard(outcome.spread()
                                .criticalTimes(outcome.governing().place()))),
                scenario.reasons().stream().map(FireReason::key).toList(),
                Rounding.significant(scenario.share()),
                outcome.beside().caught().entrySet().stream()
                        .map(each -> new RiskResult.Caught(guid(each.getKey()), each.getValue()))
                        .toList(),
                outcome.lines().stream().map(this::group).toList());
    }

    private RiskResult.Group group(GroupLine line) {
        Hazard hazard = line.hazard();
        return new RiskResult.Group(
                line.group(),
                line.doorsOpen(),
                Rounding.significant(line.weight()),
                governing(line.worst(), hazard == null ? null : hazard.key()),
                Rounding.significant(line.worst().probability()));
    }

    private RiskResult.Fire fire(Outcome outcome) {
        Scenario scenario = outcome.scenario();
        FireSpread spread = outcome.spread();
        boolean given =
                study.inputs().fires().givenBlockingS().containsKey(scenario.origin()) && outcome.failure() == null;
        CriticalTimes times = spread.criticalTimes(scenario.origin());
        FireRoom room = study.inputs().fires().rooms().fireRoom(scenario.origin());
        FireModel model = study.inputs().fires().model();
        double heightM = model.followsSmoke()
                ? FireRoom.believableHeightM(ways.building().spaces().get(scenario.origin()))
                : room.heightM();
        double freeShare = model == FireModel.ZONE ? 1 : room.freeVolumeM3() / (room.areaM2() * room.heightM());
        return new RiskResult.Fire(
                given ? "settings" : spread.source(),
                scenario.fire().load().name(),
                Rounding.metres(freeShare * room.areaM2() * heightM),
                Rounding.metres(heightM),
                Rounding.metres(room.visibilityLimitM()),
                given ? null : hazard(times),
                criticalTimes(times),
                seconds(spread.endS()),
                seconds(spread.detectionS()),
                seconds(spread.sprinklerS()));
    }

    /** Null if none reaches its limit. */
    public static @Nullable String hazard(CriticalTimes times) {
        return Double.isFinite(times.blockingTimeS()) ? times.governing().key() : null;
    }

    public static RiskResult.CriticalTimes criticalTimes(CriticalTimes times) {
        return new RiskResult.CriticalTimes(
                seconds(times.timeS(Hazard.TEMPERATURE)),
                seconds(times.timeS(Hazard.VISIBILITY)),
                seconds(times.timeS(Hazard.OXYGEN)),
                seconds(times.timeS(Hazard.CO2)),
                seconds(times.timeS(Hazard.CO)),
                seconds(times.timeS(Hazard.HCL)),
                seconds(times.timeS(Hazard.HEAT_FLUX)));
    }

    private RiskResult.Factors factors(Outcome outcome) {
        RiskFormula formula = study.inputs().formula();
        RiskFormula.Factors terms = formula.factors();
        Map<Safeguard, Double> earned = terms.coefficients();
        return new RiskResult.Factors(
                formula.firesPerYear(),
                terms.suppression(),
                Rounding.orNull(terms.presence(), Rounding::significant),
                Rounding.significant(terms.protection()),
                Rounding.orNull(terms.rescue(), Rounding::significant),
                outcome.people(),
                outcome.notEvacuated(),
                terms.presence() == null ? null : formula.hoursOccupied(),
                earned.getOrDefault(Safeguard.ALARM, 0.0),
                earned.getOrDefault(Safeguard.WARNING, 0.0),
                earned.getOrDefault(Safeguard.SMOKE_CONTROL, 0.0),
                earned.get(Safeguard.FIRE_STATION),
                earned.get(Safeguard.RESCUE_AIDS),
                earned.get(Safeguard.ESCAPE_ROUTES));
    }

    private RiskResult.Governing governing(Exposure worst, @Nullable String hazard) {
        String cause = switch (worst.cause()) {
            case NONE -> "none";
            case BLOCKING -> "blocking";
            case CONGESTION -> "congestion";
            case NO_WAY_OUT -> "noWayOut";
        };
        return new RiskResult.Governing(
                cause,
                guid(worst.space()),
                worst.place() == Routes.NONE ? null : guid(worst.place()),
                seconds(worst.movementS()),
                Rounding.seconds(worst.startS()),
                seconds(worst.blockingS()),
                study.inputs().fires().givenBlockingS().containsKey(worst.place()) ? null : hazard,
                Rounding.seconds(worst.congestionS()));
    }

    private String guid(int space) {
        return ways.building().spaces().get(space).guid();
    }

    private static @Nullable Double seconds(double timeS) {
        return Rounding.orNull(timeS, Rounding::seconds);
    }
}
