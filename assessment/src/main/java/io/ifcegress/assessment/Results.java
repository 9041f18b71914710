package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an assessment found; results.json is this record as JSON.
 *
 * <p>Units are metres, square metres, seconds, and events per year. Null means not computed or never reached. Later
 * releases add components to these records, so read them through their accessors and do not construct them.
 *
 * @param verdicts its parts; null only in results that release 0.1.0 stored
 * @param doubts why the verdict is provisional; none if it is not
 * @param restsOn the assumptions that matter, the strongest first; none in a brief check
 * @param building null only in results that release 0.1.0 stored
 * @param spaces every IfcSpace, used or not, then the floors found from walls
 * @param doors every IfcDoor, used or not
 * @param risk null if the fire was skipped
 * @param safeEgress null unless it is asked for
 * @param settings all that were given, as YAML
 * @param units {@code metric} or {@code imperial}: those of the texts. The figures are always metric
 * @param code null only in results that release 0.1.0 stored
 * @param storeys none in a brief check, or where no rule was checked
 */
public record Results(
        int formatVersion,
        Verdict verdict,
        @Nullable Verdicts verdicts,
        List<Doubt> doubts,
        List<RestsOn> restsOn,
        ModelInfo model,
        @Nullable BuildingInfo building,
        List<SpaceResult> spaces,
        List<DoorResult> doors,
        List<StairResult> stairs,
        EvacuationResult evacuation,
        @Nullable RiskResult risk,
        @Nullable SafeEgressResult safeEgress,
        List<FindingResult> findings,
        List<AssumptionResult> assumptions,
        List<InputResult> inputs,
        String settings,
        List<DeviationResult> deviations,
        String units,
        @Nullable CodeInfo code,
        List<StoreyResult> storeys,
        List<ClauseResult> rulesCoverage,
        Plan plan,
        Playback playback) {
    public static final int FORMAT_VERSION = 1;

    public Results {
        // Results that release 0.1.0 stored lack these.
        inputs = inputs == null ? List.of() : List.copyOf(inputs);
        settings = settings == null ? "" : settings;
        units = units == null ? "metric" : units;
        storeys = storeys == null ? List.of() : List.copyOf(storeys);
        rulesCoverage = rulesCoverage == null ? List.of() : List.copyOf(rulesCoverage);
        deviations = deviations == null ? List.of() : List.copyOf(deviations);
        doubts = doubts == null ? doubtsOf(risk) : List.copyOf(doubts);
        restsOn = restsOn == null ? List.of() : List.copyOf(restsOn);
        spaces = List.copyOf(spaces);
        doors = List.copyOf(doors);
        stairs = List.copyOf(stairs);
        findings = List.copyOf(findings);
        assumptions = List.copyOf(assumptions);
    }

    /** With the components of release 0.1.0. */
    public Results(
            int formatVersion,
            Verdict verdict,
            ModelInfo model,
            List<SpaceResult> spaces,
            List<DoorResult> doors,
            List<StairResult> stairs,
            EvacuationResult evacuation,
            @Nullable RiskResult risk,
            List<FindingResult> findings,
            List<AssumptionResult> assumptions,
            Plan plan,
            Playback playback) {
        this(
                formatVersion,
                verdict,
                null,
                doubtsOf(risk),
                List.of(),
                model,
                null,
                spaces,
                doors,
                stairs,
                evacuation,
                risk,
                null,
                findings,
                assumptions,
                List.of(),
                "",
                List.of(),
                "metric",
                null,
                List.of(),
                List.of(),
                plan,
                playback);
    }

    /** Whether the verdict rests on something that is assumed or was left out. {@link #doubts} says what. */
    public boolean provisional() {
        return !doubts.isEmpty();
    }

    private static List<Doubt> doubtsOf(@Nullable RiskResult risk) {
        return risk == null ? List.of(Doubt.FIRE_SKIPPED) : risk.provisional() ? List.of(Doubt.ASSUMED) : List.of();
    }
}
