package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Fabric;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.graph.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** The escape windows of one wing, and the fire ratings that the model states for its corridors and stairs. */
record FabricChecks(Traffic traffic, Audit audit, Fabric fabric) {
    /** Two frames of 50 mm. The whole window is taken to open, which is the most that it can. */
    private static final double FRAMES_M = 0.1;

    void checkWindows(Wing wing) {
        Map<Integer, List<Space>> units = new TreeMap<>();
        for (int space : wing.spaces()) {
            Space room = traffic.space(space);
            if (room.use().isOccupied() && !traffic.routesFrom(space).isEmpty()) {
                units.computeIfAbsent(traffic.zoning.dwellings().of(space), key -> new ArrayList<>())
                        .add(room);
                boolean ownExit = traffic.graph.crossingsOutOf(space).stream()
                        .anyMatch(out -> out.leadsOutside()
                                || traffic.space(out.nextSpace()).outdoor());
                check(
                        Rule.ESCAPE_WINDOW,
                        caseOf(room, wing)
                                .with(Fact.OWN_EXIT, ownExit)
                                .with(Fact.HALL, RoomChecks.opensOnAHall(traffic, space)),
                        List.of(room));
            }
        }
        units.values().forEach(rooms -> check(Rule.RESCUE_WINDOW, caseOf(rooms.get(0), wing), rooms));
    }

    private Case caseOf(Space room, Wing wing) {
        return Case.in(room)
                .with(Fact.HEIGHT, audit.situation.heightOf(room))
                .with(Fact.LEVEL, audit.situation.levelOf(room))
                .with(Fact.EXITS, wing.exits().size());
    }

    /** A window in any of the rooms will do, and so will a door onto a balcony. */
    private void check(Rule rule, Case at, List<Space> rooms) {
        Limit least = audit.limit(rule, at).orElse(null);
        if (least == null || rooms.stream().anyMatch(this::opensOnABalcony)) {
            return;
        }
        if (!fabric.hasWindows()) {
            audit.notApplied(rule, rooms.get(0));
            return;
        }
        double widthM = size(Rule.WINDOW_WIDTH, at, 0);
        double heightM = size(Rule.WINDOW_HEIGHT, at, 0);
        double sillM = size(Rule.WINDOW_SILL, at, Double.POSITIVE_INFINITY);
        double bestM2 = rooms.stream()
                .flatMap(room -> fabric.windowsOf(room).stream())
                .filter(window -> window.widthM() - FRAMES_M >= widthM - 1e-6
                        && window.heightM() - FRAMES_M >= heightM - 1e-6
                        && window.sillM() <= sillM + 1e-3)
                .mapToDouble(window -> (window.widthM() - FRAMES_M) * (window.heightM() - FRAMES_M))
                .max()
                .orElse(0);
        if (!audit.admits(least, bestM2)) {
            audit.breach(
                    rule.key(),
                    Severity.ERROR,
                    rooms.stream().map(Space::guid).toList(),
                    bestM2,
                    least,
                    Labels.ofSpaces(rooms));
        }
    }

    private boolean opensOnABalcony(Space room) {
        return traffic.ways.building().doors().stream()
                .anyMatch(door -> door.from().isSpace()
                        && door.to().isSpace()
                        && !door.closed()
                        && traffic.space(door.to().space()).outdoor()
                        && traffic.space(door.from().space()).guid().equals(room.guid()));
    }

    private double size(Rule rule, Case at, double otherwise) {
        return audit.limit(rule, at).map(Limit::value).orElse(otherwise);
    }

    /** The predicate says which corridors have a dead end. */
    void checkRatings(IntPredicate deadEnd) {
        for (int space = 0; space < traffic.spaceCount(); space++) {
            boolean stair = traffic.zoning.isEnclosedStairwell(space);
            Space way = traffic.space(space);
            if ((!stair && !traffic.zoning.isCorridor(space)) || way.outdoor() || traffic.peopleLeaving(space) == 0) {
                continue;
            }
            Case at = Case.in(way)
                    .with(Fact.PEOPLE, traffic.peopleLeaving(space))
                    .with(Fact.DEAD_END, deadEnd.test(space));
            audit.check(
                    stair ? Rule.STAIR_WALL_RATING : Rule.CORRIDOR_WALL_RATING,
                    at,
                    () -> fabric.wallMinutes(way).orElse(Double.NaN),
                    Severity.ERROR,
                    List.of(way.guid()),
                    way.label());
            for (Segment out : traffic.graph.crossingsOutOf(space)) {
                if (traffic.ways.get(out.link()) instanceof Door door
                        && !traffic.shelters(out)
                        && (stair || !traffic.zoning.isCirculation(out.nextSpace()))) {
                    audit.check(
                            stair ? Rule.STAIR_DOOR_RATING : Rule.CORRIDOR_DOOR_RATING,
                            at,
                            () -> fabric.doorMinutes(door).orElse(Double.NaN),
                            Severity.ERROR,
                            List.of(door.guid()),
                            door.label(),
                            way.label());
                }
            }
        }
    }
}
