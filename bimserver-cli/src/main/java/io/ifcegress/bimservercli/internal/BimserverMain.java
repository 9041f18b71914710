package io.ifcegress.bimservercli.internal;

import io.ifcegress.cli.internal.Console;
import io.ifcegress.cli.internal.Main;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.report.internal.words.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code egress bimserver}, which the launcher starts in place of {@link Main}, with BIMserver's client at hand. */
@Command(name = "bimserver")
public final class BimserverMain {
    private BimserverMain() {}

    public static void main(String[] arguments) {
        System.exit(run(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                arguments));
    }

    static int run(OutputStream out, OutputStream err, Map<String, String> environment, String... arguments) {
        return Main.run(
                out,
                err,
                (egress, console) -> egress.addSubcommand(commands(console, environment))
                        .setResourceBundle(console.help("bimservercli")),
                arguments);
    }

    /** Something from the folder where the build leaves the plugin's jar and the demo's server. */
    static Path built(String name) {
        return Path.of(Objects.requireNonNull(System.getProperty("egress.bimserver")), name)
                .normalize();
    }

    static String say(Words words, String key, String... arguments) {
        return Message.of("bimservercli." + key, arguments).in(words.language());
    }

    private static CommandLine commands(Console console, Map<String, String> environment) {
        UnaryOperator<String> prompt = name -> say(console.words(), "password-prompt", name);
        return new CommandLine(new BimserverMain())
                .addSubcommand(new Demo(console))
                .addSubcommand(new Install(console, new Login(environment, prompt)))
                .addSubcommand(new Attach(console, new Login(environment, prompt)))
                .addSubcommand(new RemoteCheck(console, new Login(environment, prompt)));
    }
}
