package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Extent;
import io.ifcegress.ifc.internal.shape.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Tells where a route may end: in the open air, on the ground, and free to walk away. */
final class Outdoors {

    /** A larger deck is a square or a yard. Nobody fences a balcony of this size. */
    private static final double MAX_BALCONY_M2 = 150;

    /** A parapet or a railing this near a floor's edge, on either side, closes it. */
    private static final double BARRIER_REACH_M = 0.3;

    /** A stair whose foot is this near a floor starts from it. */
    private static final double STAIR_REACH_M = 0.5;

    /** Only a railing in the nearer part of a way guards the opening itself. */
    private static final double AT_WALL_SHARE = 0.5;

    /** Railings are often fixed outside the edge that they guard. */
    private static final double RAILING_REACH_M = 0.5;

    /** The chords of a curved edge are each shorter than the way that they make together. */
    private static final double MIN_EDGE_M = Clearances.NARROWEST_WAY_M / 4;

    private final Products products;
    private final Levels levels;
    private final Ground ground;
    private final List<StairElements.Traced> stairs;

    Outdoors(Products products, Levels levels, Ground ground, List<StairElements.Traced> stairs) {
        this.products = products;
        this.levels = levels;
        this.ground = ground;
        this.stairs = stairs;
    }

    /** The side at a point where no floor was found. */
    Side sideAt(Coordinate point, double z) {
        boolean outside = levels.nearest(z).isOpenAir(point) && ground.isAt(point, z) && !ground.isBuried(point, z);
        return new Side(outside ? Side.OUTSIDE : Side.NOWHERE, Lines.at(point, z));
    }

    /**
     * Whether what looks like the open air behind a gap in a wall is a part of the building that the model lacks: it
     * lies among the other walls, and the model calls this wall an inner one.
     */
    boolean isUnmodelledRoom(Side beyond, LineSegment gap) {
        Level level = levels.nearest(beyond.point().getZ());
        return level.isAmongWalls(beyond.point()) && level.isInInnerWall(gap);
    }

    boolean isSunken(Side side) {
        return ground.isSunken(side.point(), side.point().getZ());
    }

    /** Whether an outdoor floor is as good as the ground, as a pavement is. A balcony is not, nor is a floor within the outer walls. */
    boolean isGround(Space floor) {
        return floor.outdoor()
                && !levels.nearest(floor.floorZ()).enclosesMostOf(floor.footprint())
                && wayOff(floor).isPresent();
    }

    /** The widest stretch of an outdoor floor's edge over which one can step onto the ground. */
    Optional<LineSegment> wayOff(Space floor) {
        Level level = levels.nearest(floor.floorZ());
        Coordinate inside = floor.walkable().getInteriorPoint().getCoordinate();
        if ((ground.isSunken(inside, floor.floorZ()) && hasStairUpFrom(floor)) || hasStepsDownFrom(floor)) {
            return Optional.empty();
        }
        List<LineSegment> open = new ArrayList<>();
        for (LineSegment edge : Areas.edges(Level.shells(floor.walkable()).get(0))) {
            if (edge.getLength() >= MIN_EDGE_M
                    && sideAt(edge.pointAlongOffset(0.5, -Clearances.OUTSIDE_M), floor.floorZ())
                            .isOutside()) {
                open.add(edge);
            }
        }
        if (open.isEmpty()) {
            return Optional.empty();
        }
        Envelope extent = floor.walkable().getEnvelopeInternal();
        List<Geometry> barriers = level.barriersNear(extent, BARRIER_REACH_M);
        if (floor.areaM2() <= MAX_BALCONY_M2) {
            barriers.addAll(railingsNear(extent, floor.floorZ()));
        }
        List<LineSegment> clear = new ArrayList<>();
        open.forEach(edge -> clear.addAll(Lines.clearOf(edge, BARRIER_REACH_M, BARRIER_REACH_M, barriers)));
        return Passages.joined(clear).stream()
                .filter(way -> way.getLength() >= Clearances.NARROWEST_WAY_M)
                .max(Comparator.comparingDouble(LineSegment::getLength));
    }

    /** As from a light well or a sunken yard, where the way out goes up that stair. */
    private boolean hasStairUpFrom(Space floor) {
        return stairs.stream()
                .anyMatch(stair -> Math.abs(stair.climb().footZ() - floor.floorZ()) <= Floors.STEP_M
                        && Areas.distanceM(
                                        floor.walkable(), stair.climb().foot().midPoint())
                                < STAIR_REACH_M);
    }

    /** As before a French window. */
    boolean hasRailingAcross(LineSegment way, double z) {
        LineSegment atWall = Lines.part(way, 0, AT_WALL_SHARE);
        return railingsNear(new Envelope(way.p0, way.p1), z).stream().anyMatch(rail -> Lines.entry(atWall, rail) <= 1);
    }

    /** Each rail and baluster in plan. Railings are heavy meshes, so they are read only when a floor needs them. */
    private List<Geometry> railingsNear(Envelope extent, double z) {
        var reach = new Envelope(extent);
        reach.expandBy(RAILING_REACH_M);
        List<Geometry> rails = new ArrayList<>();
        for (Element railing : products.all(Kind.RAILING)) {
            for (Solid solid : railing.body().solids()) {
                Extent box = solid.extent();
                if (box.plan().intersects(reach) && box.topZ() > z + Walls.KNEE_M && box.bottomZ() < z + Walls.HEAD_M) {
                    rails.add(solid.footprint());
                }
            }
        }
        return rails;
    }

    /** As from a porch. The steps show how high it stands, and people take them. */
    private boolean hasStepsDownFrom(Space floor) {
        return floor.areaM2() <= MAX_BALCONY_M2
                && stairs.stream()
                        .map(StairElements.Traced::climb)
                        .anyMatch(steps -> floor.floorZ() - steps.footZ() > Floors.STEP_M
                                && Math.abs(steps.headZ() - floor.floorZ()) <= Floors.STEP_M
                                && Areas.distanceM(
                                                floor.walkable(), steps.head().pointAlongOffset(0.5, BARRIER_REACH_M))
                                        == 0
                                && sideAt(steps.foot().pointAlongOffset(0.5, STAIR_REACH_M), steps.footZ())
                                        .isOutside());
    }
}
