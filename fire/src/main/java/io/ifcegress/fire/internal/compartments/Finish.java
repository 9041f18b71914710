package io.ifcegress.fire.internal.compartments;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Lining;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** What walls and ceilings are lined with. Floors are concrete. */
public enum Finish {
    GYPSUM,
    CONCRETE;

    private static final Map<String, Lining> LININGS = Table.read(Finish.class, "linings.tsv").stream()
            .collect(Collectors.toMap(
                    row -> row.text("name"),
                    row -> Lining.of(new Lining.Slab(
                            row.number("conductivity"),
                            row.number("density"),
                            row.number("specificHeat"),
                            row.number("thickness"),
                            row.number("emissivity")))));

    public Lining lining() {
        return Objects.requireNonNull(LININGS.get(name().toLowerCase(Locale.ROOT)));
    }

    public Compartment.Linings linings() {
        return new Compartment.Linings(lining(), lining(), CONCRETE.lining());
    }
}
