package io.ifcegress.advice.internal;

import io.ifcegress.advice.internal.Judge.Extent;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.settings.internal.AdviceSettings.Measure;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Looks for cheap sets of changes with which a design passes. */
final class Search {
    /** A change that mends less than this is not worth making. */
    private static final double LEAST_GAIN = 0.03;

    /** So many more changes may be spent on winning back the time that one has cost. */
    private static final int MOST_TO_WIN_BACK = 4;

    private static final double NO_GAIN = 0.003;

    /** A gain against a fire that is taken without looking further: Q_B is about halved. */
    private static final double GOOD_GAIN = 0.3;

    private static final int FEW_FIRES = 3;

    /** Added to each move's effort against a fire, or many small gains would use up the search before a large one is taken. */
    private static final double EFFORT_OF_A_STEP = 5;

    private final Judge judge;
    private final Remedies remedies;

    /** The changes that were given up because the building would take longer to empty, each with the reason. */
    final Map<Lever, Message> setAside = new TreeMap<>(Comparator.comparingInt(Lever::index));

    /** The faults that nothing helped in this dive. */
    private final Set<String> hopeless = new HashSet<>();

    /** A lever that did nothing for a fire is not tried on it again in the same dive. */
    private final Map<Extent, Set<Lever>> useless = new HashMap<>();

    /** A design with one lever moved, what that gains, and whether the fire that it was tried on then passes. */
    private record Move(Lever lever, Design design, double gain, double effort, boolean mends) {}

    Search(Judge judge, Remedies remedies) {
        this.judge = judge;
        this.remedies = remedies;
    }

    /**
     * Mends one fault after another with whatever gains most for its effort: the rules first, and then the fires, whether or not
     * the rules are met. It stops when nothing helps, or when the judge's work reaches a limit.
     */
    Design dive(Design start, Set<Lever> banned, long mostWork) {
        useless.clear();
        hopeless.clear();
        Design design = mended(start, Extent.RULES, 1, banned, mostWork);
        Extent done = Extent.RULES;
        while (judge.whole().withFire() && !judge.watched().equals(done)) {
            done = judge.watched();
            design = firesMended(design, done, banned, mostWork);
            // Any other fire that now fails comes to be watched.
            judge.score(design, Extent.WHOLE);
        }
        return design;
    }

