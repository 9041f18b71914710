package io.ifcegress.rules.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** What the checks measured on their way, for the results and the life-safety sheets. */
public final class Survey {
    final Map<Integer, Reach> reaches = new HashMap<>();
    final List<Measured> measured = new ArrayList<>();
    final List<WingExits> wings = new ArrayList<>();

    /** What a line on a plan shows. */
    public enum Kind {
        TRAVEL,
        COMMON_PATH,
        DEAD_END,
        SEPARATION,
        DIAGONAL
    }

    /** From a space's worst place: to a stairwell or the outside, and until the ways to two exits part. */
    public record Reach(double travelM, double commonM) {}

    /**
     * A length that a rule goes by.
     *
     * @param limitM null if the set has none
     * @param line is worked out when asked for
     */
    public record Measured(
            int storey, Kind kind, double lengthM, @Nullable Double limitM, Supplier<List<Coordinate>> line) {}

    /** The links are those of all its exits. */
    record WingExits(int storey, List<Wing.Exit> exits, int needed) {}

    /**
     * Of one storey.
     *
     * @param capacity that of its exits together; null if a rule bounds none of them
     */
    public record Storey(int load, @Nullable Integer capacity, int exits, int neededExits) {}
}
