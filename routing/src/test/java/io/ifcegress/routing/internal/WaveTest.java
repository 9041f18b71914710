package io.ifcegress.routing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Sets the wave against an exact search of the visibility graph of the whole floor, which is built from the plan's own
 * numbers and knows nothing of rooms or doors.
 */
class WaveTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double BAY_M = 7;

    private final List<Geometry> floor = new ArrayList<>();
    private final List<Geometry> columns = new ArrayList<>();
    private final List<LineSegment> exits = new ArrayList<>();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void distancesAreWithinTwoPerCentOrFiveCentimetresHoweverThePlanIsTurned(int seed) {
        var random = new SplittableRandom(seed);
        double degrees = random.nextDouble(360);
        EvacuationPlan plan = RandomBuilding.plan(grid(random).rotated(degrees));
        Geometry walkable = GEOMETRY.buildGeometry(floor)
                .union()
                .difference(GEOMETRY.buildGeometry(columns).union());
        ToDoubleFunction<Coordinate> exactM = exactSearch(walkable);
        var turn = AffineTransformation.rotationInstance(Math.toRadians(degrees));
        var wave = plan.routes().wave();
        int compared = 0;
        for (int i = 0; i < 150; i++) {
            var point = new Coordinate(random.nextDouble(3 * BAY_M), random.nextDouble(3 * BAY_M));
            Coordinate turned = turn.transform(point, new Coordinate());
            turned.x -= plan.building().origin().x;
            turned.y -= plan.building().origin().y;
            for (int space = 0; space < plan.building().spaces().size(); space++) {
                Space room = plan.building().spaces().get(space);
                if (!room.derived() && room.walkable().contains(GEOMETRY.createPoint(turned))) {
                    double expectedM = exactM.applyAsDouble(point);
                    assertThat(wave.at(space, turned).orElseThrow().distanceM())
                            .as("seed %d at %s", seed, point)
                            .isCloseTo(expectedM, within(Math.max(0.02 * expectedM, 0.05)));
                    assertThat(plan.travelDistanceM(space))
                            .as("seed %d, farthest of %s", seed, room.name())
                            .isGreaterThan(0.98 * expectedM);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(120);
    }

    /** Nine lobbies with columns. Each is joined to the west or the south, or both, and the last may have an exit too. */
    private TestBuilding grid(SplittableRandom random) {
        var building = new TestBuilding("Grid");
        Storey storey = building.storey("Ground", 0);
        for (int i = 0; i < 9; i++) {
            double x = BAY_M * (i % 3);
            double y = BAY_M * (int) Math.floor(i / 3.0);
            Room room = storey.room("" + i, "Lobby", x, y, x + BAY_M, y + BAY_M).occupants(0);
            floor.add(box(x + 0.1, y + 0.1, x + BAY_M - 0.1, y + BAY_M - 0.1));
            boolean west = i == 0 || (x > 0 && (y == 0 || random.nextBoolean()));
            double halfM = 0.1 * random.nextInt(5, 11);
            double alongM = 0.1 * random.nextInt(15, 55);
            if (west) {
                room.door("W" + i, x, y + alongM, 2 * halfM);
                floor.add(box(x - 0.1, y + alongM - halfM, x + 0.1, y + alongM + halfM));
            }
            if (i == 0) {
                exits.add(new LineSegment(0, alongM - halfM, 0, alongM + halfM));
            } else if ((y > 0 && (!west || random.nextBoolean())) || i == 2) {
                room.door("S" + i, x + alongM, y, 2 * halfM);
                floor.add(box(x + alongM - halfM, y - 0.1, x + alongM + halfM, y + 0.1));
                if (y == 0) {
                    exits.add(new LineSegment(x + alongM - halfM, 0, x + alongM + halfM, 0));
                }
            }
            double columnX = x + 0.1 * random.nextInt(22, 48);
            double columnY = y + 0.1 * random.nextInt(22, 48);
            storey.column(columnX, columnY, 1.2);
            columns.add(box(columnX - 0.6, columnY - 0.6, columnX + 0.6, columnY + 0.6));
        }
        return building;
    }

    private ToDoubleFunction<Coordinate> exactSearch(Geometry walkable) {
        PreparedGeometry open = PreparedGeometryFactory.prepare(walkable.buffer(1e-4, 1));
        List<Coordinate> corners =
                Stream.of(walkable.getCoordinates()).distinct().toList();
        var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        graph.addVertex(-1);
        for (int a = 0; a < corners.size(); a++) {
            graph.addVertex(a);
            for (int b = -1; b < a; b++) {
                double lengthM =
                        b < 0 ? straightOutM(open, corners.get(a)) : sightM(open, corners.get(a), corners.get(b));
                if (Double.isFinite(lengthM)) {
                    graph.setEdgeWeight(graph.addEdge(a, b), lengthM);
                }
            }
        }
        var paths = new DijkstraShortestPath<>(graph).getPaths(-1);
        return point -> IntStream.range(0, corners.size())
                .mapToDouble(corner -> sightM(open, point, corners.get(corner)) + paths.getWeight(corner))
                .reduce(straightOutM(open, point), Math::min);
    }

    private double straightOutM(PreparedGeometry open, Coordinate from) {
        return exits.stream()
                .mapToDouble(exit -> sightM(open, from, exit.closestPoint(from)))
                .min()
                .orElseThrow();
    }

    private static double sightM(PreparedGeometry open, Coordinate from, Coordinate to) {
        return open.covers(new LineSegment(from, to).toGeometry(GEOMETRY))
                ? from.distance(to)
                : Double.POSITIVE_INFINITY;
    }

    private static Geometry box(double x0, double y0, double x1, double y1) {
        return GEOMETRY.toGeometry(new Envelope(mm(x0), mm(x1), mm(y0), mm(y1)));
    }

    private static double mm(double metres) {
        return Math.rint(1000 * metres) / 1000;
    }
}
