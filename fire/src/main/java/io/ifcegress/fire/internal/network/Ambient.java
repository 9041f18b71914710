package io.ifcegress.fire.internal.network;

/**
 * The air before the fire, and two constants of burning.
 *
 * @param humidity relative, from 0 to 1
 * @param oxygenLimit the mass fraction below which nothing burns
 * @param extinctionM2PerKg of soot
 * @param thinsUpstairs as in CFAST, a room's air is thinner the higher it lies, while that outside is not. That starts
 *     a slight draught with no fire, which would be a strong one in a tower.
 */
public record Ambient(
        double insideK,
        double outsideK,
        double pressurePa,
        double humidity,
        double oxygenLimit,
        double extinctionM2PerKg,
        boolean thinsUpstairs) {
    public static final double ZERO_C = 273.15;
    public static final Ambient USUAL = new Ambient(293.15, 293.15, 101_325, 0.5, 0.15, 8700, false);
}
