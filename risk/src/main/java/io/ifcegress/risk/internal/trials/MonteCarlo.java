package io.ifcegress.risk.internal.trials;

import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.risk.internal.scenario.FireRun;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.risk.internal.scenario.Shelf;
import io.ifcegress.risk.internal.study.RiskStudy;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.flow.IndividualFlow;
import io.ifcegress.routing.internal.people.Population;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Random trials of a fire that is not put out. Each draws one of the study's scenarios, its branch of the tree and its inputs, and is
 * played with the study's fire model and the individual-flow model.
 *
 */
public record MonteCarlo(RiskStudy study, SixBranches tree, Map<TrialInput, Law> laws, long seed) {
    private static final int TRIALS_PER_THREAD = 16;

    /**
     * A trial in full.
     *
     * @param coupled the evacuation as people turn from what is blocked
     * @param blockingS by space, for those that are blocked
     */
    public record Play(Trial trial, Evacuation coupled, Map<Integer, Double> blockingS) {}

    /**
     * Carries a tally on to the given number of trials, and reports it now and then. Trials are added in their order, so
     * the tally is the same on any number of threads, and wherever it was broken off.
     */
    public TrialTally run(TrialTally from, int trials, Consumer<TrialTally> progress) {
        return run(from, trials, Shelf.NONE, progress);
    }

    /** Trials that are on the shelf are not played again. */
    public TrialTally run(TrialTally from, int trials, Shelf shelf, Consumer<TrialTally> progress) {
        ForkJoinPool pool = ForkJoinTask.getPool();
        int block =
                TRIALS_PER_THREAD * (pool == null ? Runtime.getRuntime().availableProcessors() : pool.getParallelism());
        TrialTally tally = from;
        for (int done = from.all().trials(); done < trials; done += block) {
            for (Trial trial : IntStream.rangeClosed(done + 1, Math.min(trials, done + block))
                    .parallel()
                    .mapToObj(number -> trial(number, shelf))
                    .toList()) {
                tally = tally.plus(trial);
            }
            progress.accept(tally);
        }
        return tally;
    }

    /** Puts one part's trials on its shelf. */
    public void playPart(int trials, Shelf shelf) {
        IntStream.rangeClosed(1, trials)
                .parallel()
                .filter(number -> shelf.takes(number - 1))
                .forEach(number -> trial(number, shelf));
    }

    private Trial trial(int number, Shelf shelf) {
        Trial known = shelf.recall(() -> "trial " + number, Trial.class);
        if (known != null) {
            return known;
        }
        Trial played = play(number).trial();
        shelf.keep(() -> "trial " + number, () -> played);
        return played;
    }

    /** What chance decides of a trial, and the evacuation that people would make if nothing were blocked. */
    public record Draw(
            Scenario scenario,
            SixBranches.Branch branch,
            Map<String, Double> inputs,
            Evacuation planned,
            FireSystems systems) {}

    public Draw draw(int number) {
        var random =
                new SplittableRandom(new SplittableRandom(seed).nextLong() ^ new SplittableRandom(~number).nextLong());
        Scenario design = scenarioAt(random.nextDouble());
        var branch =
                new SixBranches.Branch(random.nextDouble() < tree.warning(), random.nextDouble() < tree.smokeControl());
        SplittableRandom forPeople = random.split();
        Map<String, Double> drawn = new LinkedHashMap<>();
        for (TrialInput input : TrialInput.values()) {
            drawn.put(input.key(), law(input).at(random.nextDouble()));
        }
        ToDoubleFunction<TrialInput> value = input -> drawn.getOrDefault(input.key(), 1.0);

        Scenario scenario = design.withFire(design.fire()
                .scaled(
                        value.applyAsDouble(TrialInput.BURNING_RATE),
                        value.applyAsDouble(TrialInput.SPREAD_SPEED),
                        value.applyAsDouble(TrialInput.SMOKE_YIELD))
                .placed(value.applyAsDouble(TrialInput.FIRE_AREA), value.applyAsDouble(TrialInput.FIRE_HEIGHT)));
        scenario = study.inputs().starts().detected(scenario, study.inputs().fires());
        Evacuation planned = Evacuation.of(
                crowd(design, value.applyAsDouble(TrialInput.OCCUPANCY), forPeople),
                new IndividualFlow(IndividualFlow.STANDARD.stepS(), value.applyAsDouble(TrialInput.WALKING_SPEED)),
                study.inputs().starts().in(scenario, branch.warning()));

        return new Draw(
                scenario,
                branch,
                drawn,
                planned,
                study.inputs().fires().systems().working(false, branch.smokeControl(), true));
    }

    public Play play(int number) {
        Draw draw = draw(number);
        Evacuation planned = draw.planned();
        FireSystems systems = draw.systems();
        var fire = new FireRun(study.inputs().fires().afresh(), draw.scenario());
        Map<Integer, Double> blockingS = Map.of();
        Evacuation coupled = null;
        try {
            blockingS = fire.blockingS(fire.spread(systems, planned, planned.lastOutS()));
            coupled = fire.coupled(systems, planned);
        } catch (FireFailure unsolved) {
            // The trial says so, and counts as a failure.
        }
        Trial.Passing tightest = tightest(planned, blockingS, draw.inputs());
        int people = planned.plan().people();
        var trial = new Trial(
                number,
                draw.scenario().origin(),
                draw.branch(),
                draw.inputs(),
                coupled != null,
                people,
                coupled == null ? people : coupled.plan().stranded(),
                Math.max(planned.congestionS(), coupled == null ? 0 : coupled.congestionS()),
                planned.lastOutS(),
                tightest);
        return new Play(trial, coupled == null ? planned : coupled, blockingS);
    }

    private Scenario scenarioAt(double quantile) {
        List<Scenario> scenarios = study.scenarios();
        double left = quantile;
        for (Scenario scenario : scenarios) {
            left -= scenario.share();
            if (left < 0) {
                return scenario;
            }
        }
        return scenarios.get(scenarios.size() - 1);
    }

    /** A fraction of a person is the chance that one more is there. */
    private EvacuationPlan crowd(Scenario scenario, double occupancy, SplittableRandom random) {
        Population usual = study.plan().population();
        var scatter = new Population.Scatter(random.nextLong(), law(TrialInput.START_TIME)::at);
        List<Integer> numbers = new ArrayList<>();
        usual.occupants().forEach(people -> numbers.add((int) (people * occupancy + random.nextDouble())));
        return new EvacuationPlan(study.routesIn(scenario), usual.varied(numbers, scatter));
    }

    /** Also notes that person's factor on the start time among the inputs. */
    private static Trial.@Nullable Passing tightest(
            Evacuation planned, Map<Integer, Double> blockingS, Map<String, Double> drawn) {
        Trial.Passing[] tightest = {null};
        for (int i = 0; i < planned.plan().scheme().walkers().size(); i++) {
            int walker = i;
            if (!planned.plan().scheme().walkers().get(walker).probe()) {
                planned.follow(walker, (place, leftS) -> {
                    Double blockedS = blockingS.get(place);
                    if (blockedS != null && (tightest[0] == null || blockedS - leftS < tightest[0].spareS())) {
                        tightest[0] = new Trial.Passing(place, leftS, blockedS);
                        drawn.put(TrialInput.START_TIME.key(), planned.plan().lateness(walker));
                    }
                });
            }
        }
        return tightest[0];
    }

    private Law law(TrialInput input) {
        return Objects.requireNonNull(laws.get(input));
    }
}
