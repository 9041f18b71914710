package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.EvacuationPlan.Load;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one plan's doors, corridors, stairs, exits and distances against a rule set. */
final class PlanChecks {
    private final Traffic traffic;
    private final Ways ways;
    private final Audit audit;
    private final Zoning zoning;
    private final DoorWidths doors;
    private final WidthChecks widths;
    final Survey survey = new Survey();
    final Capacities capacities;

    PlanChecks(EvacuationPlan plan, RuleBook book) {
        traffic = new Traffic(plan);
        ways = traffic.ways;
        audit = new Audit(book, new Situation(traffic));
        zoning = traffic.zoning;
        doors = new DoorWidths(traffic, audit);
        widths = new WidthChecks(traffic, audit);
        List<Load> loads = plan.loads();
        Map<Integer, Load> taken = new TreeMap<>();
        loads.forEach(load -> taken.merge(load.link(), load, (a, b) -> a.people() >= b.people() ? a : b));
        List<Integer> shunned = shunned(taken);
        double groundZ = audit.situation.groundZ;
        capacities = new Capacities(traffic, audit, link -> wayOf(link, taken.get(link)));

        // A stair is as wide as the doors into it, and its exit as wide as the stair.
        loads.forEach(load -> doors.require(load, DoorWidths.Flight.NONE));
        widths.checkStairs(doorsIntoWellsM(loads), groundZ);
        requireOfWellExits(loads);
        if (shunned.stream().anyMatch(ways::isNarrow)) {
            // Narrowing a door until routes shun it must not clear its fault: people would still make for it.
            plan.rerouted(new Routes.Limits(Routes.NONE, Routes.NONE, false)).loads().stream()
                    .filter(load -> load.people() > 0 && ways.isNarrow(load.link()) && shunned.contains(load.link()))
                    .forEach(load -> doors.require(load, DoorWidths.Flight.NONE));
        }
        doors.check();
        var fitness = new DoorChecks(traffic, audit);
        taken.values().forEach(load -> fitness.check(load, doors.isWideEnough(load.link())));
        widths.checkCorridors();
        checkWings();
        HallTimes.check(traffic, audit);
        new StepChecks(traffic, audit).check();
        new RoomChecks(traffic, audit).check();
        if (!shunned.isEmpty()) {
            audit.add(Finding.of(
                    "rules.door-not-counted",
                    Severity.NOTE,
                    shunned.stream().map(link -> ways.get(link).guid()).toList(),
                    String.valueOf(shunned.size())));
        }
    }

    private void checkWings() {
        var exits = new ExitChecks(traffic, audit, survey);
        var stairways = new StairwayChecks(traffic, audit, capacities);
        var fabric = new FabricChecks(traffic, audit, ways.building().clues().fabric());
        Map<Integer, DistanceChecks> bySpace = new HashMap<>();
        for (Wing wing : Wing.allOf(traffic)) {
            var distances = new DistanceChecks(traffic, audit, wing, survey);
            int needed = exits.check(wing, distances.longestM());
            distances.check(needed > 1);
            stairways.check(wing);
            fabric.checkWindows(wing);
            wing.spaces().forEach(space -> bySpace.put(space, distances));
            survey.wings.add(new Survey.WingExits(zoning.storeyOf(wing.spaces().get(0)), wing.exits(), needed));
        }
        IntStream.range(0, traffic.spaceCount())
                .filter(space -> !bySpace.containsKey(space)
                        && traffic.plan.occupants(space) > 0
                        && traffic.peopleLeaving(space) > 0)
                .forEach(exits::passOver);
        stairways.check();
        fabric.checkRatings(space -> Optional.ofNullable(bySpace.get(space))
                .filter(distances -> distances.hasDeadEnd(space))
                .isPresent());
    }

    List<Finding> findings() {
        return audit.findings();
    }

    /** The rules that were not applied or are never checked, and the figures that are unconfirmed. */
    List<Finding> gaps() {
        return audit.gaps();
    }

    /** Null for a door that no route takes. */
    @Nullable
    Limit leastWidth(int door) {
        return doors.limit(door);
    }

    boolean isTooNarrow(int door) {
        return doors.isTooNarrow(door);
    }

