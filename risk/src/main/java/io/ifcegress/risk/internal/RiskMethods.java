package io.ifcegress.risk.internal;

import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.order382.Order382;

/** The methods that there are. */
public final class RiskMethods {
    private RiskMethods() {}

    /** The one that decides a verdict, and by whose criteria results are read. */
    public static RiskMethod usual() {
        return Order382.METHOD;
    }
}
