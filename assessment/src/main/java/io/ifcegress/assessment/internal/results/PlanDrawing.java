package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.Plan;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.RouteLines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Turns the building's geometry into the plain numbers of a {@link Plan}, to the millimetre. */
public final class PlanDrawing {
    private static final double LABEL_TOLERANCE_M = 0.05;

    private PlanDrawing() {}

    /** Indexes in the plan are the building's own, so the results must list spaces, doors and stairs in its order. */
    public static Plan of(EvacuationPlan plan) {
        Building building = plan.building();
        List<Plan.Floor> floors = building.storeys().stream()
                .map(storey -> new Plan.Floor(
                        storey.guid(),
                        storey.name(),
                        storey.elevationM(),
                        shape(storey.walls()),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>()))
                .toList();
        addSpaces(building, floors);
        addThresholds(building, floors);
        addStairs(building, floors);
        for (var walk : RouteLines.of(plan)) {
            floors.get(walk.space().storey())
                    .routes()
                    .add(new Plan.Route(
                            points(walk.points()),
                            walk.points().stream()
                                    .map(at -> Rounding.metres(
                                            Double.isNaN(at.getZ())
                                                    ? walk.space().floorZ()
                                                    : at.getZ()))
                                    .toList(),
                            walk.people()));
        }
        return new Plan(point(building.origin()), floors);
    }

    private static void addSpaces(Building building, List<Plan.Floor> floors) {
        for (int i = 0; i < building.spaces().size(); i++) {
            Space space = building.spaces().get(i);
            if (space.areaM2() > 0) {
                Geometry floor = space.walkable().isEmpty() ? space.footprint() : space.walkable();
                Coordinate label = MaximumInscribedCircle.getCenter(floor, labelTolerance(floor))
                        .getCoordinate();
                floors.get(space.storey())
                        .spaces()
                        .add(new Plan.Room(
                                i,
                                shape(space.footprint()),
                                point(label),
                                Rounding.metres(space.floorZ()),
                                Rounding.metres(space.heightM())));
            }
        }
    }

    /** A long room has a ridge of equally good centres, which a fine tolerance would search from end to end. */
    private static double labelTolerance(Geometry floor) {
        return Math.max(LABEL_TOLERANCE_M, floor.getEnvelopeInternal().maxExtent() / 50);
    }

    private static void addThresholds(Building building, List<Plan.Floor> floors) {
        for (int i = 0; i < building.doors().size(); i++) {
            Door door = building.doors().get(i);
            LineSegment line = door.threshold();
            if (line != null) {
                floors.get(door.storey())
                        .doors()
                        .add(new Plan.Doorway(
                                i,
                                point(line.p0),
                                point(line.p1),
                                point(door.to().point()),
                                Rounding.metres(
                                        door.from().isSpace()
                                                ? building.spaces()
                                                        .get(door.from().space())
                                                        .floorZ()
                                                : building.storeys()
                                                        .get(door.storey())
                                                        .elevationM())));
            }
        }
        for (Passage passage : building.passages()) {
            LineSegment line = passage.threshold();
            floors.get(storeyOf(building, passage.from()))
                    .passages()
                    .add(new Plan.Gap(
                            point(line.p0),
                            point(line.p1),
                            point(passage.to().point()),
                            passage.to().isOutside()));
        }
    }

    private static void addStairs(Building building, List<Plan.Floor> floors) {
        for (int i = 0; i < building.stairs().size(); i++) {
            Stair stair = building.stairs().get(i);
            List<Coordinate> line =
                    stair.parts().stream().flatMap(part -> part.line().stream()).toList();
            var steps = new Plan.Steps(i, shape(stair.outline()), points(line));
            IntStream.of(storeyOf(building, stair.from()), storeyOf(building, stair.to()))
                    .distinct()
                    .forEach(storey -> floors.get(storey).stairs().add(steps));
        }
    }

    private static int storeyOf(Building building, Side side) {
        if (side.isSpace()) {
            return building.spaces().get(side.space()).storey();
        }
        return IntStream.range(0, building.storeys().size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(
                        building.storeys().get(i).elevationM() - side.point().getZ())))
                .orElseThrow();
    }

    private static Plan.Shape shape(Geometry area) {
        List<List<Plan.Point>> rings = new ArrayList<>();
        for (int part = 0; part < area.getNumGeometries(); part++) {
            if (area.getGeometryN(part) instanceof Polygon polygon && !polygon.isEmpty()) {
                rings.add(points(List.of(polygon.getExteriorRing().getCoordinates())));
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    rings.add(points(List.of(polygon.getInteriorRingN(hole).getCoordinates())));
                }
            }
        }
        return new Plan.Shape(List.copyOf(rings));
    }

    static List<Plan.Point> points(List<Coordinate> line) {
        return line.stream().map(PlanDrawing::point).toList();
    }

    private static Plan.Point point(Coordinate at) {
        return new Plan.Point(Rounding.metres(at.x), Rounding.metres(at.y));
    }
}
