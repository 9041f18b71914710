package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.entities.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** Finds what lies on the two sides of each door. */
final class Doors {
    /** How far from the face of its wall a door may be from its room: a reveal, a lining, a room drawn too small. */
    private static final double REACH_M = 0.75;

    /** A sill lies higher above its floor than below it: a step down to a garage, or a cubicle's raised leaf. */
    private static final double SILL_ABOVE_M = 0.65;

    /** Doors whose middles are nearer along the wall fill one opening. */
    private static final double SAME_DOOR_M = 0.15;

    /** A lower shape lies flat, or is a hatch that nobody walks through. */
    private static final double HATCH_HEIGHT_M = 0.5;

    /** Rays start clear of the door's face, so that they meet no floor that ends within the wall. */
    private static final double OFF_FACE_M = 0.03;

    /** The two doors of one opening stand no further apart than a thick wall. */
    private static final double SAME_WALL_M = 4 * SAME_DOOR_M;

    /** Doors further apart in height stand above each other. */
    private static final double SAME_FLOOR_M = 1;

    private final Floors floors;
    private final Outdoors outdoors;
    private final Storeys storeys;
    private final Findings findings;

    Doors(Floors floors, Outdoors outdoors, Storeys storeys, Findings findings) {
        this.floors = floors;
        this.outdoors = outdoors;
        this.storeys = storeys;
        this.findings = findings;
    }

    /** A point well clear of the wall, on the threshold's left for 1 and its right for -1. */
    static Coordinate beyond(Doorway doorway, int side) {
        return doorway.threshold().pointAlongOffset(0.5, side * (doorway.depthM() / 2 + REACH_M));
    }

    /** The door is not yet marked as an exit, since that can depend on stairs. */
    Door read(Element element, @Nullable Doorway doorway) {
        var facts = new DoorFacts(element, findings);
        Door.Size size = facts.size(doorway);
        if (doorway == null
                || element.items().contains("TRAPDOOR")
                || (doorway.heightM() > 0 && doorway.heightM() < HATCH_HEIGHT_M)) {
            findings.add(Severity.WARNING, doorway == null ? "door-unplaced" : "door-unplaced.hatch", element);
            var nowhere = new Side(Side.NOWHERE, new Coordinate(0, 0, 0));
            return new Door(
                    element.guid(),
                    element.name(),
                    storeys.of(element, Double.NaN),
                    null,
                    nowhere,
                    nowhere,
                    size,
                    facts.operation(null, size.widthM()),
                    false,
                    false,
                    Marks.of(element));
        }
        Side left = side(doorway, 1, facts);
        Side right = side(doorway, -1, facts);
        boolean turned = inwardness(right) > inwardness(left);
        Side from = turned ? right : left;
        LineSegment threshold = turned ? Lines.reversed(doorway.threshold()) : doorway.threshold();
        threshold = size.widthM() > 0 && size.widthM() < threshold.getLength()
                ? Lines.withLength(threshold, size.widthM())
                : threshold;
        int storey = from.isSpace() && !floors.get(from.space()).use().isWell()
                ? floors.get(from.space()).storey()
                : storeys.at(doorway.sillZ());
        return new Door(
                element.guid(),
                element.name(),
                storey,
                threshold,
                from,
                turned ? left : right,
                size,
                facts.operation(threshold, size.widthM()),
                false,
                size.leaves().movingShare() == 0,
                Marks.of(element));
    }

    /** Of several doors in one place, which would multiply its capacity, leaves only the narrowest open. */
    List<Door> withoutCopies(List<Door> doors) {
        List<Door> placed = doors.stream()
                .filter(door -> door.threshold() != null && !door.closed())
                .toList();
        var index = new PlanIndex<>(placed, door -> new Envelope(middle(door)));
        List<Door> checked = new ArrayList<>();
        for (Door door : doors) {
            Door first = door.threshold() == null || door.closed()
                    ? door
                    : index.near(middle(door), SAME_WALL_M).stream()
                            .filter(other -> isSameWay(door, other))
                            .min(Comparator.comparingDouble(other -> other.size()
                                    .leaves()
                                    .clearWidthM(other.size().spanM(), 0)))
                            .orElse(door);
            if (!first.equals(door)) {
                findings.add(
                        Severity.NOTE,
                        "door-duplicate",
                        List.of(door.guid(), first.guid()),
                        door.label(),
                        first.label());
            }
            checked.add(door.withClosed(door.closed() || !first.equals(door)));
        }
        return checked;
    }

    private static boolean isSameWay(Door door, Door other) {
        LineSegment line = door.threshold();
        return line != null
                && Math.abs(door.from().point().getZ() - other.from().point().getZ()) < SAME_FLOOR_M
                && Math.min(door.from().space(), door.to().space())
                        == Math.min(other.from().space(), other.to().space())
                && Math.max(door.from().space(), door.to().space())
                        == Math.max(other.from().space(), other.to().space())
                && Math.abs(line.projectionFactor(middle(other)) - 0.5) * line.getLength() < SAME_DOOR_M
                && middle(door).distance(middle(other)) < SAME_WALL_M;
    }

    private static Coordinate middle(Door door) {
        LineSegment threshold = door.threshold();
        return threshold == null ? door.from().point() : threshold.midPoint();
    }

    private Side side(Doorway doorway, int side, DoorFacts facts) {
        List<LineSegment> rays = new ArrayList<>();
        for (double along : new double[] {0.5, Clearances.SIDE_RAY_SHARE, 1 - Clearances.SIDE_RAY_SHARE}) {
            rays.add(new LineSegment(
                    doorway.threshold().pointAlongOffset(along, side * (doorway.depthM() / 2 + OFF_FACE_M)),
                    doorway.threshold().pointAlongOffset(along, side * (doorway.depthM() / 2 + REACH_M))));
        }
        Side floor = floors.firstAlong(rays, doorway.sillZ() - SILL_ABOVE_M, doorway.sillZ() + Floors.STEP_M);
        if (floor != null) {
            return floor;
        }
        Side open = outdoors.sideAt(beyond(doorway, side), doorway.sillZ());
        return open.isOutside() && facts.isCalledInner() && outdoors.isUnmodelledRoom(open, doorway.threshold())
                ? new Side(Side.NOWHERE, open.point())
                : open;
    }

    private int inwardness(Side side) {
        if (!side.isSpace()) {
            return side.isOutside() ? 0 : 1;
        }
        return floors.get(side.space()).outdoor() ? 2 : floors.get(side.space()).isUsed() ? 4 : 3;
    }
}
