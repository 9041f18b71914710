package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Transform;
import java.util.ArrayList;
import java.util.List;

/** A circle or an ellipse in the xy plane of a frame, drawn as chords. */
record Conic(Transform frame, double radiusXM, double radiusYM) {
    private static final double TURN = 2 * Math.PI;

    /** How far a chord may lie from its arc. */
    private static final double SAG_M = 0.005;

    /** Even the smallest circle keeps twelve sides. */
    private static final double MAX_STEP_RAD = TURN / 12;

    /** Bounds the chords of a huge radius. */
    private static final double MIN_STEP_RAD = TURN / 720;

    /** Three points that bend less have no centre that can be computed. */
    private static final double IN_LINE_SINE = 1e-6;

    /** Trims that differ only by rounding are equal. */
    private static final double SAME_ANGLE_RAD = 1e-8;

    /** The arc from the first point through the second to the third; the points themselves if they are in line. */
    static List<Vec> through(Vec start, Vec middle, Vec end) {
        Vec a = start.minus(end);
        Vec b = middle.minus(end);
        Vec normal = a.cross(b);
        if (normal.length() <= IN_LINE_SINE * a.length() * b.length()) {
            return List.of(start, middle, end);
        }
        Vec centre = end.plus(
                b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal).times(0.5 / normal.dot(normal)));
        double radius = centre.distance(start);
        return new Conic(Transform.frame(centre, normal, start.minus(centre)), radius, radius)
                .between(start, end, true);
    }

    List<Vec> whole() {
        List<Vec> points = arc(0, TURN, true);
        points.set(points.size() - 1, points.get(0));
        return points;
    }

    /** Ends exactly at the given points. */
    List<Vec> between(Vec start, Vec end, boolean anticlockwise) {
        List<Vec> points = arc(angleOf(start), angleOf(end), anticlockwise);
        points.set(0, start);
        points.set(points.size() - 1, end);
        return points;
    }

    /** Equal angles give the whole turn. */
    List<Vec> arc(double fromRad, double toRad, boolean anticlockwise) {
        double sweep = ((anticlockwise ? toRad - fromRad : fromRad - toRad) % TURN + TURN) % TURN;
        sweep = sweep > SAME_ANGLE_RAD ? sweep : TURN;
        double radius = Math.max(SAG_M, Math.max(radiusXM, radiusYM));
        double step = Math.max(MIN_STEP_RAD, Math.min(MAX_STEP_RAD, 2 * Math.acos(1 - SAG_M / radius)));
        int chords = Math.max(1, (int) Math.ceil(sweep / step - Tolerances.ROUNDING_NOISE));
        List<Vec> points = new ArrayList<>();
        for (int i = 0; i <= chords; i++) {
            double angle = fromRad + (anticlockwise ? sweep : -sweep) * i / chords;
            points.add(frame.point(new Vec(radiusXM * Math.cos(angle), radiusYM * Math.sin(angle), 0)));
        }
        return points;
    }

    double angleOf(Vec point) {
        Vec offset = point.minus(frame.origin());
        return Math.atan2(offset.dot(frame.y()) * radiusXM, offset.dot(frame.x()) * radiusYM);
    }
}
