package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.routing.internal.graph.Segment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Tells enclosed stairs, where travel distances end, from open ones. An enclosed stair has a door at every way in. */
final class Stairwells {
    /** A larger floor round a stair is a hall, unless its name says that it is a stair. */
    private static final double LARGEST_M2 = 40;

    /** A lower flight is a few steps within a storey. */
    static final double LEAST_RISE_M = 1.5;

    private final Traffic traffic;
    private final BitSet enclosed = new BitSet();

    Stairwells(Traffic traffic) {
        this.traffic = traffic;
        var seen = new BitSet();
        for (int space = 0; space < traffic.spaceCount(); space++) {
            if (!seen.get(space)) {
                List<Integer> open = openTo(space, seen);
                if (isWell(open)) {
                    open.forEach(enclosed::set);
                }
            }
        }
    }

    boolean holds(int space) {
        return space >= 0 && enclosed.get(space);
    }

    /** Whether a crossing takes people out of the building or into a stairwell. */
    boolean shelters(Segment crossing) {
        return crossing.leadsOutside() || traffic.graph.leavesBuilding(crossing) || holds(crossing.nextSpace());
    }

    /** The spaces that no door or flight parts from this one. */
    private List<Integer> openTo(int first, BitSet seen) {
        List<Integer> open = new ArrayList<>(List.of(first));
        seen.set(first);
        for (int i = 0; i < open.size(); i++) {
            for (Segment out : traffic.graph.crossingsOutOf(open.get(i))) {
                if (traffic.ways.get(out.link()) instanceof Passage
                        && !out.leadsOutside()
                        && !seen.get(out.nextSpace())) {
                    seen.set(out.nextSpace());
                    open.add(out.nextSpace());
                }
            }
        }
        return open;
    }

    private boolean isWell(List<Integer> open) {
        List<Space> spaces = open.stream().map(traffic::space).toList();
        double otherM2 = spaces.stream()
                .filter(space -> space.use() != SpaceUse.STAIR)
                .mapToDouble(Space::areaM2)
                .sum();
        List<Segment> ways = open.stream()
                .flatMap(space -> traffic.graph.crossingsOutOf(space).stream())
                .toList();
        return otherM2 <= LARGEST_M2
                && spaces.stream().allMatch(space -> space.use().isCirculation() || space.use() == SpaceUse.UNKNOWN)
                && ways.stream()
                        .anyMatch(way -> traffic.ways.get(way.link()) instanceof Stair stair
                                && (Math.abs(stair.toZ() - stair.fromZ()) >= LEAST_RISE_M
                                        || traffic.space(way.space()).use() == SpaceUse.STAIR))
                && (otherM2 == 0 || ways.stream().anyMatch(way -> traffic.ways.get(way.link()) instanceof Door));
    }
}
