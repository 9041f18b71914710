package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.routing.internal.people.Occupants;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Adds the people whom a gross factor gives for a storey's corridors, toilets and walls. Rounding up each room often
 * covers them already, and then nobody is added.
 */
public final class GrossLoads {
    /** Half of a thick inner wall, so that rooms grown by it close over the walls between them. */
    private static final double WALL_M = 0.2;

    private GrossLoads() {}

    /** By space. They stand in the storey's largest corridor or lobby, or else in its largest room. */
    public static List<Integer> added(Building building, List<Integer> counts, RuleBook book) {
        List<Integer> all = new ArrayList<>(counts);
        if (!book.has(Rule.GROSS_AREA)) {
            return all;
        }
        List<Space> spaces = building.spaces();
        IntStream.range(0, spaces.size())
                .filter(i -> spaces.get(i).isUsed() && !spaces.get(i).outdoor())
                .boxed()
                .collect(Collectors.groupingBy(i -> spaces.get(i).storey()))
                .values()
                .forEach(storey -> add(storey, spaces, all, book));
        return all;
    }

    private static void add(List<Integer> storey, List<Space> spaces, List<Integer> counts, RuleBook book) {
        double loadedM2 = 0;
        double grossM2 = 0;
        double byArea = 0;
        int counted = 0;
        for (int i : storey) {
            Space room = spaces.get(i);
            double factorM2 = book.density(room).map(Occupants.Density::areaM2).orElse(0.0);
            loadedM2 += counts.get(i) > 0 || room.occupancy().isGiven() ? room.areaM2() : 0;
            if (!room.occupancy().isGiven()
                    && factorM2 > 0
                    && book.grossAreaM2(room).orElse(0) == factorM2) {
                grossM2 += room.areaM2();
                byArea += room.areaM2() / factorM2;
                counted += counts.get(i);
            }
        }
        if (grossM2 > 0) {
            double wholeM2 = Areas.grown(
                            Areas.grown(
                                    storey.stream()
                                            .map(i -> spaces.get(i).footprint())
                                            .toList(),
                                    WALL_M),
                            -WALL_M)
                    .getArea();
            int lacking = (int) Math.ceil(byArea * wholeM2 / loadedM2 - 0.01) - counted;
            int place = Collections.max(
                    storey,
                    Comparator.comparing((Integer i) -> spaces.get(i).use() == SpaceUse.CORRIDOR
                                    || spaces.get(i).use() == SpaceUse.LOBBY)
                            .thenComparingDouble(i -> spaces.get(i).areaM2()));
            counts.set(place, counts.get(place) + Math.max(0, lacking));
        }
    }
}
