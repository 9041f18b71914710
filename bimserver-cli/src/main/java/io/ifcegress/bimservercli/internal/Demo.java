package io.ifcegress.bimservercli.internal;

import static io.ifcegress.bimservercli.internal.BimserverMain.say;

import io.ifcegress.cli.internal.Console;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.plugin.internal.Attachment;
import io.ifcegress.plugin.internal.CheckIn;
import io.ifcegress.plugin.internal.Parameters;
import io.ifcegress.report.internal.files.OutputFile;
import io.ifcegress.report.internal.files.OutputFolder;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.testmodels.internal.School;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.bimserver.client.BimServerClient;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.ServiceInterface;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows the plugin at work on a throwaway server. */
@Command(name = "demo")
final class Demo implements Callable<Integer> {
    static final String PROJECT = "School";

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);
    private static final Duration POLL = Duration.ofMillis(250);

    @Option(names = "--port", paramLabel = "N", descriptionKey = "option.port")
    int port;

    private final Console console;

    Demo(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (var trial = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            console.print(List.of(say(console.words(), "demo.starting")));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException("bimservercli.demo.port", String.valueOf(port), String.valueOf(e.getMessage()));
        }
        try (var server = new DemoServer(port)) {
            console.print(furnish(server, server.awaitReady(), console.words()));
            server.awaitStop();
        }
        return 0;
    }

    /** Installs the plugin and checks in the school. Returns what to tell the user. */
    static List<String> furnish(DemoServer server, Connection connection, Words words) {
        List<String> lines = new ArrayList<>(List.of(
                "",
                say(words, "demo.address", connection.address),
                say(words, "demo.user", DemoServer.USER),
                say(words, "demo.password", server.password),
                "",
                say(words, "demo.project", PROJECT)));
        lines.addAll(connection.run(client ->
                fetch(client.getServiceInterface(), checkInSchool(client), server.folder.resolve("attached"))));
        lines.addAll(List.of("", say(words, "demo.running")));
        return lines;
    }

    /** Returns the school's revision, once the plugin has done with it. */
    private static long checkInSchool(BimServerClient client) throws ServiceException {
        ServiceInterface server = client.getServiceInterface();
        var installation = new Installation(client);
        installation.install();
        SProject project = server.addProject(PROJECT, "ifc4");
        installation.attach(project, usual -> new Parameters(usual.rules(), usual.language(), usual.settings(), true));
        new CheckIn("school.ifc", "The sample school")
                .onto(client, project.getOid(), -1, School.passing().bytes());

        long roid = server.getProjectByPoid(project.getOid()).getRevisions().get(0);
        long reasons = Attachment.REASON.schemaId(server);
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        while (server.getProjectByPoid(project.getOid()).getLastRevisionId() == roid) {
            for (SExtendedData data : server.getAllExtendedDataOfRevision(roid)) {
                if (data.getSchemaId() == reasons) {
                    byte[] reason = server.getFile(data.getFileId()).getData();
                    throw new BadInputException(
                            "bimservercli.demo.no-results", new String(reason, StandardCharsets.UTF_8));
                }
            }
            if (Instant.now().isAfter(deadline)) {
                throw new BadInputException(
                        "bimservercli.demo.no-results",
                        Message.of("bimservercli.demo.too-slow", String.valueOf(LONGEST_WAIT.toMinutes())));
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        return roid;
    }

    /** The server has no web pages of its own to show extended data in, so they are saved where they can be opened. */
    private static List<String> fetch(ServiceInterface server, long roid, Path folder) throws ServiceException {
        List<OutputFile> files = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (SExtendedData data : server.getAllExtendedDataOfRevision(roid)) {
            SFile file = server.getFile(data.getFileId());
            files.add(new OutputFile(file.getFilename(), out -> out.write(file.getData())));
            lines.add("  " + data.getTitle());
            lines.add("    " + folder.resolve(file.getFilename()));
        }
        OutputFolder.write(folder, files, List.of());
        return lines;
    }
}
