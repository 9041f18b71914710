package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.routing.internal.flow.PathKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsGraphUnion;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jspecify.annotations.Nullable;

/**
 * A wave that spreads from the exits at the free walking speed of each surface, and the way back down it from
 * everywhere. It is carried from corner to corner rather than over a grid, so it has no favoured directions.
 *
 * <p>Some ways are taken only for want of another. From the least avoided: a door into somebody's room, a store or a
 * plant room; a way that ends in a refuge; an unfit door; the room that is on fire.
 */
public final class Routes {
    /** For a link or a space: none. */
    public static final int NONE = -1;

    /** The least of the penalties, and longer than any walk. */
    public static final double INTO_A_ROOM_M = 1e3;

    private static final double INTO_A_REFUGE_M = 2e4;
    private static final double UNFIT_WAY_M = 1e5;

    /** The greatest. */
    public static final double INTO_THE_FIRE_M = 1e7;

    private final EvacuationGraph graph;
    private final Limits limits;
    private final Terms terms;
    private final double[] cost;
    private final double[] remainingM;
    private final @Nullable Segment[] walkAfter;
    private final @Nullable Trail[] trailAfter;
    private @Nullable Wave wave;
    private final Map<Terms, Routes> variants = new ConcurrentHashMap<>();

    /**
     * What keeps everyone from the shortest way.
     *
     * @param blockedLink one that nobody can cross
     * @param fireRoom a space that nobody enters if there is another way
     * @param shunNarrow whether ways under 0.7 m count as unfit
     * @param barred crossings that nobody takes, even for want of another
     */
    public record Limits(int blockedLink, int fireRoom, boolean shunNarrow, UncountedWays barred) {
        public static final Limits NO_FIRE = new Limits(NONE, NONE, true);

        public Limits(int blockedLink, int fireRoom, boolean shunNarrow) {
            this(blockedLink, fireRoom, shunNarrow, UncountedWays.NONE);
        }
    }

    /**
     * How each part of a space is left.
     *
     * @param cells places spread evenly over the floor
     * @param farthest the place with the longest way out
     */
    public record Starts(List<Start> cells, Start farthest) {}

    public Routes(EvacuationGraph graph, Limits limits) {
        this(graph, limits, Terms.ANY);
    }

    private Routes(EvacuationGraph graph, Limits limits, Terms terms) {
        this.graph = graph;
        this.limits = limits;
        this.terms = terms;
        Graph<Integer, Segment> open = new MaskSubgraph<>(graph.graph(), vertex -> false, this::isShut);
        open = terms.refuges().isEmpty() ? open : new AsGraphUnion<>(open, endsInRefuges());
        var paths = new DijkstraShortestPath<>(
                        new EdgeReversedGraph<>(new AsWeightedGraph<>(open, this::weight, false, false)))
                .getPaths(EvacuationGraph.OUTSIDE);
        cost = new double[graph.endCount()];
        remainingM = new double[cost.length];
        walkAfter = new Segment[cost.length];
        trailAfter = new Trail[cost.length];
        Arrays.setAll(cost, end -> paths.getWeight(EvacuationGraph.departure(end)));
        Arrays.fill(remainingM, Double.NaN);
        for (int end = 0; end < cost.length; end++) {
            if (Double.isFinite(cost[end]) && Double.isNaN(remainingM[end])) {
                follow(paths.getPath(EvacuationGraph.departure(end)).getEdgeList());
            }
        }
    }

    public EvacuationGraph graph() {
        return graph;
    }

    public synchronized Wave wave() {
        wave = wave == null ? new Wave(this) : wave;
        return wave;
    }

    public Terms terms() {
        return terms;
    }

    /** The routes under the same limits and other terms. */
    public Routes under(Terms other) {
        return other.equals(terms) ? this : variants.computeIfAbsent(other, key -> new Routes(graph, limits, key));
    }

    /** The same, but not remembered, for terms that hold in one run only. */
    public Routes onceUnder(Terms other) {
        return new Routes(graph, limits, other);
    }

