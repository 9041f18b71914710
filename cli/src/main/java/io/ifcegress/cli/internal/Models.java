package io.ifcegress.cli.internal;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.rules.internal.RuleBook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The model files that a command is given. */
final class Models {
    @Parameters(paramLabel = "MODEL", arity = "1..*", descriptionKey = "option.model")
    List<Path> paths = new ArrayList<>();

    Model read() throws InvalidInputException {
        // The import uses one core, and the usual rules take about a tenth of a second to read on the other.
        var rules = new Thread(() -> RuleBook.sp1(""));
        rules.setDaemon(true);
        rules.start();
        return Model.read(paths);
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
