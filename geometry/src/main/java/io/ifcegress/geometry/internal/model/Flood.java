package io.ifcegress.geometry.internal.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Finds the spaces that are joined to the outside. */
public final class Flood {
    private Flood() {}

    /**
     * The spaces that can be reached through passable ones alone.
     *
     * @param neighbours what lies across each link of a space, or of {@link Side#OUTSIDE}
     */
    public static BitSet fromOutside(IntFunction<List<Integer>> neighbours, IntPredicate passable) {
        var reached = new BitSet();
        Deque<Integer> front = new ArrayDeque<>(List.of(Side.OUTSIDE));
        while (!front.isEmpty()) {
            for (int next : neighbours.apply(front.remove())) {
                if (next >= 0 && !reached.get(next) && passable.test(next)) {
                    reached.set(next);
                    front.add(next);
                }
            }
        }
        return reached;
    }
}