    /**
     * Tries all sets in order of effort, and gives the first that passes if it takes less than a bound. A set that passes must
     * hold a remedy for each fault of each of its parts, so only the remedies for one such fault are tried.
     */
    Optional<Design> cheapestUnder(double bound, long mostWork) {
        PriorityQueue<Design> open = new PriorityQueue<>(Comparator.comparingDouble(Design::effort));
        Set<Design> seen = new HashSet<>();
        open.add(Design.AS_IT_IS);
        while (!open.isEmpty() && judge.work() < mostWork) {
            Design design = open.remove();
            Optional<Results> results = judge.results(design, Extent.RULES)
                    .flatMap(rules -> Score.of(rules).faults().stream().noneMatch(Remedies::exist)
                            ? judge.results(design, judge.whole())
                            : Optional.of(rules));
            if (results.filter(found -> Score.of(found).isMended()).isPresent() && !judge.isSlower(design)) {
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
                .filter(Remedies::exist)
                .map(fault -> remedies.of(fault, results))
                .min(Comparator.comparingInt(List::size))
                .orElseGet(() -> remedies.ofDelay(results));
    }

    /** One fire after another, and round again, since what mends one may harm another. */
    private Design firesMended(Design start, Extent extent, Set<Lever> banned, long mostWork) {
        Design design = start;
        Design before = null;
        while (!design.equals(before) && judge.work() < mostWork) {
            before = design;
            List<String> fires = judge.score(design, extent).failingFires();
            // These help in nearly every fire, and cost little for each. Pruning takes them back if they are not
            // needed.
            for (Lever lever :
                    fires.size() > FEW_FIRES ? free(remedies.ofManyFires(), design, banned) : List.<Lever>of()) {
                design = noSlower(raised(design, lever), banned).orElse(design);
            }
            for (String origin : design.equals(before) ? fires : List.<String>of()) {
                design = mended(design, Extent.ofFire(origin), fires.size(), banned, mostWork);
            }
        }
        return design;
    }

    private Design mended(Design start, Extent extent, int fires, Set<Lever> banned, long mostWork) {
        Design design = start;
        while (judge.work() < mostWork) {
            Design now = design;
            Optional<Design> next = judge.results(now, extent).flatMap(results -> {
                Function<FindingResult, List<Lever>> allowed = fault -> free(remedies.of(fault, results), now, banned);
                Score score = Score.of(results);
                List<FindingResult> open = score.faults().stream()
                        .filter(fault -> !hopeless.contains(fault.code() + fault.guids()))
                        .toList();
                Optional<Design> found = widened(now, open, allowed, banned);
                for (int i = 0; found.isEmpty() && i < open.size() && judge.work() < mostWork; i++) {
                    FindingResult fault = open.get(i);
                    List<Lever> levers = allowed.apply(fault);
                    if (Score.isOfRules(fault)) {
                        found = bestMove(now, levers, Extent.RULES, 1, LEAST_GAIN, banned);
                    } else {
                        // Keeping the smoke back mends most fires, so the many other levers are tried only if that does
                        // little.
                        found = bestMove(now, Remedies.againstSmoke(levers, fault), extent, fires, GOOD_GAIN, banned)
                                .or(() -> bestMove(now, levers, extent, fires, LEAST_GAIN, banned));
                    }
                    if (found.isEmpty()) {
                        hopeless.add(fault.code() + fault.guids());
                    }
                }
                return found;
            });
            if (next.isEmpty()) {
                break;
            }
            design = next.get();
        }
        return design;
    }

    private static List<Lever> free(List<Lever> levers, Design design, Set<Lever> banned) {
        return levers.stream()
                .filter(lever -> !banned.contains(lever) && design.level(lever) < lever.top())
                .toList();
    }

    /** Gives every door and stair the width that the rules ask of it, which needs no trying. */
    private Optional<Design> widened(
            Design design,
            List<FindingResult> faults,
            Function<FindingResult, List<Lever>> allowed,
            Set<Lever> banned) {
        Design widened = design;
        for (FindingResult fault : faults) {
            for (Lever lever : Remedies.isOfWidth(fault) ? allowed.apply(fault) : List.<Lever>of()) {
                widened = widened.with(
                        lever,
                        Math.max(
                                widened.level(lever),
                                Remedies.direct(fault, lever).orElse(Design.OFF)));
            }
        }
        return widened.equals(design) ? Optional.empty() : noSlower(widened, banned);
    }

    /**
     * Each lever goes half-way to its top, since a single step often shows no gain. Pruning takes back what is too much. A
     * measure for the whole building is tried on one fire and serves them all, so each bears a share of its effort.
     */
    private Optional<Design> bestMove(
            Design design, List<Lever> levers, Extent extent, int fires, double leastGain, Set<Lever> banned) {
        Set<Lever> skipped =
                extent.withFire() ? useless.computeIfAbsent(extent, key -> new HashSet<>()) : new HashSet<>();
        double badness = levers.isEmpty() ? 0 : judge.score(design, extent).badness();
        List<Move> tried = levers.parallelStream()
                .filter(lever -> !skipped.contains(lever))
                .map(lever -> {
                    Design moved = raised(design, lever);
                    Score score = judge.score(moved, extent);
                    return new Move(
                            lever,
                            moved,
                            badness - score.badness(),
                            (moved.effort() - design.effort())
                                    / (extent.withFire() && lever.guids().isEmpty() ? fires : 1),
                            extent.withFire() && score.failingFires().isEmpty());
                })
                .toList();
        tried.stream().filter(move -> Math.abs(move.gain()) < NO_GAIN).forEach(move -> skipped.add(move.lever()));
        List<Move> moves = tried.stream()
                .filter(move -> move.gain() > leastGain)
                .sorted(Comparator.comparing((Move move) -> !move.mends())
                        .thenComparingDouble(
                                move -> -move.gain() / (move.effort() + (extent.withFire() ? EFFORT_OF_A_STEP : 0))))
                .toList();
        for (Move move : moves) {
            Optional<Design> taken = noSlower(move.design(), banned);
            if (taken.isPresent()) {
                extent.origins().stream().findFirst().ifPresent(origin -> judge.witnesses.put(move.lever(), origin));
                return taken;
            }
            judge.results(move.design(), Extent.RULES)
                    .flatMap(after -> Slowdown.between(judge.asItIs, after))
                    .ifPresent(why -> setAside.put(
                            move.lever(),
                            Message.of(
                                    "advice.set-aside",
                                    move.design().step(move.lever()).text(),
                                    why)));
        }
        return Optional.empty();
    }

    /** A fan that is too small shows no gain at all, so exhaust is tried at its strongest. */
    private static Design raised(Design design, Lever lever) {
        return design.with(
                lever, lever.measure() == Measure.EXHAUST ? lever.top() : (design.level(lever) + lever.top() + 2) / 2);
    }

    /** The design, with whatever more it takes for the building to empty as fast as it did. Empty if nothing does that. */
    private Optional<Design> noSlower(Design moved, Set<Lever> banned) {
        Design design = moved;
        for (int i = 0; i < MOST_TO_WIN_BACK && judge.isSlower(design); i++) {
            Design now = design;
            double nowS = judge.score(now, Extent.RULES).movementS();
            design =
                    free(judge.results(now, Extent.RULES).map(remedies::ofDelay).orElse(List.of()), now, banned)
                            .parallelStream()
                            .map(lever -> raised(now, lever))
                            .filter(more -> judge.score(more, Extent.RULES).movementS() < nowS)
                            .max(Comparator.comparingDouble(more ->
                                    (nowS - judge.score(more, Extent.RULES).movementS())
                                            / (more.effort() - now.effort())))
                            .orElse(now);
            if (design.equals(now)) {
                break;
            }
        }
        return judge.isSlower(design) ? Optional.empty() : Optional.of(design);
    }
}
