package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Trail;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The stairs as a system: which may be open, where they end, what is left without one, and their refuges. */
record StairwayChecks(Traffic traffic, Audit audit, Capacities capacities) {
    void check() {
        checkOpenStairs();
        checkDischarge();
    }

    /** An open stair is reported once, under the top flight of the longest way down it. */
    private void checkOpenStairs() {
        Map<Integer, List<Segment>> byLastFlight = new TreeMap<>();
        for (int space = 0; space < traffic.spaceCount(); space++) {
            for (Traffic.Route route : traffic.routesFrom(space)) {
                List<Segment> open = route.trail().onwards().stream()
                        .map(Trail::crossing)
                        .filter(step -> traffic.ways.get(step.link()) instanceof Stair stair
                                && !stair.ramp()
                                && !traffic.zoning.isEnclosedStairwell(step.space())
                                && !traffic.shelters(step)
                                && !traffic.space(step.space()).outdoor())
                        .toList();
                if (!open.isEmpty()) {
                    byLastFlight.merge(
                            open.get(open.size() - 1).link(),
                            open,
                            (a, b) -> storeysJoined(a) >= storeysJoined(b) ? a : b);
                }
            }
        }
        byLastFlight.values().stream()
                .filter(flights -> storeysJoined(flights) > 1)
                .forEach(flights -> {
                    int top = flights.get(0).link();
                    long enclosed = traffic.zoning.wingOf(flights.get(0).space()).stream()
                            .flatMap(space -> traffic.graph.crossingsOutOf(space).stream())
                            .filter(traffic::shelters)
                            .count();
                    Case at = Case.in(traffic.space(
                                    flights.get(flights.size() - 1).nextSpace()))
                            .with(Fact.EXITS, (double) enclosed);
                    audit.check(
                            Rule.OPEN_STAIR,
                            at,
                            () -> storeysJoined(flights),
                            Severity.ERROR,
                            flights.stream()
                                    .map(flight ->
                                            traffic.ways.get(flight.link()).guid())
                                    .distinct()
                                    .toList(),
                            traffic.ways.label(top),
                            traffic.rooms(traffic.ways.get(top)));
                });
    }

    private int storeysJoined(List<Segment> flights) {
        return 1
                + Math.abs(flights.stream()
                        .mapToInt(flight -> audit.situation.levelOf(traffic.space(flight.space()))
                                - audit.situation.levelOf(traffic.space(flight.nextSpace())))
                        .sum());
    }

    /** A stair ends well if one of its doors leads outside, or into a passage on which no room opens. */
    private void checkDischarge() {
        List<Integer> feet = IntStream.range(0, traffic.spaceCount())
                .filter(space -> traffic.zoning.isEnclosedStairwell(space)
                        && !traffic.space(space).outdoor()
                        && audit.situation.levelOf(traffic.space(space)) == 0
                        && traffic.outOf(space).stream()
                                .anyMatch(out -> !traffic.zoning.isEnclosedStairwell(out.nextSpace())
                                        && traffic.comesFromAnotherStorey(out)))
                .boxed()
                .toList();
        List<Space> indoors = feet.stream()
                .filter(foot -> traffic.graph.crossingsOutOf(foot).stream()
                        .noneMatch(out ->
                                traffic.graph.leavesBuilding(out) || (!out.isClimb() && isPassage(out.nextSpace()))))
                .map(traffic::space)
                .toList();
        if (!feet.isEmpty()) {
            audit.check(
                    Rule.EXIT_DISCHARGE,
                    Case.in(traffic.space(feet.get(0))).with(Fact.EXITS, feet.size()),
                    indoors::size,
                    Severity.ERROR,
                    indoors.stream().map(Space::guid).toList(),
                    Labels.ofSpaces(indoors));
        }
    }

    private boolean isPassage(int space) {
        List<Segment> ways = traffic.graph.crossingsOutOf(space);
        return traffic.zoning.isThoroughfare(space)
                && ways.stream().anyMatch(traffic.graph::leavesBuilding)
                && ways.stream()
                        .allMatch(out -> out.leadsOutside()
                                || traffic.space(out.nextSpace()).outdoor()
                                || (traffic.zoning.isCirculation(out.nextSpace())
                                        && (traffic.ways.get(out.link()) instanceof Door
                                                || traffic.zoning.isEnclosedStairwell(out.nextSpace()))));
    }

    void check(Wing wing) {
        Space first = traffic.space(wing.spaces().get(0));
        int level = audit.situation.levelOf(first);
        if (level == 0 || wing.spaces().stream().allMatch(space -> traffic.plan.occupants(space) == 0)) {
            return;
        }
        // A model does not show the place that a wheelchair waits in, so only a marked refuge meets the rule.
        audit.limit(Rule.REFUGE, Case.in(first).with(Fact.LEVEL, level))
                .filter(least -> traffic.plan.population().refuges().stream()
                                .filter(refuge -> traffic.zoning.storeyOf(refuge) == first.storey())
                                .count()
                        < least.value())
                .ifPresent(least -> audit.notChecked(Rule.REFUGE, first.guid()));
        if (audit.book.has(Rule.STAIR_LOSS)) {
            checkLoss(wing, first);
        }
    }

    private void checkLoss(Wing wing, Space first) {
        List<Integer> flights = wing.exits().stream()
                .map(Wing.Exit::firstFlight)
                .filter(link -> link != Segment.NO_LINK)
                .distinct()
                .toList();
        List<Integer> each = flights.stream()
                .map(link -> capacities.of(link).capacity())
                .filter(Objects::nonNull)
                .toList();
        if (flights.size() < 2 || flights.size() < wing.exits().size()) {
            return;
        }
        boolean lobbies = wing.exits().stream()
                .flatMap(exit -> exit.crossings().stream())
                .allMatch(door -> traffic.zoning.isEnclosedStairwell(door.nextSpace())
                        && traffic.space(door.space()).use() == SpaceUse.LOBBY);
        Case at = Case.in(first)
                .with(
                        Fact.PEOPLE,
                        flights.stream().mapToInt(traffic.plan::peopleThrough).sum())
                .with(Fact.LOBBIES, lobbies);
        audit.check(
                Rule.STAIR_LOSS,
                at,
                () -> each.size() < flights.size()
                        ? Double.NaN
                        : each.stream().mapToInt(people -> people).sum() - Collections.max(each),
                Severity.ERROR,
                flights.stream()
                        .map(link -> traffic.ways.get(link).guid())
                        .distinct()
                        .toList(),
                traffic.ways.building().storeys().get(first.storey()).name());
    }
}
