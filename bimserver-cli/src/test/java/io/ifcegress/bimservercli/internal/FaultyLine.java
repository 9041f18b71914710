package io.ifcegress.bimservercli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;

/** Stands on loopback between a client and the tests' server, and lets it down in one way. */
final class FaultyLine implements AutoCloseable {
    enum Fault {
        /** Half of the download comes, as though it were all. */
        SHORT_DOWNLOAD,
        /** The line drops in the middle of the download. */
        DROPPED_DOWNLOAD,
        /** The server is gone when the last of the results is uploaded. */
        DROPPED_PUSH,
        /** Half of a check-in arrives. */
        SHORT_CHECK_IN,
        /** Some web page answers. */
        NOT_BIMSERVER
    }

    private final HttpClient onward =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final HttpServer server;
    private final Fault fault;

    FaultyLine(Fault fault) throws IOException {
        this.fault = fault;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::relay);
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void relay(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        byte[] request = exchange.getRequestBody().readAllBytes();
        if (fault == Fault.DROPPED_PUSH && new String(request, UTF_8).contains("\"filename\":\"results.json\"")) {
            throw new IOException("dropped on purpose");
        }
        byte[] answer = fault == Fault.NOT_BIMSERVER
                ? "<html>Welcome</html>".getBytes(UTF_8)
                : forward(exchange, fault == Fault.SHORT_CHECK_IN && path.equals("/upload") ? half(request) : request);
        boolean download = path.equals("/download");
        if (download && fault == Fault.SHORT_DOWNLOAD) {
            answer = half(answer);
        }
        exchange.sendResponseHeaders(200, answer.length);
        if (download && fault == Fault.DROPPED_DOWNLOAD) {
            exchange.getResponseBody().write(half(answer));
            exchange.getResponseBody().flush();
            throw new IOException("dropped on purpose");
        }
        exchange.getResponseBody().write(answer);
        exchange.close();
    }

    private byte[] forward(HttpExchange exchange, byte[] body) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(Host.CONNECTION.address + exchange.getRequestURI()))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        String type = exchange.getRequestHeaders().getFirst("Content-Type");
        if (type != null) {
            request.header("Content-Type", type);
        }
        try {
            return onward.send(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .body();
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    private static byte[] half(byte[] bytes) {
        return Arrays.copyOf(bytes, bytes.length / 2);
    }
}
