package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Tolerances;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The heights at which people walk, taken from the rooms, the doors and the ends of stairs rather than the storeys. */
final class Levels {

    /** Floors a step or two apart are bounded by the same walls. */
    private static final double SAME_LEVEL_M = 0.35;

    private final NavigableMap<Double, Level> byHeight = new TreeMap<>();
    private final List<Doorway> doorways;
    private final Walls walls;
    private final Slabs slabs;
    private final Floors rooms;

    Levels(List<Doorway> doorways, Walls walls, Slabs slabs, Floors rooms) {
        this.doorways = doorways;
        this.walls = walls;
        this.slabs = slabs;
        this.rooms = rooms;
        List<Space> floors =
                rooms.indexes().stream().map(rooms::get).filter(Space::isUsed).toList();
        commonestFirst(floors.stream().map(Space::floorZ).toList()).forEach(z -> include(z, SAME_LEVEL_M));
        commonestFirst(doorways.stream()
                        .filter(door -> door.heightM() == 0 || door.heightM() > Walls.HEAD_M)
                        .map(Doorway::sillZ)
                        .toList())
                .forEach(z -> include(z, Floors.STEP_M));
    }

    /** Adds a level at this height, unless one lies within the tolerance. */
    void include(double z, double toleranceM) {
        if (!has(z, toleranceM)) {
            byHeight.put(z, new Level(z, doorways, walls, slabs, rooms));
        }
    }

    boolean has(double z, double toleranceM) {
        return !byHeight.subMap(z - toleranceM, true, z + toleranceM, true).isEmpty();
    }

    boolean isEmpty() {
        return byHeight.isEmpty();
    }

    /** Lowest first. */
    List<Level> all() {
        return List.copyOf(byHeight.values());
    }

    Level nearest(double z) {
        return Collections.min(byHeight.values(), Comparator.comparingDouble(level -> Math.abs(level.z() - z)));
    }

    private static List<Double> commonestFirst(List<Double> heights) {
        Map<Double, Integer> counts = new TreeMap<>();
        heights.forEach(z -> counts.merge(Tolerances.toMillimetre(z), 1, Integer::sum));
        List<Double> distinct = new ArrayList<>(counts.keySet());
        distinct.sort(Comparator.comparingInt(z -> -counts.getOrDefault(z, 0)));
        return distinct;
    }
}
