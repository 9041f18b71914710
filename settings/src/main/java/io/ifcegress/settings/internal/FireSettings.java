package io.ifcegress.settings.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How fires are modelled.
 *
 * @param lining of walls and ceilings
 * @param detectorObscuration per cent a metre, at which a smoke detector trips
 * @param fanDelay seconds from then until smoke exhaust runs at full flow
 * @param sprinklers heads that open and put the fire down, in place of Order 382's halved burning rate
 * @param loads the user's own
 */
public record FireSettings(
        @Nullable Model model,
        @Nullable Lining lining,
        @Range(min = 0.5, max = 90) @Nullable Double detectorObscuration,
        @Range(min = 0, max = 3600) @Nullable Double fanDelay,
        @Nullable Sprinklers sprinklers,
        List<Load> loads) {

    static final FireSettings NONE = new FireSettings(null, null, null, null, null, List.of());

    /** Order 382's models of a fire. */
    public enum Model implements Choice {
        ZONE,
        INTEGRAL,
        ANALYTICAL
    }

    /** What walls and ceilings are lined with. */
    public enum Lining implements Choice {
        GYPSUM,
        CONCRETE
    }

    /**
     * Sprinkler heads.
     *
     * @param rti the response time index, √(m s)
     * @param sprayDensity mm/s
     */
    public record Sprinklers(
            @Range(min = 40, max = 350) @Nullable Double temperature,
            @Range(min = 10, max = 500) @Nullable Double rti,
            @Range(min = 1, max = 6) @Nullable Double spacing,
            @Range(min = 0.02, max = 1) @Nullable Double sprayDensity) {}

    /**
     * A fire load, in the units of Order 382's tables. The oxygen and the gases are kg/kg.
     *
     * @param heat MJ/kg
     * @param spread m/s; none for a liquid
     * @param burningRate kg/(m² s)
     * @param smoke Np m²/kg
     */
    public record Load(
            String name,
            @Range(min = 1, max = 150) double heat,
            @Range(min = 0.0001, max = 1) @Nullable Double spread,
            @Range(min = 0.001, max = 1) double burningRate,
            @Range(min = 1, max = 3000) double smoke,
            @Range(min = 0.1, max = 10) double oxygen,
            @Range(min = 0, max = 5) double co2,
            @Range(min = 0, max = 2) double co,
            @Range(min = 0, max = 1) double hcl) {}

    /**
     * How a space's fire grows. With none of the first four, it spreads in a circle.
     *
     * @param strip the width of the strip that it spreads along
     * @param pool the area that burns from the start
     * @param growthTime a t-squared fire's seconds to 1,055 kW
     * @param peak kW at which it levels off
     */
    public record Shape(
            @Range(min = 0.1, max = 100) @Nullable Double strip,
            @Range(min = 0.05, max = 1000) @Nullable Double pool,
            @Range(min = 10, max = 3600) @Nullable Double growthTime,
            @Nullable List<Point> table,
            @Range(min = 10, max = 500_000) @Nullable Double peak) {
        public static final Shape CIRCLE = new Shape(null, null, null, null, null);
    }

    /** Seconds from ignition, and kW. */
    public record Point(
            @Range(min = 0, max = 86_400) double time,
            @Range(min = 0, max = 500_000) double heatRelease) {}
}
