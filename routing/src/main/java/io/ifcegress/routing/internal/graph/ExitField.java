package io.ifcegress.routing.internal.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/** Walking distances to one exit over a part of the building. They are infinite where no allowed way leads to it. */
public final class ExitField {
    private final EvacuationGraph graph;

    /** By the end that a crossing starts at. */
    private final Map<Integer, Double> remainingM = new HashMap<>();

    private record Reached(int end, double distanceM) {}

    /** The exit is any of the given crossings, and is reached on its threshold or its first step. */
    public ExitField(EvacuationGraph graph, List<Segment> exit, Predicate<Segment> allowed) {
        this.graph = graph;
        var front = new PriorityQueue<>(Comparator.comparingDouble(Reached::distanceM));
        exit.forEach(each -> front.add(new Reached(each.from(), toThresholdM(each))));
        while (!front.isEmpty()) {
            Reached at = front.remove();
            if (remainingM.putIfAbsent(at.end(), at.distanceM()) == null) {
                for (Segment walk : graph.graph().incomingEdgesOf(EvacuationGraph.departure(at.end()))) {
                    Segment before =
                            graph.crossingFrom(graph.crossingFrom(walk.from()).to());
                    if (before.space() >= 0 && allowed.test(before)) {
                        front.add(new Reached(before.from(), at.distanceM() + walk.lengthM() + before.lengthM()));
                    }
                }
            }
        }
    }

    /** From each of a space's places, in an order that is the same for all fields. */
    public double[] fromPlacesIn(int space) {
        Room room = graph.room(space);
        var distancesM = new double[room.spots.size()];
        Arrays.fill(distancesM, Double.POSITIVE_INFINITY);
        for (int slot = 0; slot < room.ends.size(); slot++) {
            Double onwardM = remainingM.get(room.ends.get(slot));
            for (int spot = 0; onwardM != null && spot < distancesM.length; spot++) {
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
            Double onwardM = remainingM.get(room.ends.get(slot));
            if (onwardM != null) {
                leastM = Math.min(leastM, room.fields.get(slot).distanceFrom(graph.spotBefore(crossing)) + onwardM);
            }
        }
        return leastM + toThresholdM(crossing);
    }

    /** From the threshold of a door, onwards through it. */
    public double through(Segment crossing) {
        return remainingM.getOrDefault(crossing.from(), Double.POSITIVE_INFINITY) - toThresholdM(crossing);
    }

    /** A crossing to the outside ends on its threshold; any other has the threshold half way. */
    private static double toThresholdM(Segment crossing) {
        return crossing.isClimb() ? 0 : crossing.leadsOutside() ? crossing.lengthM() : crossing.lengthM() / 2;
    }
}
