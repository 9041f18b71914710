package io.ifcegress.report.internal.files;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes files whole or not at all. Each goes to a draft first, and none takes its name until all are complete, so a
 * full disk leaves earlier results as they were.
 */
public final class OutputFolder {
    /** A draft's name has the number of the process that writes it. Release 0.1.0 left that out. */
    private static final Pattern DRAFT =
            Pattern.compile("\\..+\\.[a-z]{3,4}\\.(?:(\\d{1,10})-)?[0-9a-f]{10,16}\\.part");

    private OutputFolder() {}

    /** Refuses to replace any of the inputs, by whatever path or link they were named. */
    public static void write(Path folder, List<OutputFile> files, List<Path> inputs) {
        Deque<Path> toRemove = new ArrayDeque<>();
        try {
            for (OutputFile file : files) {
                checkReplaceable(folder.resolve(file.name()), inputs);
            }
            create(folder.toAbsolutePath(), toRemove);
            clearDrafts(folder);
            Map<Path, Path> drafts = new LinkedHashMap<>();
            for (OutputFile file : files) {
                String tag = ProcessHandle.current().pid() + "-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong());
                Path draft = folder.resolve("." + file.name() + "." + tag + ".part");
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                    toRemove.push(draft);
                    file.content().writeTo(out);
                }
                drafts.put(draft, folder.resolve(file.name()));
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
            toRemove.clear();
        } catch (AccessDeniedException e) {
            throw new BadInputException(
                    "report.output.denied", folder.toAbsolutePath().toString());
        } catch (IOException e) {
            String cause = e instanceof FileSystemException fault && fault.getReason() != null
                    ? fault.getReason()
                    : e.getMessage();
            throw new BadInputException(
                    "report.output.failed", folder.toAbsolutePath().toString(), String.valueOf(cause));
        } finally {
            toRemove.forEach(path -> path.toFile().delete());
        }
    }

    private static void checkReplaceable(Path target, List<Path> inputs) throws IOException {
        if (Files.exists(target)) {
            for (Path input : inputs) {
                if (Files.isSameFile(target, input)) {
                    throw new BadInputException("report.output.is-input", target.toString());
                }
            }
            if (!Files.isRegularFile(target)) {
                throw new BadInputException("report.output.not-file", target.toString());
            }
        }
    }

    private static void create(Path folder, Deque<Path> created) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        } else if (Files.exists(folder)) {
            throw new BadInputException("report.output.not-folder", folder.toString());
        }
        Path parent = folder.getParent();
        if (parent != null) {
            create(parent, created);
        }
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            created.push(folder);
        }
    }

    /** Removes what a killed run left, but not what another run is still writing. */
    private static void clearDrafts(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Matcher draft = DRAFT.matcher(String.valueOf(file.getFileName()));
                if (draft.matches()
                        && (draft.group(1) == null
                                || ProcessHandle.of(Long.parseLong(draft.group(1)))
                                        .isEmpty())) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
