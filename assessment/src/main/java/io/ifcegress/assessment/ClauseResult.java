package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What came of one clause of the rule set. */
public record ClauseResult(String clause, Outcome outcome, String reason) {
    /** A clause that is checked in part has a second entry for the rest. */
    public enum Outcome {
        @JsonProperty("passed")
        PASSED,
        @JsonProperty("failed")
        FAILED,
        @JsonProperty("notApplicable")
        NOT_APPLICABLE,
        @JsonProperty("notChecked")
        NOT_CHECKED
    }
}
