package io.ifcegress.assessment;

import java.util.List;

/** What was read from a model, before anybody is put in it. Calculated figures are null or 0. */
public record Inspection(
        int formatVersion,
        ModelInfo model,
        List<SpaceResult> spaces,
        List<DoorResult> doors,
        List<StairResult> stairs,
        List<FindingResult> findings) {

    public Inspection {
        spaces = List.copyOf(spaces);
        doors = List.copyOf(doors);
        stairs = List.copyOf(stairs);
        findings = List.copyOf(findings);
    }
}
