package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Points spread over an area or along its outline, to tell roughly how much of it something holds for. */
final class Samples {

    /** Gives a share to about four percent, which is finer than any threshold on it. */
    private static final int POINTS = 24;

    /** The plastic number, whose powers spread points evenly over a square whatever their count. */
    private static final double PLASTIC = 1.324717957244746;

    /** Bounds the search in a thin area that fills little of its box. */
    private static final int TRIES_PER_POINT = 20;

    private Samples() {}

    static List<Coordinate> within(Geometry area) {
        Envelope box = area.getEnvelopeInternal();
        List<Coordinate> points = new ArrayList<>();
        for (int i = 1; i <= TRIES_PER_POINT * POINTS && points.size() < POINTS && !area.isEmpty(); i++) {
            var point = new Coordinate(
                    box.getMinX() + box.getWidth() * (i / PLASTIC % 1),
                    box.getMinY() + box.getHeight() * (i / (PLASTIC * PLASTIC) % 1));
            if (Areas.holds(area, point)) {
                points.add(point);
            }
        }
        return points;
    }

    static double shareOfOutline(Polygon area, Predicate<Coordinate> holds) {
        var outline = new LengthIndexedLine(area.getExteriorRing());
        int count = 0;
        for (int i = 0; i < POINTS; i++) {
            count += holds.test(outline.extractPoint(outline.getEndIndex() * (i + 0.5) / POINTS)) ? 1 : 0;
        }
        return count / (double) POINTS;
    }
}
