package io.ifcegress.assessment;

import org.jspecify.annotations.Nullable;

/**
 * The evacuation with no fire.
 *
 * @param model the flow model, as the settings name it
 * @param stranded people with no way out
 * @param movementTime t_р, with everyone starting at once; null if people are present and none gets out
 * @param totalTime the same with start delays
 * @param congestionTime t_ск, the longest that a crowd denser than 0.5 m²/m² stands in one place
 */
public record EvacuationResult(
        String model,
        int people,
        int evacuated,
        int stranded,
        @Nullable Double movementTime,
        @Nullable Double totalTime,
        @Nullable Double congestionTime) {}
