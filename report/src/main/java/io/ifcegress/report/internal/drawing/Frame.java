package io.ifcegress.report.internal.drawing;

import io.ifcegress.assessment.Plan;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Maps metres to pixels, the same on every storey: turned square to the page, scaled to fit, with y downwards. */
public final class Frame {
    public static final int WIDTH = 1100;
    private static final double MAX_HEIGHT = 700;
    private static final double MARGIN = 50;
    private static final double MAX_PIXELS_PER_M = 48;

    private final double turnRadians;
    private final double pixelsPerM;
    private final Pixel middleM;
    private final double height;

    public Frame(Plan plan) {
        turnRadians = turnToSquare(plan);
        List<Pixel> extent = plan.storeys().stream()
                .flatMap(floor -> Stream.of(
                        floor.spaces().stream().flatMap(room -> corners(room.outline())),
                        floor.stairs().stream().flatMap(stair -> corners(stair.outline())),
                        floor.doors().stream().flatMap(door -> Stream.of(door.start(), door.end()))))
                .flatMap(points -> points.map(this::turned))
                .collect(Collectors.toList());
        if (extent.isEmpty()) {
            extent.add(new Pixel(0, 0));
        }
        DoubleSummaryStatistics xs = extent.stream().mapToDouble(Pixel::x).summaryStatistics();
        DoubleSummaryStatistics ys = extent.stream().mapToDouble(Pixel::y).summaryStatistics();
        double wide = Math.max(1, xs.getMax() - xs.getMin());
        double tall = Math.max(1, ys.getMax() - ys.getMin());
        pixelsPerM = Math.min(MAX_PIXELS_PER_M, Math.min((WIDTH - 2 * MARGIN) / wide, MAX_HEIGHT / tall));
        middleM = new Pixel(xs.getMin() + wide / 2, ys.getMin() + tall / 2);
        height = tall * pixelsPerM + 2 * MARGIN;
    }

    /** The least turn that lays the commonest direction of the rooms' sides along an edge of the page. */
    public static double turnToSquare(Plan plan) {
        var lengthByDegree = new double[90];
        var weightedAngle = new double[90];
        plan.storeys().stream()
                .flatMap(floor -> floor.spaces().stream())
                .flatMap(room -> room.outline().rings().stream())
                .forEach(ring -> {
                    for (int i = 1; i < ring.size(); i++) {
                        double dx = ring.get(i).x() - ring.get(i - 1).x();
                        double dy = ring.get(i).y() - ring.get(i - 1).y();
                        double degrees = (Math.toDegrees(Math.atan2(dy, dx)) + 360 + 44.5) % 90;
                        lengthByDegree[(int) degrees] += Math.hypot(dx, dy);
                        weightedAngle[(int) degrees] += Math.hypot(dx, dy) * (degrees - 44.5);
                    }
                });
        int best = 0;
        for (int degree = 1; degree < 90; degree++) {
            best = lengthByDegree[degree] > lengthByDegree[best] ? degree : best;
        }
        return lengthByDegree[best] == 0 ? 0 : -Math.toRadians(weightedAngle[best] / lengthByDegree[best]);
    }

    public int height() {
        return (int) Math.ceil(height);
    }

    public double pixelsPerM() {
        return pixelsPerM;
    }

    /** A round length, of a fifth of the drawing's width at most. */
    long scaleBarM() {
        double most = WIDTH / 5.0 / pixelsPerM;
        long power = (long) Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5.0 * power ? 5 : most >= 2.0 * power ? 2 : 1);
    }

    /** The direction of the model's y axis. */
    Pixel north() {
        return at(new Plan.Point(0, 0)).towards(at(new Plan.Point(0, 1)));
    }

    public Pixel at(Plan.Point point) {
        Pixel turned = turned(point);
        return new Pixel(
                WIDTH / 2.0 + (turned.x() - middleM.x()) * pixelsPerM,
                height / 2 - (turned.y() - middleM.y()) * pixelsPerM);
    }

    List<Pixel> at(List<Plan.Point> line) {
        return line.stream().map(this::at).toList();
    }

    List<List<Pixel>> at(Plan.Shape shape) {
        return shape.rings().stream().map(this::at).toList();
    }

    private Pixel turned(Plan.Point point) {
        double cos = Math.cos(turnRadians);
        double sin = Math.sin(turnRadians);
        return new Pixel(point.x() * cos - point.y() * sin, point.x() * sin + point.y() * cos);
    }

    private static Stream<Plan.Point> corners(Plan.Shape shape) {
        return shape.rings().stream().flatMap(List::stream);
    }
}
