package io.ifcegress.advice.internal;

import io.ifcegress.advice.internal.Judge.Extent;
import java.util.Comparator;
import java.util.List;

/** Drops every change, and lowers every step, that a design's score does not need. */
final class Pruning {
    private final Judge judge;
    private final Extent extent;
    private final Score goal;
    private final Score rules;

    private Pruning(Judge judge, Design design) {
        this.judge = judge;
        extent = judge.watched();
        goal = judge.score(design, extent);
        rules = judge.score(design, Extent.RULES);
    }

    /** It is pruned against the watched fires, and again whenever another fire turns out to need what was dropped. */
    static Design of(Design found, Judge judge, long mostWork) {
        Score goal = judge.score(found, judge.whole());

        Extent tried = null;
        while (!judge.watched().equals(tried) && judge.work() < mostWork) {
            tried = judge.watched();
            Design pruned = new Pruning(judge, found).pruned(found, mostWork);
            Score score = judge.score(pruned, judge.whole());
            if (score.matches(goal)) {
                return pruned;
            }
        }
        return found;
    }

    private Design pruned(Design found, long mostWork) {
        List<Lever> dearestFirst = found.levels().keySet().stream()
                .sorted(Comparator.comparingDouble(lever -> -found.step(lever).effort()))
                .toList();
        Design design = found;
        // Lowering one lever can free another, so it ends only after a whole round with no change.
        for (int i = 0, unchanged = 0; unchanged < dearestFirst.size() && judge.work() < mostWork; i++) {
            Design lowered = lowered(design, dearestFirst.get(i % dearestFirst.size()));
            unchanged = lowered.equals(design) ? unchanged + 1 : 1;
            design = lowered;
        }
        return design;
    }

    /** Tries doing without the lever, and one step less, before it halves the way down. */
    private Design lowered(Design design, Lever lever) {
        int enough = design.level(lever);
        if (enough == Design.OFF || suffices(design, lever, Design.OFF)) {
            return design.with(lever, Design.OFF);
        }
        int tooLittle = Design.OFF;
        for (int level = enough - 1; enough - tooLittle > 1; level = (enough + tooLittle) / 2) {
            if (suffices(design, lever, level)) {
                enough = level;
            } else {
                tooLittle = level;
            }
        }
        return design.with(lever, enough);
    }

    private boolean suffices(Design before, Lever lever, int level) {
        Design design = before.with(lever, level);
        // A fire that failed without the lever is tried first, as it often settles the matter.
        String witness = judge.witnesses.get(lever);
        if (!judge.score(design, Extent.RULES).matches(rules)
                || judge.isSlower(design)
                || (witness != null
                        && !goal.failingFires().contains(witness)
                        && !judge.score(design, Extent.ofFire(witness))
                                .failingFires()
                                .isEmpty())) {
            return false;
        }
        Score score = judge.score(design, extent);
        score.failingFires().stream()
                .filter(origin -> !goal.failingFires().contains(origin))
                .findFirst()
                .ifPresent(origin -> judge.witnesses.put(lever, origin));
        return score.matches(goal);
    }
}
