package io.ifcegress.bimservercli.internal;

import static io.ifcegress.bimservercli.internal.BimserverMain.say;

import io.ifcegress.cli.internal.Console;
import io.ifcegress.report.internal.terminal.Terminal;
import java.util.List;
import java.util.Optional;
import org.bimserver.interfaces.objects.SPluginDescriptor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Installs the plugin on a server. */
@Command(name = "install")
final class Install implements Runnable {
    @Mixin
    final Login login;

    private final Console console;

    Install(Console console, Login login) {
        this.console = console;
        this.login = login;
    }

    @Override
    public void run() {
        Connection connection = login.connection();
        Optional<SPluginDescriptor> earlier = connection.run(client -> {
            var installation = new Installation(client);
            Optional<SPluginDescriptor> found = installation.findPlugin();
            installation.install();
            return found;
        });
        if (earlier.isEmpty()) {
            console.print(List.of(say(console.words(), "installed", connection.address)));
        } else {
            String theirs = Terminal.printable(earlier.get().getLocation().replaceFirst("^jar:file:(//)?", ""));
            console.print(List.of(
                    say(console.words(), "installed-already", connection.address),
                    say(
                            console.words(),
                            "to-upgrade",
                            BimserverMain.built(Installation.JAR).toString(),
                            theirs)));
        }
    }
}
