package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Refusals;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.BiConsumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code egress} command. */
@Command(
        name = "egress",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), arguments));
    }

    public static int run(OutputStream out, OutputStream err, String... arguments) {
        return run(out, err, Main::addCommands, arguments);
    }

    /** Returns the exit code. No failure escapes, since Java would exit with 1, which means that a design fails. */
    public static int run(
            OutputStream out, OutputStream err, BiConsumer<CommandLine, Console> addCommands, String... arguments) {
        var console = new Console(out, err);
        try {
            console.chooseLanguage(arguments);
            var egress = new CommandLine(new Main());
            addCommands.accept(egress, console);
            return configure(egress, console).execute(arguments);
        } catch (RuntimeException | Error e) {
            return report(e, console);
        }
    }

    private static void addCommands(CommandLine egress, Console console) {
        egress.addSubcommand(new Check(console))
                .addSubcommand(new Inspect(console))
                .addSubcommand(new Advise(console))
                .addSubcommand(new Compare(console))
                .addSubcommand(new Serve(console))
                .addSubcommand(new Init(console))
                .addSubcommand(new FireCommand(console))
                .addSubcommand(new Flow(console))
                .addSubcommand(new Export(console))
                .addSubcommand(new Merge(console))
                .addSubcommand(new Index(console))
                .addSubcommand(new Bimserver())
                .addSubcommand(new Completion(egress))
                .setResourceBundle(console.help("cli"));
    }

    private static CommandLine configure(CommandLine egress, Console console) {
        offerLanguage(egress);
        return egress.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(console.out)
                .setErr(console.err)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, console))
                .setParameterExceptionHandler((failure, arguments) -> misuse(failure, arguments, console));
    }

    private static void offerLanguage(CommandLine command) {
        if (command.getCommandSpec().findOption(Console.LANGUAGE) == null) {
            command.getCommandSpec()
                    .addOption(CommandLine.Model.OptionSpec.builder(Console.LANGUAGE)
                            .type(String.class)
                            .paramLabel("CODE")
                            .descriptionKey("option.lang")
                            .build());
        }
        command.getSubcommands().values().forEach(Main::offerLanguage);
    }

    private static int misuse(CommandLine.ParameterException failure, String[] arguments, Console console) {
        console.complain(Misuse.explain(failure, arguments.length));
        return ExitCode.BAD_INPUT;
    }

    private static int report(Throwable failure, Console console) {
        Optional<Message> refusal = Refusals.reason(failure);
        if (refusal.isPresent()) {
            console.complain(refusal.get());
            return ExitCode.BAD_INPUT;
        }
        console.complain(Message.of("cli.our-fault"));
        failure.printStackTrace(console.err);
        console.err.flush();
        return ExitCode.OUR_FAULT;
    }

    /** The version is that in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"ifc-egress " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
