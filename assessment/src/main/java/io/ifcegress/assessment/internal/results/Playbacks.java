package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.Plan;
import io.ifcegress.assessment.Playback;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.risk.internal.study.Exposure;
import io.ifcegress.risk.internal.study.Outcome;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.risk.internal.study.Showing;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.Tracks;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.settings.internal.SchemeFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the evacuations and fires that the results can show. A large crowd is sampled, to keep the report small. */
public final class Playbacks {
    private static final int MOST_TRACKS_IN_ALL = 6000;
    private static final int MOST_TRACKS = 2000;
    private static final int MOST_FIRES = 12;

    /** Each fire is worked out again, so a large building gets fewer. */
    private static final int MOST_SPACES_IN_ALL = 700;

    /** The calculation report charts so many, and each must show the time at which its room is blocked. */
    private static final int CHARTED_FIRES = 3;

    private static final double CLEAR_SIGHT_M = 30;

    private final Map<Playback.Stretch, Integer> paths = new LinkedHashMap<>();
    private final Building building;

    private Playbacks(Building building) {
        this.building = building;
    }

    public static Playback of(Evacuation noFire, @Nullable RiskStudy study) {
        var playbacks = new Playbacks(noFire.plan().building());
        int count = study == null
                ? 0
                : Math.min(
                        study.outcomes().size(),
                        Math.max(
                                1,
                                Math.min(
                                        MOST_FIRES,
                                        MOST_SPACES_IN_ALL
                                                / playbacks.building.spaces().size())));
        int tracks = Math.min(MOST_TRACKS, MOST_TRACKS_IN_ALL / (1 + count));
        List<Playback.Run> runs = new ArrayList<>(List.of(playbacks.run(null, Showing.of(noFire), MOST_TRACKS)));
        if (study != null) {
            List<Showing> fires = IntStream.range(0, count)
                    .parallel()
                    .mapToObj(i -> Showing.of(study, study.outcomes().get(i), i < CHARTED_FIRES))
                    .toList();
            for (int i = 0; i < count; i++) {
                runs.add(playbacks.run(study.outcomes().get(i), fires.get(i), tracks));
            }
        }
        return new Playback(List.copyOf(playbacks.paths.keySet()), List.copyOf(runs));
    }

    private Playback.Run run(@Nullable Outcome outcome, Showing shown, int mostTracks) {
        Evacuation evacuation = shown.evacuation();
        List<Scheme.Walker> walkers = evacuation.plan().scheme().walkers();
        int[] people = IntStream.range(0, walkers.size())
                .filter(i -> !walkers.get(i).probe())
                .toArray();
        int stride = Math.max(1, (people.length + mostTracks - 1) / mostTracks);
        int steps = 1 + (int) Math.ceil(shown.endS() / shown.intervalS());
        int stranded = evacuation.plan().stranded();
        double[] caughtS = IntStream.of(people)
                .mapToDouble(walker -> caughtS(shown, walker))
                .toArray();
        return new Playback.Run(
                outcome == null
                        ? null
                        : building.spaces().get(outcome.scenario().origin()).guid(),
                shown.intervalS(),
                IntStream.range(0, steps)
                        .mapToObj(step -> stranded
                                + (int) IntStream.of(people)
                                        .filter(walker -> evacuation.outsideS(walker) > step * shown.intervalS())
                                        .count())
                        .toList(),
                stride,
                IntStream.range(0, people.length)
                        .filter(i -> i % stride == 0)
                        .mapToObj(i -> track(evacuation, people[i], caughtS[i]))
                        .toList(),
                IntStream.range(0, building.spaces().size())
                        .mapToObj(space -> smoke(shown, space, steps))
                        .flatMap(Optional::stream)
                        .toList(),
                outcome == null
                        ? List.of()
                        : IntStream.of(
                                        outcome.scenario().origin(),
                                        outcome.governing().place())
                                .distinct()
                                .filter(space -> !samples(shown, space, steps).isEmpty())
                                .mapToObj(space -> hazards(space, samples(shown, space, steps)))
                                .toList(),
                outcome == null ? List.of() : worstRoute(outcome.governing(), shown),
                outcome == null
                        ? List.of()
                        : IntStream.range(0, steps)
                                .mapToObj(step -> (int) DoubleStream.of(caughtS)
                                        .filter(timeS -> timeS <= step * shown.intervalS())
                                        .count())
                                .toList());
    }

