package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Finding;
import java.util.ArrayList;
import java.util.List;

/** The findings of several plans of one building as one list, in which a fault that they share stands once. */
final class Merged {
    private Merged() {}

    static List<Finding> of(List<List<Finding>> byPlan) {
        List<Finding> merged = new ArrayList<>();
        for (List<Finding> findings : byPlan) {
            List<Finding> earlier = new ArrayList<>(merged);
            for (Finding finding : findings) {
                Finding same = earlier.stream()
                        .filter(other -> isSameFault(other, finding))
                        .findFirst()
                        .orElse(null);
                if (same == null) {
                    merged.add(finding);
                } else {
                    earlier.remove(same);
                    merged.set(merged.indexOf(same), isWorse(finding, same) ? finding : same);
                }
            }
        }
        return merged;
    }

    /** An empty room is not checked, so one plan's finding may name only some of the rooms that another's does. */
    private static boolean isSameFault(Finding one, Finding other) {
        return one.code().equals(other.code())
                && one.severity() == other.severity()
                && (one.measure() != null
                        || one.message().key().equals(other.message().key()))
                && (one.guids().containsAll(other.guids()) || other.guids().containsAll(one.guids()));
    }

    private static boolean isWorse(Finding one, Finding other) {
        return one.guids().size() != other.guids().size()
                ? one.guids().size() > other.guids().size()
                : shortfall(one) > shortfall(other);
    }

    private static double shortfall(Finding finding) {
        Finding.Measure measure = finding.measure();
        return measure == null ? 0 : Math.abs(measure.required() - measure.actual());
    }
}
