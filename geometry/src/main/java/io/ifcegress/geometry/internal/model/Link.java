package io.ifcegress.geometry.internal.model;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/** A way between two floors, usable in both directions. */
public sealed interface Link permits Door, Passage, Stair {
    String guid();

    Side from();

    Side to();

    /** Overall. For a door, routes and rules go by {@link Door#clearWidthM}. */
    double widthM();

    /** From jamb to jamb, in plan. A stair has none, nor has a door that the model does not place. */
    default @Nullable LineSegment threshold() {
        return null;
    }
}
