package io.ifcegress.testmodels.internal;

import static io.ifcegress.testmodels.internal.Step.UNSET;
import static io.ifcegress.testmodels.internal.Step.list;
import static io.ifcegress.testmodels.internal.Step.real;

import java.util.ArrayList;
import java.util.List;

/** Writes placements and solids, taking metres and writing the file's unit. */
final class Shapes {
    private final Step step;
    private final LengthUnit unit;
    private final String up;
    private final String south;
    private final String east;

    Shapes(Step step, LengthUnit unit) {
        this.step = step;
        this.unit = unit;
        up = direction(0, 0, 1);
        south = direction(0, -1, 0);
        east = direction(1, 0, 0);
    }

    String length(double metres) {
        return real(metres / unit.metres);
    }

    String axes(Point origin, double z, Point xAxis) {
        String along = xAxis.equals(Point.EAST) ? east : direction(xAxis.x(), xAxis.y(), 0);
        return step.add("IFCAXIS2PLACEMENT3D", point(origin, z), up, along);
    }

    String placement(String parent, Point origin, double z, Point xAxis) {
        return step.add("IFCLOCALPLACEMENT", parent, axes(origin, z, xAxis));
    }

    String box(double x0, double y0, double z0, double x1, double y1, double z1) {
        String centre = step.add("IFCAXIS2PLACEMENT2D", point(new Point((x0 + x1) / 2, (y0 + y1) / 2)), UNSET);
        String profile = step.add(
                "IFCRECTANGLEPROFILEDEF",
                ".AREA.",
                UNSET,
                centre,
                length(Math.abs(x1 - x0)),
                length(Math.abs(y1 - y0)));
        return extrusion(profile, axes(Point.ORIGIN, Math.min(z0, z1), Point.EAST), Math.abs(z1 - z0));
    }

    String prism(Ring outline, List<Ring> holes, double z0, double z1) {
        return extrusion(profile(outline, holes), axes(Point.ORIGIN, z0, Point.EAST), z1 - z0);
    }

    /** A side view, whose x runs along {@code heading} from {@code origin} and whose y is up, swept to both sides. */
    String sideways(Ring sideView, Point origin, Point heading, double width) {
        Point left = heading.left();
        String position = step.add(
                "IFCAXIS2PLACEMENT3D",
                point(origin.plus(left, width / 2), 0),
                heading.equals(Point.EAST) ? south : direction(-left.x(), -left.y(), 0),
                direction(heading.x(), heading.y(), 0));
        return extrusion(profile(sideView, List.of()), position, width);
    }

    private String extrusion(String profile, String position, double depth) {
        return step.add("IFCEXTRUDEDAREASOLID", profile, position, up, length(depth));
    }

    private String profile(Ring outline, List<Ring> holes) {
        if (holes.isEmpty()) {
            return step.add("IFCARBITRARYCLOSEDPROFILEDEF", ".AREA.", UNSET, polyline(outline));
        }
        List<String> voids = holes.stream().map(this::polyline).toList();
        return step.add("IFCARBITRARYPROFILEDEFWITHVOIDS", ".AREA.", UNSET, polyline(outline), list(voids));
    }

    private String polyline(Ring ring) {
        List<String> points =
                new ArrayList<>(ring.corners().stream().map(this::point).toList());
        points.add(points.get(0));
        return step.add("IFCPOLYLINE", list(points));
    }

    private String point(Point at) {
        return step.add("IFCCARTESIANPOINT", list(length(at.x()), length(at.y())));
    }

    private String point(Point at, double z) {
        return step.add("IFCCARTESIANPOINT", list(length(at.x()), length(at.y()), length(z)));
    }

    private String direction(double x, double y, double z) {
        return step.add("IFCDIRECTION", list(real(x), real(y), real(z)));
    }
}
