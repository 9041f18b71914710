package io.ifcegress.assessment.internal.inputs;

import io.ifcegress.assessment.AssumptionResult;
import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.internal.results.Rounding;
import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.settings.internal.Scalars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The findings and assumptions that the stages of one run gather. */
public final class Ledger {
    public final List<Finding> findings = new ArrayList<>();
    public final List<Assumption> assumptions = new ArrayList<>();
    public final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

    /** The reason is the name of a message under {@code assessment.assumed}. */
    public void assume(String key, String value, String reason, String... arguments) {
        assumptions.add(new Assumption(key, value, Message.of("assessment.assumed." + reason, arguments)));
    }

    /** The given value; or else the usual one, which is then listed as assumed. */
    public double givenOr(@Nullable Double given, double usual, String key, String reason, String... arguments) {
        if (given != null) {
            return given;
        }
        assume(key, Scalars.plain(usual), reason, arguments);
        return usual;
    }

    public void noEffect(String reason, Severity severity, List<String> guids, String... arguments) {
        findings.add(Finding.of("assessment.setting-no-effect." + reason, severity, guids, arguments));
    }

    public boolean hasError() {
        return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
    }

    /** The gravest first. */
    public List<FindingResult> findingResults(Locale language) {
        return findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .map(finding -> result(finding, language))
                .toList();
    }

    private static FindingResult result(Finding finding, Locale language) {
        String clause = finding.clause();
        Finding.Measure measure = finding.measure();
        return new FindingResult(
                finding.code(),
                FindingResult.Level.valueOf(finding.severity().name()),
                finding.guids(),
                finding.message().in(language),
                finding.remedy().in(language),
                clause == null ? null : Phrases.in(language, clause),
                measure == null ? null : Rounding.metres(measure.actual()),
                measure == null ? null : Rounding.metres(measure.required()),
                measure == null ? null : measure.unit());
    }

    public List<AssumptionResult> assumptionResults(Locale language) {
        return assumptions.stream()
                .map(each -> new AssumptionResult(
                        each.key(),
                        Phrases.in(language, each.value()),
                        each.reason().in(language),
                        each.reason().inEnglish().contains("unconfirmed")))
                .toList();
    }
}
