package io.ifcegress.risk.internal.method;

import io.ifcegress.risk.internal.order382.Figures;
import java.util.Set;

/** A measure that earns its whole coefficient K if it meets the codes or is not required, and otherwise none. */
public enum Safeguard {
    SUPPRESSION("suppression"),
    ALARM("alarm"),
    WARNING("warning"),
    SMOKE_CONTROL("smokeControl"),
    FIRE_STATION("fireStation"),
    RESCUE_AIDS("rescueAids"),
    ESCAPE_ROUTES("escapeRoutes");

    private final double coefficient;

    Safeguard(String figure) {
        coefficient = Figures.get(figure);
    }

    public double coefficient() {
        return coefficient;
    }

    double coefficientAmong(Set<Safeguard> credited) {
        return credited.contains(this) ? coefficient : 0;
    }
}
