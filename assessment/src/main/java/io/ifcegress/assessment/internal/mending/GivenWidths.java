package io.ifcegress.assessment.internal.mending;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Stair;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Holds the widths that the settings give against the model. A wider door may be a proposal, or a slip of the pen. */
public final class GivenWidths {
    /** Widths are typed to the centimetre. */
    private static final double ROUNDING_M = 0.011;

    private final Building drawn;
    private final Ledger ledger;

    private GivenWidths(Building drawn, Ledger ledger) {
        this.drawn = drawn;
        this.ledger = ledger;
    }

    /** The mended building has the drawn one's doors and stairs, in their order, and then those that are added. */
    public static void note(Building drawn, Building mended, IntPredicate isDoorGiven, Ledger ledger) {
        var widths = new GivenWidths(drawn, ledger);
        for (int i = 0; i < mended.doors().size(); i++) {
            Door door = mended.doors().get(i);
            if (isDoorGiven.test(i)) {
                widths.note(
                        door,
                        door.label(),
                        door.clearWidthM(0),
                        i < drawn.doors().size() ? door.widthM() : 0);
            }
        }
        for (int i = 0; i < mended.stairs().size(); i++) {
            Stair stair = mended.stairs().get(i);
            double drawnM = i < drawn.stairs().size() ? drawn.stairs().get(i).widthM() : 0;
            if (stair.widthM() > drawnM) {
                widths.note(stair, stair.name().isBlank() ? stair.guid() : stair.name(), stair.widthM(), drawnM);
            }
        }
    }

    /** The drawn width is 0 if there is none. */
    private void note(Link way, String label, double givenM, double drawnM) {
        if (givenM <= drawnM + ROUNDING_M) {
            return;
        }
        double roomM = Stream.of(way.from(), way.to())
                .filter(Side::isSpace)
                .map(side -> drawn.spaces().get(side.space()).footprint())
                .filter(outline -> !outline.isEmpty())
                .mapToDouble(outline -> extentM(outline, way.threshold()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (givenM > roomM + ROUNDING_M) {
            ledger.doubts.add(Doubt.IMPOSSIBLE_WIDTH);
            add("assessment.wider-than-drawn.no-room", way, label, givenM, roomM);
        } else if (drawnM > 0) {
            add("assessment.wider-than-drawn", way, label, givenM, drawnM);
        }
    }

    /** Along the wall that a door stands in; for a stair, in any direction. */
    private static double extentM(Geometry outline, @Nullable LineSegment wall) {
        if (wall == null || wall.getLength() == 0) {
            return 2 * new MinimumBoundingCircle(outline).getRadius();
        }
        DoubleSummaryStatistics along = Stream.of(outline.getCoordinates())
                .mapToDouble(wall::projectionFactor)
                .summaryStatistics();
        return (along.getMax() - along.getMin()) * wall.getLength();
    }

    private void add(String key, Link way, String label, double givenM, double limitM) {
        Finding finding = Finding.of(
                key,
                Severity.WARNING,
                List.of(way.guid()),
                Text.verbatim(label),
                Text.decimal(givenM, 2),
                Text.decimal(limitM, 2));
        // The climbs of one stair share its name.
        if (!ledger.findings.contains(finding)) {
            ledger.findings.add(finding);
        }
    }
}
