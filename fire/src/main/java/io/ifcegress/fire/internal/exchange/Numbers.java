package io.ifcegress.fire.internal.exchange;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as namelist files have them. */
public final class Numbers {
    private Numbers() {}

    /** To eight figures, with no exponent and no trailing zeros. */
    public static String plain(double value) {
        return new BigDecimal(value)
                .round(new MathContext(8))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Puts words and whole numbers in for each {@code %s}. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String fill(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    public static String list(double... values) {
        return Arrays.stream(values).mapToObj(Numbers::plain).collect(Collectors.joining(", "));
    }
}
