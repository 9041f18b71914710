package io.ifcegress.report.internal.drawing;

/** A place or a direction on a drawing, with y downwards. */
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

    /** To a tenth of a pixel. */
    public static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
    }

    @Override
    public String toString() {
        return number(x) + " " + number(y);
    }
}
