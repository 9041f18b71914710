package io.ifcegress.cli.internal;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.workbench.internal.Workbench;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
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

    @Option(names = "--work", paramLabel = "DIR", descriptionKey = "option.work")
    Path work = Path.of(System.getProperty("user.home"), ".ifc-egress", "workbench");

    @Option(names = "--open", descriptionKey = "option.open")
    boolean open;

    private final Console console;

    Serve(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException, InvalidInputException {
        StudyOptions.require("--port", port == 0 ? 1 : port, LAST_PORT);

        try (var workbench = new Workbench(port, paths, settingsOptions.read(), work, console.words())) {
            console.print(
                    List.of(console.say("cli.serve.ready"), workbench.address().toString()));
            if (open) {
                browse(workbench.address());
            }
            new CountDownLatch(1).await();
        }
        return ExitCode.DONE;
    }

    /** The address has been printed, so nothing is lost where no browser can be started. */
    private void browse(URI address) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        List<String> opener = system.startsWith("windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                : List.of(system.startsWith("mac") ? "open" : "xdg-open");
        try {
            new ProcessBuilder(Stream.concat(opener.stream(), Stream.of(address.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noBrowser) {
            console.print(List.of(console.say("cli.serve.no-browser")));
        }
    }
}
