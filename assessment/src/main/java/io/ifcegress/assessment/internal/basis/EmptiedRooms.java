package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.settings.internal.Settings;
import java.util.BitSet;
import java.util.List;

/** Reports the large rooms that hold nobody, or next to nobody, only because of what they are called. */
final class EmptiedRooms {
    /** At a square metre each, this floor holds the 50 people above whom codes ask for a second exit. */
    private static final double LARGE_M2 = 50;

    /** Up to the depth of a classroom a corridor is only a way, however long it is. */
    private static final double CORRIDOR_WIDTH_M = 6;

    /** Flights and landings take up most of a stairwell, so it is large only from this size. */
    private static final double LARGE_STAIR_M2 = 100;

    private EmptiedRooms() {}

    static boolean isLarge(Space space) {
        if (space.areaM2() < (space.use() == SpaceUse.STAIR ? LARGE_STAIR_M2 : LARGE_M2)) {
            return false;
        }
        return space.use() != SpaceUse.CORRIDOR
                || Areas.widerThan(space.footprint(), CORRIDOR_WIDTH_M).getArea() >= LARGE_M2;
    }

    /**
     * A room with no way out has a finding of its own. A store is reported though it has a few people, since the word
     * also means a shop.
     */
    static void report(Building building, List<Integer> counts, BitSet reachable, Settings settings, Ledger remarks) {
        var decided = new BitSet();
        settings.spaces().stream()
                .filter(entry -> entry.use() != null || Boolean.TRUE.equals(entry.ignore()))
                .forEach(entry -> entry.match().spacesOf(building).forEach(decided::set));
        for (int i = 0; i < counts.size(); i++) {
            Space space = building.spaces().get(i);
            boolean given = space.isUsed() && space.occupancy().isGiven();
            boolean matters = space.isUsed() ? reachable.get(i) : space.use().isWell();
            if (matters
                    && !given
                    && !decided.get(i)
                    && !space.derived()
                    && (counts.get(i) == 0 || space.use() == SpaceUse.STORAGE)
                    && isLarge(space)) {
                remarks.findings.add(Finding.of(
                        "assessment.room-emptied",
                        Severity.WARNING,
                        List.of(space.guid()),
                        space.label(),
                        Message.fixed(space.areaM2(), 0),
                        space.use().key(),
                        String.valueOf(counts.get(i))));
            }
        }
    }
}
