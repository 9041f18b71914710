package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.ExitField;
import io.ifcegress.routing.internal.graph.Segment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Travel distances, common paths and dead ends in one wing. */
final class DistanceChecks {
    /** A door whose ways to two exits part within this, or within the corridor's width, lies between them. */
    private static final double BETWEEN_EXITS_M = 3;

    private final Traffic traffic;
    private final Audit audit;
    private final Wing wing;
    private final Survey survey;
    private final List<ExitField> fields;
    private final double[][] betweenM;
    private final Loops loops;
    private final Cores cores;
    private final Overruns overruns = new Overruns();
    private final Map<Integer, Worst> worst = new HashMap<>();

    /**
     * The way from one place.
     *
     * @param travelM to a stairwell or the outside
     * @param commonM until it parts from the way to another exit
     * @param exit the nearest, or -1 */
    private record Way(double travelM, double commonM, int exit) {}

    /** The places of a space from which the way is longest, and from which it is longest shared. */
    private record Worst(Way farthest, int farthestPlace, Way leastChoice, int leastChoicePlace) {
        double travelM() {
            return farthest.travelM();
        }

        double commonM() {
            return leastChoice.commonM();
        }
    }

    DistanceChecks(Traffic traffic, Audit audit, Wing wing, Survey survey) {
        this.survey = survey;
        this.traffic = traffic;
        this.audit = audit;
        this.wing = wing;
        Set<Integer> spaces = new HashSet<>(wing.spaces());
        fields = wing.exits().stream()
                .map(exit -> new ExitField(
                        traffic.graph,
                        exit.crossings(),
                        crossing -> spaces.contains(crossing.space()) && Wing.counts(traffic, crossing)))
                .toList();
        betweenM = wing.exits().stream()
                .map(exit -> fields.stream()
                        .mapToDouble(field -> exit.crossings().stream()
                                .mapToDouble(field::fromBefore)
                                .min()
                                .orElseThrow())
                        .toArray())
                .toArray(double[][]::new);
        loops = new Loops(
                traffic,
                wing,
                door -> way(exit -> fields.get(exit).through(door)).commonM(),
                BETWEEN_EXITS_M);
        cores = new Cores(traffic, wing, this::betweenExits);
    }

    private List<Coordinate> betweenExits(int space) {
        List<double[]> distancesM =
                fields.stream().map(field -> field.fromPlacesIn(space)).toList();
        return IntStream.range(0, distancesM.get(0).length)
                .filter(place -> way(exit -> distancesM.get(exit)[place]).commonM() <= BETWEEN_EXITS_M)
                .mapToObj(place -> fields.get(0).place(space, place))
                .toList();
    }

    /** From a room's farthest place to the nearest of the ways out that routes take. */
    static double withinRoomM(Traffic traffic, int space) {
        List<Segment> out = traffic.graph.crossingsOutOf(space).stream()
                .filter(traffic::isTaken)
                .toList();
        return Arrays.stream(new ExitField(traffic.graph, out, crossing -> false).fromPlacesIn(space))
                .max()
                .orElse(0);
    }

    /** Dead ends matter only where a second exit is required. */
    void check(boolean needsTwoExits) {
        for (int space : wing.spaces()) {
            Space room = traffic.space(space);
            if (traffic.plan.occupants(space) > 0 && traffic.peopleLeaving(space) > 0) {
                checkRoom(space);
            }
            checkEntrance(space);
            // A lobby that is long and narrow is a corridor by another name. The rule's own row exempts a wide one.
            boolean passage = traffic.zoning.isCorridor(space) || (room.use() == SpaceUse.LOBBY && !room.outdoor());
            if (needsTwoExits && passage && traffic.peopleLeaving(space) > 0 && audit.book.has(Rule.DEAD_END)) {
                double lengthM = onStoreyM(worstIn(space).leastChoice());
                Optional<Limit> limit = audit.limit(
                        Rule.DEAD_END,
                        Case.in(room)
                                .with(Fact.WIDTH, traffic.graph.floorWidthM(space))
                                .with(Fact.LENGTH, lengthM));
                limit.ifPresent(most -> compare("dead-end", room, room, lengthM, most));
                if (limit.isPresent() && hasDeadEnd(space)) {
                    note(space, Survey.Kind.DEAD_END, limit);
                }
            }
        }
        overruns.report(audit);
    }

    /** A dead end stops at the storey's exit, though the common path goes on down an open stair. */
    private double onStoreyM(Way way) {
        return way.exit() < 0
                ? way.commonM()
                : Math.min(
                        way.commonM(),
                        way.travelM() - wing.exits().get(way.exit()).beyondM());
    }

    /** The longest way from any occupied room of the wing. */
    double longestM() {
        return wing.spaces().stream()
                .filter(space -> !traffic.routesFrom(space).isEmpty())
                .mapToDouble(space -> worstIn(space).travelM())
                .max()
                .orElse(0);
    }

    boolean hasDeadEnd(int corridor) {
        return worstIn(corridor).commonM() > Math.max(BETWEEN_EXITS_M, traffic.graph.floorWidthM(corridor));
    }

