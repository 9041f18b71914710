package io.ifcegress.workbench.internal;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** Opens a model again whenever its files have been written anew. It polls, since exports often go to network drives. */
final class FileWatch implements AutoCloseable {
    private static final long POLL_MS = 500;

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final ScheduledFuture<?> looking;
    private final List<Path> paths;
    private final Session session;

    private Model model;
    private List<String> opened;
    private List<String> seen;

    /** Opens the model at once. */
    FileWatch(List<Path> paths, Session session) throws InvalidInputException {
        this.paths = paths;
        this.session = session;
        opened = stamps(paths);
        seen = opened;
        model = Model.read(paths);
        session.open(model);
        looking = clock.scheduleWithFixedDelay(this::look, POLL_MS, POLL_MS, TimeUnit.MILLISECONDS);
    }

    /** An export takes a while, so a file is read only once it has stopped changing. */
    private void look() {
        List<String> now = stamps(paths);
        if (now.equals(seen) && !now.equals(opened) && !now.contains("")) {
            opened = now;
            try {
                Model again = Model.read(paths);
                session.reopen(model, again);
                model = again;
            } catch (InvalidInputException | RuntimeException | Error failure) {
                session.tell(failure);
            }
        }
        seen = now;
    }

    private static List<String> stamps(List<Path> paths) {
        return paths.stream().map(FileWatch::stamp).toList();
    }

    private static String stamp(Path path) {
        try {
            return Files.getLastModifiedTime(path) + " " + Files.size(path);
        } catch (IOException beingReplaced) {
            return "";
        }
    }

    @Override
    public void close() {
        looking.cancel(false);
        clock.shutdown();
    }
}
