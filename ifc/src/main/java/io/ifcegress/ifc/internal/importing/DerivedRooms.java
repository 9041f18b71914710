package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** Keeps the derived floors that matter, and gives each a name and a use from its form and its links. */
final class DerivedRooms {
    /** A floor that opens off one room and is smaller than this is a niche. */
    private static final double NICHE_M2 = 4;

    /** A walled floor with no way in and smaller than this is a duct or a cavity, not worth a word. */
    private static final double SEALED_M2 = 8;

    /** What is wider is a hall or a room. */
    private static final double CORRIDOR_WIDTH_M = 3.2;

    /** A narrow floor with fewer neighbours can be a room that one walks through. */
    private static final int CORRIDOR_WAYS = 3;

    /** A room that the architect drew and named needs more evidence. */
    private static final int NAMED_CORRIDOR_WAYS = 5;

    /** A floor this small at a stair has room for nothing else. */
    private static final double LANDING_M2 = 12;

    /** A larger floor with a stair is a hall that the stair stands in. */
    private static final double STAIRWELL_M2 = 45;

    /** Nobody stays behind a door on so small a floor. */
    private static final double CUPBOARD_M2 = 2.5;

    /** Rooms that differ by less than a step keep their order, whatever the rounding. */
    private static final double AREA_STEPS_PER_M2 = 20;

    /** A narrower dead end is a ledge or a recess, however long. */
    private static final double NICHE_WIDTH_M = 0.7;

    /** Stairs that take up more of a floor are what it is for. */
    private static final double STAIRWELL_STAIR_SHARE = 0.35;

    /** A corridor may widen over this much of its area, as at a crossing. */
    private static final double CORRIDOR_WIDE_SHARE = 0.15;

    /** A corridor with many doors along it may have a bay of up to this size. A larger one is an open office. */
    private static final double LARGEST_BAY_M2 = 50;

    private final Network network;
    private final Map<Integer, List<Link>> links;

    private DerivedRooms(Network network) {
        this.network = network;
        this.links = network.linksBySpace();
    }

    static Network settle(Network network, Findings findings) {
        var rooms = new DerivedRooms(network);
        List<Space> all = network.spaces();
        BitSet linked = rooms.linked();
        List<Integer> kept = new ArrayList<>(IntStream.range(0, all.size())
                .filter(i -> !all.get(i).derived())
                .boxed()
                .toList());
        int declared = kept.size();
        // By height and size rather than by place, so that turning the model does not renumber its rooms.
        IntStream.range(0, all.size())
                .filter(i -> all.get(i).derived()
                        && (linked.get(i)
                                || (!all.get(i).outdoor() && all.get(i).areaM2() >= SEALED_M2)))
                .boxed()
                .sorted(Comparator.comparingDouble((Integer i) -> all.get(i).floorZ())
                        .thenComparingLong(i -> -Math.round(all.get(i).areaM2() * AREA_STEPS_PER_M2 + Names.OFF_ROUND)))
                .forEach(kept::add);
        var renumbered = new int[all.size()];
        Arrays.fill(renumbered, Side.NOWHERE);
        List<Space> spaces = new ArrayList<>();
        for (int old : kept) {
            renumbered[old] = spaces.size();
            Space space = all.get(old);
            if (space.derived()) {
                space = Names.named(space.withUse(rooms.use(old)), spaces.size() - declared + 1);
                space = linked.get(old) || rooms.mayBeShapelessRoom(space)
                        ? space
                        : space.withIgnored(Message.of("ifc.ignored.sealed"));
            } else if (space.isUsed()
                    && space.use() == SpaceUse.UNKNOWN
                    && rooms.isCorridor(old, NAMED_CORRIDOR_WAYS)) {
                space = space.withUse(SpaceUse.CORRIDOR);
                findings.add(Severity.NOTE, "corridor-assumed", List.of(space.guid()), space.label());
            }
            spaces.add(space);
        }
        report(spaces, findings);
        return network.with(spaces, side -> side.isSpace() ? new Side(renumbered[side.space()], side.point()) : side);
    }

    private static void report(List<Space> spaces, Findings findings) {
        List<String> rooms = spaces.stream()
                .filter(space -> space.derived() && space.isUsed() && space.use() == SpaceUse.UNKNOWN)
                .map(Space::guid)
                .toList();
        if (!rooms.isEmpty()) {
            findings.add(Severity.WARNING, "rooms-derived", rooms, String.valueOf(rooms.size()));
        }
        for (Space space : spaces) {
            if (space.derived() && !space.isUsed() && !space.use().isWell()) {
                findings.add(
                        Severity.WARNING,
                        "room-sealed",
                        List.of(space.guid()),
                        Text.verbatim(space.label()),
                        Text.decimal(space.areaM2(), 1));
            }
        }
    }

