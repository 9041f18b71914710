package io.ifcegress.assessment;

import org.jspecify.annotations.Nullable;

/**
 * One climb of a stair or a ramp, from a floor to the next.
 *
 * @param length along the slope, landings included
 * @param people how many use it with no fire
 * @param mark its number on the drawings; null if it has none
 * @param load the people whom the rules count against its width, which may be those of one storey
 * @param capacity the most people for whom its width meets the rules; null if none bounds it
 * @param riser null for a ramp, or if the shape shows no steps
 */
public record StairResult(
        String guid,
        String name,
        boolean ramp,
        double width,
        double length,
        double fromZ,
        double toZ,
        int people,
        @Nullable String mark,
        @Nullable Integer load,
        @Nullable Integer capacity,
        @Nullable Double riser,
        @Nullable Double tread) {
    /** With the components of release 0.1.0. */
    public StairResult(
            String guid, String name, boolean ramp, double width, double length, double fromZ, double toZ, int people) {
        this(guid, name, ramp, width, length, fromZ, toZ, people, null, null, null, null, null);
    }

    public String label() {
        return mark != null ? mark : name;
    }
}
