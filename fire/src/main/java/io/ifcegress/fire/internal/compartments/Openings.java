package io.ifcegress.fire.internal.compartments;

import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.FloorVent;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Finds the ways for smoke between a building's compartments. */
final class Openings {
    private static final double USUAL_DOOR_M = 2;

    /** A gap in a wall that is no wider is taken to have a lintel, and a wider one to reach the ceiling. */
    private static final double DOORWAY_M = 2;

    /** Two rooms that share this much height are side by side, and otherwise one is over the other. */
    private static final double SHARED_HEIGHT_M = 1;

    /** A floor that is this far above a tall room's own is a gallery. */
    private static final double GALLERY_M = 1.5;

    private static final double LEAST_WIDTH_M = 0.1;

    final List<Opening> upright = new ArrayList<>();
    final List<FloorVent> level = new ArrayList<>();

    /** The spaces that have a gallery. */
    final BitSet atria = new BitSet();

    private final Building building;
    private final List<Part> parts;
    private final List<List<Integer>> bySpace;

    Openings(
            Building building,
            List<Part> parts,
            List<List<Integer>> bySpace,
            double frameAllowanceM,
            Set<Integer> walledUp) {
        this.building = building;
        this.parts = parts;
        this.bySpace = bySpace;
        bySpace.forEach(this::joinPieces);
        for (int door = 0; door < building.doors().size(); door++) {
            if (!walledUp.contains(door)) {
                addDoor(door, frameAllowanceM);
            }
        }
        building.passages().forEach(this::addPassage);
        building.stairs().forEach(this::addStair);
        for (int tall = 0; tall < parts.size(); tall++) {
            addGalleries(tall);
        }
    }

    private void joinPieces(List<Integer> pieces) {
        for (int one : pieces) {
            for (int other : pieces) {
                if (one < other) {
                    add(
                            one,
                            other,
                            Corridors.sharedM(
                                    parts.get(one).outline(), parts.get(other).outline()),
                            null);
                }
            }
        }
    }

    /** A door that nobody can use, such as one to a lift or to nothing that is modelled, is shut. */
    private void addDoor(int index, double frameAllowanceM) {
        Door door = building.doors().get(index);
        Opening.State state = door.closed() || !isKnown(door.from()) || !isKnown(door.to())
                ? Opening.State.SHUT
                : door.operation().selfClosing() ? Opening.State.SELF_CLOSING : Opening.State.OPEN;
        double heightM = door.size().heightM() > 0 ? door.size().heightM() : USUAL_DOOR_M;
        vent(at(door.from()), at(door.to()), door.clearWidthM(frameAllowanceM), heightM, tierZ(door.from()))
                .ifPresent(vent -> upright.add(new Opening(vent, door.threshold(), index, state)));
    }

    /** A long open edge is shared among the pieces of corridor that it runs along. */
    private void addPassage(Passage passage) {
        if (!isKnown(passage.from()) || !isKnown(passage.to())) {
            return;
        }
        LineSegment edge = passage.threshold();
        double heightM = passage.widthM() <= DOORWAY_M ? USUAL_DOOR_M : Double.POSITIVE_INFINITY;
        int steps = (int) Math.ceil(passage.widthM() / DOORWAY_M);
        List<List<Integer>> ends = IntStream.range(0, steps)
                .mapToObj(step -> edge.pointAlong((step + 0.5) / steps))
                .map(point -> List.of(
                        at(passage.from().space(), point), at(passage.to().space(), point)))
                .toList();
        int first = 0;
        for (int step = 1; step <= steps; step++) {
            if (step == steps || !ends.get(step).equals(ends.get(first))) {
                var length = new LineSegment(
                        edge.pointAlong((double) first / steps), edge.pointAlong((double) step / steps));
                vent(
                                ends.get(first).get(0),
                                ends.get(first).get(1),
                                length.getLength(),
                                heightM,
                                Double.NEGATIVE_INFINITY)
                        .ifPresent(vent -> upright.add(new Opening(vent, length, Opening.NO_DOOR, Opening.State.OPEN)));
                first = step;
            }
        }
    }

