package io.ifcegress.risk.internal.trials;

import io.ifcegress.core.internal.tables.Table;

/**
 * What varies from trial to trial. Each is a factor on the design value, but for the fire's area, which is a share of
 * the floor, and its height, which is in metres. A new one goes last, so that a seed keeps its trials.
 */
public enum TrialInput {
    BURNING_RATE("burningRate"),
    SPREAD_SPEED("spreadSpeed"),
    SMOKE_YIELD("smokeYield"),
    FIRE_AREA("fireArea"),
    FIRE_HEIGHT("fireHeight"),
    OCCUPANCY("occupancy"),
    WALKING_SPEED("walkingSpeed"),
    /** Drawn for each person. */
    START_TIME("startTime");

    private final String key;

    TrialInput(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    public Law usualLaw() {
        Table.Row row = Table.read(TrialInput.class, "laws.tsv").stream()
                .filter(each -> each.text("input").equals(key))
                .findFirst()
                .orElseThrow();
        return switch (row.text("law")) {
            case "uniform" -> new Law.Uniform(row.number("min"), row.number("max"));
            case "triangular" -> new Law.Triangular(row.number("min"), row.number("centre"), row.number("max"));
            default -> new Law.Normal(row.number("centre"), row.number("sd"), row.number("min"), row.number("max"));
        };
    }
}
