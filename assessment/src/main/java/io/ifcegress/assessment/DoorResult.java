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
 * @param mark its number on the drawings; null if it has none
 * @param load the people whom the rules count against its width, which may be those of one storey
 * @param capacity the most people for whom its width meets the rules; null if none bounds it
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
        boolean closed,
        @Nullable String mark,
        @Nullable Integer load,
        @Nullable Integer capacity) {

    /** With the components of release 0.1.0. */
    public DoorResult(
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
        this(
                guid,
                name,
                storey,
                width,
                clearWidth,
                requiredWidth,
                clause,
                tooNarrow,
                spaces,
                exit,
                people,
                queueTime,
                clearWidthSource,
                kind,
                leaves,
                swing,
                closed,
                null,
                null,
                null);
    }

    public DoorResult {
        spaces = List.copyOf(spaces);
    }

    public String label() {
        return mark != null ? mark : name.isBlank() ? guid : name;
    }
}