    /** A stair into the open air is given no opening, since whatever covers it is not known. */
    private void addStair(Stair stair) {
        int foot = at(stair.from());
        int head = at(stair.to());
        if (foot == Network.OUTSIDE || head == Network.OUTSIDE || foot == head) {
            return;
        }
        Compartment below = parts.get(foot).compartment();
        Compartment above = parts.get(head).compartment();
        if (below.ceilingZ() - above.floorZ() >= SHARED_HEIGHT_M) {
            add(foot, head, stair.widthM(), null);
        } else {
            double wellM2 = stair.outline().isEmpty()
                    ? stair.widthM() * stair.lengthM()
                    : stair.outline().getArea();
            double areaM2 = Math.min(wellM2, Math.min(below.areaM2(), above.areaM2()));
            level.add(new FloorVent(head, foot, areaM2, false, Schedule.ALWAYS));
        }
    }

    /** The edge of an upper floor that looks into a tall room, with no wall along it, is open to that room's smoke. */
    private void addGalleries(int tall) {
        Part hall = parts.get(tall);
        if (hall.compartment().size().z() < GALLERY_M + USUAL_DOOR_M) {
            return;
        }
        for (int i = 0; i < parts.size(); i++) {
            Part gallery = parts.get(i);
            double floorZ = gallery.compartment().floorZ();
            if (floorZ >= hall.compartment().floorZ() + GALLERY_M
                    && floorZ <= hall.compartment().ceilingZ() - USUAL_DOOR_M
                    && gallery.outline().isWithinDistance(hall.outline(), 0.2)) {
                double edgeM = openEdgeM(gallery, hall);
                if (edgeM > DOORWAY_M) {
                    add(tall, i, edgeM, null);
                    atria.set(
                            hall.space(),
                            atria.get(hall.space()) || hall.compartment().kind() != Compartment.Kind.MIXED);
                }
            }
        }
    }

    private double openEdgeM(Part gallery, Part hall) {
        Geometry walls = building.storeys()
                .get(building.spaces().get(gallery.space()).storey())
                .walls();
        Geometry rim = Areas.minus(Areas.grown(gallery.outline(), 0.3), Areas.grown(gallery.outline(), 0.2));
        Geometry overHall = Areas.common(rim, hall.outline());
        return overHall.isEmpty()
                ? 0
                : Areas.minus(overHall, Areas.grown(Areas.common(walls, Areas.grown(overHall, 0.4)), 0.3))
                                .getArea()
                        / 0.1;
    }

    private void add(int from, int to, double widthM, @Nullable LineSegment threshold) {
        vent(from, to, widthM, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)
                .ifPresent(vent -> upright.add(new Opening(vent, threshold, Opening.NO_DOOR, Opening.State.OPEN)));
    }

    /** From the higher floor, and no higher than the lower ceiling. */
    private Optional<WallVent> vent(int one, int other, double widthM, double heightM, double leastZ) {
        if (one == other || widthM < LEAST_WIDTH_M) {
            return Optional.empty();
        }
        int from = one == Network.OUTSIDE ? other : one;
        int to = one == Network.OUTSIDE ? one : other;
        Compartment first = parts.get(from).compartment();
        Compartment second = to == Network.OUTSIDE ? first : parts.get(to).compartment();
        double sillZ = Math.max(leastZ, Math.max(first.floorZ(), second.floorZ()));
        double sharedM = Math.max(SHARED_HEIGHT_M, Math.min(first.ceilingZ(), second.ceilingZ()) - sillZ);
        return Optional.of(WallVent.of(from, to, sillZ, sillZ + Math.min(heightM, sharedM), widthM));
    }

    private boolean isKnown(Side side) {
        return side.isOutside()
                || (side.isSpace() && building.spaces().get(side.space()).isUsed());
    }

    private int at(Side side) {
        return at(side.space(), side.point());
    }

    /** Whatever is no compartment is the outside. */
    private int at(int space, Coordinate point) {
        return space < 0 || bySpace.get(space).isEmpty()
                ? Network.OUTSIDE
                : Collections.min(
                        bySpace.get(space),
                        Comparator.comparingDouble(
                                part -> Areas.distanceM(parts.get(part).outline(), point)));
    }

    /** A door of a raked hall stands on its own tier. */
    private double tierZ(Side side) {
        return side.isSpace() && building.spaces().get(side.space()).interior().isRaked()
                ? side.point().getZ()
                : Double.NEGATIVE_INFINITY;
    }
}
