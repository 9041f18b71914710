package io.ifcegress.workbench.internal;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Refusals;
import io.ifcegress.report.Report;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.tables.Json;
import io.ifcegress.report.internal.words.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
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

    /** Port 0 takes any that is free. The model may be null. */
    public Workbench(int port, @Nullable Model model, Assessor settings, Words words) throws InvalidInputException {
        this.words = words;
        session = new Session(settings, words);
        try {
            if (model != null) {
                session.open(model);
            }
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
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
                Design design = session.design();
                Report report = Report.of(design.inFull(), design.model(), words.language())
                        .withDocx();
                return Reply.of(
                        "application/zip", out -> zip(report, design.assessor().settingsYaml(), out));
            }
            case "POST model" -> session.open(Model.of(query.getOrDefault("name", "model.ifc"), upload(exchange)));
            case "POST edit" ->
                session.edit(
                        query.getOrDefault("key", ""), query.getOrDefault("guid", ""), query.getOrDefault("value", ""));
            case "POST undo" -> session.undo();
            case "POST risk" -> session.calculateRisk();
            case "POST advise" -> session.advise();
            case "POST apply" -> session.applyOption(number(query, "option"));
            case "POST cancel" -> session.cancel();
            case "GET state" -> {}
            default -> {
                return Reply.text(404, words.get("workbench.not-found"));
            }
        }
        return Reply.of("application/json", out -> Json.write(session.state(number(query, "version")), out));
    }

    private static byte[] upload(HttpExchange exchange) throws IOException {
        String declared = exchange.getRequestHeaders().getFirst("Content-Length");
        byte[] bytes = declared != null && Long.parseLong(declared) > MOST_UPLOAD_BYTES
                ? null
                : exchange.getRequestBody().readNBytes(MOST_UPLOAD_BYTES + 1);
        if (bytes == null || bytes.length > MOST_UPLOAD_BYTES) {
            throw new BadInputException("report.workbench.too-large", "" + MOST_UPLOAD_BYTES / 1_000_000);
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
