package io.ifcegress.routing.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;

/** Shortest walks within one space, round its corners and obstacles, by a visibility graph of the jutting corners. */
final class Floor {
    private static final double FINEST_SPACING_M = 0.5;
    private static final int MOST_CELLS = 400;
    private static final int STRAIGHT = -1;

    private final Walls walls;
    private final List<Walls.Corner> bends;
    private final List<Spot> bendSpots;
    private final double widthM;
    private final List<Neck> necks;

    /** A point of the floor, and the corners that a walk from it can first bend round. */
    static final class Spot {
        final Coordinate point;
        private final int[] bends;

        private Spot(Coordinate point, int[] bends) {
            this.point = point;
            this.bends = bends;
        }
    }

    Floor(Polygon walkable) {
        this(walkable, walkable);
    }

    /** The width is that of the second shape. Rows of seats are many ways side by side, and do not make a hall narrow. */
    Floor(Polygon walkable, Polygon whole) {
        walls = new Walls(walkable);
        bends = walls.corners().stream().filter(Walls.Corner::juts).toList();
        bendSpots = bends.stream().map(bend -> look(bend.stand())).toList();
        widthM = meanWidthM(whole.equalsExact(walkable) ? walls.polygon() : whole);
        necks = Neck.of(walls, widthM);
    }

    double areaM2() {
        return walls.polygon().getArea();
    }

    /** The short side of the rectangle with the floor's area and perimeter: a corridor's width, however it bends. */
    double widthM() {
        return widthM;
    }

    /** Narrowest first. */
    List<Neck> necks() {
        return necks;
    }

    List<CrossSection> crossSections(List<Coordinate> jambs) {
        return CrossSection.of(walls, jambs);
    }

    Spot spotAt(Coordinate point) {
        return look(walls.inside(point));
    }

    /** The centres of equal cells that cover the floor. The grid follows the longest wall, so it turns with the plan. */
    List<Spot> cells() {
        LineSegment base = Collections.max(walls.edges(), Comparator.comparingDouble(LineSegment::getLength));
        Vector2D along = new Vector2D(base.p0, base.p1).normalize();
        Vector2D across = along.rotateByQuarterCircle(1);
        var bounds = new Envelope();
        for (LineSegment edge : walls.edges()) {
            var offset = new Vector2D(base.p0, edge.p0);
            bounds.expandToInclude(offset.dot(along), offset.dot(across));
        }
        long columns = Math.max(1, Math.round(bounds.getWidth() / spacingM()));
        long rows = Math.max(1, Math.round(bounds.getHeight() / spacingM()));
        List<Spot> cells = new ArrayList<>();
        for (long column = 0; column < columns; column++) {
            for (long row = 0; row < rows; row++) {
                Coordinate centre = along.multiply(bounds.getMinX() + (column + 0.5) * bounds.getWidth() / columns)
                        .add(across.multiply(bounds.getMinY() + (row + 0.5) * bounds.getHeight() / rows))
                        .translate(base.p0);
                if (walls.holds(centre)) {
                    cells.add(look(centre));
                }
            }
        }
        return cells.isEmpty()
                ? List.of(spotAt(walls.polygon().getInteriorPoint().getCoordinate()))
                : cells;
    }

    /** The corners, and points along the walls: where the farthest point lies, unless exits surround it. */
    List<Spot> rim() {
        List<Spot> rim = new ArrayList<>();
        walls.corners().stream().filter(corner -> !corner.juts()).forEach(corner -> rim.add(look(corner.stand())));
        for (LineSegment edge : walls.edges()) {
            // An even number of steps puts a point in the middle of the wall.
            long steps = 2 * Math.round(edge.getLength() / spacingM() / 2);
            for (long step = 1; step < steps; step++) {
                Coordinate point = Walls.beside(edge, (double) step / steps);
                if (walls.holds(point)) {
                    rim.add(look(point));
                }
            }
        }
        return rim;
    }

    Field fieldTo(Spot target) {
        return new Field(target);
    }

    /** The places on the floor that lie a step from a point, in eight directions. */
    List<Spot> around(Coordinate point, double stepM) {
        double first = walls.edges().get(0).angle();
        return IntStream.range(0, 8)
                .mapToObj(i ->
                        new Vector2D(stepM, 0).rotate(first + i * Math.PI / 4).translate(point))
                .filter(walls::holds)
                .map(this::look)
                .toList();
    }

    Front frontFrom(List<Spot> sources, List<Wave.Reach> reaches) {
        return new Front(sources, reaches);
    }

    /** A wave that spreads from several points, which it has reached by ways of different lengths. */
    final class Front {
        private final List<Spot> sources;
        private final List<Wave.Reach> reaches;
        private final Search search = new Search();

        private Front(List<Spot> sources, List<Wave.Reach> reaches) {
            this.sources = sources;
            this.reaches = reaches;
            for (int i = 0; i < sources.size(); i++) {
                search.relax(sources.get(i), STRAIGHT - i, reaches.get(i).distanceM());
            }
            search.finish();
        }

