package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.settings.SettingsTemplate;
import io.ifcegress.report.internal.terminal.Terminal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a settings file to start from. */
@Command(name = "init")
final class Init implements Callable<Integer> {
    @Mixin
    Models models = new Models();

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "option.out-file")
    @Nullable
    Path out;

    @Option(names = "--force", descriptionKey = "option.force")
    boolean force;

    private final Console console;

    Init(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidInputException {
        Model model = models.read();
        Path named = Path.of(models.stem() + "-egress.yaml");
        Path file = out == null ? named : Files.isDirectory(out) ? out.resolve(named) : out;
        if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException("cli.init.exists", file.toString());
        }
        Results results = Assessor.withDefaults()
                .check(model, Options.usual().in(console.words().language()));

        OutputFolder.write(
                file.resolveSibling(""),
                List.of(OutputFile.ofText(
                        String.valueOf(file.getFileName()),
                        SettingsTemplate.of(results, console.words().language()))),
                models.paths);
        console.out.println(Terminal.printable(console.say("cli.init.written", file.toString())));
        return ExitCode.DONE;
    }
}
