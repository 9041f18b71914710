package io.ifcegress.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's arguments as another run would need them, from any folder. */
final class Arguments {
    private Arguments() {}

    /** The options that were given, less some, and then the models. */
    static List<String> of(CommandSpec command, List<Path> models, String... leftOut) {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option :
                new LinkedHashSet<>(command.commandLine().getParseResult().matchedOptions())) {
            String name = option.longestName();
            if (List.of(leftOut).contains(name)) {
                continue;
            }
            if (option.arity().max() == 0) {
                arguments.add(name);
            } else if (option.getValue() instanceof Path path) {
                arguments.add(name + "=" + path.toAbsolutePath().normalize());
            } else {
                option.originalStringValues().forEach(value -> arguments.add(name + "=" + value));
            }
        }
        models.forEach(model -> arguments.add(model.toAbsolutePath().normalize().toString()));
        return arguments;
    }
}
