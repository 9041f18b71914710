package io.ifcegress.report.internal.ifc;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.ifc.internal.step.StepText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Our figures for one element, as IFC properties. A figure that was not computed is left out. */
final class PropertySet {
    private static final String SPACE = "Egress_Space";
    private static final String DOOR = "Egress_Door";
    private static final String STAIR = "Egress_Stair";
    private static final String BUILDING = "Egress_Building";
    static final Set<String> NAMES = Set.of(SPACE, DOOR, STAIR, BUILDING);

    final String name;

    /** References to the records that have been written. */
    final List<String> properties = new ArrayList<>();

    private final Appendix out;

    private PropertySet(String name, Appendix out) {
        this.out = out;
        this.name = name;
    }

    static PropertySet of(SpaceResult space, Results results, Appendix out) {
        var set = new PropertySet(SPACE, out);
        if (space.ignored() != null) {
            return set.add("Ignored", "IFCTEXT", StepText.quote(space.ignored()));
        }
        Stream.ofNullable(results.safeEgress())
                .flatMap(found -> found.spaces().stream())
                .filter(row -> row.guid().equals(space.guid()))
                .findFirst()
                .ifPresent(row -> set.time("ASET", row.aset())
                        .time("RSET", row.rset())
                        .time("EgressMargin", row.margin())
                        .real("Dose", row.dose()));
        Stream.ofNullable(results.risk())
                .map(RiskResult::loss)
                .filter(Objects::nonNull)
                .flatMap(loss -> loss.spaces().stream())
                .filter(row -> row.guid().equals(space.guid()))
                .findFirst()
                .ifPresent(row -> set.real("LossArea", row.area()).real("LossMoney", row.money()));
        return set.real("Q_B", space.risk())
                .label("Use", space.use())
                .count("Occupants", space.occupants())
                .flag("Reachable", space.reachable())
                .length("TravelDistance", space.travelDistance())
                .time("EgressTime", space.egressTime())
                .time("BlockingTime", space.blockingTime());
    }

    static PropertySet of(DoorResult door, Appendix out) {
        return new PropertySet(DOOR, out)
                .flag("TooNarrow", door.tooNarrow())
                .length("ClearWidth", door.clearWidth())
                .length("RequiredWidth", door.requiredWidth())
                .flag("Exit", door.exit())
                .count("People", door.people())
                .time("QueueTime", door.queueTime());
    }

    /** A stair that serves several floors gets its narrowest and its busiest climb's figures. */
    static PropertySet of(List<StairResult> climbs, Appendix out) {
        return new PropertySet(STAIR, out)
                .length(
                        "Width",
                        climbs.stream().mapToDouble(StairResult::width).min().orElseThrow())
                .length(
                        "Length",
                        climbs.stream().mapToDouble(StairResult::length).sum())
                .count(
                        "People",
                        climbs.stream().mapToInt(StairResult::people).max().orElseThrow());
    }

    static PropertySet of(Results results, Appendix out) {
        RiskResult risk = results.risk();
        return new PropertySet(BUILDING, out)
                .label("Verdict", results.verdict().name().toLowerCase(Locale.ROOT))
                .label("ModelVerdict", part(results, Verdicts::model))
                .label("RulesVerdict", part(results, Verdicts::rules))
                .label("RiskVerdict", part(results, Verdicts::risk))
                .label("SafeEgressVerdict", results.safeEgress() == null ? null : part(results, Verdicts::safeEgress))
                .flag("Provisional", results.provisional())
                .real("Q_B", risk == null ? null : risk.individual())
                .real("Q_B_Limit", risk == null ? null : risk.limit())
                .count("People", results.evacuation().people())
                .count("Stranded", results.evacuation().stranded())
                .count(
                        "NotEvacuated",
                        risk == null
                                ? null
                                : risk.scenarios().stream()
                                        .mapToInt(fire -> fire.factors().notEvacuated())
                                        .max()
                                        .orElse(0))
                .time("MovementTime", results.evacuation().movementTime())
                .time("TotalTime", results.evacuation().totalTime());
    }

    private static @Nullable String part(Results results, Function<Verdicts, Verdicts.Part> which) {
        Verdicts parts = results.verdicts();
        return parts == null ? null : which.apply(parts).key();
    }

    private PropertySet label(String property, @Nullable String value) {
        return value == null ? this : add(property, "IFCLABEL", StepText.quote(value));
    }

    private PropertySet flag(String property, boolean value) {
        return add(property, "IFCBOOLEAN", value ? ".T." : ".F.");
    }

    private PropertySet count(String property, @Nullable Integer value) {
        return value == null ? this : add(property, "IFCINTEGER", String.valueOf(value));
    }

    private PropertySet real(String property, @Nullable Double value) {
        return value == null ? this : add(property, "IFCREAL", Appendix.real(value));
    }

    private PropertySet length(String property, @Nullable Double metres) {
        return metres == null ? this : add(property, "IFCLENGTHMEASURE", out.length(metres));
    }

    /** With its unit named, since some exporters make the year a file's unit of time. */
    private PropertySet time(String property, @Nullable Double seconds) {
        return seconds == null
                ? this
                : add(
                        property,
                        "IFCTIMEMEASURE",
                        Appendix.real(seconds),
                        out.share("IFCSIUNIT", "*,.TIMEUNIT.,$,.SECOND."));
    }

    private PropertySet add(String property, String type, String value) {
        return add(property, type, value, "$");
    }

    private PropertySet add(String property, String type, String value, String unit) {
        properties.add(
                out.add("IFCPROPERTYSINGLEVALUE", StepText.quote(property), "$", type + "(" + value + ")", unit));
        return this;
    }
}
