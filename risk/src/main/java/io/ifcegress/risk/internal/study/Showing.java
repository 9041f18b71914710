package io.ifcegress.risk.internal.study;

import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.risk.internal.scenario.FireRun;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.routing.internal.Evacuation;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * A scenario worked out once more, with samples of its smoke, which a study of many fires cannot keep.
 *
 * @param intervalS between samples
 * @param endS by when everyone is out, and the place that governs is blocked
 * @param blockingS by space, for those that are blocked
 * @param series by space; empty if the fire model gives none
 */
public record Showing(
        Evacuation evacuation,
        int intervalS,
        double endS,
        Map<Integer, Double> blockingS,
        Map<Integer, List<Sample>> series) {
    private static final int MOST_INTERVALS = 100;

    /** With no fire. */
    public static Showing of(Evacuation evacuation) {
        return new Showing(evacuation, intervalS(evacuation.lastOutS()), evacuation.lastOutS(), Map.of(), Map.of());
    }

    /** With {@code untilBlocked} it goes on until the fire room and the place that governs are blocked. */
    public static Showing of(RiskStudy study, Outcome outcome, boolean untilBlocked) {
        Scenario scenario = outcome.scenario();
        Fires fires = study.inputs().fires().afresh();
        Evacuation evacuation = study.evacuationIn(scenario);
        double endS = DoubleStream.of(outcome.blockingS(), outcome.governing().blockingS())
                .filter(timeS -> untilBlocked && Double.isFinite(timeS))
                .map(timeS -> 1.1 * timeS)
                .reduce(evacuation.lastOutS(), Math::max);
        int intervalS = intervalS(endS);
        var fire = new FireRun(fires, scenario);
        FireSpread spread = outcome.spread();
        try {
            if (fires.areOwn() && outcome.failure() == null) {
                Outcome.DoorCases doors = outcome.doors();
                spread = fire.sampled(
                        fires.systems().working(true, true, doors == null || !doors.open()),
                        List.of(evacuation),
                        endS + intervalS,
                        intervalS);
            }
        } catch (FireFailure unknown) {
            // The study's own run got through, and its blocking times are shown with no smoke.
        }
        return new Showing(evacuation, intervalS, endS, fire.blockingS(spread), spread.series());
    }

    private static int intervalS(double endS) {
        return (int) Math.max(1, Math.ceil(endS / MOST_INTERVALS));
    }
}
