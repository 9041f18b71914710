package io.ifcegress.risk.internal.study;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.tree.Loss;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
 * @param lines one for each group of people, in each run of the fire
 * @param doors null if the fire was run once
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
        Beside beside,
        List<GroupLine> lines,
        @Nullable DoorCases doors) {

    /**
     * A fire that was run with its doors shut, and again with them open. The outcome's people are those of the worse run.
     *
     * @param open that is the one with open doors
     * @param weight its weight
     * @param otherWithWayOut P_э in the other run, among those who have a way out
     */
    public record DoorCases(boolean open, double weight, double otherWithWayOut) {}

    /** Formula (8) of Order 1140. Q_B is linear in P_э, so the chances may be weighed in place of the risks. */
    Outcome weighedWith(Outcome open, double openShare, double bestChance) {
        boolean openIsWorse = WORST_FIRST.compare(open, this) < 0;
        Outcome worse = openIsWorse ? open : this;
        Exposure other = (openIsWorse ? this : open).worstMoving;
        return new Outcome(
                scenario,
                worse.spread,
                failure,
                worse.blockingS,
                people,
                worse.notEvacuated,
                probability + openShare * (open.probability - probability),
                worse.governing,
                worse.worstMoving,
                worse.tightest,
                worse.othersSpareS,
                beside,
                Stream.concat(weighed(false, 1 - openShare), open.weighed(true, openShare))
                        .toList(),
                new DoorCases(
                        openIsWorse,
                        openIsWorse ? openShare : 1 - openShare,
                        other == null ? bestChance : other.probability()));
    }

    private Stream<GroupLine> weighed(boolean open, double weight) {
        return lines.stream().map(line -> new GroupLine(line.group(), line.worst(), line.hazard(), open, weight));
    }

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
