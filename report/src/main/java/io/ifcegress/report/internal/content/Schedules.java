package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.AssumptionResult;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SegmentResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.report.internal.content.Schedule.Column;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of the report's tables. */
public final class Schedules {
    private static final int MOST_SEGMENTS = 400;

    private final Headline headline;
    private final Results results;
    private final Words words;
    private final Elements elements;

    public Schedules(Headline headline) {
        this.headline = headline;
        results = headline.results();
        words = headline.words();
        elements = new Elements(results);
    }

    public Schedule figures() {
        return Schedule.of(
                "figures",
                "",
                headline.allFigures(),
                Headline.Figure::alarming,
                List.of(
                        text("figure", Headline.Figure::label),
                        number("value", Headline.Figure::value),
                        text("note", Headline.Figure::note)));
    }

    public Schedule findings() {
        return Schedule.of(
                "findings",
                "",
                headline.findings(),
                finding -> finding.severity() == FindingResult.Level.ERROR,
                List.of(
                        text(
                                "kind",
                                finding -> words.get(
                                        "severity." + finding.severity().name().toLowerCase(Locale.ROOT))),
                        text("finding", FindingResult::message),
                        text("clause", finding -> Objects.requireNonNullElse(finding.clause(), "")),
                        text("remedy", FindingResult::remedy)));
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
                        text("fire-load", fire -> fire.fire().load()),
                        text("hazard", fire -> hazard(fire.fire().hazard())),
                        number("blocking", fire -> words.fixed(fire.blockingTime(), 0)),
                        number("start", fire -> words.fixed(fire.governing().startTime(), 0)),
                        number("movement", fire -> words.fixed(fire.governing().movementTime(), 0)),
                        number("probability", fire -> words.fixed(fire.evacuationProbability(), 3)),
                        number("risk", fire -> words.scientific(fire.individual()))));
    }

    /** Those that are too narrow come first, then the busiest. */
    public Schedule doors() {
        return Schedule.of(
                        "doors",
                        "door",
                        results.doors(),
                        DoorResult::tooNarrow,
                        List.of(
                                text("door", DoorResult::label),
                                text("storey", DoorResult::storey),
                                text(
                                        "between",
                                        door -> door.spaces().stream()
                                                .map(elements::spaceLabel)
                                                .collect(Collectors.joining(" / "))),
                                number("width", door -> words.fixed(door.width(), 2)),
                                number("clear", door -> words.fixed(door.clearWidth(), 2)),
                                text("source", door -> words.get("source." + door.clearWidthSource())),
                                number("required", door -> words.fixed(door.requiredWidth(), 2)),
                                column(
                                        "clause",
                                        "tight",
                                        door -> Objects.requireNonNullElse(door.clause(), Words.NONE)),
                                number("people", door -> String.valueOf(door.people())),
                                number("queue", door -> words.fixed(door.queueTime(), 0)),
                                text("note", this::note),
                                code("guid", DoorResult::guid)))
                .sorted(
                        results.doors(),
                        Comparator.comparing(DoorResult::tooNarrow)
                                .thenComparing(DoorResult::people)
                                .reversed());
    }

    public Schedule spaces() {
        return Schedule.of(
                "spaces",
                "space",
                results.spaces(),
                space -> (!space.reachable() && space.occupants() > 0) || isAboveLimit(space.risk()),
                List.of(
                        text("space", SpaceResult::label),
                        text("storey", SpaceResult::storey),
                        text("use", space -> words.get("use." + space.use())),
                        number("area", space -> words.fixed(space.area(), 1)),
                        number("people", space -> String.valueOf(space.occupants())),
                        number("distance", space -> words.fixed(space.travelDistance(), 1)),
                        number("egress", space -> words.fixed(space.egressTime(), 0)),
                        number("blocking", space -> words.fixed(space.blockingTime(), 0)),
                        number("risk", space -> words.scientific(space.risk())),
                        text("note", this::note),
                        code("guid", SpaceResult::guid)));
    }

    public Schedule stairs() {
        return Schedule.of(
                "stairs",
                "stair",
                results.stairs(),
                stair -> false,
                List.of(
                        text("stair", StairResult::name),
                        number("width", stair -> words.fixed(stair.width(), 2)),
                        number("length", stair -> words.fixed(stair.length(), 1)),
                        number("from", stair -> words.fixed(stair.fromZ(), 2)),
                        number("to", stair -> words.fixed(stair.toZ(), 2)),
                        number("people", stair -> String.valueOf(stair.people())),
                        text("note", stair -> stair.ramp() ? words.get("note.ramp") : ""),
                        code("guid", StairResult::guid)));
    }

    /** The busiest, if the scheme is long. With the analytical model it is the calculation to check by hand. */
    public Schedule segments() {
        List<SegmentResult> all = results.evacuation().segments();
        int least = all.stream()
                .map(SegmentResult::people)
                .sorted(Comparator.reverseOrder())
                .skip(MOST_SEGMENTS)
                .findFirst()
                .orElse(0);
        List<Column<SegmentResult>> columns = new ArrayList<>(List.of(
                text("segment", SegmentResult::name),
                text("kind", segment -> words.get("way." + segment.kind())),
                number("length", segment -> words.fixed(segment.length(), 1)),
                number("width", segment -> words.fixed(segment.width(), 2)),
                number("exit-width", segment -> words.fixed(segment.exitWidth(), 2)),
                number("people", segment -> String.valueOf(segment.people())),
                number("last", segment -> words.fixed(segment.lastTime(), 0)),
                number("queue", segment -> words.fixed(segment.queueTime(), 0))));
        if (all.stream().anyMatch(segment -> segment.working() != null)) {
            columns.addAll(List.of(
                    working("density", SegmentResult.Working::density, 3),
                    working("intensity", SegmentResult.Working::intensity, 2),
                    working("speed", SegmentResult.Working::speed, 1),
                    working("delay", SegmentResult.Working::delay, 1),
                    working("time", SegmentResult.Working::time, 1)));
        }
        return Schedule.of(
                least == 0 ? "segments" : "segments-busiest",
                "",
                all.stream().filter(segment -> segment.people() > least).toList(),
                segment -> false,
                columns);
    }

    private Column<SegmentResult> working(String key, Function<SegmentResult.Working, Double> figure, int decimals) {
        return number(key, segment -> {
            SegmentResult.Working line = segment.working();
            return words.fixed(line == null ? null : figure.apply(line), decimals);
        });
    }

    public Schedule assumptions() {
        return assumptions(
                "assumptions",
                results.assumptions().stream()
                        .filter(each -> !each.unconfirmed())
                        .toList());
    }

    /** The assumptions that rest on recalled figures, and the rules that do. */
    public Schedule unconfirmed() {
        Stream<AssumptionResult> rules = results.findings().stream()
                .filter(finding -> finding.code().equals("rules-unconfirmed"))
                .map(finding ->
                        new AssumptionResult("ruleFile", String.valueOf(finding.clause()), finding.message(), true));
        return assumptions(
                "unconfirmed",
                Stream.concat(results.assumptions().stream().filter(AssumptionResult::unconfirmed), rules)
                        .toList());
    }

    private Schedule assumptions(String key, List<AssumptionResult> assumptions) {
        return Schedule.of(
                key,
                "",
                assumptions,
                assumption -> false,
                List.of(
                        code("setting", AssumptionResult::key),
                        text("value", AssumptionResult::value),
                        text("reason", AssumptionResult::reason)));
    }

    private String note(DoorResult door) {
        if (door.tooNarrow()) {
            return words.get(door.exit() ? "note.narrow-exit" : "note.narrow");
        } else if (door.closed()) {
            return words.get("note.closed");
        }
        return door.exit() ? words.get("note.exit") : "";
    }

    private String note(SpaceResult space) {
        if (space.ignored() != null) {
            return space.ignored();
        } else if (!space.reachable()) {
            return words.get("legend.unreachable");
        }
        return space.derived() ? words.get("legend.derived") : "";
    }

    private String hazard(@Nullable String hazard) {
        return hazard == null ? Words.NONE : words.get("hazard." + hazard);
    }

    private boolean isAboveLimit(@Nullable Double individual) {
        RiskResult risk = results.risk();
        return individual != null && risk != null && individual > risk.limit();
    }

    private <T> Column<T> text(String key, Function<T, String> cell) {
        return column(key, "text", cell);
    }

    private <T> Column<T> number(String key, Function<T, String> cell) {
        return column(key, "number", cell);
    }

    private <T> Column<T> code(String key, Function<T, String> cell) {
        return column(key, "code", cell);
    }

    private <T> Column<T> column(String key, String style, Function<T, String> cell) {
        return new Column<>(new Schedule.Heading(key, words.get("column." + key), style), cell);
    }
}
