package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.AssumptionResult;
import io.ifcegress.assessment.ClauseResult;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.SegmentResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.StoreyResult;
import io.ifcegress.report.internal.content.Schedule.Column;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of the building, its evacuation and its findings. */
public final class Schedules extends Tabulator {
    private static final int MOST_SEGMENTS = 400;

    private final Headline headline;

    public Schedules(Headline headline) {
        super(headline.results(), headline.words());
        this.headline = headline;
    }

    public Schedule figures() {
        return figures("figures", headline.allFigures());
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
                                number("width", door -> words.length(door.width(), 2)),
                                number("clear", door -> words.provided(door.clearWidth())),
                                text("source", door -> words.get("source." + door.clearWidthSource())),
                                number("required", door -> words.required(door.requiredWidth())),
                                column(
                                        "clause",
                                        "tight",
                                        door -> Objects.requireNonNullElse(door.clause(), Words.NONE)),
                                number("people", door -> String.valueOf(door.people())),
                                number("capacity", door -> whole(door.capacity())),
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
                        number("code-distance", space -> words.fixed(space.codeTravelDistance(), 1)),
                        number("common-path", space -> words.fixed(space.commonPath(), 1)),
                        number("egress", space -> words.fixed(space.egressTime(), 0)),
                        number("blocking", space -> words.fixed(space.blockingTime(), 0)),
                        number("margin", space -> words.fixed(space.safetyMargin(), 0)),
                        number("risk", space -> words.scientific(space.risk())),
                        number("origin-risk", space -> words.scientific(space.originRisk())),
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
                        text("stair", StairResult::label),
                        number("width", stair -> words.length(stair.width(), 2)),
                        number("length", stair -> words.fixed(stair.length(), 1)),
                        number("from", stair -> words.fixed(stair.fromZ(), 2)),
                        number("to", stair -> words.fixed(stair.toZ(), 2)),
                        number("people", stair -> String.valueOf(stair.people())),
                        number("load", stair -> whole(stair.load())),
                        number("capacity", stair -> whole(stair.capacity())),
                        number("riser", stair -> words.length(stair.riser(), 3)),
                        number("tread", stair -> words.length(stair.tread(), 3)),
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

    /** Those that hold people. */
    public Schedule storeys() {
        return Schedule.of(
                "storeys",
                "",
                results.storeys().stream().filter(storey -> storey.load() > 0).toList(),
                storey -> storey.exits() < storey.requiredExits(),
                List.of(
                        text("storey", StoreyResult::name),
                        number("area", storey -> words.fixed(storey.area(), 1)),
                        number("load", storey -> whole(storey.load())),
                        number("capacity", storey -> whole(storey.capacity())),
                        number("exits", storey -> whole(storey.exits())),
                        number("required-exits", storey -> whole(storey.requiredExits()))));
    }

    /** What failed comes first, and then what was not checked. */
    public Schedule coverage() {
        List<ClauseResult.Outcome> order = List.of(
                ClauseResult.Outcome.FAILED,
                ClauseResult.Outcome.NOT_CHECKED,
                ClauseResult.Outcome.PASSED,
                ClauseResult.Outcome.NOT_APPLICABLE);
        return Schedule.of(
                "coverage",
                "",
                results.rulesCoverage().stream()
                        .sorted(Comparator.comparingInt(line -> order.indexOf(line.outcome())))
                        .toList(),
                line -> line.outcome() == ClauseResult.Outcome.FAILED,
                List.of(
                        text("clause", ClauseResult::clause),
                        column(
                                "outcome",
                                "tight",
                                line -> words.get(
                                        "coverage." + line.outcome().name().toLowerCase(Locale.ROOT))),
                        text("reason", ClauseResult::reason)));
    }

    private static String whole(@Nullable Integer count) {
        return count == null ? Words.NONE : count.toString();
    }
}
