package io.ifcegress.fire.internal.design;

import io.ifcegress.fire.internal.figures.Figures;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What acts on a fire and its smoke.
 *
 * @param sprinklers null if none act
 * @param exhaustM3PerS smoke exhaust, by space
 * @param closersWork if not, self-closing doors stand open
 */
public record FireSystems(
        @Nullable Sprinklers sprinklers,
        Map<Integer, Double> exhaustM3PerS,
        SmokeDetectors detectors,
        boolean closersWork) {
    public static final FireSystems CLOSERS_ONLY = new FireSystems(null, Map.of(), SmokeDetectors.USUAL, true);

    public FireSystems {
        exhaustM3PerS = Collections.unmodifiableMap(new TreeMap<>(exhaustM3PerS));
    }

    /** How sprinklers act. */
    public sealed interface Sprinklers {}

    /** Order 382's allowance: the burning rate is halved from the start. */
    public record HalvedBurning(double share) implements Sprinklers {
        public HalvedBurning() {
            this(Figures.get("sprinkleredBurning"));
        }
    }

    /** Heads on a square grid, with the fire midway between four. Once one opens, the fire decays.
     *
     * @param keptShare if above 0, the fire does not decay but grows on, at this share of its burning rate
     */
    public record Heads(double temperatureC, double rti, double spacingM, double sprayMmPerS, double keptShare)
            implements Sprinklers {
        /** Under so thin a spray a fire neither grows nor decays. */
        private static final double HOLDING_MM_PER_S = 1e-4;

        public Heads(double temperatureC, double rti, double spacingM, double sprayMmPerS) {
            this(temperatureC, rti, spacingM, sprayMmPerS, 0);
        }

        /** Heads that leave a fire a share of its burning rate. */
        public Heads keeping(double share) {
            return new Heads(temperatureC, rti, spacingM, 0, share);
        }

        /** Heads that hold a fire at the size that it has when they open. */
        public Heads holding() {
            return new Heads(temperatureC, rti, spacingM, HOLDING_MM_PER_S, 0);
        }

        public static final Heads USUAL = new Heads(
                Figures.get("sprinklerTemperature"),
                Figures.get("sprinklerRti"),
                Figures.get("sprinklerSpacing"),
                Figures.get("sprinklerSpray"));
    }

    /** The obscuration that trips one, and the time from then until a fan runs at full flow. */
    public record SmokeDetectors(double percentPerM, double fanDelayS) {
        public static final SmokeDetectors USUAL =
                new SmokeDetectors(Figures.get("detectorObscuration"), Figures.get("fanDelay"));
    }

    /** The same systems, some of which may have failed. */
    public FireSystems working(boolean sprinklersWork, boolean exhaustWorks, boolean closers) {
        return new FireSystems(
                sprinklersWork ? sprinklers : null, exhaustWorks ? exhaustM3PerS : Map.of(), detectors, closers);
    }
}
