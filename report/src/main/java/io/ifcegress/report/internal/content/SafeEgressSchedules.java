package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SafeEgressResult;
import io.ifcegress.report.internal.drawing.Drawing;
import io.ifcegress.report.internal.drawing.TimeLines;
import io.ifcegress.report.internal.words.Words;
import java.util.List;
import java.util.function.Function;

/** The tables of available and required time. Both are empty unless it was asked for. */
public final class SafeEgressSchedules extends Tabulator {
    public SafeEgressSchedules(Results results, Words words) {
        super(results, words);
    }

    public Schedule spaces() {
        return table("safe-egress", SafeEgressResult::spaces);
    }

    public Schedule scenarios() {
        return table("safe-egress-fires", SafeEgressResult::scenarios);
    }

    /** The time lines of the spaces that fare worst. */
    public List<Drawing> charts() {
        SafeEgressResult found = results.safeEgress();
        return found == null
                ? List.of()
                : TimeLines.of(found.spaces(), elements::spaceLabel, words).stream()
                        .toList();
    }

    private Schedule table(String key, Function<SafeEgressResult, List<SafeEgressResult.Outcome>> rows) {
        SafeEgressResult found = results.safeEgress();
        return Schedule.of(
                key,
                "",
                found == null ? List.<SafeEgressResult.Outcome>of() : rows.apply(found),
                row -> !row.safe(),
                List.of(
                        text("from-room", row -> elements.spaceLabel(row.guid())),
                        text(
                                "fire-room",
                                row -> words.get("case." + row.scenario(), elements.spaceLabel(row.origin()))),
                        text("place", row -> elements.spaceLabel(row.place())),
                        number("detection", row -> words.fixed(row.detection(), 0)),
                        number("alarm", row -> words.fixed(row.alarm(), 0)),
                        number("pre-movement", row -> words.fixed(row.preMovement(), 0)),
                        number("travel", row -> words.fixed(row.travel(), 0)),
                        number("rset", row -> words.fixed(row.rset(), 0)),
                        number("aset", row -> words.fixed(row.aset(), 0)),
                        number("margin", row -> words.fixed(row.margin(), 0)),
                        number("dose", row -> words.fixed(row.dose(), 2)),
                        text(
                                "governs",
                                row -> row.governs() == null ? Words.NONE : words.get("governs." + row.governs()))));
    }
}
