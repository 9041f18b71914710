package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.EvacuationPlan.Load;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks one plan's doors, corridors, stairs, exits and distances against a rule set. */
final class PlanChecks {
    private final Traffic traffic;
    private final Ways ways;
    private final Audit audit;
    private final Zoning zoning;
    private final DoorWidths doors;
    private final WidthChecks widths;

    PlanChecks(EvacuationPlan plan, RuleBook book) {
        traffic = new Traffic(plan);
        ways = traffic.ways;
        audit = new Audit(book);
        zoning = traffic.zoning;
        doors = new DoorWidths(traffic, audit);
        widths = new WidthChecks(traffic, audit);
        List<Load> loads = plan.loads();
        Map<Integer, Load> taken = new TreeMap<>();
        loads.forEach(load -> taken.merge(load.link(), load, (a, b) -> a.people() >= b.people() ? a : b));
        List<Integer> shunned = shunned(taken);
        double groundZ = groundZ(loads);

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
        var exits = new ExitChecks(traffic, audit, groundZ);
        var inWings = new BitSet();
        for (Wing wing : Wing.allOf(traffic)) {
            int needed = exits.check(wing);
            new DistanceChecks(traffic, audit, wing, groundZ).check(needed > 1);
            wing.spaces().forEach(inWings::set);
        }
        IntStream.range(0, traffic.spaceCount())
                .filter(space -> !inWings.get(space) && plan.occupants(space) > 0 && traffic.peopleLeaving(space) > 0)
                .forEach(exits::passOver);
        HallTimes.check(traffic, audit);
        if (!shunned.isEmpty()) {
            audit.add(Finding.of(
                    "rules.door-not-counted",
                    Severity.NOTE,
                    shunned.stream().map(link -> ways.get(link).guid()).toList(),
                    String.valueOf(shunned.size())));
        }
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

    /** The floor by which most people leave. */
    private double groundZ(List<Load> loads) {
        Map<Long, Integer> byDecimetre = new TreeMap<>();
        loads.stream()
                .filter(load -> load.leadsOutside())
                .forEach(load -> byDecimetre.merge(
                        Math.round(10 * traffic.space(load.space()).floorZ()), load.people(), Integer::sum));
        return byDecimetre.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> most.getKey() / 10.0)
                .orElse(0.0);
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
                        .filter(out -> ways.get(out.link()) instanceof Door && comesFromAnotherStorey(out))
                        .forEach(out -> doors.require(out, flight));
            }
        }
    }

    private boolean comesFromAnotherStorey(Load load) {
        int own = zoning.storeyOf(load.space());
        return traffic.byStorey(load.link()).keySet().stream().anyMatch(storey -> storey != own);
    }
}
