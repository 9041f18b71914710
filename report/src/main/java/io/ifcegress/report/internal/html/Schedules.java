package io.ifcegress.report.internal.html;

import io.ifcegress.assessment.AssumptionResult;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.report.internal.html.Schedule.Column;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The columns of the report's tables. */
public final class Schedules {
    private final Results results;
    private final Words words;
    private final Map<String, String> spaceLabels = new HashMap<>();

    Schedules(Headline headline) {
        results = headline.results();
        words = headline.words();
        results.spaces().forEach(space -> spaceLabels.putIfAbsent(space.guid(), space.label()));
    }

    public Schedule scenarios() {
        RiskResult risk = results.risk();
        return Schedule.<RiskResult.Scenario>of(
                risk == null ? List.of() : risk.scenarios(),
                fire -> isAboveLimit(fire.individual()),
                List.of(
                        text("fire-room", fire -> spaceLabel(fire.origin())),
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
                results.doors().stream()
                        .sorted(Comparator.comparing(DoorResult::tooNarrow)
                                .thenComparing(DoorResult::people)
                                .reversed())
                        .toList(),
                DoorResult::tooNarrow,
                List.of(
                        text("door", DoorResult::label),
                        text("storey", DoorResult::storey),
                        text(
                                "between",
                                door -> door.spaces().stream()
                                        .map(this::spaceLabel)
                                        .collect(Collectors.joining(" / "))),
                        number("width", door -> words.fixed(door.width(), 2)),
                        number("clear", door -> words.fixed(door.clearWidth(), 2)),
                        text("source", door -> words.get("source." + door.clearWidthSource())),
                        number("required", door -> words.fixed(door.requiredWidth(), 2)),
                        number("people", door -> String.valueOf(door.people())),
                        number("queue", door -> words.fixed(door.queueTime(), 0)),
                        text("note", this::note),
                        code("guid", DoorResult::guid)));
    }

    public Schedule spaces() {
        return Schedule.of(
                results.spaces(),
                space -> (!space.reachable() && space.occupants() > 0) || isAboveLimit(space.risk()),
                List.of(
                        text("space", SpaceResult::label),
                        text("storey", SpaceResult::storey),
                        text("use", SpaceResult::use),
                        number("area", space -> words.fixed(space.area(), 1)),
                        number("people", space -> String.valueOf(space.occupants())),
                        number("distance", space -> words.fixed(space.travelDistance(), 1)),
                        number("egress", space -> words.fixed(space.egressTime(), 0)),
                        number("blocking", space -> words.fixed(space.blockingTime(), 0)),
                        number("risk", space -> words.scientific(space.risk())),
                        text("note", this::note)));
    }

    public Schedule stairs() {
        return Schedule.of(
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

    public Schedule assumptions() {
        return Schedule.of(
                results.assumptions(),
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

    private String spaceLabel(String guid) {
        return spaceLabels.getOrDefault(guid, guid);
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
        return new Column<>(new Schedule.Heading(words.get("column." + key), style), cell);
    }
}