    /** Whether people may wait in this space. The fire room is no refuge. */
    public boolean isRefuge(int space) {
        return terms.refuges().contains(space) && space != limits.fireRoom();
    }

    /** The walk that follows a crossing; null if the crossing leads outside. */
    public @Nullable Segment walkAfter(Segment crossing) {
        return walkAfter[crossing.from()];
    }

    public Segment crossingAfter(Segment walk) {
        return graph.crossingFrom(walk.to());
    }

    /** Empty if the space has no way out. */
    public Optional<Starts> startsIn(int space) {
        int[] slots = slotsOutOf(space);
        if (slots.length == 0) {
            return Optional.empty();
        }
        Room room = graph.room(space);
        List<Start> cells = new ArrayList<>(room.cellCount);
        Start farthest = start(room, slots, 0);
        for (int spot = 0; spot < room.spots.size(); spot++) {
            Start start = start(room, slots, spot);
            if (spot < room.cellCount) {
                cells.add(start);
            }
            farthest = start.totalM() > farthest.totalM() ? start : farthest;
        }
        return Optional.of(new Starts(cells, farthest));
    }

    /** The way out from one of a space's spots. */
    public Optional<Start> startAt(int space, int spot) {
        int[] slots = slotsOutOf(space);
        return slots.length == 0 ? Optional.empty() : Optional.of(start(graph.room(space), slots, spot));
    }

    /** The start must be one that these routes gave. */
    public Trail trail(Start start) {
        return new Trail(
                start.crossing(),
                start.walkM(),
                () -> graph.line(start),
                0,
                trailAfter[start.crossing().from()]);
    }

    /** The way on for somebody who stands before a crossing and cannot take it. */
    public Optional<Trail> turningFrom(Segment crossing) {
        Room room = graph.room(crossing.space());
        Floor.Spot spot = graph.spotBefore(crossing);
        return crossingsFrom(crossing.space(), spot, 0).stream().findFirst().map(way -> {
            Floor.Field field = room.fields.get(room.ends.indexOf(way.from()));
            return new Trail(way, field.distanceFrom(spot), () -> field.lineFrom(spot), 0, trailAfter[way.from()]);
        });
    }

    /** That of the route from where a crossing starts. */
    double cost(Segment crossing) {
        return cost[crossing.from()];
    }

    /** The spots of a space whose way out is within a margin of the longest. */
    List<Floor.Spot> farSpots(int space, double marginM) {
        int[] slots = slotsOutOf(space);
        if (slots.length == 0) {
            return List.of();
        }
        Room room = graph.room(space);
        var totalsM = new double[room.spots.size()];
        Arrays.setAll(totalsM, spot -> start(room, slots, spot).totalM());
        double leastM = Arrays.stream(totalsM).max().orElseThrow() - marginM;
        return IntStream.range(0, totalsM.length)
                .filter(spot -> totalsM[spot] >= leastM)
                .mapToObj(room.spots::get)
                .toList();
    }

