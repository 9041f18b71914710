package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.words.SpaceUses;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Takes indoors the rooms that a name or a flag puts in the open air, though they are walled and roofed. */
final class Enclosure {

    /** A loggia lacks one wall in four, which is more than is left over from this even if it is deep. */
    private static final double WALLED_SHARE = 0.88;

    /** A room stays indoors with a roof light or a glazed part that the model lacks. */
    private static final double ROOFED_SHARE = 0.5;

    /** A room's outline lies within this of its wall. */
    private static final double WALL_REACH_M = 0.5;

    /** How far a balcony in an auditorium or an atrium may be from the wall that faces it. */
    private static final double HALL_M = 80;

    /** The outline is tried at points this far apart, and at no more than {@link #MOST_PROBES} to an edge. */
    private static final double PROBE_STEP_M = 0.5;

    /** Bounds the work on a long edge, which is much the same all along. */
    private static final int MOST_PROBES = 12;

    private final Walls walls;
    private final Slabs slabs;
    private final Floors rooms;
    private final PlanIndex<Doorway> doorways;

    Enclosure(List<Space> spaces, Walls walls, Slabs slabs, List<Doorway> doorways) {
        this.walls = walls;
        this.slabs = slabs;
        this.rooms = new Floors(spaces);
        this.doorways = new PlanIndex<>(doorways, Doorway::extent);
    }

    Space settled(Space space, Element element, Findings findings) {
        if (!space.outdoor() || !space.isUsed() || !isRoofed(space) || walledShare(space) < WALLED_SHARE) {
            return space;
        }
        findings.add(Severity.NOTE, "space-indoors", List.of(space.guid()), space.label());
        SpaceUse use = SpaceUses.indoors(Rooms.words(element), space.areaM2());
        boolean loft = use == SpaceUse.UNKNOWN && space.use() == SpaceUse.ROOF && !hasDoor(space);
        return space.indoors().withUse(loft ? SpaceUse.ATTIC : use);
    }

    /** A top storey often has no roof in the model, so the want of one counts only where its neighbours have one. */
    private boolean isRoofed(Space space) {
        if (hasRoof(space)) {
            return true;
        }
        List<Space> neighbours = rooms.spacesNear(space.footprint().getEnvelopeInternal(), 2 * WALL_REACH_M).stream()
                .filter(other -> !other.outdoor() && Math.abs(other.floorZ() - space.floorZ()) <= Floors.STEP_M)
                .toList();
        return !neighbours.isEmpty() && neighbours.stream().noneMatch(this::hasRoof);
    }

    private boolean hasRoof(Space space) {
        List<Coordinate> points = Samples.within(space.footprint());
        double z = space.floorZ() + Clearances.HEADROOM_M;
        return points.stream().filter(point -> isCovered(point, z)).count() > ROOFED_SHARE * points.size();
    }

    private boolean isCovered(Coordinate point, double z) {
        return slabs.roofs(point, z) || walls.hasPanelOver(point, z);
    }

    private double walledShare(Space space) {
        double z = space.floorZ() + Clearances.HEADROOM_M;
        var extent = new Envelope(space.footprint().getEnvelopeInternal());
        extent.expandBy(WALL_REACH_M);
        var near = new PlanIndex<>(barriers(extent, z), Geometry::getEnvelopeInternal);
        double walledM = 0;
        double outlineM = 0;
        for (LineSegment edge : Areas.edges(Areas.of(Level.shells(space.footprint())))) {
            int probes =
                    (int) Math.min(MOST_PROBES, Math.ceil(edge.getLength() / PROBE_STEP_M - Tolerances.ROUNDING_NOISE));
            for (int i = 0; i < probes; i++) {
                double along = (i + 0.5) / probes;
                var ray = new LineSegment(
                        edge.pointAlongOffset(along, WALL_REACH_M / 2), edge.pointAlongOffset(along, -WALL_REACH_M));
                boolean shut = isCrossed(ray, near.near(new Envelope(ray.p0, ray.p1), 0))
                        || facesWallUnderRoof(new LineSegment(ray.p1, edge.pointAlongOffset(along, -HALL_M)), z);
                walledM += shut ? edge.getLength() / probes : 0;
            }
            outlineM += edge.getLength();
        }
        return walledM / outlineM;
    }

    private boolean facesWallUnderRoof(LineSegment ray, double z) {
        double step = 2 * PROBE_STEP_M / ray.getLength();
        double roofed = 0;
        while (roofed < 1 && isCovered(ray.pointAlong(roofed), z)) {
            roofed += step;
        }
        LineSegment underRoof = Lines.part(ray, 0, roofed);
        return roofed > 0 && isCrossed(underRoof, barriers(new Envelope(underRoof.p0, underRoof.p1), z));
    }

    /** Walls, shut doors, and indoor rooms, to which this one may lie open. */
    private List<Geometry> barriers(Envelope extent, double z) {
        List<Geometry> barriers = new ArrayList<>(walls.solidNear(extent, z));
        doorways.near(extent, 0).stream()
                .filter(door -> door.sillZ() < z && door.sillZ() + door.heightM() > z)
                .forEach(door -> barriers.add(door.plug()));
        rooms.spacesNear(extent, 0).stream()
                .filter(room -> !room.outdoor() && room.floorZ() < z && room.floorZ() + room.heightM() > z)
                .forEach(room -> barriers.add(room.footprint()));
        barriers.removeIf(Geometry::isEmpty);
        return barriers;
    }

    private boolean hasDoor(Space space) {
        return doorways.near(space.footprint().getEnvelopeInternal(), WALL_REACH_M).stream()
                .anyMatch(door -> Math.abs(door.sillZ() - space.floorZ()) <= Floors.STEP_M
                        && Areas.distanceM(space.footprint(), door.threshold().midPoint()) <= WALL_REACH_M);
    }

    private static boolean isCrossed(LineSegment ray, List<Geometry> barriers) {
        return barriers.stream().anyMatch(barrier -> Lines.entry(ray, barrier) <= 1);
    }
}
