package io.ifcegress.cli.internal;

import io.ifcegress.assessment.internal.scheme.FlowRun;
import io.ifcegress.report.internal.terminal.FlowTable;
import io.ifcegress.settings.internal.SchemeFile;
import io.ifcegress.settings.internal.Settings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a written scheme of segments, with no model. */
@Command(name = "flow")
final class Flow implements Callable<Integer> {
    @Parameters(paramLabel = "SCHEME", descriptionKey = "option.scheme")
    Path scheme = Path.of("");

    @Option(names = "--model", paramLabel = "MODEL", descriptionKey = "option.flow-model")
    Settings.@Nullable FlowModel model;

    @Option(names = "--json", descriptionKey = "option.json")
    boolean json;

    private final Console console;

    Flow(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        FlowRun run = FlowRun.of(SchemeFile.read(scheme), scheme.toString(), model);
        if (json) {
            console.printJson(run);
        } else {
            console.print(FlowTable.lines(run.evacuation(), console.words()));
        }
        return ExitCode.DONE;
    }
}
