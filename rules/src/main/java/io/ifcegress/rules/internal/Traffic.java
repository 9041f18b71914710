package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.zoning.Dwellings;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Trail;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Who passes where in a plan, and from which storeys they come. */
final class Traffic {
    final EvacuationPlan plan;
    final EvacuationGraph graph;
    final Ways ways;
    final Zoning zoning;
    private final Map<Integer, List<EvacuationPlan.Load>> outOf;
    private final Map<Integer, Map<Integer, Integer>> byLinkAndStorey = new HashMap<>();

    private final Map<Integer, Map<Integer, Route>> routes = new HashMap<>();

    /** By stair, the dwellings whose people take it, each with its storey. */
    private final Map<Integer, Map<Integer, Integer>> homes = new HashMap<>();

    /** The way of those of a room's own people who leave it by one door. */
    record Route(Trail trail, int people) {}

    Traffic(EvacuationPlan plan) {
        this.plan = plan;
        graph = plan.routes().graph();
        ways = graph.ways();
        zoning = ways.zoning();
        outOf = plan.loads().stream().collect(Collectors.groupingBy(EvacuationPlan.Load::space));
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            if (!plan.scheme().walkers().get(walker).probe()) {
                int own = plan.start(walker).crossing().space();
                int storey = zoning.storeyOf(own);
                routes.computeIfAbsent(own, key -> new HashMap<>())
                        .merge(
                                plan.trail(walker).crossing().link(),
                                new Route(plan.trail(walker), 1),
                                (first, next) -> new Route(first.trail(), first.people() + 1));
                for (Trail at = plan.trail(walker); at != null; at = at.next()) {
                    if (at.crossing().isClimb() && zoning.dwellings().of(own) != Dwellings.NONE) {
                        homes.computeIfAbsent(at.crossing().link(), key -> new HashMap<>())
                                .putIfAbsent(zoning.dwellings().of(own), storey);
                    }

                    byLinkAndStorey
                            .computeIfAbsent(at.crossing().link(), key -> new HashMap<>())
                            .merge(storey, 1, Integer::sum);
                }
            }
        }
    }

    Space space(int index) {
        return ways.building().spaces().get(index);
    }

    int spaceCount() {
        return ways.building().spaces().size();
    }

    /** The ways out of a space that some route takes. */
    List<EvacuationPlan.Load> outOf(int space) {
        return outOf.getOrDefault(space, List.of());
    }

    /** Its own people, and those who pass through. */
    int peopleLeaving(int space) {
        return outOf(space).stream().mapToInt(EvacuationPlan.Load::people).sum();
    }

    int peopleOver(Segment crossing) {
        return outOf(crossing.space()).stream()
                .filter(load -> load.link() == crossing.link())
                .mapToInt(EvacuationPlan.Load::people)
                .sum();
    }

    boolean isTaken(Segment crossing) {
        return outOf(crossing.space()).stream().anyMatch(load -> load.link() == crossing.link());
    }

    /** Whether a crossing takes people out of the building or into a stairwell. */
    boolean shelters(Segment crossing) {
        return crossing.leadsOutside()
                || graph.leavesBuilding(crossing)
                || zoning.isEnclosedStairwell(crossing.nextSpace());
    }

    /** How many of those who cross a link start on each storey. */
    Map<Integer, Integer> byStorey(int link) {
        return byLinkAndStorey.getOrDefault(link, Map.of());
    }

    /** The most that any one storey sends over a link. Where people from above and from below meet, the two add up. */
    int storeyPeople(int link) {
        int here = ways.get(link).from().isSpace()
                ? zoning.storeyOf(ways.get(link).from().space())
                : -1;
        var most = new int[3];
        byStorey(link).forEach((storey, people) -> {
            int side = 1 + Integer.signum(storey - here);
            most[side] = Math.max(most[side], people);
        });
        return Math.max(most[1], most[0] + most[2]);
    }

    /** Those that a room's own people take. */
    Collection<Route> routesFrom(int space) {
        return routes.getOrDefault(space, Map.of()).values();
    }

    /** Whether a link has one dwelling at both its ends. */
    boolean isWithinADwelling(Link link) {
        int dwelling = zoning.dwellings().of(link.from().space());
        return dwelling != Dwellings.NONE
                && dwelling == zoning.dwellings().of(link.to().space());
    }

    String rooms(Link way) {
        return spaces(way).map(Space::label).collect(Collectors.joining(" / "));
    }

    List<String> spaceGuids(Link way) {
        return spaces(way).map(Space::guid).toList();
    }

    private Stream<Space> spaces(Link way) {
        return Stream.of(way.from(), way.to()).filter(Side::isSpace).map(side -> space(side.space()));
    }

    /** Whether any of those who cross a link come from another storey than the one that they leave by it. */
    boolean comesFromAnotherStorey(EvacuationPlan.Load load) {
        int own = zoning.storeyOf(load.space());
        return byStorey(load.link()).keySet().stream().anyMatch(storey -> storey != own);
    }

    /** The most dwellings of any one storey whose people take a stair. */
    int mostDwellingsOfAStorey(int link) {
        Collection<Integer> storeys = homes.getOrDefault(link, Map.of()).values();
        return storeys.stream()
                .distinct()
                .mapToInt(storey -> Collections.frequency(storeys, storey))
                .max()
                .orElse(0);
    }
}