    /** Infinite for somebody who leaves every place before it is blocked. */
    private static double caughtS(Showing shown, int walker) {
        double[] enteredAndCaughtS = {0, Double.POSITIVE_INFINITY};
        shown.evacuation().follow(walker, (space, leftS) -> {
            double blockedS = shown.blockingS().getOrDefault(space, Double.POSITIVE_INFINITY);
            if (leftS > blockedS) {
                enteredAndCaughtS[1] = Math.min(enteredAndCaughtS[1], Math.max(enteredAndCaughtS[0], blockedS));
            }
            enteredAndCaughtS[0] = leftS;
        });
        return enteredAndCaughtS[1];
    }

    /** Of those who start in that person's room, the one whose time at their worst place is the nearest to theirs. */
    private static List<Playback.Leg> worstRoute(Exposure worst, Showing shown) {
        Evacuation evacuation = shown.evacuation();
        Scheme scheme = evacuation.plan().scheme();
        List<Playback.Leg> nearest = List.of();
        double leastS = Double.POSITIVE_INFINITY;
        for (int walker = 0; walker < scheme.walkers().size(); walker++) {
            if (evacuation.plan().start(walker).crossing().space() == worst.space()) {
                List<Scheme.Leg> route = scheme.route(walker);
                List<Playback.Leg> legs = new ArrayList<>();
                evacuation.follow(walker, (space, leftS) -> {
                    Scheme.Leg leg = route.get(legs.size());
                    Scheme.Section section = scheme.sections().get(leg.section());
                    legs.add(new Playback.Leg(
                            space,
                            SchemeFile.Kind.of(section.kind()).key(),
                            Rounding.metres(leg.lengthM()),
                            Rounding.metres(section.widthM()),
                            Rounding.metres(section.exitWidthM()),
                            Rounding.seconds(leftS),
                            Rounding.orNull(shown.blockingS().get(space), Rounding::seconds)));
                });
                double offS = legs.stream()
                        .filter(leg -> worst.place() == Routes.NONE || leg.space() == worst.place())
                        .mapToDouble(leg -> Math.abs(leg.time() - worst.startS() - worst.movementS()))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                if (offS < leastS) {
                    leastS = offS;
                    nearest = legs;
                }
            }
        }
        return nearest;
    }

    private Optional<Playback.Smoke> smoke(Showing shown, int space, int steps) {
        double heightM = building.spaces().get(space).heightM();
        List<Integer> obscuration = samples(shown, space, steps).stream()
                .map(at -> {
                    double clear = heightM > 0 ? Math.min(1, at.layerHeightM() / heightM) : 0;
                    double extinctionPerM = clear * at.lowerExtinctionPerM() + (1 - clear) * at.upperExtinctionPerM();
                    return (int) Math.round(100 * (1 - Math.exp(-extinctionPerM)));
                })
                .toList();
        Double blockingS = shown.blockingS().get(space);
        boolean blocked = blockingS != null && blockingS <= (steps - 1.0) * shown.intervalS();
        return blocked || obscuration.stream().anyMatch(share -> share > 0)
                ? Optional.of(new Playback.Smoke(space, Rounding.orNull(blockingS, Rounding::seconds), obscuration))
                : Optional.empty();
    }

    private Playback.Hazards hazards(int space, List<Sample> samples) {
        return new Playback.Hazards(
                space,
                samples.stream().map(at -> Rounding.metres(at.layerHeightM())).toList(),
                samples.stream().map(at -> Rounding.seconds(at.headC())).toList(),
                samples.stream()
                        .map(at -> Rounding.metres(Math.min(CLEAR_SIGHT_M, at.headSightM())))
                        .toList());
    }

    private static List<Sample> samples(Showing shown, int space, int steps) {
        return shown.series().getOrDefault(space, List.of()).stream()
                .limit(steps)
                .toList();
    }

    private Playback.Track track(Evacuation evacuation, int walker, double caughtS) {
        List<Integer> taken = new ArrayList<>();
        List<Double> timesS = new ArrayList<>(List.of(Rounding.seconds(evacuation.startS(walker))));
        for (Tracks.Stride stride : Tracks.of(evacuation, walker)) {
            List<Plan.Point> line = stride.line().stream()
                    .map(at -> new Plan.Point(Math.round(at.x * 10) / 10.0, Math.round(at.y * 10) / 10.0))
                    .toList();
            taken.add(paths.computeIfAbsent(new Playback.Stretch(stride.storey(), line), key -> paths.size()));
            timesS.add(Rounding.seconds(stride.endS()));
        }
        return new Playback.Track(taken, timesS, Rounding.orNull(caughtS, Rounding::seconds));
    }
}
