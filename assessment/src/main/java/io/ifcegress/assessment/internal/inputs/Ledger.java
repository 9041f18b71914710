package io.ifcegress.assessment.internal.inputs;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.core.internal.findings.Assumption;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.risk.internal.method.Usual;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one run has used and noticed, in order: the inputs that it read, its findings, and its doubts. */
public final class Ledger {
    public final List<Finding> findings = new ArrayList<>();
    public final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
    private final List<Input<?>> inputs = new ArrayList<>();

    /** The text of a reason, by its name under {@code assessment.assumed}. */
    public static Message because(String reason, String... arguments) {
        return Message.of("assessment.assumed." + reason, arguments);
    }

    /** Lists an input as one that the calculation uses, and gives its value. */
    public <T> T use(Input<T> input) {
        if (!inputs.contains(input)) {
            inputs.add(input);
        }
        return input.value();
    }

    /** The same for an input that decides the verdict, which is provisional while that is assumed. */
    public <T> T relyOn(Input<T> input) {
        if (!input.isStated()) {
            doubts.add(Doubt.ASSUMED);
        }
        return use(input);
    }

    /** Lists a rule that stands in for an input. */
    public void assume(Assumption rule) {
        use(Input.assumed(rule.value(), rule));
    }

    public void assume(String key, String value, String reason, String... arguments) {
        assume(new Assumption(key, value, because(reason, arguments)));
    }

    /** For a rule that rests on a normative figure which has not been confirmed against its regulation. */
    public void assumeUnconfirmed(String key, Text value, Message reason) {
        assume(new Assumption(key, value, reason, true));
    }

    /** The given value, or else the usual one. */
    public double givenOr(@Nullable Double given, double usual, String key, String reason, String... arguments) {
        return use(Input.givenOr(key, given, new Usual(usual, because(reason, arguments))));
    }

    public List<Input<?>> inputs() {
        return Collections.unmodifiableList(inputs);
    }

    public void noEffect(String reason, Severity severity, List<String> guids, String... arguments) {
        findings.add(Finding.of("assessment.setting-no-effect." + reason, severity, guids, arguments));
    }

    public boolean hasError() {
        return findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
    }
}
