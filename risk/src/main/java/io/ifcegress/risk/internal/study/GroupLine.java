package io.ifcegress.risk.internal.study;

import io.ifcegress.fire.internal.hazards.Hazard;
import org.jspecify.annotations.Nullable;

/**
 * How one group of people fares in one run of a fire.
 *
 * @param group the name of its profile
 * @param worst its member with the least chance
 * @param hazard what blocks that person's worst place; null if nothing does
 * @param doorsOpen in this run the doors that should be shut stand open
 * @param weight of the run
 */
public record GroupLine(
        String group, Exposure worst, @Nullable Hazard hazard, boolean doorsOpen, double weight) {}
