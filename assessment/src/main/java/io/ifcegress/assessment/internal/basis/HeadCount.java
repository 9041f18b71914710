package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.settings.internal.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts a workplace's people once. Its meeting and dining rooms hold the same people as its desks, so they are spread in
 * two ways: all at their desks, and with those rooms full. Each room has its own crowd in one of the two.
 */
final class HeadCount {
    private static final String KEY = "building.headCount";

    /** In a shop, a hotel or a school such rooms may well hold guests. */
    private static final Set<String> WORKPLACES = Set.of("F4.3", "F5.1", "F5.2", "F5.3");

    private static final Set<SpaceUse> DESKS = EnumSet.of(SpaceUse.OFFICE, SpaceUse.LABORATORY, SpaceUse.WORKSHOP);
    private static final Set<SpaceUse> SHARED = EnumSet.of(SpaceUse.MEETING, SpaceUse.DINING);

    private HeadCount() {}

    /** The people by space, for each way of spreading them. The usual one is first. */
    static List<List<Integer>> spreads(BuildingBasis basis, Settings.@Nullable HeadCount given) {
        List<Integer> crowds = basis.occupants.counts();
        // A number that somebody has stated counts in full, unless the settings say otherwise.
        List<Integer> shared = rooms(
                basis,
                room -> SHARED.contains(room.use())
                        && (given != null || !room.occupancy().isGiven()));
        List<Integer> desks = rooms(basis, room -> DESKS.contains(room.use()));
        int moving = Math.min(sum(crowds, shared), sum(crowds, desks));
        if (moving == 0 || (given == null && !WORKPLACES.contains(basis.classKey()))) {
            if (given == Settings.HeadCount.ONCE) {
                basis.ledger.noEffect("head-count", Severity.NOTE, List.of());
            }
            return List.of(crowds);
        }
        boolean inFull = basis.rules.countsEveryRoom();
        Settings.HeadCount count = basis.ledger.use(Input.givenOr(
                KEY,
                given,
                inFull ? Settings.HeadCount.EVERY_ROOM : Settings.HeadCount.ONCE,
                Ledger.because(
                        inFull ? "head-count.every-room" : "head-count.once",
                        "" + sum(crowds, shared),
                        "" + sum(crowds, desks))));
        return count == Settings.HeadCount.ONCE
                ? List.of(without(crowds, shared, moving), without(crowds, desks, moving))
                : List.of(crowds);
    }

    /** By GlobalId, which does not depend on the order of the file. */
    private static List<Integer> rooms(BuildingBasis basis, Predicate<Space> wanted) {
        List<Space> spaces = basis.peopled.spaces();
        return IntStream.range(0, spaces.size())
                .filter(space -> basis.reachable.get(space) && wanted.test(spaces.get(space)))
                .boxed()
                .sorted(Comparator.comparing(space -> spaces.get(space).guid()))
                .toList();
    }

    /** Takes people from some rooms in proportion to their crowds. Fractions are carried from room to room. */
    private static List<Integer> without(List<Integer> crowds, List<Integer> rooms, int people) {
        List<Integer> left = new ArrayList<>(crowds);
        long all = sum(crowds, rooms);
        long seen = 0;
        int taken = 0;
        for (int room : rooms) {
            seen += crowds.get(room);
            int due = (int) (seen * people / all);
            left.set(room, crowds.get(room) - (due - taken));
            taken = due;
        }
        return left;
    }

    private static int sum(List<Integer> crowds, List<Integer> rooms) {
        return rooms.stream().mapToInt(crowds::get).sum();
    }
}
