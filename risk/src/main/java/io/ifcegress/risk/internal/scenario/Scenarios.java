package io.ifcegress.risk.internal.scenario;

import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireRoom;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.risk.internal.method.FireReason;
import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.Evacuations;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a study's scenarios.
 *
 * @param given the spaces whose fires the settings give
 * @param weights how likely a fire is in each space, where that is not its area
 */
public record Scenarios(
        RiskMethod method,
        Evacuations noFire,
        IntFunction<DesignFire> fireIn,
        Set<Integer> given,
        Map<Integer, Double> weights) {
    /** With no more rooms than this, choosing among them saves nothing. */
    private static final int FEW_ROOMS = 8;

    /** The work grows as the square of the rooms. Above this many, it is worth asking first whether a bound will do. */
    private static final int MANY_ROOMS = 300;

    /** A gap that is wider than a double door is no doorway, and the floors on its two sides are one room. */
    private static final double OPEN_PLAN_M = 2;

    /** Which rooms get a fire besides those that the settings list. */
    public enum Extent {
        NO_OTHERS,
        BY_CRITERIA,
        ALL_ROOMS,
        /** All of them, unless there are many; then by the criteria, which must be shown to hold the worst. */
        ALL_UNLESS_MANY
    }

    /** A fire that the settings list. With no blocked link, it blocks the room's largest exit. */
    public record Listed(int origin, @Nullable Integer blockedLink) {}

    /** Of several exits, the study blocks one. */
    private record Place(int origin, List<Integer> exits) {
        int blockedLink() {
            return exits.isEmpty() ? Routes.NONE : exits.get(0);
        }
    }

    public List<Scenario> of(Extent extent, List<Listed> listed) {
        List<Integer> rooms = rooms();
        Map<Place, Set<FireReason>> chosen = new TreeMap<>(Comparator.comparingInt(Place::origin)
                .thenComparingInt(Place::blockedLink)
                .thenComparingInt(place -> place.exits().size()));
        BiConsumer<Place, Set<FireReason>> add =
                (place, reasons) -> chosen.computeIfAbsent(place, key -> EnumSet.noneOf(FireReason.class))
                        .addAll(reasons);
        if (extent != Extent.NO_OTHERS) {
            noFire.all()
                    .forEach(evacuation -> method.chooseFires(evacuation, rooms, fireIn)
                            .forEach((room, reasons) -> add.accept(new Place(room, largestExits(room)), reasons)));
            boolean all = extent == Extent.ALL_ROOMS
                    || rooms.size() <= (extent == Extent.BY_CRITERIA ? FEW_ROOMS : MANY_ROOMS);
            for (int room : all ? rooms : List.<Integer>of()) {
                chosen.putIfAbsent(new Place(room, largestExits(room)), EnumSet.of(FireReason.EVERY_ROOM));
            }
        }
        for (Listed fire : listed) {
            add.accept(
                    new Place(
                            fire.origin(),
                            fire.blockedLink() != null ? List.of(fire.blockedLink()) : largestExits(fire.origin())),
                    Set.of(FireReason.SETTINGS));
        }
        Map<Integer, Long> inRoom = chosen.keySet().stream()
                .collect(Collectors.groupingBy(Place::origin, TreeMap::new, Collectors.counting()));
        double total = weight(inRoom.keySet());
        List<Scenario> scenarios = new ArrayList<>();
        chosen.forEach((place, reasons) -> scenarios.add(new Scenario(
                place.origin(),
                FireRoom.of(space(place.origin())),
                sightOf(place.origin()),
                fireIn.apply(place.origin()),
                place.blockedLink(),
                place.exits().stream().skip(1).toList(),
                reasons,
                weight(List.of(place.origin())) / total / inRoom.getOrDefault(place.origin(), 1L),
                0,
                Scenario.UNDETECTED)));
        return scenarios;
    }

    /** The rooms that can burn; failing any, all that are in use. */
    public List<Integer> rooms() {
        List<Integer> used = IntStream.range(
                        0, noFire.usual().plan().building().spaces().size())
                .filter(i -> space(i).isUsed() && space(i).areaM2() > 0)
                .boxed()
                .toList();
        List<Integer> rooms = used.stream().filter(this::canBurn).toList();
        return rooms.isEmpty() ? used : rooms;
    }

    public double weight(Collection<Integer> rooms) {
        return rooms.stream()
                .mapToDouble(room -> weights.getOrDefault(room, space(room).areaM2()))
                .sum();
    }

    /** Only direct neighbours count, since a fire is not seen round a second corner. Those in an inner room wait for the warning. */
    private Scenario.Sight sightOf(int room) {
        Set<Integer> seen = new TreeSet<>(List.of(room));
        double areaM2 = FireRoom.of(space(room)).areaM2();
        EvacuationGraph graph = noFire.usual().plan().routes().graph();
        for (Segment way : graph.crossingsOutOf(room)) {
            if (graph.ways().get(way.link()) instanceof Passage
                    && way.widthM() > OPEN_PLAN_M
                    && !way.leadsOutside()
                    && noFire.occupants(way.nextSpace()) > 0
                    && seen.add(way.nextSpace())) {
                areaM2 += space(way.nextSpace()).areaM2();
            }
        }
        return new Scenario.Sight(seen, areaM2);
    }

    /** The codes keep fire loads out of corridors, lobbies and stairs, and toilets have none to speak of. */
    private boolean canBurn(int room) {
        SpaceUse use = space(room).use();
        boolean bare = use.isCirculation() || use == SpaceUse.TOILET || use == SpaceUse.BALCONY || use == SpaceUse.ROOF;
        return given.contains(room)
                || weights.containsKey(room)
                || (!space(room).outdoor() && (noFire.occupants(room) > 0 || !bare));
    }

    /**
     * The room's exits of the greatest capacity, the busiest first; none if it has only one exit. An exit is a way that
     * the codes count, and leads outside without coming back through the room.
     */
    private List<Integer> largestExits(int room) {
        EvacuationPlan plan = noFire.usual().plan();
        EvacuationGraph graph = plan.routes().graph();
        if (graph.crossingsOutOf(room).size() < 2) {
            return List.of();
        }
        Ways ways = graph.ways();
        // Where every way out ends in a narrow door, the room's own doors are exits all the same.
        BitSet safe = ways.fitlyReachableWithout(Routes.NONE).get(room)
                ? ways.fitlyReachableWithout(room)
                : ways.reachableWithout(room);
        Map<Integer, Long> capacities = new TreeMap<>();
        graph.crossingsOutOf(room).stream()
                .filter(way -> !ways.isUnfit(way.link()) && (way.leadsOutside() || safe.get(way.nextSpace())))
                .forEach(way ->
                        capacities.put(way.link(), Math.round(100 * way.kind().peakM2PerS(way.widthM()))));
        if (capacities.size() < 2) {
            return List.of();
        }
        long greatest = Collections.max(capacities.values());
        return capacities.entrySet().stream()
                .filter(exit -> exit.getValue() == greatest)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparingInt(link -> -plan.peopleThrough(link)))
                .toList();
    }

    private Space space(int index) {
        return noFire.usual().plan().building().spaces().get(index);
    }
}
