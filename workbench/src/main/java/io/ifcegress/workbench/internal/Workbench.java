package io.ifcegress.workbench.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.ifcegress.advice.internal.Advice;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Refusals;
import io.ifcegress.report.Report;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.tables.Json;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.text.UserFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The workbench's server, on loopback. It answers from memory, and no path names a file. */
public final class Workbench implements AutoCloseable {
    public static final int MOST_UPLOAD_BYTES = 500_000_000;

    private static final int THREADS = 4;
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String HTML = "text/html; charset=utf-8";

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Gatekeeper gatekeeper;
    private final Session session;
    private final @Nullable FileWatch watch;
    private final Words words;

    private record Reply(int status, String type, ByteArrayOutputStream body) {
        static Reply text(int status, String text) {
            var body = new ByteArrayOutputStream();
            body.writeBytes(text.getBytes(StandardCharsets.UTF_8));
            return new Reply(status, TEXT, body);
        }

        static Reply of(String type, OutputFile.Content content) throws IOException {
            var body = new ByteArrayOutputStream();
            content.writeTo(body);
            return new Reply(200, type, body);
        }
    }

    /**
     * Port 0 takes any that is free.
     *
     * @param model the files of a model, which are watched; none to start with an empty page
     * @param workFolder where each model's edits are kept
     */
    public Workbench(int port, List<Path> model, Assessor settings, Path workFolder, Words words)
            throws InvalidInputException {
        this.words = words;
        session = new Session(settings, new Drawer(workFolder), words);
        watch = model.isEmpty() ? null : new FileWatch(model, session);
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            if (watch != null) {
                watch.close();
            }
            session.close();
            throw new BadInputException("workbench.port", "" + port, String.valueOf(e.getMessage()));
        }
        gatekeeper = new Gatekeeper(server.getAddress().getPort());
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + gatekeeper.root);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
        if (watch != null) {
            watch.close();
        }
        session.close();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Optional<String> path = gatekeeper.admit(
                    String.valueOf(exchange.getRequestURI().getRawPath()), exchange.getRequestHeaders());
            Reply reply;
            try {
                reply = path.isEmpty()
                        ? Reply.text(403, words.get("workbench.forbidden"))
                        : answer(exchange.getRequestMethod() + " " + path.get(), exchange);
            } catch (InvalidInputException | RuntimeException | Error failure) {
                reply = Reply.text(Refusals.reason(failure).isPresent() ? 422 : 500, session.explain(failure));
            }
            exchange.getResponseHeaders().set("Content-Type", reply.type());
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            exchange.getResponseHeaders().set("X-Frame-Options", "DENY");
            exchange.getResponseHeaders().set("Referrer-Policy", "same-origin");
            exchange.sendResponseHeaders(
                    reply.status(), reply.body().size() == 0 ? -1 : reply.body().size());
            reply.body().writeTo(exchange.getResponseBody());
        }
    }

    private Reply answer(String request, HttpExchange exchange) throws IOException, InvalidInputException {
        Map<String, String> query = query(exchange.getRequestURI());
        switch (request) {
            case "GET " -> {
                return Reply.of(HTML, out -> WorkbenchPage.write(words, MOST_UPLOAD_BYTES, out));
            }
            case "GET settings.yaml" -> {
                return Reply.text(200, session.design().assessor().settingsYaml());
            }
            case "GET outputs.zip" -> {
                Report report = session.report();
                return Reply.of(
                        "application/zip",
                        out -> zip(report, session.design().assessor().settingsYaml(), out));
            }
            case "GET life-safety.pdf" -> {
                Report report = session.report();
                return Reply.of("application/pdf", out -> report.write("life-safety.pdf", out));
            }
            case "GET option.bcf" -> {
                Advice.Option option = session.option(number(query, "option"));
                return Reply.of("application/octet-stream", out -> option.writeBcf(words, out));
            }
            case "POST load" ->
                session.add(List.of(
                        Edit.ofFile(query.getOrDefault("name", ""), upload(exchange, UserFiles.MAX_BYTES), words)));
            case "POST answer" -> session.answer(number(query, "question"), query.getOrDefault("value", ""));
            case "POST remove" -> session.remove(number(query, "edit"));
            case "POST dismiss" -> session.dismiss();
            case "POST model" ->
                session.open(Model.of(query.getOrDefault("name", "model.ifc"), upload(exchange, MOST_UPLOAD_BYTES)));
            case "POST edit" ->
                session.edit(
                        query.getOrDefault("key", ""),
                        query.getOrDefault("guid", "").lines().toList(),
                        query.getOrDefault("value", ""));
            case "POST undo" -> session.undo();
            case "POST risk" -> session.calculateRisk();
            case "POST advise" -> session.advise();
            case "POST apply" ->
                session.add(session.option(number(query, "option")).changes().stream()
                        .map(Edit::of)
                        .toList());
            case "POST cancel" -> session.cancel();
            case "GET state" -> {}
            default -> {
                return Reply.text(404, words.get("workbench.not-found"));
            }
        }
        return Reply.of("application/json", out -> Json.write(session.state(number(query, "version")), out));
    }

    private static byte[] upload(HttpExchange exchange, int mostBytes) throws IOException {
        String declared = exchange.getRequestHeaders().getFirst("Content-Length");
        byte[] bytes = declared != null && Long.parseLong(declared) > mostBytes
                ? null
                : exchange.getRequestBody().readNBytes(mostBytes + 1);
        if (bytes == null || bytes.length > mostBytes) {
            throw new BadInputException("report.workbench.too-large", "" + mostBytes / 1_000_000);
        }
        return bytes;
    }

    private static void zip(Report report, String settings, OutputStream out) throws IOException {
        try (var zip = new ZipOutputStream(out)) {
            for (String name : report.names()) {
                zip.putNextEntry(new ZipEntry(name));
                report.write(name, zip);
            }
            zip.putNextEntry(new ZipEntry("settings.yaml"));
            zip.write(settings.getBytes(StandardCharsets.UTF_8));
        }
    }

    private static Map<String, String> query(URI address) {
        Map<String, String> query = new HashMap<>();
        for (String pair : String.valueOf(address.getRawQuery()).split("&", -1)) {
            String[] parts = pair.split("=", 2);
            query.put(parts[0], parts.length < 2 ? "" : URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
        }
        return query;
    }

    /** -1 if there is none. */
    private static int number(Map<String, String> query, String name) {
        String text = query.getOrDefault(name, "");
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    }
}