    private void note(int space, Survey.Kind kind, Optional<Limit> limit) {
        Worst found = worstIn(space);
        boolean whole = kind == Survey.Kind.TRAVEL;
        Way way = whole ? found.farthest() : found.leastChoice();
        double lengthM = whole ? way.travelM() : kind == Survey.Kind.DEAD_END ? onStoreyM(way) : way.commonM();
        if (way.exit() >= 0) {
            survey.measured.add(new Survey.Measured(
                    traffic.zoning.storeyOf(space),
                    kind,
                    lengthM,
                    limit.map(Limit::value).orElse(null),
                    () -> Lines.first(
                            fields.get(way.exit())
                                    .lineFrom(space, whole ? found.farthestPlace() : found.leastChoicePlace()),
                            lengthM)));
        }
    }

    private void checkRoom(int space) {
        Space room = traffic.space(space);
        Case at = Case.in(room)
                .with(Fact.PEOPLE, traffic.peopleLeaving(space))
                .with(Fact.OCCUPANTS, traffic.plan.occupants(space))
                .with(Fact.BASEMENT, audit.situation.isBasement(room))
                .with(Fact.CLEAR_HEIGHT, room.heightM())
                .with(Fact.HEIGHT, audit.situation.heightOf(room));
        audit.limit(Rule.ROOM_DISTANCE, at)
                .ifPresent(limit -> compare("travel-distance.room", room, room, withinRoomM(traffic, space), limit));
        Optional<Limit> travel = audit.limit(Rule.TRAVEL_DISTANCE, at);
        Optional<Limit> common = audit.limit(Rule.COMMON_PATH, at);
        travel.ifPresent(limit -> compare(
                "travel-distance", room, corridorOf(space), worstIn(space).travelM(), limit));
        common.ifPresent(limit ->
                compare("common-path", room, corridorOf(space), worstIn(space).commonM(), limit));
        survey.reaches.put(
                space, new Survey.Reach(worstIn(space).travelM(), worstIn(space).commonM()));
        note(space, Survey.Kind.TRAVEL, travel);
        note(space, Survey.Kind.COMMON_PATH, common);
        if (traffic.zoning.dwellings().of(space) != Dwellings.NONE) {
            audit.limit(Rule.FLAT_DISTANCE, at)
                    .ifPresent(limit -> compare("travel-distance.flat", room, room, toEntranceM(space), limit));
        } else if (audit.book.has(Rule.CORRIDOR_DISTANCE)) {
            checkFromDoor(space, traffic.graph.crossingsOutOf(space), false);
        } else if (!audit.book.covers(Rule.TRAVEL_DISTANCE, at)) {
            audit.notApplied(Rule.TRAVEL_DISTANCE, room);
        }
    }

    /** From a room's door to its dwelling's entrance. */
    private double toEntranceM(int space) {
        Dwellings dwellings = traffic.zoning.dwellings();
        return traffic.routesFrom(space).stream()
                .mapToDouble(route -> route.trail().onwards().stream()
                        .skip(1)
                        .takeWhile(part -> dwellings.of(part.crossing().space()) == dwellings.of(space))
                        .mapToDouble(part -> part.walkM() + part.crossing().lengthM())
                        .sum())
                .min()
                .orElse(0);
    }

    /** The common corridor's distance runs from a flat's entrance, and not from the doors of its rooms. */
    private void checkEntrance(int space) {
        Dwellings dwellings = traffic.zoning.dwellings();
        List<Segment> entrances = traffic.graph.crossingsOutOf(space).stream()
                .filter(out -> dwellings.of(space) != Dwellings.NONE
                        && dwellings.of(out.nextSpace()) != dwellings.of(space)
                        && traffic.peopleOver(out) > 0)
                .toList();
        if (!entrances.isEmpty() && audit.book.has(Rule.CORRIDOR_DISTANCE)) {
            checkFromDoor(space, entrances, true);
        }
    }

