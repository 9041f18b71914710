package io.ifcegress.cli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.report.internal.tables.Json;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.ResourceBundle;
import java.util.function.BiConsumer;
import picocli.CommandLine;

/** Standard output and standard error, in UTF-8 whatever the locale. */
public final class Console {
    static final String LANGUAGE = "--lang";

    final PrintWriter out;
    final PrintWriter err;
    private final OutputStream bytesOut;
    private final OutputStream bytesErr;
    private Words words = Words.ENGLISH;

    Console(OutputStream out, OutputStream err) {
        bytesOut = out;
        bytesErr = err;
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** Takes the language from --lang before the arguments are parsed, since the help and the parser's errors need it. */
    void chooseLanguage(String... arguments) {
        for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
            if (arguments[i].startsWith(LANGUAGE + "=")) {
                words = Words.of(arguments[i].substring(LANGUAGE.length() + 1));
            } else if (arguments[i].equals(LANGUAGE) && i + 1 < arguments.length) {
                words = Words.of(arguments[i + 1]);
            }
        }
    }

    public Words words() {
        return words;
    }

    public String say(String key, String... arguments) {
        return Message.of(key, arguments).in(words.language());
    }

    /** A module's messages, for the help. The computer's own language plays no part. */
    public ResourceBundle help(String module) {
        return ResourceBundle.getBundle(
                "io.ifcegress." + module + ".messages",
                words.language(),
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }

    public void print(List<String> lines) {
        lines.forEach(out::println);
    }

    public void printJson(Record document) {
        try {
            Json.write(document, bytesOut);
        } catch (IOException e) {
            throw new BadInputException("cli.no-output", String.valueOf(e.getMessage()));
        }
    }

    void complain(Message message) {
        err.println("egress: " + Terminal.printable(message.in(words.language())));
    }

    /** Runs another command line on the same streams, and returns its exit code. */
    int runAgain(BiConsumer<CommandLine, Console> addCommands, List<String> arguments) {
        return Main.run(bytesOut, bytesErr, addCommands, arguments.toArray(String[]::new));
    }
}
