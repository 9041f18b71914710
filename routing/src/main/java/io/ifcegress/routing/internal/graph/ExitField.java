package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsGraphUnion;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Walking distances to one exit over a part of the building. They are infinite where no allowed way leads to it. */
public final class ExitField {
    private final EvacuationGraph graph;

    private final SingleSourcePaths<Integer, Segment> paths;

    /** The exit is any of the given crossings, and is reached on its threshold or its first step. */
    public ExitField(EvacuationGraph graph, List<Segment> exit, Predicate<Segment> allowed) {
        this.graph = graph;
        Graph<Integer, Segment> indoors = new MaskSubgraph<>(
                graph.graph(),
                vertex -> false,
                segment -> !segment.isWalk() && (segment.leadsOutside() || !allowed.test(segment)));
        Graph<Integer, Segment> open = new AsGraphUnion<>(indoors, stepsOnto(exit));
        paths = new DijkstraShortestPath<>(
                        new EdgeReversedGraph<>(new AsWeightedGraph<>(open, Segment::lengthM, false, false)))
                .getPaths(EvacuationGraph.OUTSIDE);
    }

    /** From each of a space's places, in an order that is the same for all fields. */
    public double[] fromPlacesIn(int space) {
        Room room = graph.room(space);
        var distancesM = new double[room.spots.size()];
        Arrays.fill(distancesM, Double.POSITIVE_INFINITY);
        for (int slot = 0; slot < room.ends.size(); slot++) {
            double onwardM = remainingM(room.ends.get(slot));
            for (int spot = 0; Double.isFinite(onwardM) && spot < distancesM.length; spot++) {
                distancesM[spot] = Math.min(distancesM[spot], room.distancesM.get(slot)[spot] + onwardM);
            }
        }
        return distancesM;
    }

    /** From the threshold of a door that leads out of a space of the field, back through that space. */
    public double fromBefore(Segment crossing) {
        Room room = graph.room(crossing.space());
        double leastM = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < room.ends.size(); slot++) {
            double onwardM = remainingM(room.ends.get(slot));
            if (Double.isFinite(onwardM)) {
                leastM = Math.min(leastM, room.fields.get(slot).distanceFrom(graph.spotBefore(crossing)) + onwardM);
            }
        }
        return leastM + toThresholdM(crossing);
    }

    /** From the threshold of a door, onwards through it. */
    public double through(Segment crossing) {
        return remainingM(crossing.from()) - toThresholdM(crossing);
    }

    private double remainingM(int end) {
        return paths.getWeight(EvacuationGraph.departure(end));
    }

    /** The only edges that reach the outside here, so that one search serves all of the exit's crossings. */
    private static Graph<Integer, Segment> stepsOnto(List<Segment> exit) {
        Graph<Integer, Segment> steps = new DirectedPseudograph<>(null, null, false);
        steps.addVertex(EvacuationGraph.OUTSIDE);
        for (Segment each : exit) {
            var step = new Segment(
                    each.from(),
                    EvacuationGraph.OUTSIDE,
                    each.kind(),
                    each.link(),
                    each.space(),
                    Side.OUTSIDE,
                    toThresholdM(each),
                    each.widthM());
            steps.addVertex(EvacuationGraph.departure(each.from()));
            steps.addEdge(EvacuationGraph.departure(each.from()), EvacuationGraph.OUTSIDE, step);
        }
        return steps;
    }

    /** A crossing to the outside ends on its threshold; any other has the threshold half way. */
    private static double toThresholdM(Segment crossing) {
        return crossing.isClimb() ? 0 : crossing.leadsOutside() ? crossing.lengthM() : crossing.lengthM() / 2;
    }

    /** In the order of {@link #fromPlacesIn}. */
    public Coordinate place(int space, int place) {
        return graph.room(space).spots.get(place).point;
    }

    /** The walk from one of a space's places, up to the exit's threshold or first step. */
    public List<Coordinate> lineFrom(int space, int place) {
        Room room = graph.room(space);
        int slot = IntStream.range(0, room.ends.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        end -> room.distancesM.get(end)[place] + remainingM(room.ends.get(end))))
                .orElseThrow();
        List<Coordinate> line = new ArrayList<>(room.fields.get(slot).lineFrom(room.spots.get(place)));
        line.addAll(lineThrough(graph.crossingFrom(room.ends.get(slot))));
        return line;
    }

    /** The same, from the place before a door. */
    public List<Coordinate> lineThrough(Segment crossing) {
        List<Segment> steps = new ArrayList<>(
                paths.getPath(EvacuationGraph.departure(crossing.from())).getEdgeList());
        Collections.reverse(steps);
        List<Coordinate> line = new ArrayList<>();
        steps.subList(0, steps.size() - 1).forEach(step -> line.addAll(graph.line(step)));
        Segment last = graph.crossingFrom(steps.get(steps.size() - 1).from());
        Coordinate before = graph.line(last).get(0);
        LineSegment threshold = graph.ways().get(last.link()).threshold();
        line.addAll(threshold == null ? List.of(before) : List.of(before, threshold.closestPoint(before)));
        return line;
    }
}
