package io.ifcegress.fire.internal.hazards;

/** Rates of fractional effective dose, each for one second. A dose of 1 disables the median person. */
public final class Doses {
    private static final double PPM = 1e6;
    private static final double PER_CENT = 100;
    private static final double MINUTE_S = 60;

    /** Less radiation is borne for minutes on end, and adds no dose. */
    private static final double HARMLESS_KW_PER_M2 = 2.5;

    private static final double HARMLESS_C = 25;

    private Doses() {}

    /** By ISO 13571, with the term for lack of oxygen below 13 % that C/VM2's own program adds. */
    public static double gasesByIso(Sample.Gases gases) {
        return (PPM * gases.co() * Math.exp(PER_CENT * gases.co2() / 5) / 35_000
                        + (gases.oxygen() < 0.13 ? hypoxia(gases) : 0))
                / MINUTE_S;
    }

    /** By Purser, for light work, as FDS has it. */
    public static double gasesByPurser(Sample.Gases gases) {
        double breathing = gases.co2() > 0 ? Math.exp(0.1903 * PER_CENT * gases.co2() + 2.0004) / 7.1 : 1;
        return (2.764_166_7e-5 * Math.pow(PPM * gases.co(), 1.036) * breathing
                        + (gases.oxygen() < 0.2 ? hypoxia(gases) : 0))
                / MINUTE_S;
    }

    /** By ISO 13571: convected heat on the lightly clothed, and radiation to a second-degree burn. */
    public static double heat(double celsius, double fluxKwPerM2) {
        double convected = celsius > HARMLESS_C ? Math.pow(celsius, 3.4) / 5e7 : 0;
        return (convected + (fluxKwPerM2 >= HARMLESS_KW_PER_M2 ? Math.pow(fluxKwPerM2, 1.56) / 6.9 : 0)) / MINUTE_S;
    }

    private static double hypoxia(Sample.Gases gases) {
        return Math.exp(0.54 * (20.9 - PER_CENT * gases.oxygen()) - 8.13);
    }
}
