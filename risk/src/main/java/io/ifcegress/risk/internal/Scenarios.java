package io.ifcegress.risk.internal;

import io.ifcegress.fire.internal.DesignFire;
import io.ifcegress.fire.internal.FireLoad;
import io.ifcegress.fire.internal.FireRoom;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.risk.internal.Scenario.Reason;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Segment;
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
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a study's scenarios.
 *
 * @param usual the evacuation with no fire
 * @param fires those that the settings give, by space
 * @param weights how likely a fire is in each space, where that is not its area
 */
public record Scenarios(Evacuation usual, Map<Integer, DesignFire> fires, Map<Integer, Double> weights) {
    /** With no more rooms than this, choosing among them saves nothing. */
    private static final int FEW_ROOMS = 8;

    /** Which rooms get a fire besides those that the settings list. */
    public enum Extent {
        NO_OTHERS,
        BY_CRITERIA,
        ALL_ROOMS
    }

    /** A fire that the settings list. With no blocked link, it blocks the room's largest exit. */
    public record Listed(int origin, @Nullable Integer blockedLink) {}

    private record Place(int origin, int blockedLink) {}

    public List<Scenario> of(Extent extent, List<Listed> listed) {
        List<Integer> rooms = rooms();
        Map<Place, Set<Reason>> chosen =
                new TreeMap<>(Comparator.comparingInt(Place::origin).thenComparingInt(Place::blockedLink));
        BiConsumer<Place, Set<Reason>> add =
                (place, reasons) -> chosen.computeIfAbsent(place, key -> EnumSet.noneOf(Reason.class))
                        .addAll(reasons);
        if (extent != Extent.NO_OTHERS) {
            ScenarioChoice.of(usual, rooms, this::fireIn)
                    .forEach((room, reasons) -> add.accept(new Place(room, largestExit(room)), reasons));
            for (int room : extent == Extent.ALL_ROOMS || rooms.size() <= FEW_ROOMS ? rooms : List.<Integer>of()) {
                chosen.putIfAbsent(new Place(room, largestExit(room)), EnumSet.of(Reason.EVERY_ROOM));
            }
        }
        for (Listed fire : listed) {
            add.accept(
                    new Place(
                            fire.origin(),
                            fire.blockedLink() != null ? fire.blockedLink() : largestExit(fire.origin())),
                    Set.of(Reason.SETTINGS));
        }
        Map<Integer, Long> inRoom = chosen.keySet().stream()
                .collect(Collectors.groupingBy(Place::origin, TreeMap::new, Collectors.counting()));
        double total = weight(inRoom.keySet());
        List<Scenario> scenarios = new ArrayList<>();
        chosen.forEach((place, reasons) -> scenarios.add(new Scenario(
                place.origin(),
                FireRoom.of(space(place.origin())),
                fireIn(place.origin()),
                place.blockedLink(),
                reasons,
                weight(List.of(place.origin())) / total / inRoom.getOrDefault(place.origin(), 1L))));
        return scenarios;
    }

    /** The rooms that can burn; failing any, all that are in use. */
    public List<Integer> rooms() {
        List<Integer> used = IntStream.range(0, usual.plan().building().spaces().size())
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

    private DesignFire fireIn(int room) {
        return fires.getOrDefault(
                room, DesignFire.circular(FireLoad.usualFor(space(room).use())));
    }

    /** The codes keep fire loads out of corridors, lobbies and stairs, and toilets have none to speak of. */
    private boolean canBurn(int room) {
        SpaceUse use = space(room).use();
        boolean bare = use.isCirculation() || use == SpaceUse.TOILET || use == SpaceUse.BALCONY || use == SpaceUse.ROOF;
        return fires.containsKey(room)
                || weights.containsKey(room)
                || (!space(room).outdoor() && (usual.plan().occupants(room) > 0 || !bare));
    }

    /** An exit leads outside without coming back through the room. Of equals, the one that most people use is blocked. */
    private int largestExit(int room) {
        EvacuationPlan plan = usual.plan();
        EvacuationGraph graph = plan.routes().graph();
        if (graph.crossingsOutOf(room).size() < 2) {
            return Routes.NONE;
        }
        BitSet safe = graph.ways().reachableWithout(room);
        List<Segment> exits = graph.crossingsOutOf(room).stream()
                .filter(way -> !graph.ways().isUnfit(way.link()) && (way.leadsOutside() || safe.get(way.nextSpace())))
                .toList();
        if (exits.stream().map(Segment::link).distinct().count() < 2) {
            return Routes.NONE;
        }
        return Collections.max(
                        exits,
                        Comparator.comparingLong((Segment way) ->
                                        Math.round(100 * way.kind().peakM2PerS(way.widthM())))
                                .thenComparingInt(way -> plan.peopleThrough(way.link())))
                .link();
    }

    private Space space(int index) {
        return usual.plan().building().spaces().get(index);
    }
}
