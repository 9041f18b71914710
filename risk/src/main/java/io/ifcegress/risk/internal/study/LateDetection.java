package io.ifcegress.risk.internal.study;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.geometry.internal.model.Labels;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.risk.internal.scenario.Starts;
import java.util.List;

/**
 * The start time after a warning comes from a table, which does not ask whether anything has noticed the fire by then.
 *
 * @param late the fires whose smoke detector trips after the people in other rooms are taken to set off
 */
record LateDetection(RiskStudy study, List<Outcome> late) {
    static LateDetection of(RiskStudy study) {
        FireModel model = study.inputs().fires().model();
        Starts starts = study.inputs().starts();
        return new LateDetection(
                study,
                study.outcomes().stream()
                        .filter(outcome -> starts.awaitsWarning()
                                && Double.isInfinite(outcome.scenario().detectedS())
                                && model.followsSmoke()
                                && outcome.spread().source().equals(model.key())
                                && outcome.people()
                                        > study.plan()
                                                .occupants(outcome.scenario().origin())
                                && detectionS(outcome) > starts.warnedS())
                        .toList());
    }

    /** Whether some people who are in time would not be, if they waited for the detector. */
    private boolean matters() {
        return late.stream().anyMatch(this::matters);
    }

    List<Finding> findings() {
        boolean matters = matters();
        List<Outcome> named =
                late.stream().filter(outcome -> !matters || matters(outcome)).toList();
        if (named.isEmpty()) {
            return List.of();
        }
        List<Space> rooms = named.stream()
                .map(outcome ->
                        study.plan().building().spaces().get(outcome.scenario().origin()))
                .toList();
        return List.of(Finding.of(
                matters ? "risk.late-detection.matters" : "risk.late-detection",
                matters ? Severity.WARNING : Severity.NOTE,
                rooms.stream().map(Space::guid).toList(),
                Labels.ofSpaces(rooms),
                Message.fixed(study.inputs().starts().warnedS(), 0),
                Message.fixed(
                        named.stream()
                                .mapToDouble(LateDetection::detectionS)
                                .max()
                                .orElseThrow(),
                        0)));
    }

    private boolean matters(Outcome outcome) {
        return outcome.othersSpareS() >= 0
                && outcome.othersSpareS()
                        < detectionS(outcome) - study.inputs().starts().warnedS();
    }

    /** For a detector that has not tripped, as long as the fire was followed. */
    private static double detectionS(Outcome outcome) {
        return Math.min(outcome.spread().detectionS(), outcome.spread().endS());
    }
}
