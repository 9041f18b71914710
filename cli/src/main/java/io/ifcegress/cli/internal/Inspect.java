package io.ifcegress.cli.internal;

import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.settings.internal.Settings;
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
    public Integer call() {
        Settings settings = settingsOptions.read();
        Inspection inspection =
                Pipeline.inspect(models.read(), settings, console.words().language());
        if (json) {
            console.printJson(inspection);
        } else {
            console.print(Terminal.summary(inspection, console.words()));
        }
        return ExitCode.DONE;
    }
}
