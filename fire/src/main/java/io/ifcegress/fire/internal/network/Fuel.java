package io.ifcegress.fire.internal.network;

/**
 * What burning one kilogram does. The oxygen used and the products are in kilograms.
 *
 * @param radiativeShare of the heat
 */
public record Fuel(
        double heatJPerKg,
        double radiativeShare,
        double oxygen,
        double co2,
        double co,
        double hcl,
        double soot,
        double water) {
    public static final double USUAL_RADIATIVE_SHARE = 0.35;
}
