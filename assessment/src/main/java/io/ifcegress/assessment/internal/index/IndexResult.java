package io.ifcegress.assessment.internal.index;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A building's rating by one method. {@code egress index --json} prints this record.
 *
 * @param index null if factors are missing, or if the method gives no number, which fails
 * @param low the least that the index can be, whatever the missing factors are
 * @param high the greatest; null if it has no bound
 * @param acceptable null if factors are missing, or if the method sets no level
 * @param tables by how they are known, the rows that were used
 */
public record IndexResult(
        String method,
        @Nullable Double index,
        @Nullable Double low,
        @Nullable Double high,
        @Nullable Boolean acceptable,
        List<Factor> factors,
        Map<String, List<String>> tables) {
    /**
     * One input.
     *
     * @param origin {@code given}, {@code read}, {@code assumed} or {@code missing}
     * @param weight how far the index moves between the two ends of its range; null if that has no bound
     * @param gain how much the index improves at the better end
     */
    public record Factor(
            String name,
            @Nullable Double value,
            String origin,
            double least,
            double most,
            @Nullable Double weight,
            @Nullable Double gain,
            String meaning) {}
}
