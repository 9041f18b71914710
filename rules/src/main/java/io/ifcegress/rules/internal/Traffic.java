package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.EvacuationGraph;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Trail;
import io.ifcegress.routing.internal.graph.Ways;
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

    Traffic(EvacuationPlan plan) {
        this.plan = plan;
        graph = plan.routes().graph();
        ways = graph.ways();
        zoning = ways.zoning();
        outOf = plan.loads().stream().collect(Collectors.groupingBy(EvacuationPlan.Load::space));
        for (int walker = 0; walker < plan.scheme().walkers().size(); walker++) {
            if (!plan.scheme().walkers().get(walker).probe()) {
                int storey = zoning.storeyOf(plan.start(walker).crossing().space());
                for (Trail at = plan.trail(walker); at != null; at = at.next()) {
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

    /** The most that any one storey sends over a link. */
    int storeyPeople(int link) {
        return byStorey(link).values().stream().reduce(0, Math::max);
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
}
