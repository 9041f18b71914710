package io.ifcegress.advice.internal;

import io.ifcegress.advice.internal.Judge.Extent;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;

/** Looks for cheap sets of changes with which a design passes. */
final class Search {
    /** A change that mends less than this is not worth making. */
    private static final double LEAST_GAIN = 0.03;

    private final Judge judge;
    private final Remedies remedies;

    /** A design with one lever moved, and what that gains. */
    private record Move(Design design, double gain, double effort) {}

    Search(Judge judge, Remedies remedies) {
        this.judge = judge;
        this.remedies = remedies;
    }

    /**
     * Mends one fault after another with whatever gains most for its effort. It stops when nothing helps, or when the
     * judge's work reaches a limit. Fires are dear, and are tried only once the rules are met.
     */
    Design dive(Set<Lever> banned, long mostWork) {
        Design design = mended(Design.AS_IT_IS, Extent.RULES, banned, mostWork);
        return judge.score(design, Extent.RULES).passes() ? mended(design, judge.whole(), banned, mostWork) : design;
    }

    /**
     * Tries all sets in order of effort, and gives the first that passes if it takes less than a bound. A set that passes
     * must hold a remedy for each fault of each of its parts, so only the remedies for one such fault are tried.
     */
    Optional<Design> cheapestUnder(double bound, long mostWork) {
        PriorityQueue<Design> open = new PriorityQueue<>(Comparator.comparingDouble(Design::effort));
        Set<Design> seen = new HashSet<>();
        open.add(Design.AS_IT_IS);
        while (!open.isEmpty() && judge.work() < mostWork) {
            Design design = open.remove();
            Optional<Results> results = judge.results(design, Extent.RULES)
                    .flatMap(rules -> rules.verdict() == Verdict.PASS
                            ? judge.results(design, judge.whole())
                            : Optional.of(rules));
            if (results.isPresent() && results.get().verdict() == Verdict.PASS) {
                return Optional.of(design);
            }
            for (Lever lever : results.map(this::fewestRemedies).orElse(List.of())) {
                Design raised = design.with(lever, Math.min(lever.top(), design.level(lever) + 1));
                if (raised.effort() < bound - 1e-9 && seen.add(raised)) {
                    open.add(raised);
                }
            }
        }
        return Optional.empty();
    }

    private List<Lever> fewestRemedies(Results results) {
        return Score.of(results).faults().stream()
                .map(fault -> remedies.of(fault, results))
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private Design mended(Design start, Extent extent, Set<Lever> banned, long mostWork) {
        Set<String> hopeless = new HashSet<>();
        Design design = start;
        while (judge.work() < mostWork) {
            Design now = design;
            Optional<Design> next = judge.results(now, extent).flatMap(results -> {
                Function<FindingResult, List<Lever>> allowed = fault -> remedies.of(fault, results).stream()
                        .filter(lever -> !banned.contains(lever) && now.level(lever) < lever.top())
                        .toList();
                Score score = Score.of(results);
                return widened(now, score, allowed)
                        .or(() -> score.faults().stream()
                                .filter(fault ->
                                        !hopeless.contains(fault.code() + fault.guids()) && judge.work() < mostWork)
                                .flatMap(fault -> {
                                    Optional<Design> best = bestMove(now, allowed.apply(fault), extentOf(fault, score));
                                    if (best.isEmpty()) {
                                        hopeless.add(fault.code() + fault.guids());
                                    }
                                    return best.stream();
                                })
                                .findFirst());
            });
            if (next.isEmpty()) {
                break;
            }
            design = next.get();
        }
        return design;
    }

    /** Gives every door and stair the width that the rules ask of it, which needs no trying. */
    private static Optional<Design> widened(Design design, Score score, Function<FindingResult, List<Lever>> allowed) {
        Design widened = design;
        for (FindingResult fault : score.faults()) {
            for (Lever lever : allowed.apply(fault)) {
                widened = widened.with(
                        lever,
                        Math.max(
                                widened.level(lever),
                                Remedies.direct(fault, lever).orElse(Design.OFF)));
            }
        }
        return widened.equals(design) ? Optional.empty() : Optional.of(widened);
    }

    /** A remedy for risk is tried on the one fire that the fault names. */
    private static Extent extentOf(FindingResult fault, Score score) {
        return !fault.code().equals(Score.RISK) || score.failingFires().isEmpty()
                ? Extent.RULES
                : Extent.ofFire(
                        fault.guids().isEmpty()
                                ? score.failingFires().get(0)
                                : fault.guids().get(0));
    }

    /** Each lever goes half-way to its top, since a single step often shows no gain. Pruning takes back what is too much. */
    private Optional<Design> bestMove(Design design, List<Lever> levers, Extent extent) {
        double badness = levers.isEmpty() ? 0 : judge.score(design, extent).badness();
        return levers.parallelStream()
                .map(lever -> design.with(lever, (design.level(lever) + lever.top() + 2) / 2))
                .map(moved -> new Move(
                        moved, badness - judge.score(moved, extent).badness(), moved.effort() - design.effort()))
                .filter(move -> move.gain() > LEAST_GAIN)
                .max(Comparator.comparingDouble(move -> move.gain() / move.effort()))
                .map(Move::design);
    }
}
