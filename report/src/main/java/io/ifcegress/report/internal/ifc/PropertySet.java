package io.ifcegress.report.internal.ifc;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.geometry.internal.step.StepText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Our figures for one element, as IFC properties. A figure that was not computed is left out. */
final class PropertySet {
    private static final String SPACE = "Egress_Space";
    private static final String DOOR = "Egress_Door";
    private static final String BUILDING = "Egress_Building";
    static final Set<String> NAMES = Set.of(SPACE, DOOR, BUILDING);

    /** The value is STEP text. */
    record Property(String name, String value) {}

    final String name;
    final List<Property> properties = new ArrayList<>();

    private PropertySet(String name) {
        this.name = name;
    }

    static PropertySet of(SpaceResult space, double unitM) {
        var set = new PropertySet(SPACE);
        if (space.ignored() != null) {
            return set.add("Ignored", "IFCTEXT", StepText.quote(space.ignored()));
        }
        return set.real("Q_B", space.risk())
                .label("Use", space.use())
                .count("Occupants", space.occupants())
                .flag("Reachable", space.reachable())
                .length("TravelDistance", space.travelDistance(), unitM)
                .time("EgressTime", space.egressTime())
                .time("BlockingTime", space.blockingTime());
    }

    static PropertySet of(DoorResult door, double unitM) {
        return new PropertySet(DOOR)
                .flag("TooNarrow", door.tooNarrow())
                .length("ClearWidth", door.clearWidth(), unitM)
                .length("RequiredWidth", door.requiredWidth(), unitM)
                .flag("Exit", door.exit())
                .count("People", door.people())
                .time("QueueTime", door.queueTime());
    }

    static PropertySet of(Results results) {
        RiskResult risk = results.risk();
        return new PropertySet(BUILDING)
                .label("Verdict", results.verdict().name().toLowerCase(Locale.ROOT))
                .flag("Provisional", results.provisional())
                .real("Q_B", risk == null ? null : risk.individual())
                .real("Q_B_Limit", risk == null ? null : risk.limit())
                .count("People", results.evacuation().people())
                .count("Stranded", results.evacuation().stranded())
                .time("MovementTime", results.evacuation().movementTime())
                .time("TotalTime", results.evacuation().totalTime());
    }

    private PropertySet label(String property, String value) {
        return add(property, "IFCLABEL", StepText.quote(value));
    }

    private PropertySet flag(String property, boolean value) {
        return add(property, "IFCBOOLEAN", value ? ".T." : ".F.");
    }

    private PropertySet count(String property, int value) {
        return add(property, "IFCINTEGER", String.valueOf(value));
    }

    private PropertySet real(String property, @Nullable Double value) {
        return measure(property, "IFCREAL", value);
    }

    /** In the file's own unit of length, to the millionth of it. */
    private PropertySet length(String property, @Nullable Double metres, double unitM) {
        return metres == null ? this : measure(property, "IFCLENGTHMEASURE", Math.rint(metres / unitM * 1e6) / 1e6);
    }

    private PropertySet time(String property, @Nullable Double seconds) {
        return measure(property, "IFCTIMEMEASURE", seconds);
    }

    /** Java's text for a finite double always has the point that STEP demands. */
    private PropertySet measure(String property, String type, @Nullable Double value) {
        return value == null || !Double.isFinite(value) ? this : add(property, type, value.toString());
    }

    private PropertySet add(String property, String type, String value) {
        properties.add(new Property(property, type + "(" + value + ")"));
        return this;
    }
}
