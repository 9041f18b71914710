package io.ifcegress.fire.internal.zone;

import io.ifcegress.geometry.internal.plan.Vec;

/** How much rectangles see of each other, and of a point. */
final class Views {
    private Views() {}

    /** The view factor between two equal rectangles that face each other. */
    static double facing(double widthM, double depthM, double apartM) {
        double x = widthM / apartM;
        double y = depthM / apartM;
        double rootX = Math.sqrt(1 + x * x);
        double rootY = Math.sqrt(1 + y * y);
        return 2
                / (Math.PI * x * y)
                * (Math.log(rootX * rootY / Math.sqrt(1 + x * x + y * y))
                        + x * (rootY * Math.atan(x / rootY) - Math.atan(x))
                        + y * (rootX * Math.atan(y / rootX) - Math.atan(y)));
    }

    /** The share of all directions from a point in a room that meet the room's plan at a height above or below it. */
    static double ofPlan(Vec room, Vec point, double apartM) {
        return ofRectangle(-point.x(), room.x() - point.x(), -point.y(), room.y() - point.y(), apartM);
    }

    /** The same for any rectangle, whose edges are measured from the foot of the point's perpendicular. */
    static double ofRectangle(double left, double right, double bottom, double top, double apartM) {
        double apart = Math.max(Math.abs(apartM), 1e-6);
        return (corner(right, top, apart)
                        - corner(left, top, apart)
                        - corner(right, bottom, apart)
                        + corner(left, bottom, apart))
                / (4 * Math.PI);
    }

    private static double corner(double a, double b, double c) {
        return Math.atan(a * b / (c * Math.sqrt(a * a + b * b + c * c)));
    }
}
