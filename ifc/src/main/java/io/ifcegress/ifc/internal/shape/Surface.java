package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Vec;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A flat face that one could stand on.
 *
 * @param area the face in plan, not empty
 * @param through a point of its plane
 * @param slopeX the rise for each metre along x
 */
public record Surface(Geometry area, Vec through, double slopeX, double slopeY) {
    /** A little over 45°, the steepest that a stair may be. */
    public static final double MAX_SLOPE = 1.2;

    /** A fall for drainage is still level. */
    private static final double LEVEL_SLOPE = 0.015;

    public static Surface level(Geometry area, double z) {
        return new Surface(area, new Vec(0, 0, z), 0, 0);
    }

    public double zAt(Coordinate point) {
        return through.z() + slopeX * (point.x - through.x()) + slopeY * (point.y - through.y());
    }

    public double meanZ() {
        return slope() == 0 ? through.z() : zAt(area.getCentroid().getCoordinate());
    }

    public double slope() {
        return Math.sqrt(slopeX * slopeX + slopeY * slopeY);
    }

    public boolean isLevel() {
        return slope() < LEVEL_SLOPE;
    }

    public Surface over(Geometry changed) {
        return new Surface(changed, through, slopeX, slopeY);
    }
}
