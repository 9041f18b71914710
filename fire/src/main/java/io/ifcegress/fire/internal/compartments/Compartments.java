package io.ifcegress.fire.internal.compartments;

import io.ifcegress.fire.internal.design.FireRoom;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.HazardLimits;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.FloorVent;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.geometry.internal.zoning.Zoning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A building as smoke sees it. It is worked out once, never changes, and serves any number of fires at a time. */
public final class Compartments {
    /** A cupboard is taken as this large, or it would set the whole building's time step. */
    private static final double LEAST_AREA_M2 = 2;

    private static final double LEAST_SIDE_M = 0.8;

    private final Building building;
    private final Zoning zoning;
    private final HazardLimits limits;
    private final List<Part> parts = new ArrayList<>();
    private final List<List<Integer>> bySpace = new ArrayList<>();
    private final Openings openings;
    private final @Nullable Compartments sealed;

    private Compartments(
            Building building,
            double frameAllowanceM,
            Finish finish,
            Set<Integer> walledUp,
            @Nullable Compartments sealed,
            HazardLimits limits) {
        this.building = building;
        this.limits = limits;
        this.sealed = sealed;
        zoning = sealed == null ? Zoning.of(building) : sealed.zoning;
        for (int space = 0; space < building.spaces().size(); space++) {
            int first = parts.size();
            if (holdsSmoke(building.spaces().get(space))) {
                add(space, finish);
            }
            bySpace.add(IntStream.range(first, parts.size()).boxed().toList());
        }
        openings = new Openings(building, parts, bySpace, frameAllowanceM, walledUp);
    }

    public static Compartments of(Building building, double frameAllowanceM, Finish finish) {
        return of(building, frameAllowanceM, finish, Set.of(), HazardLimits.USUAL);
    }

    /**
     * A door that nobody takes in a fire must earn nothing. In an outer wall it lets no smoke out. Between rooms it may
     * be open or shut, and either may be the worse, so there is then a {@link #sealed} building too.
     */
    public static Compartments of(
            Building building, double frameAllowanceM, Finish finish, Set<Integer> unusedDoors, HazardLimits limits) {
        Set<Integer> outer = unusedDoors.stream()
                .filter(index -> {
                    Door door = building.doors().get(index);
                    return Stream.of(door.from(), door.to())
                            .anyMatch(side -> !side.isSpace()
                                    || !holdsSmoke(building.spaces().get(side.space())));
                })
                .collect(Collectors.toSet());
        return new Compartments(
                building,
                frameAllowanceM,
                finish,
                outer,
                outer.equals(unusedDoors)
                        ? null
                        : new Compartments(building, frameAllowanceM, finish, unusedDoors, null, limits),
                limits);
    }

    /** The same with walls in place of all the doors that nobody takes; null if none of them joins two rooms. */
    public @Nullable Compartments sealed() {
        return sealed;
    }

    /** Only such a space has compartments, and can be a fire room. */
    public static boolean holdsSmoke(Space space) {
        return space.isUsed() && !space.outdoor() && space.areaM2() > 0;
    }

    private void add(int index, Finish finish) {
        Space space = building.spaces().get(index);
        double heightM = heightM(index);
        double sightM = FireRoom.of(space, limits).visibilityLimitM();
        List<Geometry> pieces =
                zoning.channelsSmoke(index) ? Corridors.pieces(space.footprint()) : List.of(space.footprint());
        // People on a stair climb through the whole of its height, so no layer of it is theirs alone.
        Compartment.Kind kind = zoning.isStairSpace(index)
                ? Compartment.Kind.MIXED
                : pieces.size() > 1 || zoning.isCorridor(index) ? Compartment.Kind.CORRIDOR : Compartment.Kind.TWO_ZONE;
        for (Geometry piece : pieces) {
            Vec size = box(piece, heightM);
            Coordinate centre = piece.getCentroid().getCoordinate();
            var origin = new Vec(centre.x - size.x() / 2, centre.y - size.y() / 2, space.floorZ());
            parts.add(new Part(
                    index,
                    piece,
                    new Compartment(
                            "R" + (parts.size() + 1),
                            origin,
                            size,
                            kind,
                            finish.linings(),
                            Compartment.Criteria.usual(size, sightM).onPlatform(space.rakeM()))));
        }
    }

    /** A stairwell that is drawn through several storeys ends at the next floor, which is a space of its own. */
    private double heightM(int index) {
        Space space = building.spaces().get(index);
        double heightM = FireRoom.believableHeightM(space);
        for (Stair stair : building.stairs()) {
            if (zoning.isStairSpace(index)
                    && stair.from().space() == index
                    && stair.to().isSpace()) {
                Space head = building.spaces().get(stair.to().space());
                double riseM = head.floorZ() - space.floorZ();
                if (riseM >= FireRoom.ASSUMED_HEIGHT_M
                        && Areas.common(head.footprint(), space.footprint()).getArea() > space.areaM2() / 2) {
                    heightM = Math.min(heightM, riseM);
                }
            }
        }
        return heightM;
    }

    /** The box of the same area and perimeter, lying the same way. */
    private static Vec box(Geometry outline, double heightM) {
        double areaM2 = Math.max(LEAST_AREA_M2, outline.getArea());
        double meanSideM = Areas.parts(outline).stream()
                        .mapToDouble(part -> part.getExteriorRing().getLength())
                        .sum()
                / 4;
        double shortM = Math.min(Math.sqrt(areaM2), meanSideM - Math.sqrt(Math.max(0, meanSideM * meanSideM - areaM2)));
        shortM = Math.max(LEAST_SIDE_M, shortM);
        Envelope extent = outline.getEnvelopeInternal();
        return extent.getWidth() >= extent.getHeight()
                ? new Vec(areaM2 / shortM, shortM, heightM)
                : new Vec(shortM, areaM2 / shortM, heightM);
    }

    public Building building() {
        return building;
    }

    public Zoning zoning() {
        return zoning;
    }

    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** The indices of a space's compartments. */
    public List<Integer> of(int space) {
        return bySpace.get(space);
    }

    public List<Opening> openings() {
        return Collections.unmodifiableList(openings.upright);
    }

    public List<FloorVent> wells() {
        return Collections.unmodifiableList(openings.level);
    }

    public boolean hasGallery(int space) {
        return openings.atria.get(space);
    }

    public FireRoom fireRoom(int space) {
        return FireRoom.of(building.spaces().get(space), limits);
    }

    public HazardLimits limits() {
        return limits;
    }

    /** The compartment in which a space's fire stands: the one nearest to its middle. */
    public int seatOfFire(int space) {
        Coordinate middle =
                building.spaces().get(space).footprint().getCentroid().getCoordinate();
        return Collections.min(
                of(space),
                Comparator.comparingDouble(
                        part -> Areas.distanceM(parts.get(part).outline(), middle)));
    }

    /** Gathers the compartments' critical times into their spaces'. */
    public Map<Integer, CriticalTimes> bySpace(IntFunction<CriticalTimes> ofCompartment) {
        Map<Integer, CriticalTimes> times = new TreeMap<>();
        for (int i = 0; i < parts.size(); i++) {
            times.merge(parts.get(i).space(), ofCompartment.apply(i), CriticalTimes::orSooner);
        }
        return times;
    }
}
