package io.ifcegress.core.internal.findings;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fault of the design or a doubt about the model, with the elements it concerns and what to do about it. */
public record Finding(
        String code,
        Severity severity,
        List<String> guids,
        Message message,
        Message remedy,
        @Nullable Text clause,
        @Nullable Measure measure) {

    /**
     * What was found, and the limit that it breaks.
     *
     * @param unit {@code m}, {@code s}, {@code people} or {@code exits}
     */
    public record Measure(double actual, double required, String unit) {}

    public Finding(
            String code,
            Severity severity,
            List<String> guids,
            Message message,
            Message remedy,
            @Nullable Text clause) {
        this(code, severity, guids, message, remedy, clause, null);
    }

    public Finding {
        guids = List.copyOf(guids);
    }

    /**
     * The key {@code module.code} or {@code module.code.variant} names the message, and the same key with {@code
     * .remedy} after it names the remedy. Both take the same arguments.
     */
    public static Finding of(String key, Severity severity, List<String> guids, Text... arguments) {
        return new Finding(
                key.split("\\.", -1)[1],
                severity,
                guids,
                Message.of(key, arguments),
                Message.of(key + ".remedy", arguments),
                null);
    }

    /** For arguments that are all verbatim. */
    public static Finding of(String key, Severity severity, List<String> guids, String... arguments) {
        return of(key, severity, guids, Text.allVerbatim(arguments).toArray(Text[]::new));
    }

    public static Finding of(String key, Severity severity, List<String> guids) {
        return of(key, severity, guids, new Text[0]);
    }

    /** The same, but no graver than a given severity. */
    public Finding atMost(Severity gravest) {
        return severity.compareTo(gravest) < 0
                ? new Finding(code, gravest, guids, message, remedy, clause, measure)
                : this;
    }

    public Finding citing(Text ruleClause) {
        return new Finding(code, severity, guids, message, remedy, ruleClause, measure);
    }

    public Finding measuring(double actual, double required, String unit) {
        return new Finding(code, severity, guids, message, remedy, clause, new Measure(actual, required, unit));
    }
}
