package io.ifcegress.validation.internal;

import io.ifcegress.core.internal.tables.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The reference data's tables, which have one row of names and no quoting. */
final class Csv {
    private Csv() {}

    static List<Table.Row> read(Path file) throws IOException {
        List<List<String>> lines = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> new Table.Row(lines.get(0), cells))
                .toList();
    }
}
