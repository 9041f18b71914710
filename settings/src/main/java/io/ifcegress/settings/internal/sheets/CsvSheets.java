package io.ifcegress.settings.internal.sheets;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts a text at each separator that it might use. The header row then shows which one is right. */
final class CsvSheets {
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");

    private CsvSheets() {}

    static List<Sheet> read(String text, String name) {
        List<Sheet> sheets = new ArrayList<>();
        String fault = "";
        for (String separator : SEPARATORS.stream().filter(text::contains).toList()) {
            try {
                sheets.add(cut(text, separator, name));
            } catch (IOException | UncheckedIOException e) {
                fault = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            }
        }
        if (sheets.isEmpty() && !fault.isEmpty()) {
            throw new BadInputException("settings.schedule.broken", name, fault);
        }
        return sheets;
    }

    private static Sheet cut(String text, String separator, String name) throws IOException {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        List<Sheet.Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                Text place = Message.of("settings.place.row", name, "" + row.getRecordNumber());
                rows.add(new Sheet.Row(place, row.toList()));
            }
        }
        return new Sheet(false, rows);
    }
}
