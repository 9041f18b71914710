package io.ifcegress.geometry.internal.zoning;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Clues;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds homes: the rooms behind one entrance door, or those of a zone that the model names as a dwelling. */
public final class Dwellings {
    public static final int NONE = -1;

    /** More floor than this round one kitchen is no home, but a hostel or a guest house. */
    public static final double LARGEST_M2 = 600;

    /** So is a place with this many bedrooms. */
    public static final int MANY_BEDROOMS = 8;

    /** A home may have a second sitting room, or a scullery. A third of either belongs to another. */
    private static final int MOST_OF_A_KIND = 2;

    private final Building building;
    private final Neighbours neighbours;
    private final List<List<Integer>> all = new ArrayList<>();
    private final int[] bySpace;

    Dwellings(Building building, Neighbours neighbours) {
        this.building = building;
        this.neighbours = neighbours;
        bySpace = new int[building.spaces().size()];
        Arrays.fill(bySpace, NONE);
        for (Set<String> zone : building.clues().dwellings()) {
            add(indoors()
                    .filter(space -> zone.contains(space(space).guid()))
                    .boxed()
                    .toList());
        }
        if (indoors().anyMatch(this::isSleptIn) || indoors().anyMatch(space -> is(space, SpaceUse.LIVING))) {
            fromDoors();
        }
    }

    /** Each with its spaces. */
    public List<List<Integer>> all() {
        return Collections.unmodifiableList(all);
    }

    /** An index into {@link #all}, or {@link #NONE}. The space may be the outside. */
    public int of(int space) {
        return space < 0 ? NONE : bySpace[space];
    }

    /** Whether a door leads from a dwelling into a part of the building that is no dwelling. */
    public boolean isEntrance(Door door) {
        return door.from().isSpace()
                && door.to().isSpace()
                && (of(door.from().space()) == NONE) != (of(door.to().space()) == NONE);
    }

    /** Whether no room outside a dwelling is joined to it indoors, as with a house. */
    public boolean standsAlone(int dwelling) {
        return all.get(dwelling).stream()
                .flatMap(space -> neighbours.outOf(space).stream())
                .allMatch(way -> !isIndoors(way.next()) || of(way.next()) == dwelling);
    }

    public boolean isSleptIn(int space) {
        return is(space, SpaceUse.BEDROOM)
                || (is(space, SpaceUse.UNKNOWN) && building.clues().has(space(space), Clues.Fitting.BED));
    }

    private boolean isCookedIn(int space) {
        return is(space, SpaceUse.KITCHEN) || building.clues().has(space(space), Clues.Fitting.COOKER);
    }

    private boolean isWashedIn(int space) {
        return is(space, SpaceUse.TOILET)
                || building.clues().has(space(space), Clues.Fitting.WC)
                || building.clues().has(space(space), Clues.Fitting.BATH);
    }

    /**
     * A flat and the common stair together are also shut off by one door, that of the next flat. So of the pieces that hold
     * the same living rooms the smallest is taken, unless the piece is a whole house.
     */
    private void fromDoors() {
        var seen = new BitSet();
        List<List<Integer>> pieces = new ArrayList<>();
        for (int first : indoors().toArray()) {
            if (!seen.get(first)) {
                List<Integer> whole = neighbours.joinedTo(first, way -> isIndoors(way.next()));
                whole.forEach(seen::set);
                List<List<Integer>> within = behindDoors(whole);
                if (isHome(whole) && !holdsTwo(within)) {
                    add(whole);
                } else {
                    pieces.addAll(within);
                }
            }
        }
        pieces.sort(Comparator.comparingLong((List<Integer> piece) -> -count(piece, this::isLivedIn))
                .thenComparingDouble(this::areaM2));
        pieces.stream()
                .filter(piece -> !holdsTwo(pieces.stream()
                        .filter(other ->
                                other.size() < piece.size() && piece.contains(other.get(0)) && piece.containsAll(other))
                        .toList()))
                .forEach(this::add);
    }

    /** The homes that one door shuts off from the rest. */
    private List<List<Integer>> behindDoors(List<Integer> whole) {
        List<List<Integer>> pieces = new ArrayList<>();
        for (int space : whole) {
            for (Neighbours.Way way : neighbours.outOf(space)) {
                if (way.link() instanceof Door && isIndoors(way.next())) {
                    double[] reachedM2 = {0};
                    List<Integer> piece = neighbours.joinedTo(
                            space,
                            next -> !next.link().equals(way.link())
                                    && isIndoors(next.next())
                                    && (reachedM2[0] += space(next.next()).areaM2()) <= 2 * LARGEST_M2);
                    if (!piece.contains(way.next())
                            && isHome(piece)
                            && count(piece, this::isWashedIn) > 0
                            && leadsOut(way)) {
                        pieces.add(piece);
                    }
                }
            }
        }
        return pieces;
    }

    /** An entrance opens on a way that leads outside without coming back through it. */
    private boolean leadsOut(Neighbours.Way entrance) {
        int beyond = entrance.next();
        return (space(beyond).use().isCirculation() || is(beyond, SpaceUse.UNKNOWN))
                && !isLivedIn(beyond)
                && neighbours.joinedTo(beyond, way -> !way.link().equals(entrance.link())).stream()
                        .flatMap(space -> neighbours.outOf(space).stream())
                        .anyMatch(way -> way.next() == Side.OUTSIDE);
    }

    private static boolean holdsTwo(List<List<Integer>> pieces) {
        return pieces.stream().anyMatch(one -> pieces.stream().anyMatch(other -> Collections.disjoint(one, other)));
    }

    /** It has somewhere to sleep and somewhere to cook or sit, and most of its rooms are a home's. */
    private boolean isHome(List<Integer> rooms) {
        long kitchens = count(rooms, this::isCookedIn);
        long living = count(rooms, space -> is(space, SpaceUse.LIVING));
        long bedrooms = count(rooms, this::isSleptIn);
        double otherM2 = areaM2(rooms.stream()
                .filter(space -> space(space).use().isOccupied()
                        && !isLivedIn(space)
                        && !is(space, SpaceUse.UNKNOWN)
                        && !is(space, SpaceUse.DINING))
                .toList());
        return Long.signum(kitchens) + Long.signum(living) + Long.signum(bedrooms) >= 2
                && Math.max(kitchens, living) <= MOST_OF_A_KIND
                && bedrooms < MANY_BEDROOMS
                && areaM2(rooms) <= LARGEST_M2
                && otherM2 < areaM2(rooms) / 2;
    }

    private boolean isLivedIn(int space) {
        return isSleptIn(space) || isCookedIn(space) || is(space, SpaceUse.LIVING) || isWashedIn(space);
    }

    private void add(List<Integer> rooms) {
        if (!rooms.isEmpty() && rooms.stream().allMatch(space -> bySpace[space] == NONE)) {
            rooms.forEach(space -> bySpace[space] = all.size());
            all.add(List.copyOf(rooms));
        }
    }

    private static long count(List<Integer> rooms, Predicate<Integer> wanted) {
        return rooms.stream().filter(wanted).count();
    }

    private double areaM2(List<Integer> rooms) {
        return rooms.stream().mapToDouble(space -> space(space).areaM2()).sum();
    }

    private IntStream indoors() {
        return IntStream.range(0, bySpace.length).filter(this::isIndoors);
    }

    private boolean isIndoors(int space) {
        return space >= 0 && space(space).isUsed() && !space(space).outdoor();
    }

    private boolean is(int space, SpaceUse use) {
        return space(space).use() == use;
    }

    private Space space(int index) {
        return building.spaces().get(index);
    }
}
