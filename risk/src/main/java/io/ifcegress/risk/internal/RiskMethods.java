package io.ifcegress.risk.internal;

import io.ifcegress.risk.internal.method.RiskMethod;
import io.ifcegress.risk.internal.order1140.Order1140;
import io.ifcegress.risk.internal.order382.Order382;
import java.util.stream.Stream;

/** The methods that there are. */
public final class RiskMethods {
    private RiskMethods() {}

    /** The one that holds unless another is chosen. */
    public static RiskMethod usual() {
        return Order382.METHOD;
    }

    /** By its key. */
    public static RiskMethod named(String key) {
        return Stream.of(Order382.METHOD, Order1140.METHOD)
                .filter(method -> method.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
