package io.ifcegress.assessment.internal;

import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Playback;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.Tracks;
import io.ifcegress.routing.internal.flow.Scheme;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the evacuations that the results can show. A large crowd is sampled, to keep the report small. */
final class Playbacks {
    private static final int MOST_INTERVALS = 120;

    private final Map<Playback.Stretch, Integer> paths = new LinkedHashMap<>();
    private final List<Playback.Run> runs = new ArrayList<>();

    Playbacks add(@Nullable String origin, Evacuation evacuation, int mostTracks) {
        List<Scheme.Walker> walkers = evacuation.plan().scheme().walkers();
        int[] people = IntStream.range(0, walkers.size())
                .filter(i -> !walkers.get(i).probe())
                .toArray();
        int stride = Math.max(1, (people.length + mostTracks - 1) / mostTracks);
        List<Playback.Track> tracks = IntStream.range(0, people.length)
                .filter(i -> i % stride == 0)
                .mapToObj(i -> track(evacuation, people[i]))
                .toList();
        double intervalS = Math.max(1, Math.ceil(evacuation.lastOutS() / MOST_INTERVALS));
        int stranded = evacuation.plan().stranded();
        List<Integer> remaining = IntStream.rangeClosed(0, (int) Math.ceil(evacuation.lastOutS() / intervalS))
                .mapToObj(step -> stranded
                        + (int) IntStream.of(people)
                                .filter(walker -> evacuation.outsideS(walker) > step * intervalS)
                                .count())
                .toList();
        runs.add(new Playback.Run(origin, intervalS, remaining, stride, tracks));
        return this;
    }

    Playback result() {
        return new Playback(List.copyOf(paths.keySet()), List.copyOf(runs));
    }

    private Playback.Track track(Evacuation evacuation, int walker) {
        List<Integer> taken = new ArrayList<>();
        List<Double> timesS = new ArrayList<>(List.of(Rounding.seconds(evacuation.startS(walker))));
        for (Tracks.Stride stride : Tracks.of(evacuation, walker)) {
            List<Plan.Point> line = stride.line().stream()
                    .map(at -> new Plan.Point(Math.round(at.x * 10) / 10.0, Math.round(at.y * 10) / 10.0))
                    .toList();
            taken.add(paths.computeIfAbsent(new Playback.Stretch(stride.storey(), line), key -> paths.size()));
            timesS.add(Rounding.seconds(stride.endS()));
        }
        return new Playback.Track(taken, timesS);
    }
}
