package io.ifcegress.assessment.internal.basis;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.settings.internal.FunctionalClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The class that the uses of some rooms speak for.
 *
 * @param key as in {@code F4.3}, or {@code F1} for any kind of lodging
 * @param uses those that spoke for it
 */
record ClassVote(String key, List<String> uses) {
    /** The rooms that speak for a class must cover or weigh this share of the floor, or the guess rests on a stray name. */
    private static final double LEAST_SHARE = 0.3;

    private static final List<Table.Row> ROWS = Table.read(ClassVote.class, "class-by-use.tsv");

    static Optional<ClassVote> of(List<Space> rooms) {
        Map<String, Double> weights = new LinkedHashMap<>();
        Map<String, Double> areasM2 = new HashMap<>();
        Map<String, List<String>> uses = new HashMap<>();
        for (Table.Row row : ROWS) {
            double areaM2 = rooms.stream()
                    .filter(room -> room.use().key().equals(row.text("use")))
                    .mapToDouble(Space::areaM2)
                    .sum();
            if (areaM2 > 0) {
                weights.merge(row.text("class"), areaM2 * row.number("weight"), Double::sum);
                areasM2.merge(row.text("class"), areaM2, Double::sum);
                uses.computeIfAbsent(row.text("class"), key -> new ArrayList<>())
                        .add(row.text("use"));
            }
        }
        double floorM2 = rooms.stream().mapToDouble(Space::areaM2).sum();
        return weights.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(vote ->
                        Math.max(vote.getValue(), areasM2.getOrDefault(vote.getKey(), 0.0)) >= LEAST_SHARE * floorM2)
                .map(vote -> new ClassVote(vote.getKey(), uses.getOrDefault(vote.getKey(), List.of())));
    }

    boolean isResidential() {
        return key.equals("F1");
    }

    /** Lodging that is not in dwellings is a hotel or a hostel. */
    FunctionalClass named() {
        return FunctionalClass.named(key).orElse(FunctionalClass.F1_2);
    }
}
