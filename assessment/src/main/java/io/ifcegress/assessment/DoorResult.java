package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures for one door.
 *
 * @param storey the storey's name
 * @param width overall, checked against the geometry; null if the model does not tell
 * @param requiredWidth the clear width that the rules ask for; null if none applies
 * @param clause the one that asks for that width
 * @param tooNarrow the door has a {@code door-width} error; the rules' tolerance is allowed for
 * @param spaces the GlobalIds of the spaces on its sides
 * @param people how many pass through it with no fire
 * @param queueTime how long a queue stands at it
 * @param clearWidthSource {@code model}, {@code settings}, {@code frameAllowance}, or {@code assumed} if the door has no width
 * @param kind {@code hinged}, {@code sliding}, {@code folding}, {@code revolving}, {@code lifting},
 *     {@code gate}, {@code hatch} or {@code turnstile}; null if unknown
 * @param swing {@code inward} (into the first of its spaces), {@code outward} or {@code both}; null if unknown
 * @param closed not to be used in an evacuation
 */
public record DoorResult(
        String guid,
        String name,
        String storey,
        @Nullable Double width,
        @Nullable Double clearWidth,
        @Nullable Double requiredWidth,
        @Nullable String clause,
        boolean tooNarrow,
        List<String> spaces,
        boolean exit,
        int people,
        @Nullable Double queueTime,
        String clearWidthSource,
        @Nullable String kind,
        @Nullable Integer leaves,
        @Nullable String swing,
        boolean closed) {

    public DoorResult {
        spaces = List.copyOf(spaces);
    }

    public String label() {
        return name.isBlank() ? guid : name;
    }
}
