package io.ifcegress.report.internal.sheets;

import io.ifcegress.assessment.Plan;
import io.ifcegress.core.internal.text.Units;
import io.ifcegress.report.internal.drawing.Frame;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The size and the scale of a set of sheets, and where the building lies on them. Places are in points, with y upwards.
 *
 * @param scale 100 for 1:100
 */
record Paper(String name, double widthPt, double heightPt, int scale, AffineTransformation fromPlan) {
    static final double PT_PER_M = 72 / Units.INCH_M;
    static final double BORDER_PT = 28;

    /** The column at the right, for the legend and the title block. */
    static final double COLUMN_PT = 190;

    /** Round the plan, for tags that find no place within it. */
    private static final double TAGS_PT = 40;

    private record Size(String name, double widthM, double heightM) {}

    private static final List<Size> ISO = List.of(
            new Size("A3", 0.42, 0.297),
            new Size("A2", 0.594, 0.42),
            new Size("A1", 0.841, 0.594),
            new Size("A0", 1.189, 0.841));
    private static final List<Size> ANSI = List.of(
            new Size("ANSI B", 0.4318, 0.2794),
            new Size("ANSI C", 0.5588, 0.4318),
            new Size("ANSI D", 0.8636, 0.5588),
            new Size("ANSI E", 1.1176, 0.8636));

    /** Tags fit into small rooms down to the second of each. */
    private static final List<Integer> METRIC_SCALES = List.of(50, 100, 200, 250, 500, 1000, 2000, 5000, 10_000);

    private static final List<Integer> IMPERIAL_SCALES = List.of(48, 96, 192, 384, 600, 1200, 2400, 6000, 12_000);

    /** The smallest paper that holds the building at a legible scale, or else the largest at the best scale that fits. */
    static Paper of(Plan plan, boolean imperial) {
        var turn = AffineTransformation.rotationInstance(Frame.turnToSquare(plan));
        Envelope extent = extent(plan, turn);
        if (extent.getHeight() > 1.2 * extent.getWidth()) {
            extent = extent(plan, turn.rotate(-Math.PI / 2));
        }
        List<Size> sizes = imperial ? ANSI : ISO;
        List<Integer> scales = imperial ? IMPERIAL_SCALES : METRIC_SCALES;
        Envelope turned = extent;
        Size size = sizes.stream()
                .filter(each -> fits(turned, each, scales.get(1)))
                .findFirst()
                .orElse(sizes.get(sizes.size() - 1));
        int scale = scales.stream()
                .filter(each -> fits(turned, size, each))
                .findFirst()
                .orElse(scales.get(scales.size() - 1));
        double widthPt = size.widthM() * PT_PER_M;
        double heightPt = size.heightM() * PT_PER_M;
        return new Paper(
                size.name(),
                widthPt,
                heightPt,
                scale,
                turn.translate(-extent.centre().x, -extent.centre().y)
                        .scale(PT_PER_M / scale, PT_PER_M / scale)
                        .translate((widthPt - COLUMN_PT) / 2, heightPt / 2));
    }

    Coordinate at(Plan.Point point) {
        return fromPlan.transform(new Coordinate(point.x(), point.y()), new Coordinate());
    }

    double points(double metres) {
        return metres * PT_PER_M / scale;
    }

    /** Where the plan and its tags may lie. */
    Envelope field() {
        return new Envelope(
                BORDER_PT + 2, widthPt - BORDER_PT - COLUMN_PT - 2, BORDER_PT + 2, heightPt - BORDER_PT - 2);
    }

    private static boolean fits(Envelope extent, Size size, int scale) {
        double marginsPt = 2 * (BORDER_PT + TAGS_PT);
        return extent.getWidth() / scale <= size.widthM() - (marginsPt + COLUMN_PT) / PT_PER_M
                && extent.getHeight() / scale <= size.heightM() - marginsPt / PT_PER_M;
    }

    private static Envelope extent(Plan plan, AffineTransformation turn) {
        var extent = new Envelope();
        plan.storeys().stream()
                .flatMap(floor -> Stream.concat(
                        floor.spaces().stream().map(Plan.Room::outline),
                        floor.stairs().stream().map(Plan.Steps::outline)))
                .flatMap(shape -> shape.rings().stream())
                .flatMap(List::stream)
                .forEach(point ->
                        extent.expandToInclude(turn.transform(new Coordinate(point.x(), point.y()), new Coordinate())));
        return extent.isNull() ? new Envelope(0, 1, 0, 1) : extent;
    }
}
