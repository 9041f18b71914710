package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.risk.internal.trials.MonteCarlo;
import io.ifcegress.risk.internal.trials.SixBranches;
import io.ifcegress.risk.internal.trials.Statistics;
import io.ifcegress.risk.internal.trials.Times;
import io.ifcegress.risk.internal.trials.Trial;
import io.ifcegress.risk.internal.trials.TrialTally;
import io.ifcegress.routing.internal.EvacuationPlan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Trials as the results give them. */
public record TrialResults(MonteCarlo method) {
    private static final int MOST_BINS = 40;
    private static final int BIN_STEP_S = 5;

    public MonteCarloResult result(TrialTally tally, @Nullable Integer replay) {
        TrialTally.Count all = tally.all();
        SixBranches tree = method.tree();
        return new MonteCarloResult(
                all.trials(),
                Rounding.significant(all.share()),
                Rounding.significant(Statistics.lowerBound(all.safe(), all.trials())),
                Rounding.significant(Statistics.upperBound(all.safe(), all.trials())),
                method.seed(),
                Rounding.orNull(tally.normalApproximation(), Rounding::significant),
                Rounding.significant(tree.failuresPerYear(
                        method.study().inputs().formula().firesPerYear(),
                        branch -> tally.of(branch).share())),
                Rounding.significant(tree.firstAid()),
                tree.suppression(),
                SixBranches.Branch.ALL.stream()
                        .map(branch -> new MonteCarloResult.Branch(
                                branch.warning(),
                                branch.smokeControl(),
                                Rounding.significant(tree.probability(branch)),
                                tally.of(branch).trials(),
                                tally.of(branch).safe()))
                        .toList(),
                distribution(tally.evacuation()),
                distribution(tally.passing()),
                distribution(tally.blocking()),
                tally.influences().entrySet().stream()
                        .map(each -> new MonteCarloResult.Influence(
                                each.getKey(), Math.round(1000 * each.getValue().coefficient()) / 1000.0))
                        .sorted(Comparator.comparingDouble(influence -> -Math.abs(influence.correlation())))
                        .toList(),
                tally.worst().stream().map(this::trial).toList(),
                replay == null ? null : replay(method.play(replay)));
    }

    private static MonteCarloResult.@Nullable Distribution distribution(Times times) {
        if (times.count() == 0) {
            return null;
        }
        int longestS = times.bySecond().lastKey();
        int binS = BIN_STEP_S * (1 + longestS / (MOST_BINS * BIN_STEP_S));
        var counts = new int[longestS / binS + 1];
        times.bySecond().forEach((second, count) -> counts[second / binS] += count);
        return new MonteCarloResult.Distribution(
                Rounding.seconds(times.meanS()),
                Rounding.seconds(Math.sqrt(times.variance())),
                times.quantileS(0.05),
                times.quantileS(0.5),
                times.quantileS(0.95),
                binS,
                Arrays.stream(counts).boxed().toList());
    }

    private MonteCarloResult.Trial trial(Trial trial) {
        Map<String, Double> inputs = new TreeMap<>(trial.inputs());
        inputs.replaceAll((key, value) -> Rounding.significant(value));
        Trial.Passing tightest = trial.tightest();
        return new MonteCarloResult.Trial(
                trial.number(),
                guid(trial.origin()),
                trial.branch().warning(),
                trial.branch().smokeControl(),
                inputs,
                trial.people(),
                trial.caught(),
                Rounding.seconds(trial.congestionS()),
                Rounding.seconds(trial.evacuationS()),
                tightest == null ? null : guid(tightest.place()),
                tightest == null ? null : Rounding.seconds(tightest.leftS()),
                tightest == null ? null : Rounding.seconds(tightest.blockingS()));
    }

    private MonteCarloResult.Replay replay(MonteCarlo.Play play) {
        EvacuationPlan plan = play.coupled().plan();
        return new MonteCarloResult.Replay(
                trial(play.trial()),
                IntStream.range(0, plan.building().spaces().size())
                        .filter(space -> plan.building().spaces().get(space).isUsed())
                        .mapToObj(space -> new MonteCarloResult.Space(
                                guid(space),
                                plan.occupants(space),
                                play.trial().solved() ? plan.stranded(space) : plan.occupants(space),
                                Rounding.orNull(play.coupled().lastOutS(space), Rounding::seconds),
                                Rounding.orNull(play.blockingS().get(space), Rounding::seconds)))
                        .toList(),
                SegmentResults.of(play.coupled().sectionTimes()));
    }

    private String guid(int space) {
        return method.study().plan().building().spaces().get(space).guid();
    }
}
