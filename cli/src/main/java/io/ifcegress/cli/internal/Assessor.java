package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.ModelInfo;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.Pipeline;
import io.ifcegress.assessment.internal.settings.Settings;
import io.ifcegress.geometry.internal.importing.Importer;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.step.ModelFile;
import java.util.List;

/** Imports model files and hands the building to the pipeline. */
final class Assessor {
    private Assessor() {}

    static Results check(List<ModelFile> files, Settings settings, Pipeline.Options options) {
        Building building = Importer.read(files);
        return Pipeline.check(building, info(files.get(0), building), settings, options);
    }

    static Inspection inspect(List<ModelFile> files, Settings settings) {
        Building building = Importer.read(files);
        return Pipeline.inspect(building, info(files.get(0), building), settings);
    }

    private static ModelInfo info(ModelFile main, Building building) {
        return new ModelInfo(main.name(), main.sha256(), building.schema(), building.name());
    }
}
