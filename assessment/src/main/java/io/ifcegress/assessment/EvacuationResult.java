package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The evacuation with no fire.
 *
 * @param model the flow model, as the settings name it
 * @param stranded people with no way out
 * @param inRefuge those of the evacuated who wait in a refuge
 * @param movementTime t_р, with everyone starting at once; null if people are present and none gets out
 * @param totalTime the same with start delays
 * @param congestionTime t_ск, the longest that a crowd denser than 0.5 m²/m² stands in one place
 */
public record EvacuationResult(
        String model,
        int people,
        int evacuated,
        int stranded,
        int inRefuge,
        @Nullable Double movementTime,
        @Nullable Double totalTime,
        @Nullable Double congestionTime,
        List<SegmentResult> segments) {
    public EvacuationResult {
        segments = List.copyOf(segments);
    }
}
