package io.ifcegress.assessment.internal.settings;

import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of the building and the calculation. Null means not given.
 *
 * <p>These records are the settings' grammar: the reader takes keys, types and ranges from their components.
 *
 * @param spaces in the order given; where two entries match a space, the later one wins
 * @param doors likewise
 */
public record Settings(
        @Nullable RuleSet rules,
        @Range(min = 0, max = 0.5) @Nullable Double doorFrameAllowance,
        BuildingFacts building,
        Protection protection,
        Evacuation evacuation,
        Fire fire,
        List<SpaceEntry> spaces,
        List<DoorEntry> doors) {

    /** Settings in which nothing is given. */
    public static final Settings NONE = new Settings(
            null,
            null,
            new BuildingFacts(null, null, null),
            new Protection(null, null, null, null),
            new Evacuation(null, null),
            new Fire(null),
            List.of(),
            List.of());

    public Settings {
        spaces = List.copyOf(spaces);
        doors = List.copyOf(doors);
    }

    /**
     * The building as a whole.
     *
     * @param fireFrequency Q_п, fires a year
     * @param hoursOccupied hours a day
     */
    public record BuildingFacts(
            @Key("class") @Nullable FunctionalClass functionalClass,
            @Range(min = 1e-6, max = 1) @Nullable Double fireFrequency,
            @Range(min = 0.1, max = 24) @Nullable Double hoursOccupied) {}

    /** The fire protection systems. */
    public record Protection(
            @Nullable Provision alarm,
            @Nullable Warning warning,
            @Nullable Provision smokeControl,
            @Nullable Provision suppression) {}

    /**
     * How people move.
     *
     * @param personArea f, a person's area in plan
     */
    public record Evacuation(
            @Nullable FlowModel model,
            @Range(min = 0.03, max = 1) @Nullable Double personArea) {}

    /** How the fire is modelled. */
    public record Fire(@Nullable FireModel model) {}

    /**
     * What holds for the spaces that match.
     *
     * @param fireLoad the name of a design fire load
     * @param blockingTime t_бл in seconds, worked out elsewhere
     */
    public record SpaceEntry(
            Match match,
            @Nullable SpaceUse use,
            @Range(min = 0, max = 100_000) @Nullable Integer occupants,
            @Nullable String fireLoad,
            @Range(min = 1, max = 86_400) @Nullable Double blockingTime) {}

    /** What holds for the doors that match. */
    public record DoorEntry(
            Match match,
            @Range(min = 0.1, max = 20) @Nullable Double clearWidth,
            @Nullable Boolean exit,
            @Nullable Boolean closed,
            @Nullable Boolean selfClosing) {}

    /** The prescriptive rules to check against. */
    public enum RuleSet implements Choice {
        SP1,
        IBC,
        ADB
    }

    /** The state of a protection system. */
    public enum Provision implements Choice {
        COMPLIANT,
        NOT_REQUIRED,
        NONE
    }

    /** The type of the warning and evacuation management system (СОУЭ). */
    public enum Warning implements Choice {
        TYPE1,
        TYPE2,
        TYPE3,
        TYPE4,
        TYPE5,
        NOT_REQUIRED,
        NONE
    }

    /** Order 382's models of people's movement. */
    public enum FlowModel implements Choice {
        INDIVIDUAL,
        ANALYTICAL,
        STOCHASTIC
    }

    /** Order 382's models of a fire. */
    public enum FireModel implements Choice {
        ZONE,
        INTEGRAL,
        ANALYTICAL
    }
}
