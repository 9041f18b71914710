package io.ifcegress.advice.internal;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.results.Standards;
import io.ifcegress.risk.internal.method.Criteria;
import java.util.List;

/**
 * How far a design is from passing.
 *
 * @param faults the errors
 * @param failingFires the rooms whose fires put Q_B over its limit, the worst first
 * @param breach 1 for each error of the rules, and up to 1 more for how far it falls short
 * @param excess the orders of magnitude by which Q_B is over its limit
 * @param lateness how late people are in the scenarios that fail, which still falls where P_э stays at 0
 */
record Score(
        boolean passes,
        List<FindingResult> faults,
        List<String> failingFires,
        double breach,
        double excess,
        double lateness) {

    static final String RISK = "risk-limit";
    static final Score IMPOSSIBLE =
            new Score(false, List.of(), List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

    private static final double NOISE = 1e-9;

    static Score of(Results results) {
        List<FindingResult> faults = results.findings().stream()
                .filter(finding -> finding.severity() == FindingResult.Level.ERROR)
                .toList();
        double breach = faults.stream()
                .filter(fault -> !fault.code().equals(RISK))
                .mapToDouble(fault -> 1 + shortfall(fault))
                .sum();
        RiskResult risk = results.risk();
        if (risk == null) {
            return new Score(results.verdict() == Verdict.PASS, faults, List.of(), breach, 0, 0);
        }
        List<RiskResult.Scenario> failing = risk.scenarios().stream()
                .filter(fire -> !Standards.of(risk).isAcceptable(fire.individual()))
                .toList();
        double lateness = failing.stream()
                .mapToDouble(fire -> 0.2 + lateness(fire.governing(), Standards.of(risk)))
                .sum();
        return new Score(
                results.verdict() == Verdict.PASS,
                faults,
                failing.stream().map(RiskResult.Scenario::origin).toList(),
                breach,
                Math.max(0, Math.log10(risk.individual() / risk.limit())),
                lateness);
    }

    double badness() {
        return breach + excess + lateness;
    }

    /** Whether it is as good as another in every way that a verdict shows. */
    boolean matches(Score other) {
        return other.passes ? passes : faults.size() <= other.faults.size() && excess <= other.excess + NOISE;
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