    /** From the best of the doors. */
    private void checkFromDoor(int space, List<Segment> doors, boolean entrance) {
        Segment best = null;
        var way = new Way(Double.POSITIVE_INFINITY, 0, -1);
        for (Segment door : doors) {
            Way onward = way(exit -> fields.get(exit).through(door));
            if (onward.travelM() < way.travelM()) {
                best = door;
                way = onward;
            }
        }
        if (best == null) {
            audit.notApplied(Rule.CORRIDOR_DISTANCE, traffic.space(space));
            return;
        }
        if (best.leadsOutside()) {
            return;
        }
        int corridor = best.nextSpace();
        ExitField field = fields.get(way.exit());
        Segment from = best;
        boolean deadEnd = cores.commonM(Math.min(way.commonM(), loops.beyondM(best)), () -> field.lineThrough(from))
                > Math.max(BETWEEN_EXITS_M, traffic.graph.floorWidthM(corridor));
        Case at = Case.in(traffic.space(space))
                .with(Fact.DENSITY, traffic.peopleLeaving(corridor) / traffic.graph.floorAreaM2(corridor))
                .with(Fact.HEIGHT, audit.situation.heightOf(traffic.space(space)))
                .with(Fact.ENTRANCE, entrance)
                .with(Fact.DEAD_END, deadEnd);
        Limit limit = audit.limit(Rule.CORRIDOR_DISTANCE, at).orElse(null);
        if (limit != null) {
            survey.measured.add(new Survey.Measured(
                    traffic.zoning.storeyOf(space),
                    deadEnd ? Survey.Kind.DEAD_END : Survey.Kind.TRAVEL,
                    way.travelM(),
                    limit.value(),
                    () -> field.lineThrough(from)));
        }
        if (limit != null && way.travelM() > limit.value()) {
            Space room = traffic.space(space);
            overruns.add(
                    deadEnd ? "dead-end.door" : "travel-distance.door",
                    traffic.space(corridor),
                    new Overruns.Overrun(
                            room,
                            traffic.ways.get(best.link()) instanceof Door door
                                    ? List.of(room.guid(), door.guid())
                                    : List.of(room.guid()),
                            way.travelM(),
                            limit));
        }
    }

    /** The one by which most of a room's people leave it; the room itself if that is none. */
    private Space corridorOf(int space) {
        return traffic.space(traffic.outOf(space).stream()
                .max(Comparator.comparingInt(EvacuationPlan.Load::people))
                .filter(load -> !load.leadsOutside() && traffic.zoning.isCirculation(load.nextSpace()))
                .map(EvacuationPlan.Load::nextSpace)
                .orElse(space));
    }

    private void compare(String key, Space room, Space corridor, double actualM, Limit limit) {
        if (!Double.isFinite(actualM)) {
            audit.notApplied(limit.row().rule, room);
        } else if (actualM > limit.value()) {
            boolean forbidden = limit.value() == 0;
            overruns.add(
                    forbidden ? "travel-distance.forbidden" : key,
                    forbidden ? room : corridor,
                    new Overruns.Overrun(room, List.of(room.guid()), actualM, limit));
        }
    }

    private Worst worstIn(int space) {
        return worst.computeIfAbsent(space, this::search);
    }

    private Worst search(int space) {
        if (fields.isEmpty()) {
            return new Worst(way(exit -> 0), 0, way(exit -> 0), 0);
        }
        List<double[]> distancesM =
                fields.stream().map(field -> field.fromPlacesIn(space)).toList();
        Optional<Alternatives> choice = audit.limit(Rule.ROUTE_ANGLE, Case.in(traffic.space(space)))
                .flatMap(least -> Alternatives.of(traffic, space, loops.freeWaysOutOf(space), least.value()));
        Worst found = null;
        for (int place = 0; place < distancesM.get(0).length; place++) {
            int at = place;
            Way way = way(exit -> distancesM.get(exit)[at]);
            if (way.commonM() > BETWEEN_EXITS_M && (found == null || way.commonM() > found.commonM())) {
                way = new Way(
                        way.travelM(),
                        Math.min(way.commonM(), loops.commonM(space, out -> traffic.graph.walkM(at, out))),
                        way.exit());
            }
            if (choice.isPresent()) {
                way = new Way(
                        way.travelM(), choice.get().oneWayM(place, fields.get(0).place(space, place)), way.exit());
            }
            if (way.exit() >= 0
                    && way.commonM() > BETWEEN_EXITS_M
                    && (found == null || way.commonM() > found.commonM())) {
                ExitField field = fields.get(way.exit());
                way = new Way(way.travelM(), cores.commonM(way.commonM(), () -> field.lineFrom(space, at)), way.exit());
            }
            if (found == null) {
                found = new Worst(way, place, way, place);
            }
            if (way.travelM() > found.travelM()) {
                found = new Worst(way, place, found.leastChoice(), found.leastChoicePlace());
            }
            if (way.commonM() > found.commonM()) {
                found = new Worst(found.farthest(), found.farthestPlace(), way, place);
            }
        }
        return Objects.requireNonNull(found);
    }

    /** Where corridors branch like a tree, the ways to exits A and B share (to A + to B − from A to B) / 2. */
    private Way way(IntToDoubleFunction toExitM) {
        int nearest = -1;
        double travelM = Double.POSITIVE_INFINITY;
        for (int exit = 0; exit < fields.size(); exit++) {
            double lengthM =
                    toExitM.applyAsDouble(exit) + wing.exits().get(exit).beyondM();
            if (lengthM < travelM) {
                nearest = exit;
                travelM = lengthM;
            }
        }
        double commonM = travelM;
        for (int other = 0; nearest >= 0 && other < fields.size(); other++) {
            double bothM = toExitM.applyAsDouble(nearest) + toExitM.applyAsDouble(other);
            if (other != nearest && Double.isFinite(bothM)) {
                double apartM = Math.min(betweenM[nearest][other], betweenM[other][nearest]);
                commonM = Math.min(commonM, Math.max(0, bothM - apartM) / 2);
            }
        }
        return new Way(travelM, commonM, nearest);
    }
}
