package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Terms;
import io.ifcegress.routing.internal.graph.Trail;
import io.ifcegress.routing.internal.people.Population;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Turns people away from doors and rooms that are blocked by the time they get there. They find out at the door, and
 * never go back to anything that they know to be blocked, so each blockage turns a person at most once.
 */
final class Diversions {
    private final Map<Integer, Double> linksS;
    private final Map<Integer, Double> spacesS;
    private final Map<Integer, Double> struckS;
    private final Map<Terms, Routes> known = new HashMap<>();

    /** By space, {@code struckS} is when it becomes untenable. Nobody enters it then, and those in it are caught. */
    Diversions(Population.Blockages blockages, Map<Integer, Double> struckS) {
        linksS = blockages.linksS();
        spacesS = new HashMap<>(blockages.spacesS());
        struckS.forEach((space, timeS) -> spacesS.merge(space, timeS, Math::min));
        this.struckS = struckS;
    }

    /** Empty if nobody meets a blockage. Those who are caught, or then have no way out, are left out of the list. */
    Optional<List<Evacuee>> after(Evacuation run) {
        if (linksS.isEmpty() && spacesS.isEmpty()) {
            return Optional.empty();
        }
        List<Evacuee> evacuees = new ArrayList<>();
        boolean changed = false;
        for (int walker = 0; walker < run.plan().scheme().walkers().size(); walker++) {
            Evacuee evacuee = run.plan().evacuee(walker);
            List<Trail> parts = evacuee.trail().onwards();
            List<Double> crossedS = run.crossingTimesS(walker);
            int at = 0;
            while (at < parts.size()
                    && crossedS.get(at) <= blockedS(parts.get(at).crossing())) {
                at++;
            }
            boolean caught = isCaught(run, walker, at < parts.size() ? crossedS.get(at) : Double.POSITIVE_INFINITY);
            changed |= caught || at < parts.size();
            if (!caught) {
                (at < parts.size() ? turned(evacuee, parts, at) : Optional.of(evacuee)).ifPresent(evacuees::add);
            }
        }
        return changed ? Optional.of(evacuees) : Optional.empty();
    }

    /** Whether some space is struck with the walker in it, up to the moment at which they turn. */
    private boolean isCaught(Evacuation run, int walker, double turnS) {
        boolean[] caught = {false};
        run.follow(
                walker,
                (space, leftS) ->
                        caught[0] |= leftS <= turnS && leftS > struckS.getOrDefault(space, Double.POSITIVE_INFINITY));
        return caught[0];
    }

    private Optional<Evacuee> turned(Evacuee evacuee, List<Trail> parts, int at) {
        Segment blocked = parts.get(at).crossing();
        double timeS = blockedS(blocked);
        Terms before = evacuee.routes().terms();
        Routes routes = known.computeIfAbsent(
                before.withExit(Routes.NONE)
                        .withShut(
                                shutBy(timeS, linksS, before.shutLinks()), shutBy(timeS, spacesS, before.shutSpaces())),
                evacuee.routes()::onceUnder);
        return routes.turningFrom(blocked).map(away -> {
            Trail trail = parts.get(at).turningInto(away, timeS);
            for (int i = at - 1; i >= 0; i--) {
                trail = parts.get(i).followedBy(trail);
            }
            return new Evacuee(routes, evacuee.start(), trail, evacuee.profile(), evacuee.probe(), evacuee.lateness());
        });
    }

    private static Set<Integer> shutBy(double timeS, Map<Integer, Double> blockedS, Set<Integer> known) {
        Set<Integer> shut = new HashSet<>(known);
        shut.retainAll(blockedS.keySet());
        blockedS.forEach((place, sinceS) -> {
            if (sinceS <= timeS) {
                shut.add(place);
            }
        });
        return shut;
    }

    private double blockedS(Segment crossing) {
        return Math.min(
                linksS.getOrDefault(crossing.link(), Double.POSITIVE_INFINITY),
                spacesS.getOrDefault(crossing.nextSpace(), Double.POSITIVE_INFINITY));
    }
}
