package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Mesh;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads curves as lines of points. */
final class Curves {

    /** Exporters round the shared end of two segments differently. */
    private static final double SAME_POINT_M = 1e-5;

    /** Lets two whole turns pass when a file has rounded them up. */
    private static final double ANGLE_SLACK_RAD = 0.01;

    /** No arc is trimmed beyond two turns, so a larger figure is in degrees. */
    private static final double MAX_TRIM_RAD = 4 * Math.PI;

    private final Placements placements;
    private final double angleRad;
    private final Budget budget;

    Curves(Placements placements, Units units, Budget budget) {
        this.placements = placements;
        this.angleRad = units.angleRad();
        this.budget = budget;
    }

    /** Never empty. */
    List<Vec> points(Entity curve) {
        List<Vec> points = budget.within(curve, () -> read(curve));
        if (points.isEmpty()) {
            throw curve.malformed();
        }
        budget.spend(curve, points.size());
        return points;
    }

    /** The stretch of a curve between two vertices, as an edge of a brep uses it. */
    List<Vec> between(Entity curve, Vec start, Vec end, boolean forwards) {
        return switch (curve.type()) {
            case "IFCLINE" -> List.of(start, end);
            case "IFCCIRCLE", "IFCELLIPSE" -> conic(curve).between(start, end, forwards);
            case "IFCTRIMMEDCURVE" ->
                budget.within(curve, () -> between(curve.ref(0), start, end, forwards != curve.isFalse(3)));
            case "IFCSURFACECURVE", "IFCSEAMCURVE", "IFCINTERSECTIONCURVE" ->
                budget.within(curve, () -> between(curve.ref(0), start, end, forwards));
            default ->
                curve.is("IFCPOLYLINE") && curve.value(0).members().size() == 2
                        ? List.of(start, end)
                        : stretch(points(curve), start, end, forwards);
        };
    }

    List<Vec> cartesianPoints(List<Entity> records) {
        List<Vec> points = new ArrayList<>(records.size());
        for (Entity record : records) {
            points.add(placements.point(record));
        }
        return points;
    }

    /** An IfcCartesianPointList2D or 3D. */
    List<Vec> pointList(Entity list) {
        List<Vec> points = new ArrayList<>();
        for (Value point : list.value(0).members()) {
            points.add(placements.point(list, list.numbers(point)));
        }
        return points;
    }

    /** The points that a list of indexes, counted from 1, picks. */
    static List<Vec> picked(Entity owner, Value indexes, List<Vec> points) {
        List<Vec> picked = new ArrayList<>(4);
        for (double index : owner.numbers(indexes)) {
            if (index < 1 || index > points.size()) {
                throw owner.malformed();
            }
            picked.add(points.get((int) index - 1));
        }
        return picked;
    }

    private List<Vec> read(Entity curve) {
        return switch (curve.type()) {
            case "IFCPOLYLINE" -> cartesianPoints(curve.refs(0));
            case "IFCINDEXEDPOLYCURVE" -> indexed(curve);
            case "IFCCOMPOSITECURVE", "IFC2DCOMPOSITECURVE", "IFCOUTERBOUNDARYCURVE", "IFCBOUNDARYCURVE" ->
                composite(curve);
            case "IFCTRIMMEDCURVE" -> trimmed(curve);
            case "IFCCIRCLE", "IFCELLIPSE" -> conic(curve).whole();
            case "IFCBSPLINECURVEWITHKNOTS", "IFCRATIONALBSPLINECURVEWITHKNOTS" ->
                Spline.points(curve, cartesianPoints(curve.refs(1)));
            default -> throw curve.unsupported();
        };
    }

    private List<Vec> indexed(Entity curve) {
        List<Vec> all = pointList(curve.ref(0));
        if (!(curve.value(1) instanceof Value.Many segments)
                || segments.values().isEmpty()) {
            return all;
        }
        List<Vec> points = new ArrayList<>();
        for (Value segment : segments.values()) {
            List<Vec> picked = picked(curve, segment, all);
            boolean arc =
                    segment instanceof Value.Typed typed && typed.type().equals("IFCARCINDEX") && picked.size() == 3;
            append(points, arc ? Conic.through(picked.get(0), picked.get(1), picked.get(2)) : picked);
        }
        return points;
    }