        Wave.Reach at(Spot spot) {
            double leastM = Double.POSITIVE_INFINITY;
            int via = STRAIGHT;
            for (int bend : spot.bends) {
                if (search.via(spot, bend) < leastM) {
                    leastM = search.via(spot, bend);
                    via = bend;
                }
            }
            for (int i = 0; i < sources.size(); i++) {
                double lengthM = between(spot.point, sources.get(i).point)
                        + reaches.get(i).distanceM();
                if (lengthM < leastM && (bends.isEmpty() || walls.clearBetween(spot.point, sources.get(i).point))) {
                    leastM = lengthM;
                    via = STRAIGHT - i;
                }
            }
            while (via >= 0) {
                via = search.next[via];
            }
            Wave.Reach source = reaches.get(STRAIGHT - via);
            return Double.isFinite(leastM)
                    ? new Wave.Reach(leastM, source.exit())
                    : source.plus(between(spot.point, sources.get(0).point));
        }
    }

    /** The shortest walks to one point from everywhere. */
    final class Field {
        private final Coordinate target;
        private final Search search = new Search();

        private Field(Spot goal) {
            target = goal.point;
            search.relax(goal, STRAIGHT, 0);
            search.finish();
        }

        double distanceFrom(Spot spot) {
            int bend = firstBend(spot);
            return bend == STRAIGHT ? spot.point.distance(target) : search.via(spot, bend);
        }

        List<Coordinate> lineFrom(Spot spot) {
            List<Coordinate> line = new ArrayList<>(List.of(spot.point));
            for (int bend = firstBend(spot); bend != STRAIGHT; bend = search.next[bend]) {
                line.add(bends.get(bend).stand());
            }
            line.add(target);
            return line;
        }

        /** The floor is connected, so only a neck under two millimetres leaves no bend; the walk is then straight. */
        private int firstBend(Spot spot) {
            int best = STRAIGHT;
            if (spot.bends.length > 0 && !walls.clearBetween(spot.point, target)) {
                double leastM = Double.POSITIVE_INFINITY;
                for (int bend : spot.bends) {
                    double lengthM = search.via(spot, bend);
                    if (lengthM < leastM) {
                        leastM = lengthM;
                        best = bend;
                    }
                }
            }
            return best;
        }
    }

    /**
     * Dijkstra's search on arrays. It runs for every door of every room, on a graph that is small and dense, and among
     * columns JGraphT's takes four times as long: see "Shortest paths" in docs/performance.md.
     */
    private final class Search {
        private final double[] distanceM = new double[bends.size()];

        /** The bend that follows each, or a negative number that names the goal. */
        final int[] next = new int[bends.size()];

        Search() {
            Arrays.fill(distanceM, Double.POSITIVE_INFINITY);
        }

        void finish() {
            boolean[] done = new boolean[bends.size()];
            for (int bend = nearest(done); bend >= 0; bend = nearest(done)) {
                done[bend] = true;
                relax(bendSpots.get(bend), bend, distanceM[bend]);
            }
        }

        double via(Spot spot, int bend) {
            return between(spot.point, bends.get(bend).stand()) + distanceM[bend];
        }

        void relax(Spot from, int fromBend, double soFarM) {
            for (int bend : from.bends) {
                double lengthM = soFarM + between(from.point, bends.get(bend).stand());
                if (lengthM < distanceM[bend]) {
                    distanceM[bend] = lengthM;
                    next[bend] = fromBend;
                }
            }
        }

        private int nearest(boolean[] done) {
            int best = -1;
            for (int i = 0; i < done.length; i++) {
                if (!done[i] && Double.isFinite(distanceM[i]) && (best < 0 || distanceM[i] < distanceM[best])) {
                    best = i;
                }
            }
            return best;
        }
    }

    private Spot look(Coordinate point) {
        int[] seen = new int[bends.size()];
        int count = 0;
        for (int i = 0; i < seen.length; i++) {
            Walls.Corner bend = bends.get(i);
            if ((bend.isGrazedFrom(point) || bend.stand().equals2D(point)) && walls.clearBetween(point, bend.stand())) {
                seen[count++] = i;
            }
        }
        return new Spot(point, Arrays.copyOf(seen, count));
    }

    private double spacingM() {
        return Math.max(FINEST_SPACING_M, Math.sqrt(areaM2() / MOST_CELLS));
    }

    /** {@link Coordinate#distance} guards against overflow, which makes it several times as slow. */
    static double between(Coordinate a, Coordinate b) {
        return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
    }

    /** Columns do not count towards the perimeter; a core that a corridor runs round does. */
    private static double meanWidthM(Polygon polygon) {
        double perimeterM = polygon.getExteriorRing().getLength();
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            double lengthM = polygon.getInteriorRingN(i).getLength();
            perimeterM += lengthM > polygon.getExteriorRing().getLength() / 4 ? lengthM : 0;
        }
        double discriminant = perimeterM * perimeterM - 16 * polygon.getArea();
        return discriminant > 0 ? (perimeterM - Math.sqrt(discriminant)) / 4 : Math.sqrt(polygon.getArea());
    }
}
