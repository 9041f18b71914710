package io.ifcegress.assessment.internal;

import io.ifcegress.assessment.AssumptionResult;
import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.internal.settings.Scalars;
import io.ifcegress.geometry.internal.text.Assumption;
import io.ifcegress.geometry.internal.text.Finding;
import io.ifcegress.geometry.internal.text.Message;
import io.ifcegress.geometry.internal.text.Phrases;
import io.ifcegress.geometry.internal.text.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The findings and assumptions that the stages of one run gather. */
final class Remarks {
    final List<Finding> findings = new ArrayList<>();
    final List<Assumption> assumptions = new ArrayList<>();
    final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

    /** The reason is the name of a message under {@code assessment.assumed}. */
    void assume(String key, String value, String reason, String... arguments) {
        assumptions.add(new Assumption(key, value, Message.of("assessment.assumed." + reason, arguments)));
    }

    /** The given value; or else the usual one, which is then listed as assumed. */
    double givenOr(@Nullable Double given, double usual, String key, String reason, String... arguments) {
        if (given != null) {
            return given;
        }
        assume(key, Scalars.plain(usual), reason, arguments);
        return usual;
    }

    void noEffect(String reason, Severity severity, List<String> guids, String... arguments) {
        findings.add(Finding.of("assessment.setting-no-effect." + reason, severity, guids, arguments));
    }

    boolean hasError() {
        return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
    }

    /** The gravest first. */
    List<FindingResult> findingResults(Locale language) {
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

    List<AssumptionResult> assumptionResults(Locale language) {
        return assumptions.stream()
                .map(each -> new AssumptionResult(
                        each.key(),
                        Phrases.in(language, each.value()),
                        each.reason().in(language),
                        each.reason().inEnglish().contains("unconfirmed")))
                .toList();
    }
}
