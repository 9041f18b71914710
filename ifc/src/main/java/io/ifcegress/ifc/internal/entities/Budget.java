package io.ifcegress.ifc.internal.entities;

import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.function.Supplier;

/** Bounds the reading of one element's shape, whose records could refer to each other without end. */
final class Budget {
    /** Each clipping of a wall adds a level, and real walls have some dozens. */
    static final int MAX_DEPTH = 200;

    /** A landscape or a sculpted roof has a few hundred thousand. */
    static final long MAX_CORNERS = 3_000_000;

    /** What visiting a record costs, so that a shape of endless empty records also runs out. */
    private static final int CORNERS_PER_RECORD = 10;

    private int depth;
    private long corners;

    <T> T within(Entity record, Supplier<T> reading) {
        if (depth >= MAX_DEPTH) {
            throw new UnreadableException("nesting", record.toString(), String.valueOf(MAX_DEPTH));
        }
        spend(record, CORNERS_PER_RECORD);
        depth++;
        try {
            return reading.get();
        } finally {
            depth--;
        }
    }

    void spend(Entity record, long count) {
        corners += count;
        if (corners > MAX_CORNERS) {
            throw new UnreadableException("too-complex", record.toString(), String.valueOf(MAX_CORNERS));
        }
    }
}
