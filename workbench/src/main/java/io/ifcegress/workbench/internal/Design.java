package io.ifcegress.workbench.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.advice.internal.Adviser;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.settings.internal.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A model with the user's edits, and its results with no fire, which show that the edits make sense. */
record Design(List<ModelFile> files, Building building, List<Edit> edits, Settings settings, Results withoutFire) {
    private static final Pipeline.Draft DRAWN = new Pipeline.Draft(Set.of(), true);

    static Design of(List<ModelFile> files, Building building, Settings given, List<Edit> edits, Locale language) {
        Settings settings = Edit.apply(given, edits);
        Results results = Pipeline.check(
                building,
                Pipeline.info(files.get(0), building),
                settings,
                new Pipeline.Options(true).in(language).as(DRAWN));
        return new Design(files, building, List.copyOf(edits), settings, results);
    }

    /** The engine is told of each fire, and may break the calculation off. */
    Results withRisk(FireEngine engine, Locale language) {
        return check(new Pipeline.Options(false, engine).in(language).as(DRAWN));
    }

    Results check(Pipeline.Options options) {
        return Pipeline.check(building, withoutFire.model(), settings, options);
    }

    Advice advice(Adviser.Watcher watcher, Locale language) {
        return Adviser.advise(
                new Adviser.Subject(building, withoutFire.model(), settings, new Pipeline.Options(false).in(language)),
                watcher);
    }
}
