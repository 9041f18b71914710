package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The building's fire risk.
 *
 * @param method {@code order382} or {@code order1140}
 * @param figures the normative figures that it rests on
 * @param individual Q_B by that method, which gives the verdict
 * @param individualWithWayOut the same for those who have a way out; null if everybody has one
 * @param margin the least time to spare of anybody who has a way out; null if no fire blocks a place on their way
 * @param provisional as {@link Results#provisional}
 * @param roomsNotTried how many rooms that can burn got neither a fire nor a bound
 * @param scenarios the worst first
 * @param eventTree the individual risk by the event tree of the protection systems
 * @param collective people caught, a year
 * @param fn the F-N curve
 * @param order1140 a preview, which does not conform to that order
 * @param loss null unless the settings ask for it
 */
public record RiskResult(
        String method,
        List<Figure> figures,
        double individual,
        @Nullable Double individualWithWayOut,
        double limit,
        @Nullable Margin margin,
        boolean provisional,
        int roomsNotTried,
        List<Scenario> scenarios,
        @Nullable Double eventTree,
        @Nullable Double collective,
        @Nullable List<FnPoint> fn,
        @Nullable Tree tree,
        @Nullable MonteCarloResult monteCarlo,
        @Nullable Order1140 order1140,
        @Nullable LossResult loss) {

    private static final String FIRST_METHOD = "order382";

    public RiskResult {
        // Results that release 0.1.0 stored lack these.
        method = method == null ? FIRST_METHOD : method;
        figures = figures == null ? List.of() : List.copyOf(figures);
        scenarios = List.copyOf(scenarios);
        fn = fn == null ? null : List.copyOf(fn);
    }

    /** With the components of release 0.1.0. */
    public RiskResult(
            double individual,
            double limit,
            boolean provisional,
            List<Scenario> scenarios,
            @Nullable Double eventTree,
            @Nullable Double collective,
            @Nullable List<FnPoint> fn,
            @Nullable Tree tree,
            @Nullable MonteCarloResult monteCarlo,
            @Nullable Order1140 order1140) {
        this(
                FIRST_METHOD,
                List.of(),
                individual,
                null,
                limit,
                null,
                provisional,
                0,
                scenarios,
                eventTree,
                collective,
                fn,
                tree,
                monteCarlo,
                order1140,
                null);
    }

    /**
     * One fire.
     *
     * @param origin the GlobalId of the fire room
     * @param blockingTime t_бл of the fire room
     * @param evacuationProbability P_э
     * @param individual Q_B
     * @param fire how the fire room's blocking time was found
     * @param blockedExit the GlobalId of the exit that the fire blocks from the start; null if the room has only one
     * @param governing the people who fare worst, and where
     * @param reasons why there is a fire in this room
     * @param share of the building's fires that it stands for in the event tree and the trials
     * @param caught when every system works, and people turn from what is blocked
     */
    public record Scenario(
            String origin,
            @Nullable Double blockingTime,
            double evacuationProbability,
            double individual,
            Fire fire,
            @Nullable String blockedExit,
            Factors factors,
            Governing governing,
            List<String> reasons,
            double share,
            List<Caught> caught,
            List<Group> groups) {
        public Scenario {
            groups = groups == null ? List.of() : List.copyOf(groups);
        }

        /** With the components of release 0.1.0. */
        public Scenario(
                String origin,
                @Nullable Double blockingTime,
                double evacuationProbability,
                double individual,
                Fire fire,
                @Nullable String blockedExit,
                Factors factors,
                Governing governing,
                List<String> reasons,
                double share,
                List<Caught> caught) {
            this(
                    origin,
                    blockingTime,
                    evacuationProbability,
                    individual,
                    fire,
                    blockedExit,
                    factors,
                    governing,
                    reasons,
                    share,
                    caught,
                    List.of());
        }
    }

    /**
     * How one group of people fares in one run of a fire.
     *
     * @param name that of its profile, or {@code immobile}
     * @param doorsOpen in this run the doors that should be shut stand open
     * @param weight that of the run
     * @param worst its member with the least chance
     * @param evacuationProbability P_э of that person
     */
    public record Group(String name, boolean doorsOpen, double weight, Governing worst, double evacuationProbability) {}

    /**
     * A normative figure.
     *
     * @param usual its value before the settings replaced it
     * @param source its clause, or the user's source
     * @param status {@code read} in the regulation, {@code secondary}, {@code recalled}, {@code ours} or {@code replaced}
     */
    public record Figure(String name, double value, double usual, String source, String status) {}

    /**
     * How near a design is to its limit. The spaces are named by their GlobalIds.
     *
     * @param spare 0.8 t_бл − (t_р + t_нэ) in seconds; below 0 if that time is missing
     * @param space where the people start
     * @param place where on their way they have the least time
     * @param origin the fire room
     */
    public record Margin(double spare, String space, String place, String origin) {}

    /** Those who start in a space, named by its GlobalId, and do not get out. */
    public record Caught(String space, int people) {}

    /**
     * The fire room as the fire model sees it.
     *
     * @param model {@code zone}, {@code integral} or {@code analytical}; {@code cfast} or {@code fds} for their result
     *     files; {@code settings} if they give the blocking time; {@code failed} if the fire could not be worked out
     * @param load the design fire load's name
     * @param hazard the first to reach its limit, named as in the critical times; null if the settings give the time
     * @param duration how long the fire was followed; null for the formulas, which have no end
     * @param detectionTime when the room's smoke detector trips
     * @param sprinklerTime when its first sprinkler opens, if heads are modelled
     */
    public record Fire(
            String model,
            String load,
            double freeVolume,
            double height,
            double visibilityLimit,
            @Nullable String hazard,
            CriticalTimes criticalTimes,
            @Nullable Double duration,
            @Nullable Double detectionTime,
            @Nullable Double sprinklerTime) {}

    /** When each hazard reaches its limit at head height; null if it never does. */
    public record CriticalTimes(
            @Nullable Double temperature,
            @Nullable Double visibility,
            @Nullable Double oxygen,
            @Nullable Double co2,
            @Nullable Double co,
            @Nullable Double hcl,
            @Nullable Double heatFlux) {}

    /**
     * The terms of the formula for Q_B. Those that the building's class does not use are null.
     *
     * @param fireFrequency Q_п
     * @param suppression K_ап
     * @param presence P_пр
     * @param protection K_п.з
     * @param rescue P_сп
     * @param people N_Σ
     * @param notEvacuated N_неэв
     * @param alarm K_обн
     * @param warning K_СОУЭ
     * @param smokeControl K_ПДЗ
     * @param fireStation K_ФПС
     * @param rescueAids K_ф
     * @param escapeRoutes K_эв
     */
    public record Factors(
            double fireFrequency,
            @Nullable Double suppression,
            @Nullable Double presence,
            double protection,
            @Nullable Double rescue,
            int people,
            int notEvacuated,
            @Nullable Double hoursOccupied,
            double alarm,
            double warning,
            double smokeControl,
            @Nullable Double fireStation,
            @Nullable Double rescueAids,
            @Nullable Double escapeRoutes) {}

    /**
     * The person with the least chance, or of equals the one with the least time to spare.
     *
     * @param cause {@code none} if they are in time, else {@code blocking}, {@code congestion} or {@code noWayOut}
     * @param space the GlobalId of the space they start in
     * @param place the GlobalId of the space on their route whose blocking time counts
     * @param movementTime t_р, from their start until they have left that place
     * @param startTime t_нэ
     * @param blockingTime t_бл of that place
     * @param hazard what blocks it; null if nothing does, or if the settings give the time
     * @param congestionTime t_ск of the longest jam that they are in
     */
    public record Governing(
            String cause,
            String space,
            @Nullable String place,
            @Nullable Double movementTime,
            double startTime,
            @Nullable Double blockingTime,
            @Nullable String hazard,
            double congestionTime) {}

    /** How often a fire catches {@code n} people or more. */
    public record FnPoint(int n, double frequency) {}

    /**
     * The event tree's further figures.
     *
     * @param perFire people caught, on average, by a fire at a time when people are there
     * @param areaBased individual risk by the floor area of the rooms in which they started
     * @param coverage the share of the building's fires that start in the rooms which were simulated
     */
    public record Tree(double perFire, double areaBased, FnPoint societal, double coverage, List<Branch> branches) {}

    /** Which systems work, how likely that is, and how many people a fire then catches on average. */
    public record Branch(
            boolean warning, boolean smokeControl, boolean sprinklers, double probability, double casualties) {}

    /**
     * The worst scenario by Order 1140's formula and start times.
     *
     * @param origin the GlobalId of its fire room
     * @param startTime t_нэ outside that room
     */
    public record Order1140(double individual, String origin, double startTime) {}
}
