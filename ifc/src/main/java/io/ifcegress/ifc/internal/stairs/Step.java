package io.ifcegress.ifc.internal.stairs;

import io.ifcegress.ifc.internal.shape.Surface;
import org.locationtech.jts.geom.LineSegment;

/**
 * A tread, a landing or a piece of ramp, as it is crossed on the way up. Both edges run from right to left for the
 * climber, so that the way up lies on their right.
 *
 * @param fromZ the height of what one steps up from
 */
record Step(Surface surface, LineSegment entry, LineSegment exit, double fromZ) {
    /** Deeper than any tread. */
    private static final double LANDING_DEPTH_M = 0.6;

    double toZ() {
        return surface.zAt(exit.midPoint());
    }

    double widthM() {
        return Math.min(entry.getLength(), exit.getLength());
    }

    double goingM() {
        return entry.midPoint().distance(exit.midPoint());
    }

    /** A winder's kite is as deep in the middle, but covers under half the square of its width. */
    boolean isLanding() {
        double depth = surface.area().getArea() / Math.max(entry.getLength(), exit.getLength());
        return surface.isLevel() && depth > LANDING_DEPTH_M;
    }
}
