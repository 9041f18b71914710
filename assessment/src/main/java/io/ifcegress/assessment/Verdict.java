package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The outcome of an assessment. */
public enum Verdict {
    @JsonProperty("pass")
    PASS,
    /** A rule is broken, or the risk is above its limit. */
    @JsonProperty("fail")
    FAIL,
    /** No exit was found, or somebody has no way out. Wins over {@link #FAIL}. */
    @JsonProperty("incomplete")
    INCOMPLETE
}
