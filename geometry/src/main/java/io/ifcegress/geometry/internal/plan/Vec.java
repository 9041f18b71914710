package io.ifcegress.geometry.internal.plan;

import org.locationtech.jts.geom.Coordinate;

/** A point or a direction in space, in metres. */
public record Vec(double x, double y, double z) {

    /** The direction of a shorter vector is rounding error. */
    private static final double NO_DIRECTION_LENGTH = 1e-12;

    public static final Vec ZERO = new Vec(0, 0, 0);
    public static final Vec X = new Vec(1, 0, 0);
    public static final Vec Y = new Vec(0, 1, 0);
    public static final Vec Z = new Vec(0, 0, 1);

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec other) {
        return minus(other).length();
    }

    /** This direction at unit length, or the fallback where it has none. */
    public Vec unitOr(Vec fallback) {
        double length = length();
        return length < NO_DIRECTION_LENGTH ? fallback : times(1 / length);
    }

    public Coordinate inPlan() {
        return new Coordinate(x, y);
    }
}
