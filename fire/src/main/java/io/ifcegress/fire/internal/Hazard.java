package io.ifcegress.fire.internal;

import java.util.Locale;

/** What can make a place untenable. */
public enum Hazard {
    TEMPERATURE,
    VISIBILITY,
    OXYGEN,
    CO2,
    CO,
    HCL;

    /** The word for it in results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
