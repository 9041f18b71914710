package io.ifcegress.assessment;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of way with one exit, in Order 382's calculation scheme.
 *
 * @param kind level, door, stairDown, stairUp, rampDown or rampUp
 * @param length that of the longest walk in it
 * @param firstTime when the first person leaves it, from ignition
 * @param lastTime when the last does
 * @param queueTime for how long a jam stands at its exit
 * @param working null unless the model is the analytical one
 */
public record SegmentResult(
        String name,
        String kind,
        double length,
        double width,
        String exitKind,
        double exitWidth,
        int people,
        double firstTime,
        double lastTime,
        double queueTime,
        @Nullable Working working) {

    /**
     * The segment's line in the hand calculation. Speeds and intensities are in m/min, as in the order.
     *
     * @param peopleArea N f, of all who pass
     * @param density D, in m²/m²
     * @param intensity q
     * @param speed V
     * @param exitIntensity the q that the flow would need at the exit
     * @param delay t_з
     * @param time t, for the whole length
     */
    public record Working(
            double peopleArea,
            double density,
            double intensity,
            double speed,
            double exitIntensity,
            double delay,
            double time) {}
}
