package io.ifcegress.rules.internal.protection;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Measures a building for the codes on protection. */
public final class BuildingFacts implements ToDoubleFunction<BuildingFact> {
    /** The usual height of a sill, up to which the codes measure a building. */
    private static final double SILL_M = 0.9;

    /** A floor that is sunk by more than this is a basement (SP 7.13130, 7.2 б). */
    private static final double SUNK_M = 0.5;

    /** Another storey's floor must lie this far within a hall's height, or the hall is only a tall room. */
    private static final double HEADROOM_M = 2;

    /** A lower room is within the reach of the zone model, and is no atrium to Order 382. */
    private static final double ATRIUM_M = 6;

    /** A corridor needs this much window to be aired (SP 7.13130, 8.5). */
    private static final double WINDOW_M = 1.6;

    /** A wall with another room within this distance is an inner one. */
    private static final double THICKEST_WALL_M = 0.6;

    /** From this floor on, a hall or a reading room comes under item ж. */
    private static final double HALL_M2 = 50;

    private static final Set<SpaceUse> WORKROOMS =
            EnumSet.of(SpaceUse.OFFICE, SpaceUse.RETAIL, SpaceUse.WORKSHOP, SpaceUse.UNKNOWN);
    private static final Set<SpaceUse> HALLS =
            EnumSet.of(SpaceUse.ASSEMBLY, SpaceUse.LIBRARY, SpaceUse.EXHIBITION, SpaceUse.CLOAKROOM, SpaceUse.WAITING);

    /** Rooms that do not make a level a storey. */
    private static final Set<SpaceUse> TECHNICAL =
            EnumSet.of(SpaceUse.STAIR, SpaceUse.PLANT, SpaceUse.ATTIC, SpaceUse.ROOF);

    private final Building building;
    private final List<Room> rooms;
    private final double groundZ;

    private record Room(Space space, int people) {
        boolean is(SpaceUse use) {
            return space.use() == use;
        }

        double areaM2() {
            return space.areaM2();
        }
    }

    /** The occupants are listed by space. */
    public BuildingFacts(Building building, List<Integer> occupants) {
        this.building = building;
        rooms = IntStream.range(0, occupants.size())
                .mapToObj(i -> new Room(building.spaces().get(i), occupants.get(i)))
                .filter(room -> room.space().isUsed() && !room.space().outdoor())
                .toList();
        groundZ = groundZ();
    }

    @Override
    public double applyAsDouble(BuildingFact fact) {
        return switch (fact) {
            case HEIGHT_M -> most(aboveGround(), room -> room.space().floorZ() - groundZ + SILL_M);
            case STOREYS ->
                aboveGround().mapToInt(room -> room.space().storey()).distinct().count();
            case AREA_M2 -> areaM2(room -> true);
            case STOREY_M2 ->
                rooms.stream()
                        .collect(Collectors.groupingBy(
                                room -> room.space().storey(), Collectors.summingDouble(Room::areaM2)))
                        .values()
                        .stream()
                        .reduce(0.0, Math::max);
            case PEOPLE -> people(room -> true);
            case LARGEST_CROWD -> most(rooms.stream(), Room::people);
            case WARD_PEOPLE -> people(room -> room.is(SpaceUse.WARD));
            case ATRIA -> rooms.stream().filter(this::isAtrium).count();
            case EXHIBITION_M2 -> areaM2(room -> room.is(SpaceUse.EXHIBITION));
            case PARKING_SHARE -> areaM2(room -> room.is(SpaceUse.PARKING)) / Math.max(1, areaM2(room -> true));
            case BASEMENT_PARKING_M2 -> areaM2(room -> room.is(SpaceUse.PARKING) && isSunk(room));
            case BASEMENT_RETAIL_M2 -> areaM2(room -> room.is(SpaceUse.RETAIL) && isSunk(room));
            case BASEMENT_STORE_M2 -> areaM2(room -> room.is(SpaceUse.STORAGE) && isSunk(room));
            case LARGEST_STORE_M2 -> most(rooms.stream().filter(room -> room.is(SpaceUse.STORAGE)), Room::areaM2);
            case BASEMENT_CORRIDOR_PEOPLE ->
                people(room -> isSunk(room)
                        && !room.is(SpaceUse.STORAGE)
                        && corridors()
                                .anyMatch(corridor -> corridor.space().storey()
                                        == room.space().storey()));
            case CORRIDOR_M -> most(corridors(), BuildingFacts::lengthM);
            case BLIND_CORRIDOR_M ->
                corridors()
                        .sorted(Comparator.comparingDouble(room -> -lengthM(room)))
                        .filter(this::isBlind)
                        .mapToDouble(BuildingFacts::lengthM)
                        .findFirst()
                        .orElse(0);
            case WORKROOM_M2 ->
                areaM2(room -> room.people() > 0
                        && (WORKROOMS.contains(room.space().use())
                                || (HALLS.contains(room.space().use()) && room.areaM2() >= HALL_M2)));
        };
    }