    private List<Integer> shunned(Map<Integer, Load> taken) {
        return IntStream.range(0, ways.count())
                .filter(link -> ways.isOpen(link)
                        && ways.isUnfit(link)
                        && !taken.containsKey(link)
                        && ways.get(link) instanceof Door door
                        && door.from().isSpace()
                        && traffic.plan.hasWayOut(door.from().space()))
                .boxed()
                .toList();
    }

    /** A way that no route takes is seen from its inner side. */
    private Optional<Capacities.Way> wayOf(int link, @Nullable Load taken) {
        Link way = ways.get(link);
        if (way instanceof Stair) {
            return Optional.ofNullable(widths.flights.get(link));
        }
        Load load = taken != null
                ? taken
                : new Load(link, way.from().space(), way.to().space(), 0);
        return ways.isOpen(link) && load.space() >= 0
                ? Optional.of(new Capacities.Way(
                        Rule.DOOR_WIDTH,
                        doors.caseOf(load, DoorWidths.Flight.NONE),
                        ways.isWrongKind(link) ? 0 : ways.clearWidthM(link)))
                : Optional.empty();
    }

    Coverage coverage() {
        return audit.coverage;
    }

    Survey.Storey storey(int storey) {
        List<Survey.WingExits> wings =
                survey.wings.stream().filter(wing -> wing.storey() == storey).toList();
        List<@Nullable Integer> each = wings.stream()
                .flatMap(wing -> wing.exits().stream())
                .<@Nullable Integer>map(this::capacity)
                .toList();
        return new Survey.Storey(
                IntStream.range(0, traffic.spaceCount())
                        .filter(space -> zoning.storeyOf(space) == storey)
                        .map(traffic.plan::occupants)
                        .sum(),
                each.isEmpty() || each.stream().anyMatch(Objects::isNull)
                        ? null
                        : each.stream()
                                .filter(Objects::nonNull)
                                .mapToInt(people -> people)
                                .sum(),
                wings.stream().mapToInt(wing -> wing.exits().size()).sum(),
                wings.stream().mapToInt(Survey.WingExits::needed).max().orElse(0));
    }

    /** That of its doors together, or of the stair behind them if that is less. Null if no rule bounds it. */
    private @Nullable Integer capacity(Wing.Exit exit) {
        List<@Nullable Integer> doors = exit.crossings().stream()
                .map(Segment::link)
                .distinct()
                .<@Nullable Integer>map(link -> capacities.of(link).capacity())
                .toList();
        Integer ofDoors = doors.stream().anyMatch(Objects::isNull)
                ? null
                : doors.stream()
                        .filter(Objects::nonNull)
                        .mapToInt(people -> people)
                        .sum();
        Integer ofStair = exit.firstFlight() == Segment.NO_LINK
                ? null
                : capacities.of(exit.firstFlight()).capacity();
        return Stream.of(ofDoors, ofStair)
                .filter(Objects::nonNull)
                .min(Integer::compare)
                .orElse(null);
    }

    private Map<Integer, Double> doorsIntoWellsM(List<Load> loads) {
        Map<Integer, Double> widestM = new HashMap<>();
        for (Load load : loads) {
            Limit limit = doors.limit(load.link());
            if (limit != null
                    && load.people() > 0
                    && zoning.isEnclosedStairwell(load.nextSpace())
                    && !zoning.isEnclosedStairwell(load.space())) {
                widestM.merge(load.nextSpace(), limit.value(), Math::max);
            }
        }
        return widestM;
    }

    private void requireOfWellExits(List<Load> loads) {
        for (Load climb : loads) {
            if (ways.get(climb.link()) instanceof Stair stair
                    && climb.people() > 0
                    && zoning.isEnclosedStairwell(climb.nextSpace())) {
                var flight =
                        new DoorWidths.Flight(stair.widthM(), widths.requiredOfStairM(climb.link()), climb.people());
                traffic.outOf(climb.nextSpace()).stream()
                        .filter(out -> ways.get(out.link()) instanceof Door && traffic.comesFromAnotherStorey(out))
                        .forEach(out -> doors.require(out, flight));
            }
        }
    }
}
