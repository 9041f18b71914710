package io.ifcegress.advice.internal;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.LossResult;
import io.ifcegress.assessment.ModelInfo;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.report.internal.bcf.Bcf;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.SettingsChange;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to change so that a design passes.
 *
 * @param options the least effort first. None if the design passes; if nothing makes it pass, the one nearest.
 * @param setAside the changes that would mend something and are not proposed, since the building would take longer to empty
 */
public record Advice(
        int formatVersion,
        ModelInfo model,
        Figures before,
        List<Option> options,
        List<Capacity> capacities,
        List<String> setAside) {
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
     * @param lossArea the floor lost in a year; null unless the settings ask for it
     */
    public record Figures(
            Verdict verdict,
            int people,
            @Nullable Double totalTime,
            @Nullable Double individual,
            List<FindingResult> errors,
            int roomsNotTried,
            @Nullable Double lossArea,
            @Nullable Double lossMoney) {
        static Figures of(Results results) {
            LossResult loss = results.risk() == null ? null : results.risk().loss();
            return new Figures(
                    results.verdict(),
                    results.evacuation().people(),
                    results.evacuation().totalTime(),
                    results.risk() == null ? null : results.risk().individual(),
                    Score.of(results).faults(),
                    results.risk() == null ? 0 : results.risk().roomsNotTried(),
                    loss == null ? null : loss.area(),
                    loss == null ? null : loss.money());
        }
    }

    /**
     * A set of changes, none of which can be dropped.
     *
     * @param settings the user's settings with the changes, in YAML
     * @param drawn the changed design with no fire, for its plans
     */
    public record Option(
            double effort,
            List<Change> changes,
            Figures after,
            String settings,
            @JsonIgnore Results drawn) {
        /** A BCF topic for each change, with its place on the plan. */
        public void writeBcf(Words words, OutputStream out) throws IOException {
            Bcf.write(
                    drawn,
                    changes.stream()
                            .map(change -> new FindingResult(
                                    change.measure(),
                                    FindingResult.Level.NOTE,
                                    change.guids(),
                                    change.text(),
                                    change.settings(),
                                    null,
                                    null,
                                    null,
                                    null))
                            .toList(),
                    words,
                    out);
        }
    }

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
