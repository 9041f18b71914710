package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.report.internal.content.Schedule.Column;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables of the fires and the risk. */
public final class FireSchedules extends Tabulator {
    public FireSchedules(Results results, Words words) {
        super(results, words);
    }

    /** What stands beside the regulation's Q_B, and has no part in the verdict. */
    public Schedule beside() {
        List<Headline.Figure> figures = new ArrayList<>();
        RiskResult risk = results.risk();
        if (risk != null && risk.tree() != null) {
            String coverage = words.fixed(100 * risk.tree().coverage(), 0);
            figures.add(figure("tree", words.scientific(risk.eventTree()), coverage));
            figures.add(figure("collective", words.scientific(risk.collective())));
            figures.add(figure(
                    "societal",
                    words.scientific(risk.tree().societal().frequency()),
                    "" + risk.tree().societal().n()));
        }
        MonteCarloResult trials = risk == null ? null : risk.monteCarlo();
        if (trials != null) {
            figures.add(figure(
                    "trials",
                    words.fixed(trials.evacuationProbability(), 4),
                    "" + trials.trials(),
                    words.fixed(trials.low(), 4),
                    words.fixed(trials.high(), 4)));
            figures.add(figure("failures", words.scientific(trials.failureFrequency())));
        }
        if (risk != null && risk.order1140() != null && !risk.method().equals("order1140")) {
            figures.add(figure("order1140", words.scientific(risk.order1140().individual())));
        }
        return figures("beside", figures);
    }

    private Headline.Figure figure(String key, String value, String... details) {
        return new Headline.Figure(
                words.get("beside." + key), value, words.get("beside." + key + ".note", details), false);
    }

    public Schedule fires() {
        Map<String, String> doors = new HashMap<>();
        results.doors().forEach(door -> doors.putIfAbsent(door.guid(), door.label()));
        return Schedule.of(
                "fires",
                "",
                allScenarios(),
                fire -> false,
                List.of(
                        text("fire-room", fire -> elements.spaceLabel(fire.origin())),
                        text("chosen", this::reasons),
                        text("fire-load", fire -> fire.fire().load()),
                        number("volume", fire -> words.fixed(fire.fire().freeVolume(), 0)),
                        number("height", fire -> words.fixed(fire.fire().height(), 1)),
                        text(
                                "blocked-exit",
                                fire -> fire.blockedExit() == null
                                        ? Words.NONE
                                        : doors.getOrDefault(fire.blockedExit(), words.get("plan.passage")))));
    }

    public Schedule criticalTimes() {
        return Schedule.of(
                "critical",
                "",
                allScenarios(),
                fire -> false,
                List.of(
                        text("fire-room", fire -> elements.spaceLabel(fire.origin())),
                        critical("temperature", RiskResult.CriticalTimes::temperature),
                        critical("visibility", RiskResult.CriticalTimes::visibility),
                        critical("oxygen", RiskResult.CriticalTimes::oxygen),
                        critical("co2", RiskResult.CriticalTimes::co2),
                        critical("co", RiskResult.CriticalTimes::co),
                        critical("hcl", RiskResult.CriticalTimes::hcl),
                        critical("heatFlux", RiskResult.CriticalTimes::heatFlux),
                        number("blocking", fire -> words.fixed(fire.blockingTime(), 0))));
    }

    private Column<RiskResult.Scenario> critical(
            String hazard, Function<RiskResult.CriticalTimes, @Nullable Double> timeS) {
        return new Column<>(
                new Schedule.Heading(hazard, hazard(hazard), "number"),
                fire -> words.fixed(timeS.apply(fire.fire().criticalTimes()), 0));
    }

    private List<RiskResult.Scenario> allScenarios() {
        RiskResult risk = results.risk();
        return risk == null ? List.of() : risk.scenarios();
    }

    public Schedule scenarios() {
        return Schedule.of(
                "scenarios",
                "",
                allScenarios(),
                fire -> isAboveLimit(fire.individual()),
                List.of(
                        text("fire-room", fire -> elements.spaceLabel(fire.origin())),
                        text("chosen", this::reasons),
                        text("fire-load", fire -> fire.fire().load()),
                        text(
                                "place",
                                fire -> elements.spaceLabel(fire.governing().place())),
                        text("hazard", fire -> hazard(fire.governing().hazard())),
                        number("blocking", fire -> words.fixed(fire.governing().blockingTime(), 0)),
                        number("start", fire -> words.fixed(fire.governing().startTime(), 0)),
                        number("movement", fire -> words.fixed(fire.governing().movementTime(), 0)),
                        number("probability", fire -> words.fixed(fire.evacuationProbability(), 3)),
                        number("risk", fire -> words.scientific(fire.individual()))));
    }

    private String reasons(RiskResult.Scenario fire) {
        return fire.reasons().stream().map(key -> words.get("reason." + key)).collect(Collectors.joining("; "));
    }

    private String hazard(@Nullable String hazard) {
        return hazard == null ? Words.NONE : words.get("hazard." + hazard);
    }
}
