package io.ifcegress.assessment.internal.checks;

import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.LargeRooms;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.List;

/** Reports the large rooms that hold nobody, or next to nobody, only because of what they are called. */
final class EmptiedRooms {
    private EmptiedRooms() {}

    /**
     * A room with no way out has a finding of its own. A store is reported though it has a few people, since the word
     * also means a shop.
     */
    static void note(BuildingBasis basis) {
        Building building = basis.peopled;
        List<Integer> counts = basis.occupants.counts();
        for (int i = 0; i < counts.size(); i++) {
            Space space = building.spaces().get(i);
            boolean given = space.isUsed() && space.occupancy().isGiven();
            boolean matters =
                    space.isUsed() ? basis.reachable.get(i) : space.use().isWell();
            if (matters
                    && !given
                    && !basis.spaces.decided.get(i)
                    && !space.derived()
                    && (counts.get(i) == 0 || space.use() == SpaceUse.STORAGE)
                    && LargeRooms.isLarge(space)) {
                basis.ledger.findings.add(Finding.of(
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
