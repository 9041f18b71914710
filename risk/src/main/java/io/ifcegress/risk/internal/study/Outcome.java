package io.ifcegress.risk.internal.study;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.tree.Loss;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one fire does.
 *
 * @param spread what the fire does to its own room, and to the place that governs
 * @param failure why that is not known, or null. Every space then counts as blocked from the start.
 * @param blockingS t_бл of the fire room
 * @param notEvacuated N_неэв, the stranded included
 * @param probability P_э of the building
 * @param governing the worst off of the people; in an empty building, of the imagined ones
 * @param worstMoving the same among those who have a way out; null if none of them was assessed
 * @param tightest the person with a way out who has the least time to spare, where they have it; null if no place on anybody's way is blocked
 * @param othersSpareS the least time to spare of the people who start outside the fire room
 */
public record Outcome(
        Scenario scenario,
        FireSpread spread,
        @Nullable Message failure,
        double blockingS,
        int people,
        int notEvacuated,
        double probability,
        Exposure governing,
        @Nullable Exposure worstMoving,
        @Nullable Exposure tightest,
        double othersSpareS,
        Beside beside) {

    static final Comparator<Outcome> WORST_FIRST =
            Comparator.comparingDouble(Outcome::probability).thenComparing(Outcome::governing, Exposure.WORST_FIRST);

    /**
     * What stands beside the regulation's figure.
     *
     * @param caught by the space that they start in, those who do not get out though they turn from what is blocked
     * @param losses none if there is no event tree
     */
    public record Beside(Map<Integer, Integer> caught, List<Loss> losses, Order1140Preview.@Nullable Preview preview) {}
}
