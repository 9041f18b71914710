package io.ifcegress.bimservercli.internal;

import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.cli.internal.Console;
import io.ifcegress.cli.internal.ExitCode;
import io.ifcegress.cli.internal.SettingsOptions;
import io.ifcegress.plugin.internal.Assessment;
import io.ifcegress.plugin.internal.Revision;
import io.ifcegress.report.internal.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Downloads a revision and assesses it here, for a server that takes no plugins. */
@Command(name = "check")
final class RemoteCheck implements Callable<Integer> {
    @Mixin
    final Login login;

    @Mixin
    SettingsOptions settingsOptions = new SettingsOptions();

    @Option(names = "--project", required = true, paramLabel = "NAME", descriptionKey = "option.project")
    String project = "";

    @Option(names = "--revision", paramLabel = "N", descriptionKey = "option.revision")
    @Nullable
    Integer number;

    @Option(names = "--push", descriptionKey = "option.push")
    boolean push;

    @Option(names = "--out", paramLabel = "DIR", descriptionKey = "option.out-folder")
    @Nullable
    Path out;

    @Option(names = "--json", descriptionKey = "option.json")
    boolean json;

    private final Console console;

    RemoteCheck(Console console, Login login) {
        this.console = console;
        this.login = login;
    }

    @Override
    public Integer call() throws Exception {
        Assessor settings = settingsOptions.read();
        return login.connection().run(client -> {
            long roid = new Projects(client.getServiceInterface()).revision(project, number);
            return check(new Revision(client, roid), settings);
        });
    }

    /** The files are written before the push, so a server that has gone meanwhile costs no results. */
    private int check(Revision revision, Assessor settings)
            throws ServiceException, InvalidInputException, IOException {
        Assessment assessment = Assessment.of(revision.download(), settings, console.words());
        Path folder = out != null ? out : Path.of(revision.stem() + "-egress");
        assessment.report().writeTo(folder, settingsOptions.inputs(List.of(), settings));
        if (json) {
            console.printJson(assessment.results());
        } else {

            console.print(Terminal.summary(
                    assessment.results(), folder.toString(), assessment.report().names(), assessment.words()));
        }
        if (push) {
            revision.attach(assessment);
            if (!json) {
                console.print(List.of(BimserverMain.say(console.words(), "pushed", String.valueOf(revision.number()))));
            }
        }
        return ExitCode.of(assessment.results().verdict());
    }
}
