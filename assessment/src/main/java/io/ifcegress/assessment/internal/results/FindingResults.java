package io.ifcegress.assessment.internal.results;

import io.ifcegress.assessment.AssumptionResult;
import io.ifcegress.assessment.DeviationResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.InputResult;
import io.ifcegress.assessment.internal.inputs.Input;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.numbers.Rounding;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.Choice;
import io.ifcegress.settings.internal.Scalars;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Findings and assumptions as the results give them, in a language. */
public record FindingResults(Locale language) {
    /** The gravest first. */
    public List<FindingResult> findings(List<Finding> findings) {
        return findings.stream()
                .sorted(Comparator.comparing(Finding::severity))
                .map(this::result)
                .toList();
    }

    /** Those of the inputs that nobody stated. */
    public List<AssumptionResult> assumptions(List<Input<?>> inputs) {
        return inputs.stream()
                .flatMap(input -> Stream.ofNullable(input.assumption()))
                .map(each -> new AssumptionResult(
                        each.key(), each.value().in(language), each.reason().in(language), each.unconfirmed()))
                .toList();
    }

    /** Those that the settings or the model give. */
    public List<InputResult> inputs(List<Input<?>> inputs) {
        return inputs.stream()
                .filter(Input::isStated)
                .map(input -> new InputResult(
                        input.key(),
                        input.value() instanceof Choice choice
                                ? choice.key()
                                : input.value() instanceof Double number
                                        ? Scalars.plain(number)
                                        : String.valueOf(input.value()),
                        input.origin().name().toLowerCase(Locale.ROOT)))
                .distinct()
                .toList();
    }

    public DeviationResult deviation(Finding finding, String reason, DeviationResult.Outcome outcome, Message why) {
        return new DeviationResult(result(finding), reason, outcome, why.in(language));
    }

    private FindingResult result(Finding finding) {
        Text clause = finding.clause();
        Finding.Measure measure = finding.measure();
        return new FindingResult(
                finding.code(),
                FindingResult.Level.valueOf(finding.severity().name()),
                finding.guids(),
                finding.message().in(language),
                finding.remedy().in(language),
                clause == null ? null : clause.in(language),
                measure == null ? null : Rounding.metres(measure.actual()),
                measure == null ? null : Rounding.metres(measure.required()),
                measure == null ? null : measure.unit());
    }
}
