package io.ifcegress.advice.internal;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.ModelInfo;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.settings.internal.SettingsChange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to change so that a design passes.
 *
 * @param options the least effort first. None if the design passes; if nothing makes it pass, the one nearest.
 */
public record Advice(
        int formatVersion, ModelInfo model, Figures before, List<Option> options, List<Capacity> capacities) {
    /** Those with the first option, or with none if there is none. */
    public Figures best() {
        return options.isEmpty() ? before : options.get(0).after();
    }

    /**
     * A design's headline figures, from a full check.
     *
     * @param individual Q_B; null if the fire was skipped
     * @param errors what keeps it from passing
     * @param roomsNotTried those that can burn and got no fire
     */
    public record Figures(
            Verdict verdict,
            int people,
            @Nullable Double totalTime,
            @Nullable Double individual,
            List<FindingResult> errors,
            int roomsNotTried) {
        static Figures of(Results results) {
            return new Figures(
                    results.verdict(),
                    results.evacuation().people(),
                    results.evacuation().totalTime(),
                    results.risk() == null ? null : results.risk().individual(),
                    Score.of(results).faults(),
                    results.risk() == null ? 0 : results.risk().roomsNotTried());
        }
    }

    /**
     * A set of changes, none of which can be dropped.
     *
     * @param settings the user's settings with the changes, in YAML
     */
    public record Option(double effort, List<Change> changes, Figures after, String settings) {}

    /**
     * One change.
     *
     * @param guids of the door, stair or space; none if it is to the whole building
     * @param settings the change alone, in YAML
     * @param typed the same, to apply
     */
    public record Change(
            String measure,
            List<String> guids,
            String text,
            double effort,
            String settings,
            @JsonIgnore SettingsChange typed) {}

    /** A crowded room. Its greatest safe occupancy is 0 if it fails however few are in it. */
    public record Capacity(String guid, String name, int occupants, int greatestSafe) {}
}
