package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.routing.internal.flow.PathKind;
import org.jspecify.annotations.Nullable;

/**
 * An edge of the evacuation graph: a walk across a space, or the crossing of a door, a passage or a stair.
 *
 * @param from the end that it starts at, as an index into the graph's ends
 * @param to the end that it leads to
 * @param link what it crosses, as an index into {@link Ways}; {@link #NO_LINK} for a walk
 * @param space the space that it starts in
 * @param nextSpace the space that it ends in, or {@link Side#OUTSIDE}
 */
public record Segment(
        int from, int to, PathKind kind, int link, int space, int nextSpace, double lengthM, double widthM) {
    public static final int NO_LINK = -1;

    public boolean isWalk() {
        return link == NO_LINK;
    }

    public boolean leadsOutside() {
        return nextSpace == Side.OUTSIDE;
    }

    public boolean isClimb() {
        return kind != PathKind.LEVEL && kind != PathKind.DOOR;
    }

    /** Two ends tell a segment from all others, but for a walk between the ends of one link. */
    @Override
    public int hashCode() {
        return from * 65_599 + to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Segment that && from == that.from && to == that.to && link == that.link;
    }
}
