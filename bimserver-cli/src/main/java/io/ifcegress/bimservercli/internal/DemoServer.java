package io.ifcegress.bimservercli.internal;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A throwaway BIMserver on loopback. It has a process of its own, so that it knows the plugin only from its jar. Closing
 * it, or ending this process, stops and deletes it.
 */
final class DemoServer implements AutoCloseable {
    /** BIMserver demands the form of a mail address. No mail is sent. */
    static final String USER = "admin@example.org";

    private static final int LONGEST_STOP_S = 30;
    private static final int QUOTED_LOG = 600;

    final String password = newPassword();
    final Path folder;
    private final Process process;
    private volatile boolean closed;

    /** The port 0 is any that is free. Returns at once; see {@link #awaitReady}. */
    DemoServer(int port) throws IOException {
        folder = Files.createTempDirectory("egress-bimserver");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        // Keeps the server from the user's own Maven repository and settings.
                        "-Duser.home=" + folder,
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        BimserverMain.built("server") + File.separator + "*",
                        "io.ifcegress.demoserver.internal.LoopbackServer",
                        folder.resolve("home").toString(),
                        BimserverMain.built("repository").toString(),
                        String.valueOf(port),
                        USER)
                .directory(folder.toFile())
                .redirectError(folder.resolve("server.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Once this returns, the server reads and writes IFC. It has no other plugin. */
    Connection awaitReady() throws IOException {
        process.getOutputStream().write((password + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        String address = process.inputReader(StandardCharsets.UTF_8).readLine();
        if (address == null) {
            throw new BadInputException("bimservercli.demo.not-started", endOfLog());
        }
        var connection = new Connection(address, USER, password);
        return connection.run(client -> {
            new Installation(client).installBundle(BimserverMain.built("ifcplugins.jar"));
            return connection;
        });
    }

    void awaitStop() throws IOException, InterruptedException {
        int status = process.waitFor();
        // Ctrl-C reaches the server too, and Java then exits with 128 plus the signal's number.
        if (!closed && status != 128 + 2) {
            throw new BadInputException("bimservercli.demo.stopped", endOfLog());
        }
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("server.log")), StandardCharsets.UTF_8);
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        process.destroy();
        try {
            if (!process.waitFor(LONGEST_STOP_S, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String endOfLog() throws IOException {
        String log = log().replaceAll("(?m)^\\s+(at |\\.\\.\\. ).*$", "")
                .replaceAll("\\s+", " ")
                .strip();
        return log.substring(Math.max(0, log.length() - QUOTED_LOG));
    }

    private static String newPassword() {
        var bytes = new byte[12];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
