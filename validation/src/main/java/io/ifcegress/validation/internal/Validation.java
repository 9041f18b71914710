package io.ifcegress.validation.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the validation page and its pictures. */
final class Validation {
    private Validation() {}

    static void writeTo(Path docs) throws IOException {
        for (Map.Entry<String, String> file : files().entrySet()) {
            Path path = docs.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
    }

    /** By path within the docs folder. */
    static Map<String, String> files() {
        List<Chapter> chapters = List.of(new Chapter("introduction.md"), EvacuationChapter.write());
        Map<String, String> files = new LinkedHashMap<>();
        files.put("validation.md", chapters.stream().map(Chapter::text).collect(Collectors.joining("\n")));
        chapters.forEach(chapter -> files.putAll(chapter.pictures));
        return files;
    }
}
