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
     */
    public record Run(
            @Nullable String origin,
            double interval,
            List<Integer> remaining,
            int peoplePerTrack,
            List<Track> tracks) {}

    /**
     * One person's way out.
     *
     * @param paths indexes into the paths
     * @param times when they set off, and when they come to the end of each path
     */
    public record Track(List<Integer> paths, List<Double> times) {}
}
