package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.ifc.internal.shape.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Finds the floor that no IfcSpace covers: rooms between walls, landings, balconies and terraces. */
final class DerivedFloors {

    /** Nobody stands on less. */
    private static final double MIN_AREA_M2 = 0.3;

    /** Half of the widest gap in an outer wall that still leaves a room behind it indoors. */
    private static final double WIDE_GAP_M = 1.3;

    /** A roofed recess in a facade that is smaller than this is a porch. */
    private static final double MIN_OPEN_ROOM_M2 = 8;

    /** A larger floor behind an empty opening is more likely a room whose glazing the model lacks. */
    private static final double LARGEST_PORCH_M2 = 25;

    /** A usual slab, which the height between two levels includes and a room's does not. */
    private static final double SLAB_M = 0.3;

    /** A usual room, for a floor with no level above to measure by. */
    private static final double USUAL_HEIGHT_M = 2.7;

    /** Closes the joints between the slabs of one floor. */
    private static final double DECK_JOINT_M = 0.01;

    /** Slabs under less of a room are the edges of its neighbours' floors. */
    private static final double BARE_ROOM_SHARE = 0.05;

    /** An open floor with less cover is a terrace, and is not searched for rooms. */
    private static final double PARTLY_COVERED_SHARE = 0.2;

    /** A room is roofed nearly all over. */
    private static final double POCKET_COVERED_SHARE = 0.8;

    /** A room has walls on more than three sides of four, and a porch has not. */
    private static final double POCKET_WALLED_SHARE = 0.75;

    /** More than one side of four behind a parapet marks a terrace. */
    private static final double YARD_PARAPET_SHARE = 0.3;

    /** A floor behind a parapet is indoors all the same if most of it is covered. */
    private static final double YARD_COVERED_SHARE = 0.5;

    /** Eaves cover this much of a yard. */
    private static final double UNROOFED_SHARE = 0.1;

    /** With this much of the rest covered, the model does draw this storey's roof. */
    private static final double NEIGHBOURS_ROOFED_SHARE = 0.7;

    /** A slab this far down belongs to a lower storey, and not to this floor. */
    private static final double BENEATH_M = 1;

    private final Levels levels;
    private final Slabs slabs;
    private final Floors rooms;
    private final Storeys storeys;
    private final List<Space> found = new ArrayList<>();

    private DerivedFloors(Levels levels, Slabs slabs, Floors rooms, Storeys storeys) {
        this.levels = levels;
        this.slabs = slabs;
        this.rooms = rooms;
        this.storeys = storeys;
    }

    /** The landings are those of stairs, which serve as slabs. The floors have no name, and indoors no use, as yet. */
    static List<Space> find(Levels levels, Slabs slabs, List<Surface> landings, Floors rooms, Storeys storeys) {
        Map<Level, List<Geometry>> decks = new HashMap<>();
        List<Surface> surfaces = new ArrayList<>(slabs.floors());
        surfaces.addAll(landings);
        for (Surface surface : surfaces) {
            Level level = levels.nearest(surface.meanZ());
            if (Math.abs(level.z() - surface.meanZ()) <= Floors.STEP_M) {
                decks.computeIfAbsent(level, key -> new ArrayList<>()).add(surface.area());
            }
        }
        var derived = new DerivedFloors(levels, slabs, rooms, storeys);
        for (Level level : levels.all()) {
            derived.addFloors(level, Areas.grown(decks.getOrDefault(level, List.of()), DECK_JOINT_M));
        }
        return derived.found;
    }

    static Space floor(Polygon area, double z, double heightM, int storey, boolean outdoor) {
        SpaceUse use = outdoor ? SpaceUse.BALCONY : SpaceUse.UNKNOWN;
        return new Space(
                "", "", "", storey, area, area, z, heightM, use, Space.Occupancy.NOT_GIVEN, true, outdoor, null);
    }

    private void addFloors(Level level, Geometry slabsHere) {
        List<Geometry> decks = new ArrayList<>(List.of(slabsHere));
        decks.addAll(roomsWithoutSlab(level, slabsHere));
        Geometry deck = Areas.union(decks);
        if (deck.isEmpty()) {
            return;
        }
        List<Geometry> terraces = level.roomsHere().stream()
                .filter(Space::outdoor)
                .map(Space::footprint)
                .toList();
        Geometry cores = Areas.minus(Areas.minus(deck, level.taken()), Areas.grown(terraces, Level.CRACK_M));
        for (Polygon core : Areas.parts(cores)) {
            Geometry floor = Areas.common(Areas.grown(core, Level.CRACK_M), deck);
            if (floor.getArea() >= MIN_AREA_M2
                    && !Areas.grown(floor, -Level.CRACK_M).isEmpty()) {
                Coordinate inside = core.getInteriorPoint().getCoordinate();
                Polygon whole = Areas.largest(floor);
                if (level.isOpenAir(inside)) {
                    addOpenFloor(level, whole);
                } else {
                    add(level, whole, isUnroofedYard(level, whole) || isPorch(level, whole));
                }
            }
        }
    }

