package io.ifcegress.settings.internal;

import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.flow.AnalyticalFlow;
import io.ifcegress.routing.internal.flow.HydraulicFlow;
import io.ifcegress.routing.internal.flow.IndividualFlow;
import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.flow.StochasticFlow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of the building and the calculation. Null means not given.
 *
 * <p>These records are the settings' grammar: the reader takes keys, types and ranges from their components.
 *
 * @param spaces in the order given; where two entries match a space, the later one wins
 * @param doors likewise
 * @param addDoors doors that the model lacks
 * @param addExits exits that it lacks
 * @param addStairs stairs that it lacks
 */
public record Settings(
        @Nullable Jurisdiction jurisdiction,
        @Nullable RuleSet rules,
        @Nullable RuleFile ruleFile,
        @Nullable Units units,
        @Range(min = 0, max = 0.5, length = true) @Nullable Double doorFrameAllowance,
        BuildingFacts building,
        Protection protection,
        Evacuation evacuation,
        FireSettings fire,
        RiskSettings risk,
        SafeEgressSettings safeEgress,
        AdviceSettings advice,
        IndexSettings index,
        @Nullable LossSettings loss,
        List<SpaceEntry> spaces,
        List<DoorEntry> doors,
        List<StairEntry> stairs,
        List<AddedDoor> addDoors,
        List<AddedExit> addExits,
        List<AddedStair> addStairs,
        List<Deviation> deviations) {

    /** Settings in which nothing is given. */
    public static final Settings NONE = new Settings(
            null,
            null,
            null,
            null,
            null,
            new BuildingFacts(null, null, null, null, null, null, null),
            new Protection(null, null, null, null, null, null, null),
            new Evacuation(null, null, null, null, null, List.of(), null, List.of(), null),
            FireSettings.NONE,
            RiskSettings.NONE,
            SafeEgressSettings.NONE,
            AdviceSettings.NONE,
            IndexSettings.NONE,
            null,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());

    public Settings {
        spaces = List.copyOf(spaces);
        doors = List.copyOf(doors);
        stairs = List.copyOf(stairs);
        addDoors = List.copyOf(addDoors);
        addExits = List.copyOf(addExits);
        addStairs = List.copyOf(addStairs);
        deviations = List.copyOf(deviations);
    }

    /**
     * The building as a whole.
     *
     * @param fireFrequency Q_п, fires a year
     * @param hoursOccupied hours a day
     */
    public record BuildingFacts(
            @Key("class") @Nullable FunctionalClass functionalClass,
            @Nullable Occupancy occupancy,
            @Nullable BuildingType type,
            @Nullable Construction construction,
            @Range(min = 1e-6, max = 1) @Nullable Double fireFrequency,
            @Range(min = 0.1, max = 24) @Nullable Double hoursOccupied,
            @Nullable HeadCount headCount) {
        /** As given, or else the nearest to the occupancy. */
        public @Nullable FunctionalClass statedClass() {
            return functionalClass != null || occupancy == null ? functionalClass : occupancy.nearestClass();
        }
    }

    /** Those of all that people read. */
    public enum Units implements Choice {
        METRIC,
        IMPERIAL
    }

    /** Whether meeting and dining rooms hold the people of the desks, or more people. */
    public enum HeadCount implements Choice {
        ONCE,
        EVERY_ROOM
    }

    /**
     * The fire protection. The last three count only in the classes F1.1, F1.3 and F1.4.
     *
     * @param fireStation the fire brigade is stationed as near as the law requires (K_ФПС)
     * @param rescueAids first-aid firefighting equipment in F1.1, emergency exits in F1.3 (K_ф)
     * @param escapeRoutes the routes meet the codes (K_эв)
     */
    public record Protection(
            @Nullable Provision alarm,
            @Nullable Warning warning,
            @Nullable Provision smokeControl,
            @Nullable Provision suppression,
            @Nullable Provision fireStation,
            @Nullable Provision rescueAids,
            @Nullable Provision escapeRoutes) {}

    /**
     * How people move.
     *
     * @param personArea f, a person's area in plan
     * @param startTime t_нэ in seconds, outside the fire room
     * @param fireRoomStartTime the same in the fire room
     * @param profile the kind of person that all are who belong to no group
     * @param groups shares of each space's people who are of other kinds
     * @param staff those who carry out the people who cannot move
     */
    public record Evacuation(
            @Nullable FlowModel model,
            @Range(min = 0.03, max = 1) @Nullable Double personArea,
            @Range(min = 0, max = 3600) @Nullable Double startTime,
            @Range(min = 0, max = 3600) @Nullable Double fireRoomStartTime,
            @Nullable Profile profile,
            List<Share> groups,
            @Nullable ExitChoice exitChoice,
            List<Phase> phases,
            @Range(min = 2, max = 10_000) @Nullable Integer staff) {}

    /** A part of the occupants, from 0 to 1. */
    public record Share(
            Profile profile, @Range(min = 0, max = 1) double share) {}

    /** Some of a space's occupants. */
    public record Group(
            Profile profile, @Range(min = 0, max = 100_000) int count) {}

    /** The storeys that match set off so many seconds after the start time. */
    public record Phase(
            Match storey, @Range(min = 0, max = 7200) double delay) {}

    /**
     * What holds for the spaces that match.
     *
     * @param fireLoad the name of a design fire load
     * @param smokeExhaust m³/s
     * @param blockingTime t_бл in seconds, worked out elsewhere
     * @param ignore the space takes no part: it holds nobody, and no route crosses it
     * @param exit the door by which its people leave the building
     * @param refuge those who cannot take stairs may wait in it
     * @param fireWeight how likely a fire is to start in it, in place of its area in m²
     * @param blockedAt seconds from ignition after which nobody enters it
     * @param startTime t_нэ of its people in seconds, in place of the building's
     * @param functionalClass that of its part of a mixed-use building
     * @param immobile those in it, besides its occupants, who cannot move by themselves
     */
    public record SpaceEntry(
            Match match,
            @Nullable SpaceUse use,
            @Range(min = 0, max = 100_000) @Nullable Integer occupants,
            @Nullable String fireLoad,
            FireSettings.@Nullable Shape fire,
            @Range(min = 0, max = 500) @Nullable Double smokeExhaust,
            @Range(min = 1, max = 86_400) @Nullable Double blockingTime,
            @Nullable Boolean ignore,
            @Nullable Profile profile,
            @Nullable List<Group> groups,
            @Nullable Match exit,
            @Nullable Boolean refuge,
            @Range(min = 0.001, max = 1e6) @Nullable Double fireWeight,
            @Range(min = 0, max = 86_400) @Nullable Double blockedAt,
            @Range(min = 0, max = 3600) @Nullable Double startTime,
            @Key("class") @Nullable FunctionalClass functionalClass,
            @Range(min = 0, max = 10_000) @Nullable Integer immobile,
            @Nullable Occupancy occupancy) {
        /** As given, or else the nearest to the occupancy. */
        public @Nullable FunctionalClass statedClass() {
            return functionalClass != null || occupancy == null ? functionalClass : occupancy.nearestClass();
        }
    }

    /** A finding that the design keeps on purpose. With no match, all that have the code. */
    public record Deviation(String code, @Nullable Match match, String reason) {}

    /** What holds for the doors that match. */
    public record DoorEntry(
            Match match,

            @Range(min = 0.1, max = 20, length = true) @Nullable
            Double clearWidth,

            @Nullable Boolean exit,
            @Nullable Boolean closed,
            @Nullable Boolean selfClosing,
            @Nullable Boolean reverseSwing,
            @Nullable DoorKind kind,
            @Nullable InFire inFire,
            @Range(min = 0, max = 86_400) @Nullable Double blockedAt) {}

    /** The width of the stairs and ramps that match. */
    public record StairEntry(
            Match match,
            @Range(min = 0.3, max = 20, length = true) double width) {}

    /**
     * A door between two spaces. Each match must fit one space only.
     *
     * @param inOpening it has a closer, and takes the place of the doorless way between them
     */
    public record AddedDoor(
            Match from,
            Match to,

            @Range(min = 0.1, max = 20, length = true) @Nullable
            Double clearWidth,

            @Nullable Boolean inOpening) {}

    /** A door from one space to the open air at ground level. */
    public record AddedExit(
            Match from,

            @Range(min = 0.1, max = 20, length = true) @Nullable
            Double clearWidth) {}

    /**
     * A stair between two spaces, named in either order.
     * @param to null for an outside stair to the ground
     * @param length along the slope, landings included
     */
    public record AddedStair(
            Match from,
            @Nullable Match to,

            @Range(min = 0.3, max = 20, length = true) @Nullable
            Double width,

            @Range(min = 0.1, max = 1000, length = true) @Nullable
            Double length) {}

    /** How a door opens. The codes count hinged and folding doors only. */
    public enum DoorKind implements Choice {
        HINGED,
        FOLDING,
        SLIDING,
        REVOLVING,
        LIFTING,
        GATE,
        HATCH,
        TURNSTILE
    }

    /** How a door stands in a fire. One that is shut opens while people pass. */
    public enum InFire implements Choice {
        OPEN,
        SHUT
    }

    /** Whose law applies. */
    public enum Jurisdiction implements Choice {
        RU(RuleSet.SP1),
        US(RuleSet.IBC),
        ENGLAND(RuleSet.ADB),
        GERMANY(RuleSet.DE);

        private final RuleSet rules;

        Jurisdiction(RuleSet rules) {
            this.rules = rules;
        }

        public RuleSet rules() {
            return rules;
        }

        /** Only Russian law puts a limit on Q_B. */
        public boolean limitsRisk() {
            return this == RU;
        }
    }

    /** The prescriptive rules to check against. */
    public enum RuleSet implements Choice {
        SP1,
        IBC,
        ADB,
        DE,
        NONE
    }

    /** The class of structural fire hazard. */
    public enum Construction implements Choice {
        C0,
        C1,
        C2,
        C3;

        public int number() {
            return Integer.parseInt(name().substring(1));
        }

        @Override
        public String key() {
            return name();
        }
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
        NONE;

        /** From 1 to 5, or 0 where there is no system. */
        public int type() {
            return switch (this) {
                case TYPE1 -> 1;
                case TYPE2 -> 2;
                case TYPE3 -> 3;
                case TYPE4 -> 4;
                case TYPE5 -> 5;
                case NOT_REQUIRED, NONE -> 0;
            };
        }

        /** From type 3 up, a system speaks. */
        public boolean hasVoice() {
            return type() >= 3;
        }
    }

    /** Order 382's three models of people's movement, and the SFPE method. */
    public enum FlowModel implements Choice {
        INDIVIDUAL,
        ANALYTICAL,
        STOCHASTIC,
        HYDRAULIC;

        public io.ifcegress.routing.internal.flow.FlowModel engine() {
            return switch (this) {
                case INDIVIDUAL -> IndividualFlow.STANDARD;
                case ANALYTICAL -> AnalyticalFlow.STANDARD;
                case STOCHASTIC -> StochasticFlow.STANDARD;
                case HYDRAULIC -> HydraulicFlow.STANDARD;
            };
        }
    }

    /** How people who have no exit assigned choose one. */
    public enum ExitChoice implements Choice {
        NEAREST,
        BALANCED
    }

    public boolean readsImperial() {
        return units == null ? jurisdiction == Jurisdiction.US : units == Units.IMPERIAL;
    }
}
