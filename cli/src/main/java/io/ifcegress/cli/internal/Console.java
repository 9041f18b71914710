package io.ifcegress.cli.internal;

import io.ifcegress.geometry.internal.text.BadInputException;
import io.ifcegress.geometry.internal.text.Message;
import io.ifcegress.report.internal.Json;
import io.ifcegress.report.internal.Terminal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Standard output and standard error, in UTF-8 whatever the locale. */
public final class Console {
    final PrintWriter out;
    final PrintWriter err;
    private final OutputStream bytesOut;

    Console(OutputStream out, OutputStream err) {
        bytesOut = out;
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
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
        err.println("egress: " + Terminal.printable(message.inEnglish()));
    }
}
