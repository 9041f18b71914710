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
    public record HalvedBurning() implements Sprinklers {}

    /** Heads on a square grid, with the fire midway between four. Once one opens, the fire decays. */
    public record Heads(double temperatureC, double rti, double spacingM, double sprayMmPerS) implements Sprinklers {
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
