package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.report.internal.terminal.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what was read from a model. It has no verdict, and writes no file. */
@Command(name = "inspect")
final class Inspect implements Callable<Integer> {
    @Mixin
    Models models = new Models();

    @Mixin
    SettingsOptions settingsOptions = new SettingsOptions();

    @Option(names = "--json", descriptionKey = "option.json")
    boolean json;

    private final Console console;

    Inspect(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidInputException {

        Inspection inspection =
                settingsOptions.read().inspect(models.read(), console.words().language());
        if (json) {
            console.printJson(inspection);
        } else {
            console.print(Terminal.summary(inspection, console.words()));
        }
        return ExitCode.DONE;
    }
}
