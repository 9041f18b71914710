package io.ifcegress.assessment.internal.basis;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;

/** Tells the rooms that could hold a crowd, whatever they are called. */
public final class LargeRooms {
    /** At a square metre each, this floor holds the 50 people above whom codes ask for a second exit. */
    private static final double LARGE_M2 = 50;

    /** Up to the depth of a classroom a corridor is only a way, however long it is. */
    private static final double CORRIDOR_WIDTH_M = 6;

    /** Flights and landings take up most of a stairwell, so it is large only from this size. */
    private static final double LARGE_STAIR_M2 = 100;

    private LargeRooms() {}

    public static boolean isLarge(Space space) {
        if (space.areaM2() < (space.use() == SpaceUse.STAIR ? LARGE_STAIR_M2 : LARGE_M2)) {
            return false;
        }
        return space.use() != SpaceUse.CORRIDOR
                || Areas.widerThan(space.footprint(), CORRIDOR_WIDTH_M).getArea() >= LARGE_M2;
    }
}
