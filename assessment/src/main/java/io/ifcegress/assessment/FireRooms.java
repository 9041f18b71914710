package io.ifcegress.assessment;

/** Which rooms get a fire. */
public enum FireRooms {
    /** Every room that can burn, unless there are more than 300; then as {@link #QUICK}. */
    USUAL,
    /** Every room that can burn, however many there are. */
    ALL,
    /** Those that the regulation's criteria choose. A verdict that leaves rooms out is provisional. */
    QUICK,
    /** None, so the verdict covers the egress rules only. */
    NONE
}
