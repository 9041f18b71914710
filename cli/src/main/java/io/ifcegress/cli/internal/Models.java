package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.ifc.internal.step.ModelFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The model files that a command is given. */
final class Models {
    @Parameters(paramLabel = "MODEL", arity = "1..*", descriptionKey = "option.model")
    List<Path> paths = new ArrayList<>();

    List<ModelFile> read() {
        List<ModelFile> files = new ArrayList<>();
        for (Path path : paths) {
            ModelFile file = ModelFile.read(path);
            if (files.stream().anyMatch(earlier -> earlier.sha256().equals(file.sha256()))) {
                throw new BadInputException("cli.model-twice", path.toString());
            }
            files.add(file);
        }
        return files;
    }

    /** The folder that {@code --out} names, or else the usual one. */
    Path folder(@Nullable Path out) {
        if (out != null && out.toString().isEmpty()) {
            throw new BadInputException("cli.empty-out");
        }
        return out != null ? out : Path.of(stem() + "-egress");
    }

    /** The main file's name without its extension, from which outputs take theirs. */
    String stem() {
        return String.valueOf(paths.get(0).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
