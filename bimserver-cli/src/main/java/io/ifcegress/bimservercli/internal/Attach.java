package io.ifcegress.bimservercli.internal;

import static io.ifcegress.bimservercli.internal.BimserverMain.say;
import static java.util.Objects.requireNonNullElse;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.cli.internal.Console;
import io.ifcegress.cli.internal.ExitCode;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.plugin.internal.Parameters;
import io.ifcegress.report.internal.terminal.Terminal;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Attaches the service to a project, or changes its parameters there. */
@Command(name = "attach")
final class Attach implements Callable<Integer> {
    @Mixin
    final Login login;

    @Option(names = "--project", required = true, paramLabel = "NAME", descriptionKey = "option.project")
    String project = "";

    @Option(names = "--rules", paramLabel = "SET", descriptionKey = "option.rules")
    @Nullable
    String rules;

    @Option(names = "--lang", paramLabel = "CODE", descriptionKey = "option.lang")
    @Nullable
    String language;

    @Option(names = "--config", paramLabel = "FILE", descriptionKey = "option.stored-config")
    @Nullable
    Path config;

    @Option(names = "--check-in", negatable = true, descriptionKey = "option.check-in")
    @Nullable
    Boolean checkIn;

    private final Console console;

    Attach(Console console, Login login) {
        this.console = console;
        this.login = login;
    }

    @Override
    public Integer call() throws InvalidInputException {
        String settings = config == null ? null : read(config);
        UnaryOperator<Parameters> change = earlier -> new Parameters(
                requireNonNullElse(rules, earlier.rules()),
                requireNonNullElse(language, earlier.language()),
                requireNonNullElse(settings, earlier.settings()),
                requireNonNullElse(checkIn, earlier.checkIn()));
        // A slip is refused now, and not at somebody's next check-in.
        Parameters given = change.apply(Parameters.DEFAULT);
        given.readSettings(console.words().language());
        given.words();

        Parameters stored = login.connection()
                .run(client -> new Installation(client)
                        .attach(new Projects(client.getServiceInterface()).get(project), change));
        console.print(List.of(
                Terminal.printable(say(console.words(), "attached", project)),
                Terminal.printable(say(
                        console.words(),
                        "parameters",
                        stored.rules().isBlank() ? say(console.words(), "rules-from-settings") : stored.rules(),
                        stored.language(),
                        String.valueOf(stored.settings().lines().count()),
                        say(console.words(), "check-in." + stored.checkIn())))));
        return ExitCode.DONE;
    }

    private static String read(Path file) throws InvalidInputException {
        Assessor.withSettingsFile(file);
        try {
            return Files.readString(file).replace("\uFEFF", "").replace("\r\n", "\n");
        } catch (CharacterCodingException e) {
            throw new BadInputException("bimservercli.config-not-utf8", file.toString());
        } catch (IOException e) {
            throw new BadInputException("bimservercli.unreadable", file.toString(), String.valueOf(e.getMessage()));
        }
    }
}
