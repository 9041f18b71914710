package io.ifcegress.advice.internal;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.results.Standards;
import io.ifcegress.risk.internal.method.Criteria;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How far a design is from passing.
 *
 * @param faults the errors
 * @param failingFires the rooms whose fires fail the design, the worst first
 * @param breach 1 for each error other than Q_B's, and up to 1 more for how far it falls short
 * @param excess the orders of magnitude by which Q_B is over its limit
 * @param lateness how late people are in the scenarios that fail, which still falls where P_э stays at 0
 * @param movementS with no fire
 */
record Score(
        boolean passes,
        List<FindingResult> faults,
        List<String> failingFires,
        double breach,
        double excess,
        double lateness,
        double movementS) {

    static final String RISK = "risk-limit";
    static final String SAFE_EGRESS = "safe-egress";
    static final Score IMPOSSIBLE = new Score(
            false,
            List.of(),
            List.of(),
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            0,
            Double.POSITIVE_INFINITY);

    private static final double NOISE = 1e-9;

    /** What a failing fire counts for however near it is to passing, so that mending it shows as a gain. */
    private static final double FAILING = 0.2;

    static Score of(Results results) {
        List<FindingResult> faults = results.findings().stream()
                .filter(finding -> finding.severity() == FindingResult.Level.ERROR)
                .toList();
        double breach = faults.stream()
                .filter(fault -> !fault.code().equals(RISK))
                .mapToDouble(fault -> 1 + shortfall(fault))
                .sum();
        RiskResult risk = faults.stream()
                        .anyMatch(fault -> !isOfRules(fault) && !fault.code().equals(SAFE_EGRESS))
                ? results.risk()
                : null;
        List<RiskResult.Scenario> failing = risk == null
                ? List.of()
                : risk.scenarios().stream()
                        .filter(fire -> !Standards.of(risk).isAcceptable(fire.individual()))
                        .toList();
        return new Score(
                results.verdict() == Verdict.PASS,
                faults,
                Stream.concat(
                                failing.stream().map(RiskResult.Scenario::origin),
                                faults.stream()
                                        .filter(fault -> fault.code().equals(SAFE_EGRESS))
                                        .map(fault -> fault.guids().get(0)))
                        .distinct()
                        .toList(),
                breach,
                risk == null ? 0 : Math.max(0, Math.log10(risk.individual() / risk.limit())),
                risk == null
                        ? 0
                        : failing.stream()
                                .mapToDouble(fire -> FAILING + lateness(fire.governing(), Standards.of(risk)))
                                .sum(),
                Objects.requireNonNullElse(results.evacuation().movementTime(), 0.0));
    }

    /** Whether a fault shows with no fire. */
    static boolean isOfRules(FindingResult fault) {
        return !Set.of(RISK, SAFE_EGRESS, "uncounted-door", "fire-unknown").contains(fault.code());
    }

    double badness() {
        return breach + excess + lateness;
    }

    /** Whether all that is left is what no measure touches. */
    boolean isMended() {
        return passes || (!faults.isEmpty() && faults.stream().noneMatch(Remedies::exist));
    }

    /** Whether it is as good as another in every way that a verdict shows. */
    boolean matches(Score other) {
        return other.passes
                ? passes
                : breach < Double.POSITIVE_INFINITY
                        && ofRules() <= other.ofRules()
                        && faults.size() - ofRules() <= other.faults.size() - other.ofRules()
                        && failingFires.size() <= other.failingFires.size()
                        && excess <= other.excess + NOISE;
    }

    long ofRules() {
        return faults.stream().filter(Score::isOfRules).count();
    }

    private static double shortfall(FindingResult fault) {
        Double actual = fault.actual();
        Double required = fault.required();
        return actual == null || required == null
                ? 0
                : Math.abs(required - actual) / Math.max(NOISE, Math.max(required, actual));
    }

    /** From 0 to 2. */
    private static double lateness(RiskResult.Governing worst, Criteria criteria) {
        Double movementS = worst.movementTime();
        Double blockingS = worst.blockingTime();
        double jammed = Math.max(0, 1 - criteria.longestCongestionS() / Math.max(1, worst.congestionTime()));
        if (movementS == null) {
            return 2;
        }
        return jammed
                + (blockingS == null
                        ? 0
                        : Math.max(
                                0,
                                1 - criteria.usableShare() * blockingS / Math.max(1, movementS + worst.startTime())));
    }
}