    /** The best way out from a place, and then those that cost at most so much more. */
    List<Segment> crossingsFrom(int space, Floor.Spot spot, double slackM) {
        int[] slots = slotsOutOf(space);
        if (slots.length == 0) {
            return List.of();
        }
        Room room = graph.room(space);
        var costs = new double[room.ends.size()];
        Arrays.stream(slots)
                .forEach(slot -> costs[slot] = room.fields.get(slot).distanceFrom(spot) + cost[room.ends.get(slot)]);
        double least =
                Arrays.stream(slots).mapToDouble(slot -> costs[slot]).min().orElseThrow();
        return Arrays.stream(slots)
                .filter(slot -> costs[slot] <= least + slackM)
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> costs[slot]))
                .map(slot -> graph.crossingFrom(room.ends.get(slot)))
                .toList();
    }

    private int[] slotsOutOf(int space) {
        if (graph.crossingsOutOf(space).isEmpty()) {
            return new int[0];
        }
        List<Integer> ends = graph.room(space).ends;
        return IntStream.range(0, ends.size())
                .filter(slot -> Double.isFinite(cost[ends.get(slot)]))
                .toArray();
    }

    private Start start(Room room, int[] slots, int spot) {
        int best = slots[0];
        double least = Double.POSITIVE_INFINITY;
        for (int slot : slots) {
            double total = room.distancesM.get(slot)[spot] + cost[room.ends.get(slot)];
            if (total < least) {
                least = total;
                best = slot;
            }
        }
        int end = room.ends.get(best);
        double walkM = room.distancesM.get(best)[spot];
        return new Start(spot, graph.crossingFrom(end), walkM, walkM + remainingM[end], least);
    }

    /** Notes a route, which is listed from the outside inwards. */
    private void follow(List<Segment> route) {
        double lengthM = 0;
        Segment walk = null;
        for (Segment segment : route) {
            lengthM += segment.lengthM();
            if (segment.isWalk()) {
                walk = isRefugeEnd(segment) ? null : segment;
            } else if (Double.isNaN(remainingM[segment.from()])) {
                remainingM[segment.from()] = lengthM;
                walkAfter[segment.from()] = walk;
                trailAfter[segment.from()] = walk == null ? null : trailOver(walk);
            }
        }
    }

    private Trail trailOver(Segment walk) {
        return new Trail(crossingAfter(walk), walk.lengthM(), () -> graph.line(walk), 0, trailAfter[walk.to()]);
    }

    /** For each way into a refuge, a walk of no length that ends the route; and the walks to a refuge that has one door. */
    private Graph<Integer, Segment> endsInRefuges() {
        Graph<Integer, Segment> ends = new DirectedPseudograph<>(null, null, false);
        ends.addVertex(EvacuationGraph.OUTSIDE);
        terms.refuges().stream()
                .sorted()
                .flatMap(space -> graph.walksToTheDoorOf(space).stream())
                .forEach(walk -> {
                    ends.addVertex(EvacuationGraph.arrival(walk.from()));
                    ends.addVertex(EvacuationGraph.departure(walk.to()));
                    ends.addEdge(EvacuationGraph.arrival(walk.from()), EvacuationGraph.departure(walk.to()), walk);
                });
        terms.refuges().stream()
                .sorted()
                .filter(this::isRefuge)
                .flatMap(space -> graph.crossingsOutOf(space).stream())
                .forEach(out -> {
                    ends.addVertex(EvacuationGraph.arrival(out.from()));
                    ends.addEdge(
                            EvacuationGraph.arrival(out.from()),
                            EvacuationGraph.OUTSIDE,
                            new Segment(
                                    out.from(),
                                    out.from(),
                                    PathKind.LEVEL,
                                    Segment.NO_LINK,
                                    out.space(),
                                    Side.OUTSIDE,
                                    0,
                                    out.widthM()));
                });
        return ends;
    }

    private static boolean isRefugeEnd(Segment walk) {
        return walk.from() == walk.to();
    }

    private boolean isShut(Segment segment) {
        return !segment.isWalk()
                && (segment.link() == limits.blockedLink()
                        || limits.barred().bars(segment)
                        || terms.shutLinks().contains(segment.link())
                        || terms.shutSpaces().contains(segment.nextSpace())
                        || (terms.stepFree() && segment.kind().isStair())
                        || (terms.onlyExit() != NONE
                                && segment.link() != terms.onlyExit()
                                && graph.leavesBuilding(segment)));
    }

    private double weight(Segment segment) {
        if (segment.isWalk()) {
            return isRefugeEnd(segment) ? INTO_A_REFUGE_M : segment.lengthM();
        }
        Ways ways = graph.ways();
        int link = segment.link();
        boolean unfit = ways.isLow(link) || ways.isWrongKind(link) || (limits.shunNarrow() && ways.isNarrow(link));
        boolean indoors = !segment.leadsOutside();
        return segment.lengthM() * PathKind.LEVEL.freeMPerS() / segment.kind().freeMPerS()
                + (unfit ? UNFIT_WAY_M : 0)
                + (indoors && segment.nextSpace() == limits.fireRoom() ? INTO_THE_FIRE_M : 0)
                + (ways.leadsIntoARoom(segment) ? INTO_A_ROOM_M : 0);
    }
}
