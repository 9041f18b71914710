package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fault of the design or a doubt about the model.
 *
 * @param code stable, for scripts; {@code door-width} marks a door that is too narrow
 * @param clause the rule's clause, where one applies
 * @param actual what the design has, where a rule measures it
 * @param required the least or the most that the rule allows
 * @param unit that of both: {@code m}, {@code s}, {@code people} or {@code exits}
 */
public record FindingResult(
        String code,
        Level severity,
        List<String> guids,
        String message,
        String remedy,
        @Nullable String clause,
        @Nullable Double actual,
        @Nullable Double required,
        @Nullable String unit) {

    public FindingResult {
        guids = List.copyOf(guids);
    }

    /** How much a finding matters, gravest first. A design with an error does not pass. */
    public enum Level {
        @JsonProperty("error")
        ERROR,
        @JsonProperty("warning")
        WARNING,
        @JsonProperty("note")
        NOTE
    }
}