    /** The floors that a door or a stair leads to, or that open off such a floor or off one of the model's rooms. */
    private BitSet linked() {
        var linked = new BitSet();
        Deque<Integer> front = new ArrayDeque<>();
        for (int i = 0; i < network.spaces().size(); i++) {
            if (!network.spaces().get(i).derived()
                    || linksOf(i).stream().anyMatch(link -> !(link instanceof Passage))) {
                linked.set(i);
                front.add(i);
            }
        }
        while (!front.isEmpty()) {
            int at = front.remove();
            for (Link link : linksOf(at)) {
                int next = Network.across(link, at);
                if (next >= 0 && !linked.get(next) && network.spaces().get(at).isUsed() && !isNiche(next)) {
                    linked.set(next);
                    front.add(next);
                }
            }
        }
        return linked;
    }

    /** A sealed floor is no void if a room on its storey has no shape, since that room's people would be lost. */
    private boolean mayBeShapelessRoom(Space floor) {
        return network.spaces().stream()
                .anyMatch(room -> room.footprint().isEmpty()
                        && room.storey() == floor.storey()
                        && !room.outdoor()
                        && !room.use().isWell());
    }

    private boolean isNiche(int floor) {
        Space space = network.spaces().get(floor);
        return neighbours(floor) < 2
                && (space.outdoor()
                        || space.areaM2() < NICHE_M2
                        || Areas.meanWidthM(space.footprint()) < NICHE_WIDTH_M);
    }

    private SpaceUse use(int floor) {
        Space space = network.spaces().get(floor);
        List<Link> own = linksOf(floor);
        List<Stair> stairs = own.stream()
                .filter(Stair.class::isInstance)
                .map(Stair.class::cast)
                .toList();
        if (space.outdoor()) {
            return stairs.isEmpty() ? SpaceUse.BALCONY : SpaceUse.STAIR;
        } else if (space.use().isWell()) {
            return space.use();
        } else if (space.use() != SpaceUse.UNKNOWN) {
            // A part of one of the model's rooms, whose people are counted there.
            return space.use().isCirculation() ? space.use() : SpaceUse.LOBBY;
        }
        double stairsM2 =
                stairs.stream().mapToDouble(stair -> stair.outline().getArea()).sum();
        if (!stairs.isEmpty()
                && (space.areaM2() < LANDING_M2
                        || (space.areaM2() < STAIRWELL_M2 && stairsM2 > STAIRWELL_STAIR_SHARE * space.areaM2()))) {
            return SpaceUse.STAIR;
        }
        long ways = neighbours(floor);
        if (isCorridor(floor, CORRIDOR_WAYS)) {
            return SpaceUse.CORRIDOR;
        } else if (ways >= 2 && space.areaM2() < NICHE_M2) {
            return SpaceUse.LOBBY;
        }
        return space.areaM2() < CUPBOARD_M2 && own.stream().allMatch(Door.class::isInstance)
                ? SpaceUse.STORAGE
                : SpaceUse.UNKNOWN;
    }

    private boolean isCorridor(int floor, int leastWays) {
        Space space = network.spaces().get(floor);
        if (neighbours(floor) < leastWays) {
            return false;
        }
        Geometry wide = Areas.widerThan(space.footprint(), CORRIDOR_WIDTH_M);
        long doorsAlong = linksOf(floor).stream()
                .filter(link -> link instanceof Door
                        && (wide.isEmpty()
                                || Areas.distanceM(
                                                wide, (link.from().space() == floor ? link.from() : link.to()).point())
                                        > 1))
                .count();
        return wide.getArea() < CORRIDOR_WIDE_SHARE * space.areaM2()
                || (doorsAlong >= NAMED_CORRIDOR_WAYS && wide.getArea() < Math.min(LARGEST_BAY_M2, space.areaM2() / 2));
    }

    private long neighbours(int floor) {
        return linksOf(floor).stream()
                .mapToInt(link -> Network.across(link, floor))
                .distinct()
                .count();
    }

    private List<Link> linksOf(int floor) {
        return links.getOrDefault(floor, List.of());
    }
}
