package io.ifcegress.assessment.internal;

import io.ifcegress.assessment.RiskResult;
import io.ifcegress.fire.internal.CriticalTimes;
import io.ifcegress.fire.internal.FireModel;
import io.ifcegress.fire.internal.FireRoom;
import io.ifcegress.fire.internal.FireSpread;
import io.ifcegress.fire.internal.Hazard;
import io.ifcegress.risk.internal.Exposure;
import io.ifcegress.risk.internal.Outcome;
import io.ifcegress.risk.internal.RiskFormula;
import io.ifcegress.risk.internal.RiskStudy;
import io.ifcegress.risk.internal.Scenario;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import org.jspecify.annotations.Nullable;

/** A study as the results give it, with the terms of each formula. */
record RiskResults(RiskStudy study, Ways ways) {

    RiskResult result(boolean provisional) {
        return new RiskResult(
                Rounding.significant(study.individual()),
                RiskFormula.LIMIT,
                provisional,
                study.outcomes().stream().map(this::scenario).toList(),
                null,
                null,
                null,
                null);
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
                governing(outcome));
    }

    private RiskResult.Fire fire(Outcome outcome) {
        Scenario scenario = outcome.scenario();
        FireSpread spread = outcome.spread();
        boolean given = study.inputs().givenBlockingS().containsKey(scenario.origin()) && outcome.failure() == null;
        CriticalTimes times = spread.criticalTimes(scenario.origin());
        FireRoom room = scenario.room();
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
    static @Nullable String hazard(CriticalTimes times) {
        return Double.isFinite(times.blockingTimeS()) ? times.governing().key() : null;
    }

    static RiskResult.CriticalTimes criticalTimes(CriticalTimes times) {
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
        boolean heads = formula.byHeadCount();
        return new RiskResult.Factors(
                formula.firesPerYear(),
                heads ? null : formula.suppression(),
                heads ? null : Rounding.significant(formula.presence()),
                Rounding.significant(formula.protection()),
                heads ? Rounding.significant(formula.rescue()) : null,
                outcome.people(),
                outcome.notEvacuated());
    }

    private RiskResult.Governing governing(Outcome outcome) {
        Exposure worst = outcome.governing();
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
                study.inputs().givenBlockingS().containsKey(worst.place())
                        ? null
                        : hazard(outcome.spread().criticalTimes(worst.place())),
                Rounding.seconds(worst.congestionS()));
    }

    private String guid(int space) {
        return ways.building().spaces().get(space).guid();
    }

    private static @Nullable Double seconds(double timeS) {
        return Rounding.orNull(timeS, Rounding::seconds);
    }
}
