package io.ifcegress.assessment.internal.mending;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Where an exit could be put. */
public final class OuterWalls {
    static final double WALL_M = 0.6;

    /** What is left of the end of a 2 m corridor beside the walls of its neighbours, and enough for one leaf. */
    private static final double LEAST_WALL_M = 1.1;

    private static final double STEP_TO_GROUND_M = 1;

    private OuterWalls() {}

    /** Whether a space has a free stretch of outer wall, and lies about as high as some door to the outside. */
    public static boolean couldHaveExit(Building building, int space) {
        double floorZ = building.spaces().get(space).floorZ();
        return building.doors().stream()
                        .anyMatch(door -> door.to().isOutside()
                                && door.from().isSpace()
                                && Math.abs(building.spaces()
                                                        .get(door.from().space())
                                                        .floorZ()
                                                - floorZ)
                                        < STEP_TO_GROUND_M)
                && edges(free(building, space, building.doors())).anyMatch(edge -> edge.getLength() >= LEAST_WALL_M);
    }

    /** The parts of a space's outline that face no other space and have no door. */
    static Geometry free(Building building, int from, List<Door> doors) {
        Space room = building.spaces().get(from);
        Geometry free = room.walkable().getExteriorRing();
        for (int i = 0; i < building.spaces().size(); i++) {
            Space other = building.spaces().get(i);
            if (i != from
                    && other.isUsed()
                    && !other.outdoor()
                    && other.storey() == room.storey()
                    && other.footprint().isWithinDistance(free, WALL_M)) {
                free = free.difference(other.footprint().buffer(WALL_M));
            }
        }
        for (Door door : doors) {
            if (door.from().space() == from) {
                free = free.difference(
                        free.getFactory().createPoint(door.from().point()).buffer(1 + door.widthM()));
            }
        }
        return free;
    }

    static Stream<LineSegment> edges(Geometry lines) {
        return IntStream.range(0, lines.getNumGeometries())
                .mapToObj(part -> lines.getGeometryN(part).getCoordinates())
                .flatMap(points ->
                        IntStream.range(1, points.length).mapToObj(i -> new LineSegment(points[i - 1], points[i])))
                .filter(edge -> edge.getLength() > 0);
    }

    /** Whether a space has a free stretch of outer wall, and lies too far above or below the ground for a door. */
    public static boolean couldHaveStair(Building building, int space) {
        return Math.abs(building.spaces().get(space).floorZ() - groundZ(building)) >= 2 * STEP_TO_GROUND_M
                && edges(free(building, space, building.doors())).anyMatch(edge -> edge.getLength() >= LEAST_WALL_M);
    }

    /** The level of the lowest door to the outside, or failing any that of the lowest storey. */
    static double groundZ(Building building) {
        return building.doors().stream()
                .filter(door -> door.to().isOutside() && door.from().isSpace())
                .mapToDouble(door -> building.spaces().get(door.from().space()).floorZ())
                .min()
                .orElse(building.storeys().get(0).elevationM());
    }

    /** The middle of the free wall that is farthest from the space's doors, since exits must lie apart. Of equals, the longest. */
    static Optional<Coordinate> placeForExit(Building building, int space, List<Door> doors) {
        List<Coordinate> taken = doors.stream()
                .flatMap(door -> Stream.of(door.from(), door.to()))
                .filter(side -> side.space() == space)
                .map(Side::point)
                .toList();
        return edges(free(building, space, doors))
                .max(Comparator.comparing((LineSegment edge) -> edge.getLength() >= LEAST_WALL_M)
                        .thenComparingLong(edge -> Math.round(taken.stream()
                                .mapToDouble(edge.midPoint()::distance)
                                .min()
                                .orElse(0)))
                        .thenComparingDouble(LineSegment::getLength))
                .map(edge -> edge.midPoint());
    }
}
