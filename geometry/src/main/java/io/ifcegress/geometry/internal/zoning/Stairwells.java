package io.ifcegress.geometry.internal.zoning;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import java.util.BitSet;
import java.util.List;

/** Tells enclosed stairs from open ones. An enclosed stair has a door at every way in. */
final class Stairwells {
    /** A larger floor round a stair is a hall, unless its name says that it is a stair. */
    private static final double LARGEST_M2 = 40;

    private Stairwells() {}

    static BitSet enclosed(List<Space> spaces, Neighbours neighbours) {
        var enclosed = new BitSet();
        var seen = new BitSet();
        for (int space = 0; space < spaces.size(); space++) {
            if (!seen.get(space)) {
                List<Integer> open = neighbours.joinedTo(space, way -> way.link() instanceof Passage);
                open.forEach(seen::set);
                if (isWell(open, spaces, neighbours)) {
                    open.forEach(enclosed::set);
                }
            }
        }
        return enclosed;
    }

    /** @param open spaces that no door or flight parts from each other */
    private static boolean isWell(List<Integer> open, List<Space> spaces, Neighbours neighbours) {
        boolean climbs = false;
        boolean hasDoor = false;
        double otherM2 = 0;
        for (int index : open) {
            Space space = spaces.get(index);
            if (!space.use().isCirculation() && space.use() != SpaceUse.UNKNOWN) {
                return false;
            }
            boolean named = space.use() == SpaceUse.STAIR;
            otherM2 += named ? 0 : space.areaM2();
            for (Neighbours.Way way : neighbours.outOf(index)) {
                climbs |= way.link() instanceof Stair stair && (named || Zoning.climbsAStorey(stair));
                hasDoor |= way.link() instanceof Door;
            }
        }
        return climbs && otherM2 <= LARGEST_M2 && (otherM2 == 0 || hasDoor);
    }
}
