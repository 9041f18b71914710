package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.DeviationResult;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.routing.internal.graph.Ways;
import io.ifcegress.settings.internal.Match;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The findings that a design keeps on purpose, and whether each may stand. */
final class Deviations {
    /**
     * The sizes, numbers and places of ways out are rules of SP 1.13130, which article 6 of Law 123-FZ lets a risk
     * calculation replace. The kind of a door is a rule of the law itself, in article 89. Both are recalled.
     */
    private static final Set<String> JUSTIFIED_BY_RISK = Set.of(
            "door-width",
            "door-height",
            "door-swing",
            "passage-width",
            "corridor-width",
            "stair-width",
            "exit-count",
            "exit-spacing",
            "exit-loss",
            "travel-distance",
            "dead-end",
            "common-path",
            "hall-time");

    private static final Set<String> OF_A_WIDTH =
            Set.of("door-width", "passage-width", "corridor-width", "stair-width");

    private final List<Entry> entries;
    private final boolean byRisk;

    /** With no GlobalIds, it is for every finding of its code. */
    private record Entry(Settings.Deviation given, Set<String> guids) {
        boolean names(Finding finding) {
            return finding.code().equalsIgnoreCase(given.code().strip())
                    && (guids.isEmpty() || finding.guids().stream().anyMatch(guids::contains));
        }
    }

    /** What came of one finding that a deviation names. */
    record Ruling(Finding finding, String reason, DeviationResult.Outcome outcome, Message why) {
        /** The finding as the results give it. */
        Finding reported() {
            boolean stands = outcome != DeviationResult.Outcome.REFUSED;
            return new Finding(
                    finding.code(),
                    stands ? Severity.WARNING : finding.severity(),
                    finding.guids(),
                    Message.of("assessment.deviation.noted", finding.message(), why, Text.verbatim(reason)),
                    stands ? Message.of("assessment.deviation.keep") : finding.remedy(),
                    finding.clause(),
                    finding.measure());
        }
    }

    Deviations(BuildingBasis basis) {
        byRisk = basis.riskDecides && basis.rules.areRussian();
        entries = basis.deviations.stream()
                .map(given -> new Entry(given, guids(given, basis.mended)))
                .toList();
    }

    private static Set<String> guids(Settings.Deviation given, Building building) {
        if (given.reason().isBlank()) {
            throw new BadInputException("assessment.deviation.no-reason", given.code());
        }
        Match match = given.match();
        return match == null ? Set.of() : match.guidsOf(building);
    }

    /** Whether a finding of the rules still fails the design. */
    boolean fails(Finding finding, boolean riskPasses) {
        return finding.severity() == Severity.ERROR
                && ruling(finding, true, riskPasses)
                        .map(each -> each.outcome() == DeviationResult.Outcome.REFUSED)
                        .orElse(true);
    }

    /** Empty if no deviation names the finding. The risk passes only if every room has had its fire. */
    Optional<Ruling> ruling(Finding finding, boolean ofRules, boolean riskPasses) {
        return entries.stream()
                .filter(entry -> entry.names(finding))
                .findFirst()
                .map(entry -> {
                    String refusal = !ofRules
                            ? "no-rule"
                            : !byRisk
                                    ? null
                                    : !JUSTIFIED_BY_RISK.contains(finding.code())
                                            ? "mandatory"
                                            : isNoWay(finding) ? "no-way" : !riskPasses ? "risk" : null;
                    DeviationResult.Outcome outcome = refusal != null
                            ? DeviationResult.Outcome.REFUSED
                            : byRisk ? DeviationResult.Outcome.JUSTIFIED : DeviationResult.Outcome.VARIANCE;
                    return new Ruling(
                            finding,
                            entry.given().reason().strip(),
                            outcome,
                            Message.of("assessment.deviation."
                                    + (refusal != null ? "refused." + refusal : byRisk ? "justified" : "variance")));
                });
    }

    /** The methods do not count so small a way, and so cannot justify one. */
    private static boolean isNoWay(Finding finding) {
        Finding.Measure measure = finding.measure();
        return measure != null
                && measure.actual()
                        < (OF_A_WIDTH.contains(finding.code())
                                        ? Ways.LEAST_WIDTH_M
                                        : finding.code().equals("door-height") ? Ways.LEAST_HEIGHT_M : 0)
                                - 1e-6;
    }

    /** Refuses a deviation that names no finding, since a misspelt one would otherwise look as if it had been recorded. */
    void requireAllFound(List<Finding> findings) {
        for (Entry entry : entries) {
            if (findings.stream().noneMatch(entry::names)) {
                Match match = entry.given().match();
                throw new BadInputException(
                        "assessment.deviation.unmatched",
                        entry.given().code(),
                        match == null ? "*" : match.pattern(),
                        findings.stream()
                                .filter(finding -> finding.severity() != Severity.NOTE)
                                .map(Finding::code)
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining(", ")));
            }
        }
    }
}