    /** The floor with the most exits, and of equals the higher, which asks for the least. With no exit, the one nearest to 0. */
    private double groundZ() {
        Map<Long, Long> exitsByDecimetre = building.doors().stream()
                .filter(door -> door.to().isOutside() && door.from().isSpace())
                .collect(Collectors.groupingBy(
                        door -> Math.round(
                                10 * building.spaces().get(door.from().space()).floorZ()),
                        Collectors.counting()));
        return exitsByDecimetre.entrySet().stream()
                .max(Map.Entry.<Long, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(level -> level.getKey() / 10.0)
                .or(() -> rooms.stream().map(room -> room.space().floorZ()).min(Comparator.comparingDouble(Math::abs)))
                .orElse(0.0);
    }

    private Stream<Room> aboveGround() {
        return rooms.stream()
                .filter(room ->
                        !isSunk(room) && !TECHNICAL.contains(room.space().use()));
    }

    private Stream<Room> corridors() {
        return rooms.stream().filter(room -> room.is(SpaceUse.CORRIDOR) && room.areaM2() > 0);
    }

    private boolean isSunk(Room room) {
        return room.space().floorZ() < groundZ - SUNK_M;
    }

    private boolean isAtrium(Room room) {
        Space hall = room.space();
        return (room.is(SpaceUse.LOBBY) || room.is(SpaceUse.CORRIDOR) || room.is(SpaceUse.UNKNOWN))
                && !hall.derived()
                && hall.heightM() > ATRIUM_M
                && room.areaM2() >= HALL_M2
                && rooms.stream()
                        .mapToDouble(other -> other.space().floorZ() - hall.floorZ())
                        .anyMatch(riseM -> riseM >= HEADROOM_M && riseM <= hall.heightM() - HEADROOM_M);
    }

    private boolean isBlind(Room corridor) {
        Geometry outer = corridor.space().footprint().getBoundary();
        for (Space other : building.spaces()) {
            if (other.storey() == corridor.space().storey()
                    && !other.outdoor()
                    && !other.guid().equals(corridor.space().guid())
                    && other.areaM2() > 0
                    && !outer.isEmpty()
                    && other.footprint().isWithinDistance(outer, THICKEST_WALL_M)) {
                outer = OverlayNGRobust.overlay(
                        outer, Areas.grown(other.footprint(), THICKEST_WALL_M), OverlayNG.DIFFERENCE);
            }
        }
        return outer.getLength() < WINDOW_M;
    }

    private static double lengthM(Room corridor) {
        return corridor.areaM2() / Areas.meanWidthM(corridor.space().footprint());
    }

    private double areaM2(Predicate<Room> counts) {
        return rooms.stream().filter(counts).mapToDouble(Room::areaM2).sum();
    }

    private double people(Predicate<Room> counts) {
        return rooms.stream().filter(counts).mapToInt(Room::people).sum();
    }

    private static double most(Stream<Room> some, ToDoubleFunction<Room> measure) {
        return some.mapToDouble(measure).max().orElse(0);
    }
}
