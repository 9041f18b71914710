package io.ifcegress.fire.internal.design;

import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.fire.internal.network.Schedule;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What burns, and how fast. Its area is what that rate needs at the load's rate for each square metre. */
public record DesignFire(
        FireLoad load,
        Growth growth,
        double floorShare,
        double baseM,
        @Nullable FireLoad starved) {
    private static final double NO_PEAK = Double.POSITIVE_INFINITY;

    /** One that stands on the floor, and may spread over all of it. */
    public DesignFire(FireLoad load, Growth growth) {
        this(load, growth, 1, 0, null);
    }

    /** One that spreads in a circle. The 1.05 is π/3. */
    public static DesignFire circular(FireLoad load) {
        double coefficient = 1.05 * load.burningKgPerM2S() * load.spreadMPerS() * load.spreadMPerS();
        return new DesignFire(load, new Growth.PowerLaw(coefficient, 3, NO_PEAK));
    }

    /** One that spreads both ways along a strip. */
    public static DesignFire strip(FireLoad load, double widthM) {
        return new DesignFire(
                load, new Growth.PowerLaw(load.burningKgPerM2S() * load.spreadMPerS() * widthM, 2, NO_PEAK));
    }

    /** One that burns over its whole area from the start. */
    public static DesignFire pool(FireLoad load, double areaM2) {
        return new DesignFire(load, new Growth.PowerLaw(load.burningKgPerM2S() * areaM2, 1, NO_PEAK));
    }

    /** One that releases α t². */
    public static DesignFire tSquared(FireLoad load, double alphaWPerS2) {
        return new DesignFire(load, new Growth.PowerLaw(alphaWPerS2 / (3 * load.releasedJPerKg()), 3, NO_PEAK));
    }

    public static DesignFire tabulated(FireLoad load, double[] timesS, double[] heatReleaseW) {
        double[] kgPerS = Arrays.stream(heatReleaseW)
                .map(watts -> watts / load.releasedJPerKg())
                .toArray();
        return new DesignFire(load, new Growth.Tabulated(new Schedule(timesS, kgPerS)));
    }

    /** The same fire, with factors on its burning rate, its speed of spread and its smoke. */
    public DesignFire scaled(double burning, double spread, double smoke) {
        return new DesignFire(
                new FireLoad(
                        load.name(),
                        load.source(),
                        load.heatMjPerKg(),
                        load.spreadMPerS() * spread,
                        load.burningKgPerM2S() * burning,
                        load.smokeNpM2PerKg() * smoke,
                        load.oxygen(),
                        load.co2(),
                        load.co(),
                        load.hcl()),
                growth.scaled(burning, spread),
                floorShare,
                baseM,
                starved);
    }

    /** The same fire, confined to a share of the floor and raised above it. The analytical formulas heed neither. */
    public DesignFire placed(double share, double heightM) {
        return new DesignFire(load, growth, floorShare * share, heightM, starved);
    }

    /** The same fire, with other yields from flashover on, or once it lacks air. */
    public DesignFire starvingAs(FireLoad poor) {
        return new DesignFire(load, growth, floorShare, baseM, poor);
    }

    /** The same fire, levelling off at a heat release. A table is left as it is. */
    public DesignFire peakingAt(double heatReleaseW) {
        return growth instanceof Growth.PowerLaw law
                ? new DesignFire(
                        load,
                        new Growth.PowerLaw(law.coefficient(), law.exponent(), heatReleaseW / load.releasedJPerKg()))
                : this;
    }

    /**
     * The fire on the floor of a room. One that spreads stops when it covers the floor; a table is followed regardless.
     *
     * @param share of the burning rate that is left to it
     */
    public Fire.Curve onFloor(double floorM2, double share) {
        Fuel fuel = load.fuel();
        double mostKgPerS =
                growth instanceof Growth.Tabulated ? NO_PEAK : floorShare * floorM2 * load.burningKgPerM2S();
        return timeS -> {
            double kgPerS = Math.min(mostKgPerS, growth.kgPerS(timeS));
            return new Fire.Burning(
                    share * kgPerS * fuel.heatJPerKg(),
                    Math.min(floorM2, kgPerS / load.burningKgPerM2S()),
                    baseM,
                    fuel);
        };
    }
}
