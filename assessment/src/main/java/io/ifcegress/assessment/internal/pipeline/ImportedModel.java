package io.ifcegress.assessment.internal.pipeline;

import io.ifcegress.assessment.ModelInfo;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.DerivedNames;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Some IFC files and the one building that they make. The first is the main one. */
public record ImportedModel(List<ModelFile> files, Building building) {
    public static ImportedModel of(List<ModelFile> files) {
        return new ImportedModel(List.copyOf(files), Importer.read(files));
    }

    ModelInfo info() {
        return new ModelInfo(files.get(0).name(), files.get(0).sha256(), building.schema(), building.name());
    }

    /** A text that differs for any other files. */
    public String fingerprint() {
        return files.stream().map(ModelFile::sha256).collect(Collectors.joining());
    }

    ImportedModel in(Locale language) {
        return new ImportedModel(files, DerivedNames.in(language, building));
    }
}