    /** Exporters get SameSense wrong, so a segment is turned round if that is what makes it join. */
    private List<Vec> composite(Entity curve) {
        List<Vec> points = new ArrayList<>();
        int segments = 0;
        for (Entity segment : curve.refs(0)) {
            if (!segment.type().endsWith("COMPOSITECURVESEGMENT")) {
                throw segment.unsupported();
            }
            List<Vec> part = points(segment.ref(2));
            part = segment.isFalse(1) ? Mesh.reversed(part) : part;
            if (segments == 1 && gap(points.get(0), part) + SAME_POINT_M < gap(last(points), part)) {
                points = Mesh.reversed(points);
            }
            boolean turn = segments++ > 0
                    && last(points).distance(last(part)) + SAME_POINT_M
                            < last(points).distance(part.get(0));
            append(points, turn ? Mesh.reversed(part) : part);
        }
        return points;
    }

    private List<Vec> trimmed(Entity curve) {
        Entity basis = curve.ref(0);
        boolean forwards = !curve.isFalse(3);
        Vec start = trimPoint(curve, 1);
        Vec end = trimPoint(curve, 2);
        if (start != null && end != null) {
            return between(basis, start, end, forwards);
        }
        double from = trimParameter(curve, 1);
        double to = trimParameter(curve, 2);
        if (basis.is("IFCLINE")) {
            Entity vector = basis.ref(1);
            Vec origin = placements.point(basis.ref(0));
            Vec step = placements.direction(vector.ref(0), Vec.X).times(placements.length(vector, 1));
            return List.of(origin.plus(step.times(from)), origin.plus(step.times(to)));
        } else if (basis.is("IFCCIRCLE") || basis.is("IFCELLIPSE")) {
            // Some files declare radians and write degrees.
            boolean degrees = Math.max(Math.abs(from), Math.abs(to)) * angleRad > MAX_TRIM_RAD + ANGLE_SLACK_RAD;
            double unit = degrees ? Math.PI / 180 : angleRad;
            return conic(basis).arc(from * unit, to * unit, forwards);
        }
        throw curve.unsupported();
    }

    private @Nullable Vec trimPoint(Entity curve, int index) {
        for (Value trim : curve.value(index).members()) {
            if (trim instanceof Value.Reference) {
                return placements.point(curve.resolve(trim));
            }
        }
        return null;
    }

    private static double trimParameter(Entity curve, int index) {
        for (Value trim : curve.value(index).members()) {
            if (trim.bare() instanceof Value.Real parameter) {
                return parameter.value();
            }
        }
        throw curve.malformed();
    }

    private Conic conic(Entity curve) {
        return new Conic(
                placements.axes(curve.ref(0)),
                placements.length(curve, 1),
                placements.length(curve, curve.is("IFCCIRCLE") ? 1 : 2));
    }

    private static List<Vec> stretch(List<Vec> whole, Vec start, Vec end, boolean forwards) {
        if (start.distance(end) < SAME_POINT_M) {
            return forwards ? whole : Mesh.reversed(whole);
        }
        int from = nearest(whole, start);
        int to = nearest(whole, end);
        List<Vec> points = new ArrayList<>(List.of(start));
        for (int i = 1; i < Math.abs(to - from); i++) {
            points.add(whole.get(from + (to > from ? i : -i)));
        }
        points.add(end);
        return points;
    }

    private static int nearest(List<Vec> points, Vec to) {
        int best = 0;
        for (int i = 1; i < points.size(); i++) {
            best = points.get(i).distance(to) < points.get(best).distance(to) ? i : best;
        }
        return best;
    }

    private static void append(List<Vec> points, List<Vec> more) {
        for (Vec point : more) {
            if (points.isEmpty() || last(points).distance(point) > SAME_POINT_M) {
                points.add(point);
            }
        }
        if (points.size() > 2 && last(points).distance(points.get(0)) <= SAME_POINT_M) {
            points.set(points.size() - 1, points.get(0));
        }
    }

    private static double gap(Vec point, List<Vec> part) {
        return Math.min(point.distance(part.get(0)), point.distance(last(part)));
    }

    private static Vec last(List<Vec> points) {
        return points.get(points.size() - 1);
    }
}
