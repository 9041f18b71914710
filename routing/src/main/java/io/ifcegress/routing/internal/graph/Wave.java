package io.ifcegress.routing.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Any point's distance to the outside, and its exit.
 *
 * <p>Crowds are led through the middle of each door. The wave spreads inwards through the same doors, and any that are
 * nearly as good, but over their whole width, so that its distance is that of the shortest path.
 */
public final class Wave {
    /** A door's width saves less than this over its middle, so a way that is longer by more cannot be the shortest. */
    private static final double SLACK_M = 3;

    private static final double SPACING_M = 0.1;
    private static final int MOST_POINTS = 60;

    /** The farthest point is sought by climbing from so many of the farthest spots, in steps that halve. */
    private static final int CLIMBS = 3;

    private static final double FIRST_STEP_M = 0.4;
    private static final double LAST_STEP_M = 0.04;

    private final Routes routes;
    private final EvacuationGraph graph;

    /** By the end that a crossing starts at. */
    private final Map<Integer, Floor.Front> fronts = new HashMap<>();

    private final Map<Integer, Optional<Reach>> farthest = new HashMap<>();

    /**
     * Where the wave that reaches a point comes from.
     *
     * @param exit the last link of the route
     */
    public record Reach(double distanceM, int exit) {
        static final Comparator<Reach> NEAREST = Comparator.comparingDouble(Reach::distanceM);

        Reach plus(double walkM) {
            return new Reach(distanceM + walkM, exit);
        }
    }

    private record Probe(Coordinate point, Reach reach) {}

    public Wave(Routes routes) {
        this.routes = routes;
        graph = routes.graph();
    }

    /** Empty if there is no way out. */
    public synchronized Optional<Reach> at(int space, Coordinate point) {
        return graph.crossingsOutOf(space).isEmpty()
                ? Optional.empty()
                : at(space, graph.room(space).floor.spotAt(point));
    }

    /** That of the point with the longest way out; empty if there is none. */
    public synchronized Optional<Reach> farthest(int space) {
        return farthest.computeIfAbsent(space, this::seekFarthest);
    }

    private Optional<Reach> seekFarthest(int space) {
        List<Probe> probes = new ArrayList<>();
        for (Floor.Spot spot : routes.farSpots(space, SLACK_M / 2)) {
            at(space, spot).ifPresent(reach -> probes.add(new Probe(spot.point, reach)));
        }
        return probes.stream()
                .sorted(Comparator.comparing(Probe::reach, Reach.NEAREST.reversed()))
                .limit(CLIMBS)
                .map(probe -> climb(space, probe))
                .max(Reach.NEAREST);
    }

    private Reach climb(int space, Probe start) {
        Floor floor = graph.room(space).floor;
        Probe best = start;
        for (double stepM = FIRST_STEP_M; stepM > LAST_STEP_M; stepM /= 2) {
            for (Floor.Spot spot : floor.around(best.point(), stepM)) {
                Reach reach = at(space, spot).orElse(best.reach());
                best = reach.distanceM() > best.reach().distanceM() ? new Probe(spot.point, reach) : best;
            }
        }
        return best.reach();
    }

    private Optional<Reach> at(int space, Floor.Spot spot) {
        return nearest(routes.crossingsFrom(space, spot, SLACK_M), spot);
    }

    private Optional<Reach> nearest(List<Segment> crossings, Floor.Spot spot) {
        Set<Integer> links = new HashSet<>();
        Reach best = null;
        for (Segment crossing : crossings) {
            Reach reach = links.add(crossing.link()) ? front(crossing).at(spot) : null;
            best = best == null || (reach != null && reach.distanceM() < best.distanceM()) ? reach : best;
        }
        return Optional.ofNullable(best);
    }

    /** The wave as it spreads from a crossing over the space that the crossing leads out of. */
    private Floor.Front front(Segment crossing) {
        Floor.Front front = fronts.get(crossing.from());
        if (front == null) {
            Floor floor = graph.room(crossing.space()).floor;
            List<Coordinate> points = threshold(crossing);
            List<Floor.Spot> near = points.isEmpty()
                    ? List.of(graph.spotBefore(crossing))
                    : points.stream().map(floor::spotAt).toList();
            List<Probe> far = beyond(crossing, points);
            List<Reach> reaches = new ArrayList<>();
            for (Floor.Spot spot : near) {
                reaches.add(far.stream()
                        .map(probe -> probe.reach()
                                .plus(points.isEmpty() ? crossing.lengthM() : Floor.between(spot.point, probe.point())))
                        .min(Reach.NEAREST)
                        .orElseThrow());
            }
            front = floor.frontFrom(near, reaches);
            fronts.put(crossing.from(), front);
        }
        return front;
    }

    /** The wave at the far side of a crossing. Only ways that lead nearer the outside count, so none leads back. */
    private List<Probe> beyond(Segment crossing, List<Coordinate> points) {
        Segment walk = routes.walkAfter(crossing);
        if (walk == null) {
            var out = new Reach(0, crossing.link());
            return (points.isEmpty() ? List.of(graph.spotBefore(crossing).point) : points)
                    .stream().map(point -> new Probe(point, out)).toList();
        }
        Floor floor = graph.room(crossing.nextSpace()).floor;
        Floor.Spot middle = graph.spotBefore(graph.crossingFrom(crossing.to()));
        List<Segment> onwards = new ArrayList<>(List.of(routes.crossingAfter(walk)));
        routes.crossingsFrom(crossing.nextSpace(), middle, SLACK_M + crossing.widthM()).stream()
                .filter(next -> next.link() != crossing.link() && routes.cost(next) < routes.cost(crossing))
                .forEach(onwards::add);
        List<Probe> probes = new ArrayList<>();
        for (Floor.Spot spot : points.isEmpty()
                ? List.of(middle)
                : points.stream().map(floor::spotAt).toList()) {
            probes.add(new Probe(spot.point, nearest(onwards, spot).orElseThrow()));
        }
        return probes;
    }

    /** Points from jamb to jamb; none for a stair. */
    private List<Coordinate> threshold(Segment crossing) {
        LineSegment line = graph.ways().get(crossing.link()).threshold();
        if (line == null || line.getLength() < SPACING_M) {
            return List.of();
        }
        int steps = (int) Math.min(MOST_POINTS, Math.ceil(line.getLength() / SPACING_M));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> line.pointAlong((double) i / steps))
                .toList();
    }
}
