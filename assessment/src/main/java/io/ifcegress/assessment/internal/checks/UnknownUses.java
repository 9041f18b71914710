package io.ifcegress.assessment.internal.checks;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.Comparator;
import java.util.List;

/** Names the rooms whose use is a guess. A hall or a store that is not known for one looks safer than it is. */
public final class UnknownUses {
    /** From this floor on, a room could hold the 50 people for whom the codes ask a second exit, a square metre each. */
    private static final double HALL_M2 = 50;

    private UnknownUses() {}

    /** Rooms that were found from walls have a finding of their own. */
    public static void note(Building building, Ledger ledger) {
        List<Space> rooms = building.spaces().stream()
                .filter(space ->
                        space.isUsed() && !space.derived() && !space.outdoor() && space.use() == SpaceUse.UNKNOWN)
                .sorted(Comparator.comparing(space -> !couldHoldACrowd(space)))
                .toList();
        if (!rooms.isEmpty()) {
            ledger.findings.add(Finding.of(
                    "assessment.use-unknown",
                    couldHoldACrowd(rooms.get(0)) ? Severity.WARNING : Severity.NOTE,
                    rooms.stream().map(Space::guid).toList(),
                    Labels.ofSpaces(rooms)));
        }
    }

    private static boolean couldHoldACrowd(Space space) {
        return space.areaM2() >= HALL_M2 && space.occupancy().equals(Space.Occupancy.NOT_GIVEN);
    }
}