    /** Walled rooms with a way in, where the model has no slab and there is nothing beneath to fall into. */
    private List<Geometry> roomsWithoutSlab(Level level, Geometry slabsHere) {
        List<Geometry> bare = new ArrayList<>();
        for (Polygon part : Areas.parts(level.taken())) {
            for (int i = 0; i < part.getNumInteriorRing(); i++) {
                Polygon core = Areas.FACTORY.createPolygon(part.getInteriorRingN(i));
                Coordinate inside = core.getInteriorPoint().getCoordinate();
                if (!Areas.holds(slabsHere, inside) && (slabs.floors().isEmpty() || !isOverFloor(inside, level.z()))) {
                    Geometry room = Areas.grown(core, Level.CRACK_M);
                    boolean entered = level.hasDoorAt(room)
                            || level.bareOpenings().stream()
                                    .anyMatch(opening -> opening.isWithinDistance(room, Level.CRACK_M));
                    if (entered && Areas.common(core, slabsHere).getArea() < BARE_ROOM_SHARE * core.getArea()) {
                        bare.add(room);
                    }
                }
            }
        }
        return bare;
    }

    private boolean isOverFloor(Coordinate point, double z) {
        List<Space> below = new ArrayList<>(found);
        below.addAll(rooms.spacesNear(Areas.FACTORY.createPoint(point).getEnvelopeInternal(), 0));
        return slabs.underlies(point, z - BENEATH_M)
                || below.stream()
                        .anyMatch(space -> space.floorZ() < z - Floors.STEP_M && Areas.holds(space.footprint(), point));
    }

    /** A room whose outer wall has a gap in it is still a room, and its inner doors are no exits. */
    private void addOpenFloor(Level level, Polygon floor) {
        Geometry outdoors = floor;
        if (floor.getArea() > MIN_OPEN_ROOM_M2
                && Areas.meanWidthM(floor) > Clearances.NARROWEST_WAY_M
                && level.hasDoorAt(floor)
                && coveredShare(floor, level) > PARTLY_COVERED_SHARE) {
            Geometry shut =
                    Areas.grown(Level.shells(Areas.grown(level.enclosed(), WIDE_GAP_M - Level.CRACK_M)), -WIDE_GAP_M);
            for (Polygon pocket : Areas.parts(Areas.widerThan(Areas.common(floor, shut), 2 * Level.CRACK_M))) {
                if (pocket.getArea() > MIN_OPEN_ROOM_M2
                        && coveredShare(pocket, level) > POCKET_COVERED_SHARE
                        && walledShare(pocket, level) > POCKET_WALLED_SHARE) {
                    add(level, pocket, false);
                    outdoors = Areas.minus(outdoors, pocket);
                }
            }
        }
        for (Polygon part : Areas.parts(Areas.widerThan(outdoors, 2 * Level.CRACK_M))) {
            add(level, part, true);
        }
    }

    /** A recess among the model's rooms, whose open sides are drawn as walls with holes in them. */
    private static boolean isPorch(Level level, Polygon floor) {
        if (floor.getArea() > LARGEST_PORCH_M2
                || level.bareOpenings().isEmpty()
                || level.roomsHere().isEmpty()) {
            return false;
        }
        Geometry outline = level.enclosed().getBoundary();
        double openShare = Samples.shareOfOutline(
                floor,
                point -> !level.hasBarrierAt(point)
                        && outline.isWithinDistance(Areas.FACTORY.createPoint(point), Level.OUTER_WALL_M));
        return openShare > 1 - POCKET_WALLED_SHARE && level.hasDoorAt(floor);
    }

    /** A top storey often has no roof in the model, so the want of one counts only where its neighbours have one. */
    private boolean isUnroofedYard(Level level, Polygon floor) {
        if (Samples.shareOfOutline(floor, level::hasParapetAt) > YARD_PARAPET_SHARE
                && coveredShare(floor, level) < YARD_COVERED_SHARE) {
            return true;
        }
        return floor.getArea() > MIN_OPEN_ROOM_M2
                && coveredShare(floor, level) < UNROOFED_SHARE
                && coveredShare(Areas.minus(level.enclosed(), floor), level) > NEIGHBOURS_ROOFED_SHARE;
    }

    private double coveredShare(Geometry area, Level level) {
        List<Coordinate> samples = Samples.within(area);
        double above = level.z() + Clearances.HEADROOM_M;
        return samples.stream()
                        .filter(point -> slabs.covers(point, above)
                                || rooms
                                        .spacesNear(
                                                Areas.FACTORY.createPoint(point).getEnvelopeInternal(), 0)
                                        .stream()
                                        .anyMatch(room -> !room.outdoor()
                                                && room.floorZ() + room.heightM() > above
                                                && Areas.holds(room.footprint(), point)))
                        .count()
                / (double) Math.max(1, samples.size());
    }

    private static double walledShare(Polygon floor, Level level) {
        return Samples.shareOfOutline(floor, level::hasBarrierAt);
    }

    private void add(Level level, Polygon area, boolean outdoor) {
        Polygon tidy = Areas.largest(Areas.tidied(area));
        if (tidy.getArea() >= MIN_AREA_M2) {
            found.add(floor(tidy, level.z(), heightM(level), storeyOf(level), outdoor));
        }
    }

    /** That of the model's own rooms at this height, if it has any. */
    private int storeyOf(Level level) {
        return level.roomsHere().stream()
                .filter(room -> Math.abs(room.floorZ() - level.z()) < Floors.STEP_M)
                .findFirst()
                .map(Space::storey)
                .orElse(storeys.at(level.z()));
    }

    private double heightM(Level level) {
        return levels.all().stream()
                .mapToDouble(other -> other.z() - level.z() - SLAB_M)
                .filter(height -> height > Clearances.HEADROOM_M)
                .findFirst()
                .orElse(USUAL_HEIGHT_M);
    }
}
