package io.ifcegress.core.internal.tables;

import io.ifcegress.core.internal.text.Phrases;
import io.ifcegress.core.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A table of figures or words that ships as a resource: tab-separated, a header row, and {@code #} comments. */
public final class Table {
    private Table() {}

    /** One row, whose cells are found by the column's name. */
    public record Row(List<String> columns, List<String> cells) {
        public String text(String column) {
            int index = columns.indexOf(column);
            if (index < 0) {
                throw new IllegalArgumentException("No column " + column + " among " + columns);
            }
            return index < cells.size() ? cells.get(index) : "";
        }

        /** A cell of words for the reader, such as a source, which {@link Phrases} has in each language. */
        public Text phrase(String column) {
            return Phrases.named(text(column));
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }
    }

    /** Reads the resource that lies in the package of {@code owner}. */
    public static List<Row> read(Class<?> owner, String resource) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(resource), resource)) {
            List<List<String>> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> new Row(lines.get(0), cells))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
