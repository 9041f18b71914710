package io.ifcegress.routing.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The same people evacuated from each way in which they may be spread over the rooms. Whatever is sized for them takes
 * the worst.
 *
 * @param all the usual one first
 */
public record Evacuations(List<Evacuation> all) {
    public static Evacuations of(Evacuation only) {
        return new Evacuations(List.of(only));
    }

    public Evacuation usual() {
        return all.get(0);
    }

    /** Of equals, the usual one. */
    public Evacuation slowest() {
        return Collections.max(all, Comparator.comparingDouble(Evacuation::lastOutS));
    }

    /** The space's own crowd. */
    public int occupants(int space) {
        return most(plan -> plan.occupants(space));
    }

    public int peopleThrough(int link) {
        return most(plan -> plan.peopleThrough(link));
    }

    public int most(ToIntFunction<EvacuationPlan> people) {
        return all.stream().map(Evacuation::plan).mapToInt(people).max().orElseThrow();
    }

    public double queueS(int link) {
        return all.stream().mapToDouble(each -> each.queueS(link)).max().orElseThrow();
    }

    /** Null if the space never has people, or they have no way out. */
    public @Nullable Double lastOutS(int space) {
        return all.stream()
                .map(each -> each.lastOutS(space))
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
    }
}
