package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.plan.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Any point's distance to the outside, and its exit.
 *
 * <p>Crowds are led through the middle of each door. The distance is that of the same route pulled taut, so that it
 * touches the jambs as the shortest path does.
 */
public record Wave(Routes routes) {
    /** Pulling a route taut shortens it by less than this more than it does another, so no other door can then win. */
    private static final double SLACK_M = 3;

    private static final double SPACING_M = 0.1;
    private static final int MOST_POINTS = 60;

    /**
     * Where the wave that reaches a point comes from.
     *
     * @param exit the last link of the route
     */
    public record Reach(double distanceM, int exit) {}

    /** Empty if there is no way out. */
    public Optional<Reach> at(int space, Coordinate point) {
        return routes.graph().crossingsOutOf(space).isEmpty()
                ? Optional.empty()
                : at(space, routes.graph().room(space).floor.spotAt(point));
    }

    public Optional<Reach> at(Start start) {
        int space = start.crossing().space();
        return at(space, routes.graph().room(space).spots.get(start.spot()));
    }

    private Optional<Reach> at(int space, Floor.Spot spot) {
        return routes.trailsFrom(space, spot, SLACK_M).stream()
                .map(trail -> new Reach(tautM(trail), trail.lastCrossing().link()))
                .min(Comparator.comparingDouble(Reach::distanceM));
    }

    /** The corners that the route bends round stay where they are, and it slides across each doorway. */
    private double tautM(Trail trail) {
        var string = new Taut(trail.line().get(0));
        for (Trail part : trail.onwards()) {
            List<Coordinate> line = part.line();
            line.subList(1, line.size() - 1).forEach(corner -> string.through(List.of(corner)));
            List<LineSegment> faces = faces(part.crossing());
            if (faces.isEmpty()) {
                List<Coordinate> across = routes.graph().line(part.crossing());
                string.through(List.of(across.get(0)));
                string.jump(part.crossing().lengthM(), across.get(across.size() - 1));
            }
            faces.forEach(face -> string.through(points(face)));
        }
        return string.lengthM();
    }

    /** The lines across a doorway at the two faces of its wall, in the order met; none for a stair. */
    private List<LineSegment> faces(Segment crossing) {
        Link link = routes.graph().ways().get(crossing.link());
        LineSegment threshold = link instanceof Door door
                ? door.threshold()
                : link instanceof Passage passage ? passage.threshold() : null;
        if (threshold == null || threshold.getLength() < SPACING_M) {
            return List.of();
        }
        double towardsFrom = Lines.leftOfM(threshold, link.from().point())
                        < Lines.leftOfM(threshold, link.to().point())
                ? -1
                : 1;
        double halfDepthM = link instanceof Door door ? door.size().depthM() / 2 : 0;
        List<LineSegment> faces = new ArrayList<>(List.of(threshold.offset(towardsFrom * halfDepthM)));
        if (crossing.nextSpace() == Side.OUTSIDE) {
            faces.add(threshold);
        } else {
            faces.add(crossing.from() < crossing.to() ? 1 : 0, threshold.offset(-towardsFrom * halfDepthM));
        }
        return faces;
    }

    private static List<Coordinate> points(LineSegment face) {
        int steps = (int) Math.min(MOST_POINTS, Math.ceil(face.getLength() / SPACING_M));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> face.pointAlong((double) i / steps))
                .toList();
    }

    /** The shortest line so far to each point of the last gate. */
    private static final class Taut {
        private List<Coordinate> gate;
        private double[] lengthsM = {0};

        Taut(Coordinate start) {
            gate = List.of(start);
        }

        void through(List<Coordinate> next) {
            var reachedM = new double[next.size()];
            Arrays.fill(reachedM, Double.POSITIVE_INFINITY);
            for (int to = 0; to < reachedM.length; to++) {
                for (int from = 0; from < lengthsM.length; from++) {
                    reachedM[to] = Math.min(reachedM[to], lengthsM[from] + Floor.between(gate.get(from), next.get(to)));
                }
            }
            gate = next;
            lengthsM = reachedM;
        }

        void jump(double lengthM, Coordinate to) {
            lengthsM = new double[] {lengthM() + lengthM};
            gate = List.of(to);
        }

        double lengthM() {
            return Arrays.stream(lengthsM).min().orElseThrow();
        }
    }
}
