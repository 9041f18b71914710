package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One storey, as the rules see it. The storeys stand in the order of the plan's.
 *
 * @param area that of its rooms
 * @param capacity the people whom its exits may serve together; null if a rule bounds none of them
 * @param paths of each kind the longest and the one that fares worst against its limit, and the separation of exits
 */
public record StoreyResult(
        String name,
        double area,
        int load,
        @Nullable Integer capacity,
        int exits,
        int requiredExits,
        List<Path> paths) {
    /**
     * A length that a rule goes by.
     *
     * @param kind {@code travel}, {@code commonPath}, {@code deadEnd}, {@code separation} or {@code diagonal}
     * @param limit the least for a separation, and otherwise the most; null if the set has none
     * @param line the part of it that lies on this storey
     */
    public record Path(String kind, double length, @Nullable Double limit, List<Plan.Point> line) {
        public boolean breaksLimit() {
            return limit != null && (kind.equals("separation") ? length < limit : length > limit);
        }
    }
}
