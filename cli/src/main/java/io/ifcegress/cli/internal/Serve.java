package io.ifcegress.cli.internal;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.workbench.internal.Workbench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the workbench until it is stopped. */
@Command(name = "serve")
final class Serve implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Parameters(paramLabel = "MODEL", arity = "0..*", descriptionKey = "option.model")
    List<Path> paths = new ArrayList<>();

    @Mixin
    SettingsOptions settingsOptions = new SettingsOptions();

    @Option(names = "--port", paramLabel = "N", descriptionKey = "option.port")
    int port;

    private final Console console;

    Serve(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException, InvalidInputException {
        StudyOptions.require("--port", port == 0 ? 1 : port, LAST_PORT);

        try (var workbench = new Workbench(
                port, paths.isEmpty() ? null : Model.read(paths), settingsOptions.read(), console.words())) {
            console.print(
                    List.of(console.say("cli.serve.ready"), workbench.address().toString()));
            new CountDownLatch(1).await();
        }
        return ExitCode.DONE;
    }
}
