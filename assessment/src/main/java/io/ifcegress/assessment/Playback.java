package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who is where when, for showing the evacuations.
 *
 * @param paths the stretches that tracks are made of
 * @param runs the evacuation with no fire, and then those of the worst scenarios
 */
public record Playback(List<Stretch> paths, List<Run> runs) {
    /**
     * A line on the plan, to the decimetre.
     *
     * @param storey an index into the plan's storeys
     */
    public record Stretch(int storey, List<Plan.Point> line) {}

    /**
     * One evacuation. Its series have a value for each interval from ignition.
     *
     * @param origin the GlobalId of the fire room; null with no fire
     * @param remaining the people who are not yet out, the stranded included
     * @param peoplePerTrack above 1 if the tracks are a sample
     * @param smoke for the spaces that it reaches
     * @param hazards for the fire room, and the place that governs; empty if the fire model gives no series
     * @param worstRoute the way of the person who fares worst; empty with no fire
     * @param caught the people who have so far been in a place after it was blocked; empty with no fire
     */
    public record Run(
            @Nullable String origin,
            double interval,
            List<Integer> remaining,
            int peoplePerTrack,
            List<Track> tracks,
            List<Smoke> smoke,
            List<Hazards> hazards,
            List<Leg> worstRoute,
            List<Integer> caught) {
        public Run {
            worstRoute = worstRoute == null ? List.of() : List.copyOf(worstRoute);
            caught = caught == null ? List.of() : List.copyOf(caught);
        }

        /** With the components of release 0.1.0. */
        public Run(
                @Nullable String origin,
                double interval,
                List<Integer> remaining,
                int peoplePerTrack,
                List<Track> tracks,
                List<Smoke> smoke,
                List<Hazards> hazards) {
            this(origin, interval, remaining, peoplePerTrack, tracks, smoke, hazards, List.of(), List.of());
        }
    }

    /**
     * One segment of a person's way out.
     *
     * @param space an index into the results' spaces
     * @param kind as a segment's
     * @param time when the person leaves it, from ignition
     * @param blockingTime that of its space
     */
    public record Leg(
            int space,
            String kind,
            double length,
            double width,
            double exitWidth,
            double time,
            @Nullable Double blockingTime) {}

    /**
     * The smoke in one space.
     *
     * @param space an index into the results' spaces
     * @param obscuration per cent of light lost in a metre, as a mean over the height
     */
    public record Smoke(int space, @Nullable Double blockingTime, List<Integer> obscuration) {}

    /**
     * Conditions in one space.
     *
     * @param space an index into the results' spaces
     * @param layerHeight the smoke layer's underside; 0 where the space is one mixed zone
     * @param temperature at head height, in °C
     * @param visibility at head height, up to 30 m
     */
    public record Hazards(int space, List<Double> layerHeight, List<Double> temperature, List<Double> visibility) {}

    /**
     * One person's way out.
     *
     * @param paths indexes into the paths
     * @param times when they set off, and when they come to the end of each path
     * @param caughtAt when they are first in a place that is blocked; null if they never are
     */
    public record Track(
            List<Integer> paths,
            List<Double> times,
            @Nullable Double caughtAt) {
        /** With the components of release 0.1.0. */
        public Track(List<Integer> paths, List<Double> times) {
            this(paths, times, null);
        }
    }
}
