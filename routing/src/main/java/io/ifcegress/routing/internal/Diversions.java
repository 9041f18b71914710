package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Trail;
import io.ifcegress.routing.internal.people.Population;
import java.util.ArrayList;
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
    private Diversions() {}

    /** Empty if nobody meets a blockage. Those who then have no way out are left out of the list. */
    static Optional<List<Evacuee>> after(Evacuation run) {
        Population.Blockages blockages = run.plan().population().blockages();
        if (blockages.isEmpty()) {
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
                    && crossedS.get(at) <= blockedS(parts.get(at).crossing(), blockages)) {
                at++;
            }
            if (at == parts.size()) {
                evacuees.add(evacuee);
            } else {
                changed = true;
                turned(evacuee, parts, at, blockages).ifPresent(evacuees::add);
            }
        }
        return changed ? Optional.of(evacuees) : Optional.empty();
    }

    private static Optional<Evacuee> turned(
            Evacuee evacuee, List<Trail> parts, int at, Population.Blockages blockages) {
        Segment blocked = parts.get(at).crossing();
        double timeS = blockedS(blocked, blockages);
        Routes before = evacuee.routes();
        Routes known = before.under(before.terms()
                .withExit(Routes.NONE)
                .withShut(
                        shutBy(timeS, blockages.linksS(), before.terms().shutLinks()),
                        shutBy(timeS, blockages.spacesS(), before.terms().shutSpaces())));
        return known.turningFrom(blocked).map(away -> {
            Trail trail = parts.get(at).turningInto(away, timeS);
            for (int i = at - 1; i >= 0; i--) {
                trail = parts.get(i).followedBy(trail);
            }
            return new Evacuee(known, evacuee.start(), trail, evacuee.profile(), evacuee.probe());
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

    private static double blockedS(Segment crossing, Population.Blockages blockages) {
        return Math.min(
                blockages.linksS().getOrDefault(crossing.link(), Double.POSITIVE_INFINITY),
                blockages.spacesS().getOrDefault(crossing.nextSpace(), Double.POSITIVE_INFINITY));
    }
}
