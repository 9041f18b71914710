package io.ifcegress.geometry.internal.model;

import org.locationtech.jts.geom.Coordinate;

/**
 * One end of a link.
 *
 * @param space an index into the building's spaces, {@link #OUTSIDE} or {@link #NOWHERE}
 * @param point where one stands on this side, with the floor's height as z; in a space, within its walkable polygon
 */
public record Side(int space, Coordinate point) {
    /** Open air at ground level, where a route ends. */
    public static final int OUTSIDE = -1;

    /** No floor that the model knows of: a drop, a shaft, or a room that is not modelled. */
    public static final int NOWHERE = -2;

    public boolean isSpace() {
        return space >= 0;
    }

    public boolean isOutside() {
        return space == OUTSIDE;
    }
}
