package io.ifcegress.workbench.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.advice.internal.Adviser;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Progress;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Locale;

/** A model with the user's edits, and its results with no fire, which show that the edits make sense. */
record Design(Model model, List<Edit> edits, Assessor assessor, Options options, Results withoutFire) {
    static Design of(Model model, Assessor given, List<Edit> edits, Locale language) throws InvalidInputException {
        Assessor edited = Edit.apply(given, edits);
        Options options = Options.usual().in(language);
        return new Design(
                model,
                List.copyOf(edits),
                edited,
                options,
                edited.check(model, options.brief().withFires(FireRooms.NONE)));
    }

    Settings settings() {
        return Handles.open(assessor).settings();
    }

    Results withRisk(Progress progress) throws InvalidInputException {
        return assessor.check(model, options.brief().withProgress(progress));
    }

    /** With the assumptions that matter, the event tree and the playback. */
    Results inFull(Progress progress) throws InvalidInputException {
        return assessor.check(model, options.withProgress(progress));
    }

    Advice advice(Adviser.Watcher watcher) {
        return Adviser.advise(assessor, model, options, watcher);
    }
}
