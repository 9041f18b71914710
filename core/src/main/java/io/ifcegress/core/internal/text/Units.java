package io.ifcegress.core.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Feet and inches for those who read in them. A language asks for them by Unicode's keyword, as en-u-ms-ussystem does. */
public final class Units {
    public static final double INCH_M = 0.0254;
    public static final double FOOT_M = 0.3048;

    /** Doors, stairs and corridors are given in inches up to this. */
    private static final double MOST_INCHES = 120;

    private static final String KEYWORD = "ms";
    private static final String US = "ussystem";

    private Units() {}

    public static Locale imperial(Locale language) {
        return new Locale.Builder()
                .setLocale(language)
                .setUnicodeLocaleKeyword(KEYWORD, US)
                .build();
    }

    public static boolean areImperial(Locale language) {
        return language.hasExtensions() && US.equals(language.getUnicodeLocaleType(KEYWORD));
    }

    /** Such as "33.5 in" or "45 ft 3 in". */
    public static String feet(double metres) {
        double inches = Math.abs(metres) / INCH_M;
        String sign = metres < -INCH_M / 20 ? "-" : "";
        if (inches < MOST_INCHES) {
            // Risers and treads are given to a hundredth.
            return sign
                    + BigDecimal.valueOf(inches)
                            .setScale(inches < 12 ? 2 : 1, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString()
                    + " in";
        }
        long whole = Math.round(inches);
        return sign + whole / 12 + " ft" + (whole % 12 == 0 ? "" : " " + whole % 12 + " in");
    }

    public static String squareFeet(double squareMetres) {
        double area = squareMetres / (FOOT_M * FOOT_M);
        return BigDecimal.valueOf(Math.round(area < 10 ? 10 * area : area), area < 10 ? 1 : 0)
                        .stripTrailingZeros()
                        .toPlainString()
                + " ft²";
    }
}
