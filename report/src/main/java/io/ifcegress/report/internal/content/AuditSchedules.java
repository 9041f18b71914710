package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.BuildingInfo;
import io.ifcegress.assessment.DeviationResult;
import io.ifcegress.assessment.InputResult;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.report.internal.content.Schedule.Column;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables from which a reviewer can repeat the calculation. Every figure of a row's result stands in that row. */
public final class AuditSchedules extends Tabulator {
    /** Times have this many decimals, so that P_э can be worked out again to its third. */
    private static final int DECIMALS = 2;

    public AuditSchedules(Results results, Words words) {
        super(results, words);
    }

    public Schedule object() {
        List<SpaceResult> used = results.spaces().stream()
                .filter(space -> space.ignored() == null)
                .toList();
        BuildingInfo building = results.building();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(
                        "name",
                        results.model().name().isBlank()
                                ? Words.NONE
                                : results.model().name()),
                List.of("file", results.model().file() + ", " + results.model().schema()),
                List.of(
                        "class",
                        building == null
                                ? Words.NONE
                                : Stream.concat(
                                                        Stream.of(building.functionalClass()),
                                                        building.parts().stream()
                                                                .map(BuildingInfo.Part::functionalClass))
                                                .collect(Collectors.joining(", "))
                                        + " (" + words.get("origin." + building.origin()) + ")"),
                List.of(
                        "storeys",
                        "" + used.stream().map(SpaceResult::storey).distinct().count()),
                List.of("spaces", "" + used.size()),
                List.of(
                        "area",
                        words.fixed(used.stream().mapToDouble(SpaceResult::area).sum(), 0)),
                List.of("people", "" + results.evacuation().people()),
                List.of(
                        "exits",
                        ""
                                + results.doors().stream()
                                        .filter(door -> door.exit() && !door.closed())
                                        .count())));
        return Schedule.of(
                "object",
                "",
                rows,
                row -> false,
                List.of(text("figure", row -> words.get("object." + row.get(0))), text("value", row -> row.get(1))));
    }

    public Schedule stated() {
        return Schedule.of(
                "stated",
                "",
                results.inputs(),
                input -> false,
                List.of(
                        code("setting", InputResult::key),
                        text("value", InputResult::value),
                        text("origin", input -> words.get("origin." + input.origin()))));
    }

    public Schedule normative(RiskResult risk) {
        return Schedule.of(
                "normative",
                "",
                risk.figures(),
                figure -> figure.status().equals("replaced"),
                List.of(
                        code("figure", RiskResult.Figure::name),
                        number("value", figure -> number(figure.value())),
                        text("clause", RiskResult.Figure::source),
                        text("known", figure -> words.get("status." + figure.status(), number(figure.usual())))));
    }

    private String number(double value) {
        return value != 0 && value < 0.01 ? words.scientific(value) : words.plain(value);
    }

    private record Safeguard(
            String key, String symbol, @Nullable Double coefficient) {}

    public Schedule systems(RiskResult risk) {
        RiskResult.Factors terms = risk.scenarios().get(0).factors();
        List<Safeguard> systems = Stream.of(
                        new Safeguard("alarm", "K_обн", terms.alarm()),
                        new Safeguard("warning", "K_СОУЭ", terms.warning()),
                        new Safeguard("smokeControl", "K_ПДЗ", terms.smokeControl()),
                        new Safeguard("suppression", "K_ап", terms.suppression()),
                        new Safeguard("fireStation", "K_ФПС", terms.fireStation()),
                        new Safeguard("rescueAids", "K_ф", terms.rescueAids()),
                        new Safeguard("escapeRoutes", "K_эв", terms.escapeRoutes()))
                .filter(system -> system.coefficient() != null)
                .toList();
        return Schedule.of(
                "systems",
                "",
                systems,
                system -> Objects.equals(system.coefficient(), 0.0),
                List.of(
                        text("system", system -> words.get("system." + system.key())),
                        column(
                                "coefficient",
                                "tight",
                                system -> system.symbol() + " = "
                                        + words.plain(Objects.requireNonNull(system.coefficient()))),
                        text("reason", system -> ground("protection." + system.key()))));
    }

    private String ground(String key) {
        return Stream.concat(
                        results.inputs().stream()
                                .filter(input -> input.key().equals(key))
                                .map(input -> input.value() + " (" + words.get("origin." + input.origin()) + ")"),
                        results.assumptions().stream()
                                .filter(each -> each.key().equals(key))
                                .map(each -> each.value() + " (" + words.get("origin.assumed") + "). " + each.reason()))
                .findFirst()
                .orElse(Words.NONE);
    }

    public Schedule groups(RiskResult.Scenario fire) {
        List<Column<RiskResult.Group>> columns = new ArrayList<>(List.of(code("group", RiskResult.Group::name)));
        if (FireCases.of(fire).size() > 1) {
            columns.add(text("doors", group -> words.get(group.doorsOpen() ? "doors.open" : "doors.shut")));
        }
        columns.add(text("from-room", group -> elements.spaceLabel(group.worst().space())));
        columns.addAll(times(RiskResult.Group::worst));
        columns.add(number("p", group -> words.plain(group.evacuationProbability())));
        return Schedule.of(
                "groups", "", fire.groups(), group -> !group.worst().cause().equals("none"), columns);
    }

    public Schedule route(Playback.Run run) {
        List<Integer> points = controlPoints(run);
        return Schedule.of(
                "route",
                "",
                run.worstRoute(),
                leg -> false,
                List.of(
                        number("point", leg -> "" + (points.indexOf(leg.space()) + 1)),
                        text("space", leg -> results.spaces().get(leg.space()).label()),
                        text("kind", leg -> words.get("way." + leg.kind())),
                        number("length", leg -> words.fixed(leg.length(), 1)),
                        number("width", leg -> words.fixed(leg.width(), 2)),
                        number("exit-width", leg -> words.fixed(leg.exitWidth(), 2)),
                        number("left", leg -> words.fixed(leg.time(), 1)),
                        number("t-block", leg -> words.fixed(leg.blockingTime(), 1))));
    }

    /** The spaces on the worst route, in order. */
    public static List<Integer> controlPoints(Playback.Run run) {
        return run.worstRoute().stream().map(Playback.Leg::space).distinct().toList();
    }

    /** A row for each run of each fire. */
    public Schedule runs(RiskResult risk) {
        List<FireCases.Run> runs = risk.scenarios().stream()
                .flatMap(fire -> FireCases.of(fire).stream())
                .toList();
        boolean weighed = runs.size() > risk.scenarios().size();
        List<Column<FireCases.Run>> columns = new ArrayList<>(
                List.of(text("fire-room", run -> elements.spaceLabel(run.fire().origin()))));
        if (weighed) {
            columns.add(text("doors", run -> words.get("doors." + run.doors())));
            columns.add(number("weight", run -> words.plain(run.weight())));
        }
        if (runs.get(0).byHeadCount()) {
            columns.add(number("n", run -> "" + run.fire().factors().people()));
            columns.add(number("n-late", run -> "" + run.fire().factors().notEvacuated()));
        } else {
            columns.addAll(times(FireCases.Run::who));
        }
        columns.add(number("p", run -> words.plain(run.chance())));
        if (weighed) {
            columns.add(number("q-run", run -> words.scientific(run.individual())));
        }
        columns.add(number("risk", run -> words.scientific(run.fire().individual())));
        return Schedule.of("runs", "", runs, run -> isAboveLimit(run.fire().individual()), columns);
    }

    private <T> List<Column<T>> times(Function<T, RiskResult.Governing> who) {
        return List.of(
                text("place", row -> elements.spaceLabel(who.apply(row).place())),
                number("t-block", row -> time(who.apply(row).blockingTime())),
                number("t-start", row -> time(who.apply(row).startTime())),
                number("t-move", row -> time(who.apply(row).movementTime())),
                number("t-jam", row -> words.fixed(who.apply(row).congestionTime(), 1)));
    }

    private String time(@Nullable Double timeS) {
        return timeS == null ? "∞" : words.fixed(timeS, DECIMALS);
    }

    public Schedule deviations() {
        return Schedule.of(
                "deviations",
                "",
                results.deviations(),
                each -> each.outcome() == DeviationResult.Outcome.REFUSED,
                List.of(
                        text("finding", each -> each.finding().message()),
                        text(
                                "clause",
                                each -> Objects.requireNonNullElse(
                                        each.finding().clause(), Words.NONE)),
                        text("ground", DeviationResult::reason),
                        text("outcome", DeviationResult::why)));
    }
}
