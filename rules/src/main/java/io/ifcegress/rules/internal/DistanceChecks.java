package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.ExitField;
import io.ifcegress.routing.internal.graph.Segment;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Travel distances, common paths and dead ends in one wing. */
final class DistanceChecks {
    /** A door whose ways to two exits part within this, or within the corridor's width, lies between them. */
    private static final double BETWEEN_EXITS_M = 3;

    private final Traffic traffic;
    private final Audit audit;
    private final Wing wing;
    private final double groundZ;
    private final List<ExitField> fields;
    private final double[][] betweenM;
    private final Overruns overruns = new Overruns();

    /**
     * The way from one place.
     *
     * @param travelM to a stairwell or the outside
     * @param commonM until it parts from the way to another exit
     */
    private record Way(double travelM, double commonM) {}

    DistanceChecks(Traffic traffic, Audit audit, Wing wing, double groundZ) {
        this.groundZ = groundZ;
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
            if (needsTwoExits && traffic.zoning.isCorridor(space) && traffic.peopleLeaving(space) > 0) {
                audit.limit(Rule.DEAD_END, Case.in(room).with(Fact.WIDTH, traffic.graph.floorWidthM(space)))
                        .ifPresent(limit ->
                                compare("dead-end", room, room, worstIn(space).commonM(), limit));
            }
        }
        overruns.report(audit);
    }

    private void checkRoom(int space) {
        Space room = traffic.space(space);
        Case at = Case.in(room)
                .with(Fact.PEOPLE, traffic.peopleLeaving(space))
                .with(Fact.OCCUPANTS, traffic.plan.occupants(space))
                .with(Fact.BASEMENT, ExitChecks.isBasement(room, groundZ));
        audit.limit(Rule.ROOM_DISTANCE, at)
                .ifPresent(limit -> compare("travel-distance.room", room, room, withinRoomM(traffic, space), limit));
        audit.limit(Rule.TRAVEL_DISTANCE, at)
                .ifPresent(limit -> compare(
                        "travel-distance",
                        room,
                        corridorOf(space),
                        worstIn(space).travelM(),
                        limit));
        audit.limit(Rule.COMMON_PATH, at)
                .ifPresent(limit -> compare(
                        "common-path", room, corridorOf(space), worstIn(space).commonM(), limit));
        if (audit.book.has(Rule.CORRIDOR_DISTANCE)) {
            checkFromDoor(space);
        } else if (!audit.book.covers(Rule.TRAVEL_DISTANCE, at)) {
            audit.notApplied(Rule.TRAVEL_DISTANCE, room);
        }
    }

    /** From the room's best door. */
    private void checkFromDoor(int space) {
        Segment best = null;
        var way = new Way(Double.POSITIVE_INFINITY, 0);
        for (Segment door : traffic.graph.crossingsOutOf(space)) {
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
        boolean deadEnd = way.commonM() > Math.max(BETWEEN_EXITS_M, traffic.graph.floorWidthM(corridor));
        Case at = Case.in(traffic.space(space))
                .with(Fact.DENSITY, traffic.peopleLeaving(corridor) / traffic.graph.floorAreaM2(corridor))
                .with(Fact.HEIGHT, traffic.space(space).floorZ() - groundZ)
                .with(Fact.DEAD_END, deadEnd);
        Limit limit = audit.limit(Rule.CORRIDOR_DISTANCE, at).orElse(null);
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

    private Way worstIn(int space) {
        if (fields.isEmpty()) {
            return way(exit -> 0);
        }
        List<double[]> distancesM =
                fields.stream().map(field -> field.fromPlacesIn(space)).toList();
        return IntStream.range(0, distancesM.get(0).length)
                .mapToObj(place -> way(exit -> distancesM.get(exit)[place]))
                .reduce((a, b) -> new Way(Math.max(a.travelM(), b.travelM()), Math.max(a.commonM(), b.commonM())))
                .orElseThrow();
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
        return new Way(travelM, commonM);
    }
}
