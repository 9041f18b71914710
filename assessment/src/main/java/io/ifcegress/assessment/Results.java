package io.ifcegress.assessment;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an assessment found; results.json is this record as JSON.
 *
 * <p>Units are metres, square metres, seconds, and events per year. Null means not computed or never reached. Later
 * releases add components to these records, so read them through their accessors and do not construct them.
 *
 * @param spaces every IfcSpace, used or not, then the floors found from walls
 * @param doors every IfcDoor, used or not
 * @param risk null if the fire was skipped
 */
public record Results(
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
    public static final int FORMAT_VERSION = 1;

    public Results {
        spaces = List.copyOf(spaces);
        doors = List.copyOf(doors);
        stairs = List.copyOf(stairs);
        findings = List.copyOf(findings);
        assumptions = List.copyOf(assumptions);
    }

    /** Whether the verdict rests on an assumed class or assumed protection. */
    public boolean provisional() {
        return risk != null && risk.provisional();
    }
}
