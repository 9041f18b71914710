package io.ifcegress.core.internal.numbers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Results carry no more digits than mean something, which also keeps them the same from one machine to the next. */
public final class Rounding {
    private static final MathContext DIGITS = new MathContext(6);

    private Rounding() {}

    public static double metres(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    public static double seconds(double value) {
        return Math.round(value * 100) / 100.0;
    }

    public static double significant(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
    }

    /** Null for what is unknown or never reached. */
    public static @Nullable Double orNull(@Nullable Double value, DoubleUnaryOperator rounding) {
        return value == null || !Double.isFinite(value) ? null : rounding.applyAsDouble(value);
    }
}
