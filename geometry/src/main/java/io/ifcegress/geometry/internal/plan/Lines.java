package io.ifcegress.geometry.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Measures along and across straight lines in plan. */
public final class Lines {

    /** An edge whose ends differ less in their distance from a line is parallel to it, and must not be divided by that. */
    private static final double PARALLEL_M = 1e-9;

    private record Span(double from, double to) {}

    private Lines() {}

    public static double cosine(LineSegment a, LineSegment b) {
        return ((a.p1.x - a.p0.x) * (b.p1.x - b.p0.x) + (a.p1.y - a.p0.y) * (b.p1.y - b.p0.y))
                / (a.getLength() * b.getLength());
    }

    /** Negative to the right. */
    public static double leftOfM(LineSegment line, Coordinate point) {
        return ((line.p1.x - line.p0.x) * (point.y - line.p0.y) - (line.p1.y - line.p0.y) * (point.x - line.p0.x))
                / line.getLength();
    }

    /** Between two fractions of the length, which may lie beyond the ends. */
    public static LineSegment part(LineSegment line, double from, double to) {
        return new LineSegment(line.pointAlong(from), line.pointAlong(to));
    }

    public static LineSegment withLength(LineSegment line, double lengthM) {
        double half = lengthM / line.getLength() / 2;
        return part(line, 0.5 - half, 0.5 + half);
    }

    public static LineSegment reversed(LineSegment line) {
        return new LineSegment(line.p1, line.p0);
    }

    public static Coordinate at(Coordinate point, double z) {
        return new Coordinate(point.x, point.y, z);
    }

    /** The fraction of the ray at which it first is inside the area, or infinity. */
    public static double entry(LineSegment ray, Geometry area) {
        if (Areas.holds(area, ray.p0)) {
            return 0;
        }
        double first = Double.POSITIVE_INFINITY;
        for (LineSegment edge : Areas.edges(area)) {
            Coordinate crossing = ray.intersection(edge);
            if (crossing != null) {
                first = Math.min(first, ray.projectionFactor(crossing));
            }
        }
        return first;
    }

    /** The stretches of a line along which no obstacle reaches into the band from {@code rightM} to {@code leftM}. */
    public static List<LineSegment> clearOf(LineSegment line, double leftM, double rightM, List<Geometry> obstacles) {
        List<Span> blocked = new ArrayList<>();
        Coordinate middle = line.pointAlongOffset(0.5, (leftM - rightM) / 2);
        for (Geometry obstacle : obstacles) {
            int before = blocked.size();
            for (LineSegment edge : Areas.edges(obstacle)) {
                addShadow(line, leftM, rightM, edge, blocked);
            }
            // An obstacle deeper than the band shows only its ends, so what lies between them is tested too.
            blocked.addAll(filledGaps(line, (leftM - rightM) / 2, obstacle, blocked.subList(before, blocked.size())));
            if (blocked.size() == before && Areas.holds(obstacle, middle)) {
                return List.of();
            }
        }
        return gaps(blocked).stream()
                .map(gap -> part(line, gap.from(), gap.to()))
                .toList();
    }

    private static List<Span> filledGaps(LineSegment line, double offsetM, Geometry obstacle, List<Span> shadows) {
        List<Span> filled = shadows.isEmpty() ? new ArrayList<>() : gaps(shadows);
        filled.removeIf(gap -> !Areas.holds(obstacle, line.pointAlongOffset((gap.from() + gap.to()) / 2, offsetM)));
        return filled;
    }

    private static List<Span> gaps(List<Span> blocked) {
        List<Span> sorted = new ArrayList<>(blocked);
        sorted.sort(Comparator.comparingDouble(Span::from));
        sorted.add(new Span(1, 1));
        List<Span> gaps = new ArrayList<>();
        double reached = 0;
        for (Span span : sorted) {
            if (span.from() > reached + Tolerances.ROUNDING_NOISE) {
                gaps.add(new Span(reached, span.from()));
            }
            reached = Math.max(reached, span.to());
        }
        return gaps;
    }

    private static void addShadow(LineSegment line, double leftM, double rightM, LineSegment edge, List<Span> blocked) {
        double a = leftOfM(line, edge.p0);
        double b = leftOfM(line, edge.p1);
        if (Math.max(a, b) < -rightM || Math.min(a, b) > leftM) {
            return;
        }
        boolean parallel = Math.abs(b - a) < PARALLEL_M;
        double start = line.projectionFactor(edge.pointAlong(parallel ? 0 : clamped((-rightM - a) / (b - a))));
        double end = line.projectionFactor(edge.pointAlong(parallel ? 1 : clamped((leftM - a) / (b - a))));
        if (Math.max(start, end) > 0 && Math.min(start, end) < 1) {
            blocked.add(new Span(clamped(Math.min(start, end)), clamped(Math.max(start, end))));
        }
    }

    private static double clamped(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }

    /** The first stretch of a line of points, of at most this length in plan. */
    public static List<Coordinate> first(List<Coordinate> line, double lengthM) {
        List<Coordinate> kept = new ArrayList<>(line.subList(0, 1));
        double leftM = lengthM;
        for (int i = 1; i < line.size() && leftM > 0; i++) {
            var step = new LineSegment(line.get(i - 1), line.get(i));
            kept.add(step.getLength() <= leftM ? step.p1 : step.pointAlong(leftM / step.getLength()));
            leftM -= step.getLength();
        }
        return kept;
    }
}
