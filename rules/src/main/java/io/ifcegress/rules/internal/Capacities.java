package io.ifcegress.rules.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** How many people each door and stair may serve: the most for whom its width rule is still met. */
public final class Capacities {
    /** No rule bounds a way that would serve this many. */
    private static final int UNBOUNDED = 100_000;

    private final Traffic traffic;
    private final Audit audit;
    private final IntFunction<Optional<Way>> ways;
    private final Map<Integer, Figures> known = new HashMap<>();

    /** A link, as its width rule sees it. */
    record Way(Rule rule, Case at, double clearM) {}

    /**
     * Of one door or stair.
     *
     * @param load the people that the code counts against it, which may be those of one storey only
     * @param capacity null if no rule bounds it
     */
    public record Figures(int load, @Nullable Integer capacity) {}

    Capacities(Traffic traffic, Audit audit, IntFunction<Optional<Way>> ways) {
        this.traffic = traffic;
        this.audit = audit;
        this.ways = ways;
    }

    Figures of(int link) {
        return known.computeIfAbsent(
                link,
                key -> ways.apply(link)
                        .map(way -> search(link, way))
                        .orElse(new Figures(traffic.plan.peopleThrough(link), null)));
    }

    private Figures search(int link, Way way) {
        int served = 0;
        int tooMany = UNBOUNDED;
        if (serves(way, tooMany)) {
            return new Figures(traffic.plan.peopleThrough(link), null);
        }
        while (tooMany - served > 1) {
            int people = (served + tooMany) / 2;
            if (serves(way, people)) {
                served = people;
            } else {
                tooMany = people;
            }
        }
        boolean byStorey = audit.supposing(way.rule(), with(way, tooMany))
                .filter(limit -> limit.row().byStorey)
                .isPresent();
        return new Figures(byStorey ? traffic.storeyPeople(link) : traffic.plan.peopleThrough(link), served);
    }

    private boolean serves(Way way, int people) {
        Case at = with(way, people);
        return audit.supposing(way.rule(), at)
                        .filter(limit -> !audit.isMet(limit, way.clearM()))
                        .isEmpty()
                && audit.book.lacking(way.rule(), at).isEmpty();
    }

    private static Case with(Way way, int people) {
        return way.at()
                .with(Fact.PEOPLE, people)
                .with(Fact.STOREY_PEOPLE, people)
                .with(Fact.DOOR_REQUIRED, 0);
    }
}
