package io.ifcegress.assessment;

/**
 * The rules that the design was held to.
 *
 * @param set as the setting {@code rules} names it
 * @param title empty if no rule was checked
 * @param occupancy the building's group or class, in the code's own terms
 */
public record CodeInfo(String set, String title, String occupancy, boolean sprinklered, boolean voiceAlarm) {}
