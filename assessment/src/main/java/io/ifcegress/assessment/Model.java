package io.ifcegress.assessment;

import io.ifcegress.assessment.internal.handles.Handle;
import io.ifcegress.assessment.internal.pipeline.ImportedModel;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.ifc.internal.step.ModelFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An IFC model, read once so that it can be assessed many times. It is immutable, so threads may share one. */
public final class Model extends Handle<ImportedModel, Model> {
    private Model(ImportedModel imported) {
        super(imported, Model::new);
    }

    /** Takes .ifc or .ifczip files that are one building. The first is the main one. */
    public static Model read(List<Path> paths) throws InvalidInputException {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("A model needs at least one file.");
        }
        return InvalidInputException.ifRefused(() -> {
            List<ModelFile> files = new ArrayList<>();
            for (Path path : paths) {
                ModelFile file = ModelFile.read(path);
                if (files.stream().anyMatch(earlier -> earlier.sha256().equals(file.sha256()))) {
                    throw new BadInputException("assessment.model-twice", path.toString());
                }
                files.add(file);
            }
            return new Model(ImportedModel.of(files));
        });
    }

    /** Takes one such file's content, which must not change afterwards. The name goes in the results and messages. */
    public static Model of(String name, byte[] content) throws InvalidInputException {
        return InvalidInputException.ifRefused(() -> new Model(ImportedModel.of(List.of(ModelFile.of(name, content)))));
    }

    /** Takes several files that are one building, by their names. The one with the most spaces is the main one. */
    public static Model of(Map<String, byte[]> contents) throws InvalidInputException {
        if (contents.isEmpty()) {
            throw new IllegalArgumentException("A model needs at least one file.");
        }
        return InvalidInputException.ifRefused(() -> new Model(ImportedModel.of(new TreeMap<>(contents)
                .entrySet().stream()
                        .map(file -> ModelFile.of(file.getKey(), file.getValue()))
                        .sorted(Comparator.comparingInt(
                                file -> -file.step().all("IFCSPACE").size()))
                        .toList())));
    }
}
