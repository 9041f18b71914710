package io.ifcegress.routing.internal.graph;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Flood;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.zoning.Zoning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A building's links under one numbering: doors, then passages, then stairs. A door's number is its own index. */
public final class Ways {
    private static final Table.Row LEAST =
            Table.read(Ways.class, "least-way.tsv").get(0);

    /** Order 382 leaves a narrower way out of the scheme. */
    public static final double LEAST_WIDTH_M = LEAST.number("width");

    /** Likewise a lower one. */
    public static final double LEAST_HEIGHT_M = LEAST.number("height");

    /** A ramp with more rise than this for each metre counts as a stair. */
    public static final double STEEPEST_RAMP = LEAST.number("rampSlope");

    private final Building building;
    private final Zoning zoning;
    private final double frameAllowanceM;
    private final List<Link> links = new ArrayList<>();
    private final BitSet open = new BitSet();
    private final Map<Integer, List<Integer>> neighbours = new HashMap<>();
    private final Map<Integer, List<Integer>> fitNeighbours = new HashMap<>();

    public Ways(Building building, double frameAllowanceM) {
        this.building = building;
        this.frameAllowanceM = frameAllowanceM;
        zoning = Zoning.of(building);
        links.addAll(building.doors());
        links.addAll(building.passages());
        links.addAll(building.stairs());
        Set<Link> usable = Collections.newSetFromMap(new IdentityHashMap<>());
        usable.addAll(building.walkableLinks());
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            if (usable.contains(link)) {
                open.set(i);
                join(neighbours, link);
                if (!isUnfit(i)) {
                    join(fitNeighbours, link);
                }
            }
        }
    }

    public Building building() {
        return building;
    }

    public Zoning zoning() {
        return zoning;
    }

    public int count() {
        return links.size();
    }

    public Link get(int link) {
        return links.get(link);
    }

    /** A door's or a stair's name; otherwise those of the spaces that the link joins. */
    public String label(int link) {
        Link way = links.get(link);
        if (way instanceof Door door) {
            return door.label();
        } else if (way instanceof Stair stair && !stair.label().isBlank()) {
            return stair.label();
        }
        return Stream.of(way.from(), way.to())
                .filter(Side::isSpace)
                .map(side -> building.spaces().get(side.space()).label())
                .collect(Collectors.joining(" / "));
    }

    public int ofStair(int stair) {
        return links.size() - building.stairs().size() + stair;
    }

    public boolean isOpen(int link) {
        return open.get(link);
    }

    public double clearWidthM(int link) {
        return links.get(link) instanceof Door door
                ? door.clearWidthM(frameAllowanceM)
                : links.get(link).widthM();
    }

    public boolean isNarrow(int link) {
        return clearWidthM(link) < LEAST_WIDTH_M - 1e-6;
    }

    public boolean isLow(int link) {
        return links.get(link) instanceof Door door
                && door.size().heightM() > 0
                && door.size().heightM() < LEAST_HEIGHT_M - 1e-6;
    }

    /** SP 1.13130, 4.2.3. */
    public boolean isWrongKind(int link) {
        return links.get(link) instanceof Door door
                && switch (door.operation().kind()) {
                    case REVOLVING, SLIDING, LIFTING, GATE, HATCH, TURNSTILE -> true;
                    case HINGED, FOLDING, UNKNOWN -> false;
                };
    }

    /** Whether a link is the door of somebody's room, seen from without. Routes go round such a room where they can. */
    public boolean leadsIntoARoom(Segment crossing) {
        return !crossing.leadsOutside()
                && links.get(crossing.link()) instanceof Door
                && !zoning.isThoroughfare(crossing.nextSpace());
    }

    /** Routes take such a way only where there is no other. */
    public boolean isUnfit(int link) {
        return isNarrow(link) || isLow(link) || isWrongKind(link);
    }

    /** The spaces from which a way that is fit throughout leads outside, without passing through the given one. */
    public BitSet fitlyReachableWithout(int space) {
        return Flood.fromOutside(at -> fitNeighbours.getOrDefault(at, List.of()), other -> other != space);
    }

    /** The spaces from which there is a way outside that does not pass through the given one, which may be none. */
    public BitSet reachableWithout(int space) {
        return Flood.fromOutside(at -> neighbours.getOrDefault(at, List.of()), other -> other != space);
    }

    private static void join(Map<Integer, List<Integer>> joined, Link link) {
        joined.computeIfAbsent(link.from().space(), key -> new ArrayList<>())
                .add(link.to().space());
        joined.computeIfAbsent(link.to().space(), key -> new ArrayList<>())
                .add(link.from().space());
    }

    /** The spaces from which ways of a kind that counts lead outside when one link is lost. */
    public BitSet reachableWithoutLink(int lost) {
        Map<Integer, List<Integer>> left = new HashMap<>();
        open.stream().filter(link -> link != lost && !isWrongKind(link)).forEach(link -> join(left, links.get(link)));
        return Flood.fromOutside(at -> left.getOrDefault(at, List.of()), space -> true);
    }
}
