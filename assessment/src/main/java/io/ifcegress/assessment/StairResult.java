package io.ifcegress.assessment;

/**
 * One climb of a stair or a ramp, from a floor to the next.
 *
 * @param length along the slope, landings included
 * @param people how many use it with no fire
 */
public record StairResult(
        String guid, String name, boolean ramp, double width, double length, double fromZ, double toZ, int people) {}
