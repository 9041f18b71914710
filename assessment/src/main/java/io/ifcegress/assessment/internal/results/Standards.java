package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.RiskResult;
import io.ifcegress.risk.internal.RiskMethods;
import io.ifcegress.risk.internal.method.Criteria;

/** Reads from results what they were held against. */
public final class Standards {
    private Standards() {}

    /** Results that release 0.1.0 stored list no figures, and had the usual ones. */
    public static Criteria of(RiskResult risk) {
        Criteria usual = RiskMethods.named(risk.method()).criteria();
        return new Criteria(
                risk.limit(),
                figure(risk, "bestChance", usual.bestChance()),
                figure(risk, "usableShare", usual.usableShare()),
                figure(risk, "longestCongestion", usual.longestCongestionS()));
    }

    public static double figure(RiskResult risk, String name, double otherwise) {
        return risk.figures().stream()
                .filter(figure -> figure.name().equals(name))
                .mapToDouble(RiskResult.Figure::value)
                .findFirst()
                .orElse(otherwise);
    }
}
