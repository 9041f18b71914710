package io.ifcegress.validation.internal;

import io.ifcegress.fire.internal.hazards.FireFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the validation page and its pictures. */
final class Validation {
    private Validation() {}

    static void writeTo(Path docs) throws IOException, FireFailure {
        for (Map.Entry<String, String> file : files(docs).entrySet()) {
            Path path = docs.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
    }

    static Optional<Path> fireData() {
        return Optional.ofNullable(System.getenv("EGRESS_REFERENCE_DATA"))
                .map(folder -> Path.of(folder, "fire"))
                .filter(Files::isDirectory);
    }

    /** By path within the docs folder. With no reference data, the last chapter, on fire, is the one that is there. */
    static Map<String, String> files(Path docs) throws IOException, FireFailure {
        List<Chapter> chapters = new ArrayList<>(List.of(new Chapter("introduction.md"), EvacuationChapter.write()));
        String kept = "";
        if (fireData().isPresent()) {
            chapters.add(FireChapter.write(fireData().get()));
        } else {
            String page = Files.readString(docs.resolve("validation.md"));
            kept = page.substring(page.indexOf("\n" + FireChapter.HEADING));
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put("validation.md", chapters.stream().map(Chapter::text).collect(Collectors.joining("\n")) + kept);
        chapters.forEach(chapter -> files.putAll(chapter.pictures));
        return files;
    }
}
