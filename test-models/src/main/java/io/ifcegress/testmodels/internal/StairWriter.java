package io.ifcegress.testmodels.internal;

import static io.ifcegress.testmodels.internal.Step.UNSET;

import java.util.ArrayList;
import java.util.List;

/** Writes a stair or a ramp. Its own x runs from the foot along the first flight, and its y to the left. */
final class StairWriter {
    private static final double WAIST_M = 0.15;
    private static final double GAP_M = 0.2;
    private static final double HANDRAIL_HEIGHT_M = 0.9;
    private static final double HANDRAIL_M = 0.05;

    private record Part(String type, String predefinedType, List<String> solids) {}

    private final Stair stair;
    private final double riseM;
    private final int risers;
    private final int firstRisers;
    private final double riserM;

    StairWriter(Stair stair, Storey storey) {
        this.stair = stair;
        riseM = (stair.toM == null ? storey.heightM() : stair.toM) - stair.fromM;
        int fewest = (int) Math.ceil(riseM / stair.riserM - 1e-6);
        firstRisers = stair.form == Stair.Form.U ? (fewest + 1) / 2 : fewest;
        risers = stair.form == Stair.Form.U ? 2 * firstRisers : fewest;
        riserM = riseM / risers;
    }

    /** In the storey's coordinates. */
    Ring footprint() {
        double half = stair.widthM / 2;
        Ring own = stair.form == Stair.Form.U
                ? Ring.rectangle(0, -half, runM() + stair.widthM, 3 * half + GAP_M)
                : Ring.rectangle(0, -half, runM(), half);
        return new Ring(own.corners().stream()
                .map(at -> stair.foot.plus(stair.heading, at.x()).plus(stair.heading.left(), at.y()))
                .toList());
    }

    String write(Products products, String storeyPlacement) {
        Shapes shapes = products.shapes;
        String placement = shapes.placement(storeyPlacement, stair.foot, stair.fromM, stair.heading);
        String type = stair.form == Stair.Form.RAMP ? "IFCRAMP" : "IFCSTAIR";
        String tail = products.tail(
                type,
                switch (stair.form) {
                    case STRAIGHT -> "STRAIGHT_RUN_STAIR";
                    case U -> "HALF_TURN_STAIR";
                    case RAMP -> "STRAIGHT_RUN_RAMP";
                });
        List<Part> parts = parts(shapes);
        if (stair.oneBody) {
            String[] solids =
                    parts.stream().flatMap(part -> part.solids().stream()).toArray(String[]::new);
            return products.add(type, stair, placement, products.body(solids), tail);
        }
        String whole = products.add(type, stair, placement, UNSET, tail);
        products.aggregate(
                whole,
                parts.stream()
                        .map(part -> products.add(
                                part.type(),
                                stair.name,
                                shapes.placement(placement, Point.ORIGIN, 0, Point.EAST),
                                products.body(part.solids().toArray(String[]::new)),
                                products.tail(part.type(), part.predefinedType())))
                        .toList());
        return whole;
    }

    private List<Part> parts(Shapes shapes) {
        double width = stair.widthM;
        double run = runM();
        return switch (stair.form) {
            case STRAIGHT -> List.of(flight(shapes, Point.ORIGIN, Point.EAST, 0));
            case U ->
                List.of(
                        flight(shapes, Point.ORIGIN, Point.EAST, 0),
                        new Part(
                                "IFCSLAB",
                                "LANDING",
                                List.of(shapes.box(
                                        run,
                                        -width / 2,
                                        riseM / 2 - WAIST_M,
                                        run + width,
                                        1.5 * width + GAP_M,
                                        riseM / 2))),
                        flight(shapes, new Point(run, width + GAP_M), Point.EAST.reversed(), riseM / 2));
            case RAMP -> {
                Ring side = Ring.of(0, 0, 0, -WAIST_M, run, riseM - WAIST_M, run, riseM);
                yield List.of(new Part(
                        "IFCRAMPFLIGHT", "STRAIGHT", List.of(shapes.sideways(side, Point.ORIGIN, Point.EAST, width))));
            }
        };
    }

    private Part flight(Shapes shapes, Point start, Point heading, double footM) {
        double run = runM();
        double lastTreadM = footM + (firstRisers - 1) * riserM;
        List<Point> side = new ArrayList<>(List.of(new Point(0, footM - WAIST_M)));
        for (int tread = 1; tread < firstRisers; tread++) {
            side.add(new Point((tread - 1) * stair.treadM, footM + tread * riserM));
            side.add(new Point(tread * stair.treadM, footM + tread * riserM));
        }
        side.add(new Point(run, lastTreadM - WAIST_M));
        List<String> solids = new ArrayList<>();
        solids.add(shapes.sideways(new Ring(side).anticlockwise(), start, heading, stair.widthM));
        if (stair.handrail) {
            double low = footM + riserM + HANDRAIL_HEIGHT_M;
            double high = lastTreadM + riserM + HANDRAIL_HEIGHT_M;
            Ring rail = Ring.of(0, low, 0, low - HANDRAIL_M, run, high - HANDRAIL_M, run, high);
            Point edge = start.plus(heading.left(), (stair.widthM + HANDRAIL_M) / 2);
            solids.add(shapes.sideways(rail, edge, heading, HANDRAIL_M));
        }
        return new Part("IFCSTAIRFLIGHT", "STRAIGHT", solids);
    }

    private double runM() {
        return stair.form == Stair.Form.RAMP ? stair.rampRunM : (firstRisers - 1) * stair.treadM;
    }
}
