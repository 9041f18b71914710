package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A finding that the design keeps on purpose.
 *
 * @param finding as it would stand with no deviation
 * @param reason the user's
 * @param why what the outcome rests on
 */
public record DeviationResult(FindingResult finding, String reason, Outcome outcome, String why) {
    /** Whether it may stand. */
    public enum Outcome {
        /** By the risk calculation. */
        @JsonProperty("justified")
        JUSTIFIED,
        /** By an approval that the user records. */
        @JsonProperty("variance")
        VARIANCE,
        /** It counts as before. */
        @JsonProperty("refused")
        REFUSED
    }
}
