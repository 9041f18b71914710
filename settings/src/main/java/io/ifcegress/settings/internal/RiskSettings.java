package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.BadInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios, and the inputs of the probabilistic figures.
 *
 * @param automaticScenarios false to run only those that are listed
 * @param unwarnedStartTime t_нэ in seconds if the warning fails
 * @param societalCasualties the n at which societal risk is read from the F-N curve
 * @param order1140 whether to give the preview by that order
 */
public record RiskSettings(
        @Nullable Boolean automaticScenarios,
        List<Scenario> scenarios,
        @Nullable Boolean eventTree,
        Reliability reliability,
        @Range(min = 0, max = 7200) @Nullable Double unwarnedStartTime,
        List<Period> periods,
        @Range(min = 1, max = 100_000) @Nullable Integer societalCasualties,
        @Nullable HoseReel hoseReel,
        Inputs inputs,
        @Nullable Boolean order1140,
        @Nullable Method method,
        List<Figure> figures) {

    public RiskSettings {
        if (hours(periods) > 24 + 1e-9) {
            throw new BadInputException("settings.risk.hours", Scalars.plain(hours(periods)));
        }
    }

    static final RiskSettings NONE = new RiskSettings(
            null,
            List.of(),
            null,
            new Reliability(null, null, null, null, null),
            null,
            List.of(),
            null,
            null,
            new Inputs(null, null, null, null, null, null, null, null),
            null,
            null,
            List.of());

    /** The hours a day in which somebody is there; null if no period has anybody. */
    public @Nullable Double hoursOccupied() {
        List<Period> occupied = periods.stream()
                .filter(period -> period.occupancy() == null
                        || period.occupancy() > 0
                        || period.spaces().stream().anyMatch(space -> space.occupants() > 0))
                .toList();
        return occupied.isEmpty() ? null : hours(occupied);
    }

    private static double hours(List<Period> periods) {
        return periods.stream().mapToDouble(Period::hours).sum();
    }

    /**
     * A fire in each space that matches.
     *
     * @param blockedExit the door that it blocks, if not the room's largest
     */
    public record Scenario(Match origin, @Nullable Match blockedExit) {}

    /** The chance that each works in a fire. */
    public record Reliability(
            @Range(min = 0, max = 1) @Nullable Double detection,
            @Range(min = 0, max = 1) @Nullable Double warning,
            @Range(min = 0, max = 1) @Nullable Double smokeControl,
            @Range(min = 0, max = 1) @Nullable Double sprinklers,
            @Range(min = 0, max = 1) @Nullable Double firstAid) {}

    /**
     * A part of the day.
     *
     * @param occupancy the share of the usual occupants who are there
     * @param spaces numbers that replace that share
     */
    public record Period(
            @Range(min = 0.01, max = 24) double hours,
            @Range(min = 0, max = 5) @Nullable Double occupancy,
            @Range(min = 0, max = 3600) @Nullable Double startTime,
            List<Occupants> spaces) {}

    /** Those in each space that matches. */
    public record Occupants(
            Match match, @Range(min = 0, max = 100_000) int occupants) {}

    /**
     * What the chance of first-aid firefighting follows from.
     *
     * @param flow l/s
     * @param intensity l/(s m²)
     * @param delay s
     * @param spread m/s
     */
    public record HoseReel(
            @Range(min = 0, max = 1) double trained,
            @Range(min = 0, max = 1) double supply,
            Distribution flow,
            Distribution intensity,
            Distribution delay,
            Distribution spread) {}

    /** The laws of the trials' inputs. */
    public record Inputs(
            @Nullable Distribution burningRate,
            @Nullable Distribution spreadSpeed,
            @Nullable Distribution smokeYield,
            @Nullable Distribution fireArea,
            @Nullable Distribution fireHeight,
            @Nullable Distribution occupancy,
            @Nullable Distribution walkingSpeed,
            @Nullable Distribution startTime) {}

    /** Triangular if it has a mode, a truncated normal if it has a mean and a deviation, and otherwise uniform. */
    public record Distribution(
            double min,
            double max,
            @Nullable Double mode,
            @Nullable Double mean,
            @Nullable Double sd) {}

    /** The regulations by which Q_B can be found. */
    public enum Method implements Choice {
        ORDER382,
        ORDER1140
    }

    /** A normative figure that the user corrects, and where theirs comes from. */
    public record Figure(String name, double value, String source) {}
}
