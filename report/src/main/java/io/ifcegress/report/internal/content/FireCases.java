package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.RiskResult;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The runs of one fire. There is one, or one with the doors shut and one with them open. */
public final class FireCases {
    private FireCases() {}

    /**
     * One run.
     *
     * @param doors {@code shut}, {@code open}, or {@code only} if there is no other run
     * @param who the person who fares worst
     * @param chance P_э
     */
    public record Run(RiskResult.Scenario fire, String doors, double weight, RiskResult.Governing who, double chance) {
        /** Q_B if this were the only run. */
        public double individual() {
            RiskResult.Factors terms = fire.factors();
            Double rescue = terms.rescue();
            double unsaved = rescue != null
                    ? 1 - rescue
                    : (1 - Objects.requireNonNullElse(terms.suppression(), 0.0))
                            * Objects.requireNonNullElse(terms.presence(), 1.0)
                            * (1 - terms.protection());
            return terms.fireFrequency() * (1 - chance) * unsaved;
        }

        /** Whether P_э is the share of people who get out. */
        public boolean byHeadCount() {
            return fire.factors().rescue() != null && fire.factors().people() > 0;
        }
    }

    public static List<Run> of(RiskResult.Scenario fire) {
        if (fire.groups().stream().noneMatch(RiskResult.Group::doorsOpen)) {
            return List.of(new Run(fire, "only", 1, fire.governing(), fire.evacuationProbability()));
        }
        return Stream.of(false, true)
                .flatMap(open -> fire.groups().stream()
                        .filter(group -> group.doorsOpen() == open)
                        .min(Comparator.comparingDouble(RiskResult.Group::evacuationProbability)
                                .thenComparingDouble(group -> lateness(group.worst())))
                        .stream())
                .map(group -> new Run(
                        fire,
                        group.doorsOpen() ? "open" : "shut",
                        group.weight(),
                        group.worst(),
                        group.evacuationProbability()))
                .toList();
    }

    private static double lateness(RiskResult.Governing who) {
        return Objects.requireNonNullElse(who.blockingTime(), Double.MAX_VALUE)
                - who.startTime()
                - Objects.requireNonNullElse(who.movementTime(), 0.0);
    }
}
