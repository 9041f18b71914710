package io.ifcegress.fire.internal;

/** A fire that has burnt A tⁿ kilograms of its load after t seconds. */
public record DesignFire(FireLoad load, double coefficient, double exponent) {
    /** One that spreads in a circle. The 1.05 is π/3. */
    public static DesignFire circular(FireLoad load) {
        return new DesignFire(load, 1.05 * load.burningKgPerM2S() * load.spreadMPerS() * load.spreadMPerS(), 3);
    }

    /** One that spreads both ways along a strip. */
    public static DesignFire strip(FireLoad load, double widthM) {
        return new DesignFire(load, load.burningKgPerM2S() * load.spreadMPerS() * widthM, 2);
    }

    double timeToBurnS(double massKg) {
        return Math.pow(massKg / coefficient, 1 / exponent);
    }
}
