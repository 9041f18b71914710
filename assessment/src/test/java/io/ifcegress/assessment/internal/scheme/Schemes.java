package io.ifcegress.assessment.internal.scheme;

import io.ifcegress.assessment.EvacuationResult;
import io.ifcegress.assessment.SegmentResult;
import io.ifcegress.settings.internal.SchemeFile;
import io.ifcegress.settings.internal.Settings;

/** Runs schemes that a test writes. */
final class Schemes {
    private Schemes() {}

    static EvacuationResult run(Settings.FlowModel model, String yaml) {
        return FlowRun.of(SchemeFile.of(yaml, "test.yaml"), "test.yaml", model).evacuation();
    }

    /** Each segment is given by what stands between its braces. */
    static EvacuationResult segments(Settings.FlowModel model, String... segments) {
        return run(model, "segments:\n  - {" + String.join("}\n  - {", segments) + "}\n");
    }

    static SegmentResult segment(EvacuationResult result, String name) {
        return result.segments().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
