package io.ifcegress.advice.internal;

import io.ifcegress.advice.internal.Judge.Extent;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Drops every change, and lowers every step, that a design's score does not need. */
final class Pruning {
    private final Judge judge;
    private final Extent extent;
    private final Score goal;

    /** By lever: a fire that failed without it. It is tried first, as it often settles the matter. */
    private final Map<Lever, String> witnesses = new HashMap<>();

    private Pruning(Judge judge, Design design) {
        this.judge = judge;
        extent = extentFor(design, judge);
        goal = judge.score(design, extent);
    }

    /** A design that breaks a rule is judged by the rules alone. */
    static Extent extentFor(Design design, Judge judge) {
        return judge.score(design, Extent.RULES).passes() ? judge.whole() : Extent.RULES;
    }

    static Design of(Design found, Judge judge) {
        var pruning = new Pruning(judge, found);
        List<Lever> dearestFirst = found.levels().keySet().stream()
                .sorted(Comparator.comparingDouble(lever -> -found.step(lever).effort()))
                .toList();
        Design design = found;
        // Lowering one lever can free another, so it ends only after a whole round with no change.
        for (int i = 0, unchanged = 0; unchanged < dearestFirst.size(); i++) {
            Design lowered = pruning.lowered(design, dearestFirst.get(i % dearestFirst.size()));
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
        String witness = witnesses.get(lever);
        if ((extent.withFire() && !judge.score(design, Extent.RULES).passes())
                || (goal.passes()
                        && witness != null
                        && !judge.score(design, Extent.ofFire(witness)).passes())) {
            return false;
        }
        Score score = judge.score(design, extent);
        score.failingFires().stream().findFirst().ifPresent(origin -> witnesses.put(lever, origin));
        return score.matches(goal);
    }
}
