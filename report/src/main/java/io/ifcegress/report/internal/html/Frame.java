package io.ifcegress.report.internal.html;

import io.ifcegress.assessment.Plan;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Maps a storey's metres to the pixels of its drawing: turned square to the page, scaled to fit, with y downwards. */
public final class Frame {
    public static final int WIDTH = 1100;
    private static final double MAX_HEIGHT = 820;
    private static final double MARGIN = 50;
    private static final double MAX_PIXELS_PER_M = 48;

    /** A place or a direction on the drawing. */
    public record Pixel(double x, double y) {
        Pixel plus(Pixel direction, double distance) {
            return new Pixel(x + direction.x * distance, y + direction.y * distance);
        }

        double distanceTo(Pixel other) {
            return Math.hypot(other.x - x, other.y - y);
        }

        /** The unit direction, or none where the two places are one. */
        Pixel towards(Pixel other) {
            double distance = Math.max(1e-9, distanceTo(other));
            return new Pixel((other.x - x) / distance, (other.y - y) / distance);
        }

        Pixel across() {
            return new Pixel(-y, x);
        }

        @Override
        public String toString() {
            return Svg.number(x) + " " + Svg.number(y);
        }
    }

    private final double turnRadians;
    private final double pixelsPerM;
    private final Pixel middleM;
    private final double height;

    Frame(Plan.Floor floor, double turnRadians) {
        this.turnRadians = turnRadians;
        List<Pixel> extent = Stream.of(
                        floor.spaces().stream().flatMap(room -> corners(room.outline())),
                        floor.stairs().stream().flatMap(stair -> corners(stair.outline())),
                        floor.doors().stream().flatMap(door -> Stream.of(door.start(), door.end())))
                .flatMap(points -> points.map(this::turned))
                .toList();
        DoubleSummaryStatistics xs = extent.stream().mapToDouble(Pixel::x).summaryStatistics();
        DoubleSummaryStatistics ys = extent.stream().mapToDouble(Pixel::y).summaryStatistics();
        double wide = Math.max(1, xs.getMax() - xs.getMin());
        double tall = Math.max(1, ys.getMax() - ys.getMin());
        pixelsPerM = Math.min(MAX_PIXELS_PER_M, Math.min((WIDTH - 2 * MARGIN) / wide, MAX_HEIGHT / tall));
        middleM = new Pixel(xs.getMin() + wide / 2, ys.getMin() + tall / 2);
        height = tall * pixelsPerM + 2 * MARGIN;
    }

    /** The least turn that lays the commonest direction of the rooms' sides along an edge of the page. */
    static double turnToSquare(Plan plan) {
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

    /** A round length, of a fifth of the drawing's width at most. */
    public int scaleBarM() {
        double most = WIDTH / 5.0 / pixelsPerM;
        int power = (int) Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5.0 * power ? 5 : most >= 2.0 * power ? 2 : 1);
    }

    public String scaleBarPixels() {
        return Svg.number(scaleBarM() * pixelsPerM);
    }

    /** How far the model's y axis is turned from straight up, clockwise. */
    public String northDegrees() {
        return Svg.number(-Math.toDegrees(turnRadians));
    }

    Pixel at(Plan.Point point) {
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
