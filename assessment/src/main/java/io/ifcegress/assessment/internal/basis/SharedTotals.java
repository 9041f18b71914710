package io.ifcegress.assessment.internal.basis;

import io.ifcegress.assessment.internal.inputs.Ledger;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Shares the people of each zone, storey and building among its rooms, as their uses and areas would have them. */
final class SharedTotals {
    /** The density of a room of unknown use. A large foyer weighs as much, though its use alone leaves it empty. */
    private static final double UNKNOWN_USE_M2 = 6;

    private final List<Space> spaces;
    private final List<Integer> counts;
    private final BitSet bySettings;
    private final BitSet given = new BitSet();
    private final Ledger ledger;

    private SharedTotals(Building building, List<Integer> usual, BitSet bySettings, Ledger ledger) {
        this.spaces = new ArrayList<>(building.spaces());
        this.counts = new ArrayList<>(usual);
        this.ledger = ledger;
        this.bySettings = bySettings;
        IntStream.range(0, spaces.size())
                .filter(i -> spaces.get(i).occupancy().isGiven())
                .forEach(given::set);
    }

    /**
     * The mended building, with each share as its room's own number. Smaller groups go first, so that a larger one
     * shares out only what they leave.
     *
     * @param usual by space, the people if no total were given
     */
    static Building apply(Building imported, Building mended, List<Integer> usual, BitSet bySettings, Ledger ledger) {
        Map<Space.Total, List<Integer>> rooms = new HashMap<>();
        for (int i = 0; i < imported.spaces().size(); i++) {
            for (Space.Total total : imported.spaces().get(i).occupancy().totals()) {
                if (mended.spaces().get(i).isUsed()) {
                    rooms.computeIfAbsent(total, key -> new ArrayList<>()).add(i);
                }
            }
        }
        var shared = new SharedTotals(mended, usual, bySettings, ledger);
        rooms.entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<Space.Total, List<Integer>> group) ->
                                group.getValue().size())
                        .thenComparing(group -> !group.getKey().mayLower())
                        .thenComparingInt(group -> group.getKey().people())
                        .thenComparing(group -> group.getKey().guid()))
                .forEach(group -> shared.share(group.getKey(), group.getValue()));
        return mended.withSpaces(shared.spaces);
    }

    private void share(Space.Total total, List<Integer> rooms) {
        int before = sum(rooms);
        List<Integer> takers = takers(rooms);
        int left = total.people() - (before - sum(takers));
        boolean lowers = total.people() < before;
        if (takers.isEmpty()
                || left <= 0
                || (lowers && (!total.mayLower() || takers.stream().anyMatch(given::get)))) {
            if (before != total.people()) {
                report("total-not-used", Severity.NOTE, total, rooms, before);
            }
            return;
        }
        spread(lowers ? left : total.people() - before, takers, lowers);
        report(
                lowers ? "total-shared.fewer" : "total-shared",
                lowers ? Severity.WARNING : Severity.NOTE,
                total,
                rooms,
                before);
    }

    /** The rooms that have no number yet; failing those, the ones whose number the settings did not give. */
    private List<Integer> takers(List<Integer> rooms) {
        List<Integer> open = rooms.stream().filter(i -> !bySettings.get(i)).toList();
        List<Integer> peopled = open.stream().filter(i -> weight(i) > 0).toList();
        List<Integer> free = peopled.stream().filter(i -> !given.get(i)).toList();
        if (!free.isEmpty()) {
            return free;
        }
        // Where the settings have fixed the rooms that hold people, the rest do not belong in the corridor.
        return !peopled.isEmpty() || open.size() < rooms.size() ? peopled : open;
    }

    private double weight(int room) {
        Space space = spaces.get(room);
        return counts.get(room) == 0 && !given.get(room) && !space.outdoor() && LargeRooms.isLarge(space)
                ? space.areaM2() / UNKNOWN_USE_M2
                : counts.get(room);
    }

    /** Fractions are carried from room to room, taken by GlobalId, so the sum is exact in any order of the file. */
    private void spread(int people, List<Integer> rooms, boolean afresh) {
        List<Integer> ordered = rooms.stream()
                .sorted(Comparator.comparing(i -> spaces.get(i).guid()))
                .toList();
        double[] weights = ordered.stream()
                .mapToDouble(i -> weight(i) > 0 ? weight(i) : spaces.get(i).areaM2())
                .toArray();
        double whole = Arrays.stream(weights).sum();
        double due = 0;
        int placed = 0;
        for (int k = 0; k < weights.length; k++) {
            int room = ordered.get(k);
            due += people * weights[k] / whole;
            int share = (int) Math.round(due) - placed;
            placed += share;
            counts.set(room, share + (afresh ? 0 : counts.get(room)));
            spaces.set(room, spaces.get(room).withOccupancy(new Space.Occupancy(counts.get(room), null)));
            given.set(room);
        }
    }

    private int sum(List<Integer> rooms) {
        return rooms.stream().mapToInt(counts::get).sum();
    }

    private void report(String key, Severity severity, Space.Total total, List<Integer> rooms, int before) {
        ledger.findings.add(Finding.of(
                "assessment." + key,
                severity,
                rooms.stream().map(i -> spaces.get(i).guid()).toList(),
                total.label(),
                String.valueOf(total.people()),
                String.valueOf(before)));
    }
}
