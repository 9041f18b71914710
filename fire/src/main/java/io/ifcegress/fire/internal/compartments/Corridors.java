package io.ifcegress.fire.internal.compartments;

import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Cuts long corridors into lengths. A layer forms over a whole compartment at once, so only cuts make smoke travel. */
final class Corridors {
    private static final double LONGEST_M = 12;

    private static final double LEAST_PIECE_M2 = 3;
    private static final double TOUCH_M = 0.01;

    /** Cuts are tried this far from the even division, to find one that runs across the corridor and not along a branch. */
    private static final double[] SHIFTS_M = {0, 1, -1, 2, -2, 3, -3};

    private Corridors() {}

    static List<Geometry> pieces(Geometry floor) {
        List<Geometry> pieces = new ArrayList<>();
        if (floor.getNumGeometries() == 1) {
            divide(floor, pieces);
        } else {
            pieces.add(floor);
        }
        return pieces;
    }

    /** The length of the boundary that two pieces share. */
    static double sharedM(Geometry one, Geometry other) {
        return one.isWithinDistance(other, TOUCH_M)
                ? Areas.common(Areas.grown(one, TOUCH_M), other).getArea() / TOUCH_M
                : 0;
    }

    private static void divide(Geometry floor, List<Geometry> pieces) {
        double angle = Collections.max(Areas.edges(floor), Comparator.comparingDouble(LineSegment::getLength))
                .angle();
        Envelope box =
                AffineTransformation.rotationInstance(-angle).transform(floor).getEnvelopeInternal();
        if (box.getHeight() > box.getWidth()) {
            angle += Math.PI / 2;
            box = AffineTransformation.rotationInstance(-angle).transform(floor).getEnvelopeInternal();
        }
        double count = Math.ceil(box.getWidth() / LONGEST_M - 1e-6);
        List<Polygon> best = List.of();
        double bestCutM = Double.POSITIVE_INFINITY;
        for (int i = 0; count > 1 && i < SHIFTS_M.length; i++) {
            double at = box.getMinX() + box.getWidth() * Math.floor(count / 2) / count + SHIFTS_M[i];
            Geometry half = AffineTransformation.rotationInstance(angle)
                    .transform(Areas.FACTORY.toGeometry(
                            new Envelope(box.getMinX() - 1, at, box.getMinY() - 1, box.getMaxY() + 1)));
            List<Polygon> parts = new ArrayList<>(Areas.parts(Areas.common(floor, half)));
            parts.addAll(Areas.parts(Areas.minus(floor, half)));
            double cutM = (parts.stream().mapToDouble(Polygon::getLength).sum() - floor.getLength()) / 2;
            boolean sound = parts.size() > 1 && parts.stream().allMatch(part -> part.getArea() >= LEAST_PIECE_M2);
            if (sound && cutM < 0.7 * bestCutM) {
                best = parts;
                bestCutM = cutM;
            }
        }
        if (best.isEmpty()) {
            pieces.add(floor);
        }
        best.forEach(part -> divide(part, pieces));
    }
}
