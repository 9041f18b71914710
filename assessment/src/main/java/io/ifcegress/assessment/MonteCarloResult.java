package io.ifcegress.assessment;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Random trials of a fire that neither first aid nor suppression puts out.
 *
 * @param evacuationProbability the share of the trials in which everyone gets out and no jam lasts over 6 minutes
 * @param low the lower end of its exact 95 % interval
 * @param high the upper end
 * @param normalApproximation the chance of being in time if the passing and blocking times are taken as normal
 * @param failureFrequency Q by the six-branch tree: the fires a year from which not everyone gets out
 * @param firstAid P_1
 * @param suppression P_A
 * @param branches the four that are simulated
 * @param evacuationTime when the last person is outside
 * @param passingTime when the last leaves the place with the least time to spare; null if no route was ever blocked
 * @param blockingTime when that place is blocked
 * @param inputs the most influential first
 * @param replay null unless it was asked for
 */
public record MonteCarloResult(
        int trials,
        double evacuationProbability,
        double low,
        double high,
        long seed,
        @Nullable Double normalApproximation,
        double failureFrequency,
        double firstAid,
        double suppression,
        List<Branch> branches,
        @Nullable Distribution evacuationTime,
        @Nullable Distribution passingTime,
        @Nullable Distribution blockingTime,
        List<Influence> inputs,
        List<Trial> worst,
        @Nullable Replay replay) {

    /**
     * Which systems work.
     *
     * @param probability given that the fire grows
     * @param safe its trials in which everyone gets out
     */
    public record Branch(boolean warning, boolean smokeControl, double probability, int trials, int safe) {}

    /**
     * A time over the trials.
     *
     * @param counts in bins of {@code binWidth} seconds from 0
     */
    public record Distribution(
            double mean, double sd, double p5, double median, double p95, int binWidth, List<Integer> counts) {}

    /** An input's correlation with the time to spare. */
    public record Influence(String name, double correlation) {}

    /**
     * One trial.
     *
     * @param origin the GlobalId of the fire room
     * @param inputs what was drawn, by name
     * @param place the GlobalId of the space with the least time to spare
     */
    public record Trial(
            int number,
            String origin,
            boolean warning,
            boolean smokeControl,
            Map<String, Double> inputs,
            int people,
            int caught,
            double congestionTime,
            double evacuationTime,
            @Nullable String place,
            @Nullable Double passingTime,
            @Nullable Double blockingTime) {}

    /** A trial in full, as people turn from what is blocked. */
    public record Replay(Trial trial, List<Space> spaces, List<SegmentResult> segments) {}

    /**
     * A space in one trial.
     *
     * @param caught those of its occupants who do not get out
     * @param egressTime when the last of the others is outside
     */
    public record Space(
            String guid,
            int occupants,
            int caught,
            @Nullable Double egressTime,
            @Nullable Double blockingTime) {}
}
