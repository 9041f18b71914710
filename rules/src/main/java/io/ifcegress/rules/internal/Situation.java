package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Where a space stands in its building: how high, on which level, and whether in a dwelling. */
final class Situation {
    /** Floors nearer than this are split levels of one storey. */
    private static final double LOWEST_STOREY_M = 2.1;

    /** The floor by which most people leave. */
    final double groundZ;

    private final Set<String> dwelt = new HashSet<>();
    private final List<Double> levelsZ = new ArrayList<>();
    private final double heightM;
    private final double areaM2;

    Situation(Traffic traffic) {
        Map<Long, Integer> byDecimetre = new TreeMap<>();
        traffic.plan.loads().stream()
                .filter(load -> load.leadsOutside())
                .forEach(load -> byDecimetre.merge(
                        Math.round(10 * traffic.space(load.space()).floorZ()), load.people(), Integer::sum));
        groundZ = byDecimetre.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> most.getKey() / 10.0)
                .orElse(0.0);
        traffic.zoning
                .dwellings()
                .all()
                .forEach(rooms ->
                        rooms.forEach(room -> dwelt.add(traffic.space(room).guid())));
        List<Space> rooms = traffic.ways.building().spaces().stream()
                .filter(room -> room.isUsed() && !room.outdoor() && room.use() != SpaceUse.STAIR)
                .toList();
        for (double z : rooms.stream().mapToDouble(Space::floorZ).sorted().toArray()) {
            if (levelsZ.isEmpty() || z - levelsZ.get(levelsZ.size() - 1) > LOWEST_STOREY_M) {
                levelsZ.add(z);
            }
        }
        heightM = IntStream.range(0, traffic.spaceCount())
                .filter(space -> traffic.plan.occupants(space) > 0)
                .mapToDouble(space -> heightOf(traffic.space(space)))
                .reduce(0, Math::max);
        areaM2 = rooms.stream()
                .filter(room -> !isBasement(room))
                .mapToDouble(Space::areaM2)
                .sum();
    }

    /** The case, with what holds for the whole building and for its place. */
    Case of(Case at) {
        if (at.place != null && dwelt.contains(at.place.guid())) {
            at.orElse(Fact.IN_DWELLING, 1);
        }
        return at.with(Fact.BUILDING_HEIGHT, heightM).with(Fact.BUILDING_AREA, areaM2);
    }

    double heightOf(Space room) {
        return room.floorZ() - groundZ;
    }

    /** 0 at the ground, 1 on the storey above it, and -1 in the first basement. */
    int levelOf(Space room) {
        return levelsUpTo(room.floorZ()) - levelsUpTo(groundZ);
    }

    /** More than half its height lies below the ground. */
    boolean isBasement(Space room) {
        return room.floorZ() + room.heightM() / 2 < groundZ;
    }

    private int levelsUpTo(double z) {
        return Math.max(1, (int) levelsZ.stream()
                .filter(level -> level <= z + LOWEST_STOREY_M / 2)
                .count());
    }
}
