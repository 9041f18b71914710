package io.ifcegress.risk.internal;

import org.jspecify.annotations.Nullable;

/**
 * What one fire does.
 *
 * @param blockingS t_бл of the fire room
 * @param notEvacuated N_неэв, the stranded included
 * @param probability P_э of the building
 * @param governing the worst off of the people; in an empty building, of the imagined ones
 * @param worstMoving the same among those who have a way out; null if none of them was assessed
 */
public record Outcome(
        Scenario scenario,
        double blockingS,
        int people,
        int notEvacuated,
        double probability,
        Exposure governing,
        @Nullable Exposure worstMoving) {}
