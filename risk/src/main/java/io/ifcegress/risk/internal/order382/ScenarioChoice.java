package io.ifcegress.risk.internal.order382;

import io.ifcegress.fire.internal.design.AnalyticalFire;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireRoom;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.method.FireReason;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Wave;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the rooms in which Order 382 asks for a fire (Belyakin, 1.2), and those that look worst for other reasons. */
final class ScenarioChoice {
    private static final int CROWD = 50;
    private static final double ATRIUM_HEIGHT_M = 6;
    private static final double LONG_QUEUE_S = 30;

    /** Fires are ranked by how soon they burn this much. */
    private static final double SOME_FUEL_KG = 20;

    /** Of the exits, queues and so on, only the worst few get a fire. */
    private static final int FEW = 2;

    /** Measures that differ by less than this share are equal. */
    private static final double NOISE = 0.01;

    private final Evacuation usual;
    private final EvacuationPlan plan;
    private final List<Space> spaces;
    private final List<Integer> rooms;
    private final IntFunction<DesignFire> fireIn;
    private final Map<Integer, Set<FireReason>> chosen = new TreeMap<>();

    private ScenarioChoice(Evacuation usual, List<Integer> rooms, IntFunction<DesignFire> fireIn) {
        this.usual = usual;
        this.rooms = rooms;
        this.fireIn = fireIn;
        plan = usual.plan();
        spaces = plan.building().spaces();
    }

    /** From the evacuation with no fire, and the rooms that can burn. */
    static Map<Integer, Set<FireReason>> of(Evacuation usual, List<Integer> rooms, IntFunction<DesignFire> fireIn) {
        var choice = new ScenarioChoice(usual, rooms, fireIn);
        choice.choose();
        return choice.chosen;
    }

    private void choose() {
        add(FireReason.CROWD, rooms.stream().filter(room -> plan.occupants(room) >= CROWD));
        add(
                FireReason.NEAR_EXIT,
                greatest(plan.routes().graph().exits().stream(), plan::peopleThrough, this::byName)
                        .flatMap(this::smallRoomNear));
        add(
                FireReason.FAST_LOAD,
                rooms.stream()
                        .sorted(Comparator.comparingLong((Integer room) ->
                                        coarse(fireIn.apply(room).growth().timeToBurnS(SOME_FUEL_KG)))
                                .thenComparingLong(
                                        room -> -coarse(spaces.get(room).areaM2()))
                                .thenComparing(this::nameOf))
                        .limit(1));
        add(
                FireReason.ATRIUM,
                greatest(
                        IntStream.range(0, spaces.size()).boxed().filter(this::isAtrium),
                        space -> spaces.get(space).areaM2(),
                        this::nameOf));
        add(
                FireReason.LONG_QUEUE,
                greatest(
                                plan.loads().stream(),
                                load -> usual.queueS(load.link()) - LONG_QUEUE_S,
                                load -> nameOf(load.space()))
                        .flatMap(load -> roomAt(load.space())));
        Map<Integer, Integer> entering = new HashMap<>();
        plan.loads().forEach(load -> entering.merge(load.nextSpace(), load.people(), Integer::sum));
        add(FireReason.ON_ROUTE, greatest(rooms.stream(), room -> entering.getOrDefault(room, 0), this::nameOf));
        double[] clearS = clearingTimesS();
        add(
                FireReason.LEAST_MARGIN,
                greatest(rooms.stream(), room -> clearS[room] / blockingAloneS(room), this::nameOf));
    }

    private void add(FireReason reason, Stream<Integer> origins) {
        origins.forEach(origin -> chosen.computeIfAbsent(origin, key -> EnumSet.noneOf(FireReason.class))
                .add(reason));
    }

    /** The few with the greatest measures above 0. Equals go by name, which neither place nor order changes. */
    private static <T> Stream<T> greatest(Stream<T> things, ToDoubleFunction<T> measure, Function<T, String> name) {
        return things.map(thing -> Map.entry(thing, measure.applyAsDouble(thing)))
                .filter(entry -> entry.getValue() > 0)
                .sorted(Comparator.comparingLong((Map.Entry<T, Double> entry) -> -coarse(entry.getValue()))
                        .thenComparing(entry -> name.apply(entry.getKey())))
                .limit(FEW)
                .map(Map.Entry::getKey);
    }

    /** The same for measures that differ only by the rounding of a model's coordinates. */
    private static long coarse(double measure) {
        return Math.round(Math.log(measure) / NOISE);
    }

    private String nameOf(int space) {
        return spaces.get(space).label() + spaces.get(space).guid();
    }

    private String byName(int link) {
        Ways ways = plan.routes().graph().ways();
        return ways.label(link) + ways.get(link).guid();
    }

    /** A large room's farthest point is far from the exit, so the least travel distance finds one both small and near. */
    private Stream<Integer> smallRoomNear(int exit) {
        Map<Integer, Long> distances = new HashMap<>();
        for (int room : rooms) {
            Wave.Reach reach = plan.farthest(room);
            if (reach != null && reach.exit() == exit) {
                distances.put(room, coarse(reach.distanceM()));
            }
        }
        return distances.keySet().stream()
                .min(Comparator.comparingLong((Integer room) -> distances.getOrDefault(room, 0L))
                        .thenComparing(this::nameOf))
                .stream();
    }

    private boolean isAtrium(int index) {
        Space space = spaces.get(index);
        return space.isUsed()
                && !space.outdoor()
                && !plan.zoning().isStairSpace(index)
                && !space.derived()
                && space.heightM() > ATRIUM_HEIGHT_M;
    }

    /** Of the rooms that are the fewest doors away from a space, the smallest. */
    private Stream<Integer> roomAt(int space) {
        Set<Integer> seen = new HashSet<>(List.of(space));
        List<Integer> ring = List.of(space);
        while (!ring.isEmpty() && ring.stream().noneMatch(rooms::contains)) {
            ring = ring.stream()
                    .flatMap(at -> plan.routes().graph().crossingsOutOf(at).stream())
                    .map(Segment::nextSpace)
                    .filter(next -> next != Side.OUTSIDE && seen.add(next))
                    .toList();
        }
        return ring.stream()
                .filter(rooms::contains)
                .min(Comparator.comparingLong(
                                (Integer room) -> coarse(spaces.get(room).areaM2()))
                        .thenComparing(this::nameOf))
                .stream();
    }

    /** By space: how long its own people take to leave it. */
    private double[] clearingTimesS() {
        var clearS = new double[spaces.size()];
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            int own = plan.start(walker).crossing().space();
            double startS = usual.startS(walker);
            if (plan.occupants(own) > 0) {
                usual.follow(
                        walker,
                        (space, leftS) -> clearS[own] = Math.max(clearS[own], space == own ? leftS - startS : 0));
            }
        }
        return clearS;
    }

    private double blockingAloneS(int room) {
        return AnalyticalFire.criticalTimes(FireRoom.of(spaces.get(room)), fireIn.apply(room))
                .blockingTimeS();
    }
}
