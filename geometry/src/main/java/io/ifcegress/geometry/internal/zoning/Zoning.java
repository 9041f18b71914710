package io.ifcegress.geometry.internal.zoning;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * What part each space plays in a building. Spaces are named by their index.
 *
 * <p>"Corridor" and "stairwell" each have more than one question, since a wrong answer costs different things. What may
 * fault a design goes by the space's use, what shelters people must be earned by doors, and smoke goes by shape.
 */
public final class Zoning {
    /** A lower flight is a few steps within a storey. */
    public static final double LEAST_STOREY_RISE_M = 1.5;

    /** A circulation space wider than this is a hall, over which a layer of smoke forms at once. */
    private static final double WIDEST_CORRIDOR_M = 8;

    /** A long space no wider than this is a corridor to smoke, whatever it is called. */
    private static final double NARROW_M = 3.5;

    /** A narrow space is long once its length and width together come to so many widths. A shorter one is a small room. */
    private static final double LONG_WIDTHS = 6;

    private final Building building;
    private final Neighbours neighbours;
    private final BitSet stairwells;
    private @Nullable Dwellings dwellings;

    private Zoning(Building building) {
        this.building = building;
        neighbours = new Neighbours(building);
        stairwells = Stairwells.enclosed(building.spaces(), neighbours);
    }

    public static Zoning of(Building building) {
        return new Zoning(building);
    }

    public synchronized Dwellings dwellings() {
        if (dwellings == null) {
            dwellings = new Dwellings(building, neighbours);
        }
        return dwellings;
    }

    /** The spaces that are joined to this one indoors, itself first. */
    public List<Integer> joinedIndoors(int space) {
        return neighbours.joinedTo(space, way -> !space(way.next()).outdoor());
    }

    /** A corridor by its use. The codes' widths, door leaves and dead ends are for these alone, and not for lobbies. */
    public boolean isCorridor(int space) {
        return space(space).use() == SpaceUse.CORRIDOR;
    }

    /** A corridor, a lobby or a stair: people pass along it, and it is nobody's room. */
    public boolean isCirculation(int space) {
        return space(space).use().isCirculation();
    }

    /**
     * Whether the door into a space may be a way out. It is wider than {@link #isCirculation}, since a space of unknown use
     * may well be a hall, and nobody locks a waiting area or a terrace.
     */
    public boolean isThoroughfare(int space) {
        Space floor = space(space);
        return isCirculation(space)
                || floor.use() == SpaceUse.UNKNOWN
                || floor.use() == SpaceUse.WAITING
                || floor.outdoor();
    }

    /** Whether smoke travels along a space, and does not fill it at once. Smoke reads no names, so the shape decides. */
    public boolean channelsSmoke(int space) {
        Geometry floor = space(space).footprint();
        double widthM = Areas.meanWidthM(floor);
        return !isStairSpace(space)
                && (isCirculation(space)
                        ? widthM <= WIDEST_CORRIDOR_M
                        : widthM <= NARROW_M && floor.getLength() / 2 > LONG_WIDTHS * widthM);
    }

    /** A stair by its use, with doors or without. People climb through its whole height, and that height makes no atrium. */
    public boolean isStairSpace(int space) {
        return space(space).use() == SpaceUse.STAIR;
    }

    /**
     * Whether a space lies in a stairwell with a door at every way in. Travel distances end there, so a name is not enough.
     *
     * @param space may be the outside, which does not
     */
    public boolean isEnclosedStairwell(int space) {
        return space >= 0 && stairwells.get(space);
    }

    /** Whether a flight rises far enough to join two storeys. */
    public static boolean climbsAStorey(Stair stair) {
        return Math.abs(stair.toZ() - stair.fromZ()) >= LEAST_STOREY_RISE_M;
    }

    /** An index into the building's storeys. */
    public int storeyOf(int space) {
        return space(space).storey();
    }

    /**
     * The spaces of one storey that are joined to this one without passing a stairwell, an exit or the open air. The codes'
     * "storey" is this, so that the stair of one section of a block does not count for the next.
     *
     * @return the given space first, then the others by the number of links from it; empty for a stairwell or a terrace
     */
    public List<Integer> wingOf(int space) {
        if (!liesInAWing(space)) {
            return List.of();
        }
        return neighbours.joinedTo(
                space,
                way -> liesInAWing(way.next())
                        && storeyOf(way.next()) == storeyOf(space)
                        && !(way.link() instanceof Door door && door.exit()));
    }

    private boolean liesInAWing(int space) {
        return !isEnclosedStairwell(space) && !space(space).outdoor();
    }

    private Space space(int index) {
        return building.spaces().get(index);
    }
}
