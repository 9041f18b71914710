package io.ifcegress.fire.internal.zone;

/** The properties that all gas is given, whatever is in it. */
final class Gas {
    static final double CP = 1012;
    static final double GAMMA = 1.4;
    static final double R = CP * (GAMMA - 1) / GAMMA;
    static final double G = 9.80665;
    static final double SIGMA = 5.67e-8;

    /** ρT of the air in which the plume and jet correlations were fitted. */
    static final double RHO_T = 352.98;

    private Gas() {}

    /** Rises smoothly from 0 at {@code low} to 1 at {@code high}. */
    static double smoothStep(double value, double low, double high) {
        if (value <= low) {
            return 0;
        } else if (value >= high) {
            return 1;
        }
        double x = 6 * (value - low) / (high - low) - 3;
        double xx = x * x;
        // Lambert's continued fraction gives tanh to 1e-6 here, at a fraction of the library's cost.
        double tanh =
                x * (135_135 + xx * (17_325 + xx * (378 + xx))) / (135_135 + xx * (62_370 + xx * (3150 + xx * 28)));
        return clamp(0.5 + 0.5025 * tanh, 0, 1);
    }

    static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }

    /** Math.cbrt's last bit differs between JDKs, and that is enough to move a blocking time by a few hundredths. */
    static double cbrt(double value) {
        return StrictMath.cbrt(value);
    }

    /** σT⁴. */
    static double emission(double kelvin) {
        double square = kelvin * kelvin;
        return SIGMA * square * square;
    }
}
