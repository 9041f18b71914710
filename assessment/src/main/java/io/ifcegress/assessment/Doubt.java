package io.ifcegress.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A reason why a verdict is provisional. Later releases may add more. */
public enum Doubt {
    /** The building's class or its fire protection was assumed. */
    @JsonProperty("assumed")
    ASSUMED,
    /** No fire was worked out. */
    @JsonProperty("fireSkipped")
    FIRE_SKIPPED,
    /** Some rooms that can burn got no fire. */
    @JsonProperty("roomsNotTried")
    ROOMS_NOT_TRIED,
    /** A rule that should apply could not be applied. */
    @JsonProperty("ruleNotApplied")
    RULE_NOT_APPLIED,
    /** People leave by an opening in an outer wall that has no door. */
    @JsonProperty("doorlessExit")
    DOORLESS_EXIT,
    /** A few people leave their rooms by a sliding door. */
    @JsonProperty("slidingDoor")
    SLIDING_DOOR,

    /** The design passes only because some doors are assumed to be shut in a fire. */
    @JsonProperty("doorsAssumedShut")
    DOORS_ASSUMED_SHUT,
    /** The settings give a door or a stair a width for which there is no room. */
    @JsonProperty("impossibleWidth")
    IMPOSSIBLE_WIDTH,
    /** A walled floor with no space and no way in was taken to be empty. */
    @JsonProperty("sealedFloor")
    SEALED_FLOOR
}
