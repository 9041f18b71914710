package io.ifcegress.validation.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A part of the page: a Markdown resource whose {@code {{slots}}} are filled with what the engines give. */
final class Chapter {
    /** By path within docs. */
    final Map<String, String> pictures = new LinkedHashMap<>();

    private String text;

    Chapter(String resource) {
        try (InputStream in = Objects.requireNonNull(Chapter.class.getResourceAsStream(resource), resource)) {
            text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Chapter fill(String slot, String words) {
        if (!text.contains("{{" + slot + "}}")) {
            throw new IllegalArgumentException("No slot " + slot);
        }
        text = text.replace("{{" + slot + "}}", words);
        return this;
    }

    /** The first row is the header. */
    Chapter table(String slot, List<List<String>> rows) {
        List<String> lines =
                rows.stream().map(row -> "| " + String.join(" | ", row) + " |").collect(Collectors.toList());
        lines.add(1, "|" + "---|".repeat(rows.get(0).size()));
        return fill(slot, String.join("\n", lines));
    }

    Chapter plot(String slot, String description, Plot plot) {
        String path = "validation/" + slot + ".svg";
        pictures.put(path, plot.svg());
        return fill(slot, "![" + description + "](" + path + ")");
    }

    String text() {
        if (text.contains("{{")) {
            throw new IllegalStateException("A slot is unfilled: " + text.substring(text.indexOf("{{")));
        }
        return text;
    }
}
