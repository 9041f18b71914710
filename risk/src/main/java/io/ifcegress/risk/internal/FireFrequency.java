package io.ifcegress.risk.internal;

import io.ifcegress.geometry.internal.text.Table;

/**
 * Q_п for a kind of building.
 *
 * @param status {@code sourced} or {@code recalled}
 */
public record FireFrequency(double perYear, String kind, String status) {
    /** The class is written as in {@code F4.3}. */
    public static FireFrequency of(String buildingClass) {
        return Table.read(FireFrequency.class, "fire-frequencies.tsv").stream()
                .filter(row -> buildingClass.startsWith(row.text("class")))
                .map(row -> new FireFrequency(row.number("frequency"), row.text("kind"), row.text("status")))
                .findFirst()
                .orElseThrow();
    }
}
