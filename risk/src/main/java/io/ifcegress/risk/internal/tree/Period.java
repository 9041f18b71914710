package io.ifcegress.risk.internal.tree;

import java.util.List;

/**
 * A part of the day.
 *
 * @param occupants by space
 * @param startS t_нэ after a warning, which is longer when people sleep
 */
public record Period(double hours, List<Integer> occupants, double startS) {
    public int people() {
        return occupants.stream().mapToInt(count -> count).sum();
    }
}
