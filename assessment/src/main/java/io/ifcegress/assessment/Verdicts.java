package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/**
 * What a verdict is made of. A part keeps its own outcome when another is incomplete.
 *
 * @param model whether the model could be read, and everybody has a way out
 * @param rules the prescriptive rules; incomplete if none is broken and some could not be applied
 * @param risk Q_B of those who have a way out; not checked where no law puts a limit on it
 * @param safeEgress the comparison of available and required time, where it is asked for
 */
public record Verdicts(Part model, Part rules, Part risk, Part safeEgress) {
    /** The outcome of one part. */
    public enum Part {
        @JsonProperty("pass")
        PASS,
        @JsonProperty("fail")
        FAIL,
        @JsonProperty("incomplete")
        INCOMPLETE,
        @JsonProperty("notChecked")
        NOT_CHECKED;

        /** As results.json spells it. */
        public String key() {
            return this == NOT_CHECKED ? "notChecked" : name().toLowerCase(Locale.ROOT);
        }
    }
}
