package io.ifcegress.risk.internal.method;

/** A measure that earns its whole coefficient K if it meets the codes or is not required, and otherwise none. */
public enum Safeguard {
    SUPPRESSION("suppression"),
    ALARM("alarm"),
    WARNING("warning"),
    SMOKE_CONTROL("smokeControl"),
    FIRE_STATION("fireStation"),
    RESCUE_AIDS("rescueAids"),
    ESCAPE_ROUTES("escapeRoutes");

    private final String key;

    Safeguard(String key) {
        this.key = key;
    }

    /** As the settings and the methods' tables name it. */
    public String key() {
        return key;
    }
}
