package io.ifcegress.risk.internal;

import io.ifcegress.fire.internal.DesignFire;
import io.ifcegress.fire.internal.FireLoad;
import io.ifcegress.fire.internal.FireRoom;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Segment;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Chooses the fires. Every room that can burn gets one, which takes in all of the rooms that Order 382 asks for. */
public final class Scenarios {
    private Scenarios() {}

    /** The fires are those that the settings give, by space. */
    public static List<Scenario> of(EvacuationPlan plan, Map<Integer, DesignFire> given) {
        List<Space> spaces = plan.building().spaces();
        int[] rooms = IntStream.range(0, spaces.size())
                .filter(i -> spaces.get(i).isUsed() && spaces.get(i).areaM2() > 0)
                .toArray();
        int[] origins = Arrays.stream(rooms)
                .filter(i -> given.containsKey(i) || canBurn(spaces.get(i), plan.occupants(i)))
                .toArray();
        return Arrays.stream(origins.length > 0 ? origins : rooms)
                .mapToObj(origin -> {
                    Space space = spaces.get(origin);
                    DesignFire fire = given.getOrDefault(origin, DesignFire.circular(FireLoad.usualFor(space.use())));
                    return new Scenario(origin, FireRoom.of(space), fire, largestExit(plan, origin));
                })
                .toList();
    }

    /** The codes keep fire loads out of corridors, lobbies and stairs, and toilets have none to speak of. */
    private static boolean canBurn(Space space, int occupants) {
        SpaceUse use = space.use();
        boolean bare = use.isCirculation() || use == SpaceUse.TOILET || use == SpaceUse.BALCONY || use == SpaceUse.ROOF;
        return !space.outdoor() && (occupants > 0 || !bare);
    }

    /** An exit leads outside without coming back through the room. Of equals, the one that most people use is blocked. */
    private static int largestExit(EvacuationPlan plan, int room) {
        EvacuationGraph graph = plan.routes().graph();
        if (graph.crossingsOutOf(room).size() < 2) {
            return Routes.NONE;
        }
        BitSet safe = graph.ways().reachableWithout(room);
        List<Segment> exits = graph.crossingsOutOf(room).stream()
                .filter(way -> !graph.ways().isUnfit(way.link())
                        && (way.nextSpace() == Side.OUTSIDE || safe.get(way.nextSpace())))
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
}
