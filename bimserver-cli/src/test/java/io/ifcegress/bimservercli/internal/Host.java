package io.ifcegress.bimservercli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.plugin.internal.CheckIn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.bimserver.client.BimServerClient;
import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.ServiceInterface;

/** The one real BIMserver that all tests share. It starts without our plugin, and ends with the tests' process. */
final class Host {
    static final DemoServer SERVER;
    static final Connection CONNECTION;
    static final BimServerClient CLIENT;
    static final ServiceInterface API;

    static {
        try {
            SERVER = new DemoServer(0);
            CONNECTION = SERVER.awaitReady();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CLIENT = CONNECTION.run(client -> client);
        API = CLIENT.getServiceInterface();
    }

    private Host() {}

    /** Extended data, as a user sees it. */
    static final class Attached {
        final String title;
        final byte[] bytes;

        Attached(String title, byte[] bytes) {
            this.title = title;
            this.bytes = bytes;
        }

        String text() {
            return new String(bytes, UTF_8);
        }
    }

    static Map<String, String> environment() {
        return Map.of(
                "BIMSERVER_URL", CONNECTION.address,
                "BIMSERVER_USER", DemoServer.USER,
                "BIMSERVER_PASSWORD", SERVER.password);
    }

    static Run egress(Object... arguments) {
        return Run.of(environment(), arguments);
    }

    /** Returns the new revision's oid. */
    static long checkIn(SProject project, byte[] model) throws ServiceException {
        int before = revisions(project).size();
        long last = API.getProjectByPoid(project.getOid()).getLastRevisionId();
        new CheckIn("model.ifc", "By the architect").onto(CLIENT, project.getOid(), last, model);
        return revisions(project).get(before);
    }

    static List<Long> revisions(SProject project) throws ServiceException {
        return API.getProjectByPoid(project.getOid()).getRevisions();
    }

    /** By the files' names. */
    static Map<String, Attached> attached(long roid) throws ServiceException {
        Map<String, Attached> files = new LinkedHashMap<>();
        for (SExtendedData data : API.getAllExtendedDataOfRevision(roid)) {
            SFile file = API.getFile(data.getFileId());
            assertThat(files.put(file.getFilename(), new Attached(data.getTitle(), file.getData())))
                    .as("an earlier " + file.getFilename())
                    .isNull();
        }
        return files;
    }

    /** What is attached once the service has done with the revision. */
    static Map<String, Attached> outcome(SProject project, long roid) throws Exception {
        await(() -> !API.getAllExtendedDataOfRevision(roid).isEmpty()
                && progress(project, roid).isEmpty());
        return attached(roid);
    }

    /** The percentage of a run that is under way. The host goes on listing runs that have ended. */
    static Optional<Integer> progress(SProject project, long roid) throws ServiceException {
        for (long topic : CLIENT.getRegistry().getProgressTopicsOnRevision(project.getOid(), roid)) {
            try {
                SLongActionState state = CLIENT.getRegistry().getProgress(topic);
                if (state != null && state.getState() == SActionState.STARTED) {
                    return Optional.of(state.getProgress());
                }
            } catch (UserException ended) {
                // It ended between the two requests.
            }
        }
        return Optional.empty();
    }

    static void await(Callable<Boolean> condition) throws Exception {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
        while (!condition.call()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("Waited in vain. The server's log:\n" + SERVER.log());
            }
            Thread.sleep(50);
        }
    }
}
