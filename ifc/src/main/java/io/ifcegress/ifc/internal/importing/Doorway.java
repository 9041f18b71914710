package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.ifc.internal.entities.Element;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * Where a door stands.
 *
 * @param threshold from jamb to jamb, in the middle of the wall
 * @param depthM the thickness of the wall
 */
record Doorway(Element door, LineSegment threshold, double depthM, double sillZ, double heightM, Source source) {
    /** Linings and insulation are often walls of their own, in which nobody cut the opening. */
    private static final double LINING_M = 0.2;

    /** Both jambs together, so that no crack is left beside a shut door. */
    private static final double JAMB_OVERLAP_M = 0.04;

    /** What the place and the width were taken from, the most reliable first. */
    enum Source {
        OPENING,
        BODY,
        PLACEMENT
    }

    double widthM() {
        return threshold.getLength();
    }

    Envelope extent() {
        var extent = new Envelope(threshold.p0, threshold.p1);
        extent.expandBy(depthM / 2 + LINING_M);
        return extent;
    }

    /** What the shut door fills, reaching a little into the jambs. */
    Geometry plug() {
        return Areas.strip(Lines.withLength(threshold, widthM() + JAMB_OVERLAP_M), depthM / 2);
    }

    /** What is cut out of the walls for the door. */
    Geometry gap() {
        return Areas.strip(threshold, depthM / 2 + LINING_M);
    }

    /** Whether the wall runs across the middle of the doorway. */
    boolean isCutIn(Geometry wall) {
        double reach = depthM / 2 + LINING_M / 2;
        var through = new LineSegment(threshold.pointAlongOffset(0.5, -reach), threshold.pointAlongOffset(0.5, reach));
        return Lines.entry(through, wall) <= 1;
    }
}
