package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Interior;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Trail;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** What each room's people pass through on their way out, and the rows of its seats. */
final class RoomChecks {
    private static final Set<SpaceUse> HAZARDS = Set.of(SpaceUse.PLANT, SpaceUse.PARKING);

    private final Traffic traffic;
    private final Audit audit;
    private final Map<Integer, Integer> passing = new TreeMap<>();

    RoomChecks(Traffic traffic, Audit audit) {
        this.traffic = traffic;
        this.audit = audit;
    }

    void check() {
        for (int space = 0; space < traffic.spaceCount(); space++) {
            Space room = traffic.space(space);
            if (room.use().isOccupied() && !traffic.routesFrom(space).isEmpty()) {
                checkWayOut(space);
                checkRows(room);
            } else if (traffic.zoning.isCorridor(space) && traffic.peopleLeaving(space) > 0 && !room.outdoor()) {
                Case at = Case.in(room).with(Fact.PEOPLE, traffic.peopleLeaving(space));
                // A space is often drawn lower than its ceiling, and a smoke door may be left out of it.
                audit.check(
                        Rule.HEADROOM,
                        at,
                        () -> room.derived() ? Double.NaN : room.heightM(),
                        Severity.WARNING,
                        List.of(room.guid()),
                        room.label());
                audit.check(
                        Rule.CORRIDOR_LENGTH,
                        at,
                        () -> ExitChecks.diagonal(List.of(room)).getLength(),
                        Severity.WARNING,
                        List.of(room.guid()),
                        room.label());
            }
        }
        passing.forEach((space, people) -> audit.check(
                Rule.THROUGH_ROOM,
                Case.in(traffic.space(space)),
                () -> people,
                Severity.ERROR,
                List.of(traffic.space(space).guid()),
                traffic.space(space).label()));
    }

    /** Whether some route from a room passes nothing but corridors, lobbies and stairs. */
    static boolean opensOnAHall(Traffic traffic, int space) {
        return traffic.routesFrom(space).stream()
                .anyMatch(route -> route.trail().onwards().stream()
                        .map(Trail::crossing)
                        .allMatch(step -> step.leadsOutside()
                                || traffic.zoning.isCirculation(step.nextSpace())
                                || traffic.space(step.nextSpace()).outdoor()));
    }

    /** Routes go round other rooms where they can, so one that passes a room has no choice. */
    private void checkWayOut(int space) {
        Space room = traffic.space(space);
        List<Integer> fewest = null;
        for (Traffic.Route route : traffic.routesFrom(space)) {
            List<Integer> passed = route.trail().onwards().stream()
                    .map(Trail::crossing)
                    .filter(traffic.ways::leadsIntoARoom)
                    .map(Segment::nextSpace)
                    .toList();
            passed.stream()
                    .filter(other -> traffic.space(other).use() != room.use() || room.use() == SpaceUse.BEDROOM)
                    .forEach(other -> passing.merge(other, route.people(), Integer::sum));
            fewest = fewest == null || passed.size() < fewest.size() ? passed : fewest;
        }
        List<Space> access =
                Objects.requireNonNull(fewest).stream().map(traffic::space).toList();
        boolean hall = opensOnAHall(traffic, space);
        if (!hall) {
            Case at = Case.in(room)
                    .with(Fact.DEPTH, access.size())
                    .with(Fact.HAZARD, access.stream().anyMatch(other -> HAZARDS.contains(other.use())))
                    .with(Fact.HEIGHT, audit.situation.heightOf(room));
            audit.check(
                    Rule.INNER_ROOM,
                    at,
                    () -> traffic.peopleLeaving(space),
                    Severity.ERROR,
                    List.of(room.guid()),
                    room.label());
        }
    }

    /** One finding for each rule, on the row that is worst. Seats may tip up, so a narrow gap is only a warning. */
    private void checkRows(Space hall) {
        Function<Interior.Row, Case> of =
                row -> Case.in(hall).with(Fact.OPEN_ENDS, row.openEnds()).with(Fact.ROW_SEATS, row.seats());
        List<Interior.Row> rows = hall.interior().rows();
        rows.stream()
                .max(Comparator.comparingDouble(row -> row.seats()
                        - audit.supposing(Rule.ROW_SEATS, of.apply(row))
                                .map(Limit::value)
                                .orElse(Double.MAX_VALUE)))
                .ifPresent(row -> audit.check(
                        Rule.ROW_SEATS, of.apply(row), row::seats, Severity.ERROR, List.of(hall.guid()), hall.label()));
        rows.stream()
                .min(Comparator.comparingDouble(row -> row.gapM()
                        - audit.supposing(Rule.ROW_GAP, of.apply(row))
                                .map(Limit::value)
                                .orElse(0.0)))
                .ifPresent(row -> audit.check(
                        Rule.ROW_GAP, of.apply(row), row::gapM, Severity.WARNING, List.of(hall.guid()), hall.label()));
    }
}
