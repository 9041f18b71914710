package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jspecify.annotations.Nullable;

/**
 * The way to the nearest exit from everywhere.
 *
 * <p>Three kinds of way are taken only for want of another. From the least avoided: a door from a corridor back into a room, or into a store or a plant room; a way that the codes do not count; and the room that is on fire.
 */
public final class Routes {
    /** For a link or a space: none. */
    public static final int NONE = -1;

    private static final double INTO_A_ROOM_M = 1e3;
    private static final double UNFIT_WAY_M = 1e5;
    private static final double INTO_THE_FIRE_M = 1e7;

    private final EvacuationGraph graph;
    private final Limits limits;
    private final double[] cost;
    private final double[] remainingM;
    private final @Nullable Segment[] walkAfter;

    /**
     * What keeps people from the shortest way.
     *
     * @param blockedLink one that nobody can cross
     * @param fireRoom a space that nobody enters if there is another way
     * @param shunNarrow whether ways under 0.7 m count as unfit
     */
    public record Limits(int blockedLink, int fireRoom, boolean shunNarrow) {
        public static final Limits NO_FIRE = new Limits(NONE, NONE, true);
    }

    public Routes(EvacuationGraph graph, Limits limits) {
        this.graph = graph;
        this.limits = limits;
        Graph<Integer, Segment> open = new MaskSubgraph<>(
                graph.graph(), vertex -> false, edge -> !edge.isWalk() && edge.link() == limits.blockedLink());
        var paths = new DijkstraShortestPath<>(
                        new EdgeReversedGraph<>(new AsWeightedGraph<>(open, this::weight, false, false)))
                .getPaths(EvacuationGraph.OUTSIDE);
        cost = new double[graph.endCount()];
        remainingM = new double[cost.length];
        walkAfter = new Segment[cost.length];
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

    /** The walk that follows a crossing; null if the crossing leads outside. */
    public @Nullable Segment walkAfter(Segment crossing) {
        return walkAfter[crossing.from()];
    }

    public Segment crossingAfter(Segment walk) {
        return graph.crossingFrom(walk.to());
    }

    /**
     * How each part of a space is left.
     *
     * @param cells places spread evenly over the floor
     * @param farthest the place with the longest way out
     */
    public record Starts(List<Start> cells, Start farthest) {}

    /** Empty if the space has no way out but the shut link, which may be {@link #NONE}. */
    public Optional<Starts> startsIn(int space, int shutLink) {
        Predicate<Segment> leadsOut = crossing -> crossing.link() != shutLink && Double.isFinite(cost[crossing.from()]);
        if (graph.crossingsOutOf(space).stream().noneMatch(leadsOut)) {
            return Optional.empty();
        }
        Room room = graph.room(space);
        int[] slots = IntStream.range(0, room.ends.size())
                .filter(slot -> leadsOut.test(graph.crossingFrom(room.ends.get(slot))))
                .toArray();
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
        return new Start(spot, graph.crossingFrom(end), walkM, walkM + remainingM[end]);
    }

    /** Notes a route, which is listed from the outside inwards. */
    private void follow(List<Segment> route) {
        double lengthM = 0;
        Segment walk = null;
        for (Segment segment : route) {
            lengthM += segment.lengthM();
            if (segment.isWalk()) {
                walk = segment;
            } else {
                remainingM[segment.from()] = lengthM;
                walkAfter[segment.from()] = walk;
            }
        }
    }

    private double weight(Segment segment) {
        if (segment.isWalk()) {
            return segment.lengthM();
        }
        Ways ways = graph.ways();
        int link = segment.link();
        boolean unfit = ways.isLow(link) || ways.isWrongKind(link) || (limits.shunNarrow() && ways.isNarrow(link));
        boolean indoors = segment.nextSpace() != Side.OUTSIDE;
        return segment.lengthM()
                + (unfit ? UNFIT_WAY_M : 0)
                + (indoors && segment.nextSpace() == limits.fireRoom() ? INTO_THE_FIRE_M : 0)
                + (indoors && leadsIntoARoom(segment) ? INTO_A_ROOM_M : 0);
    }

    private boolean leadsIntoARoom(Segment crossing) {
        List<Space> spaces = graph.ways().building().spaces();
        Space next = spaces.get(crossing.nextSpace());
        return graph.ways().get(crossing.link()) instanceof Door
                && (spaces.get(crossing.space()).use().isCirculation()
                        || next.use() == SpaceUse.STORAGE
                        || next.use() == SpaceUse.PLANT)
                && !next.use().isCirculation()
                && next.use() != SpaceUse.UNKNOWN
                && next.use() != SpaceUse.WAITING
                && !next.outdoor();
    }
}
