package io.ifcegress.report.internal.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Writes a list of the results as Excel opens it: UTF-8 with a byte-order mark, and in a language that has a decimal
 * comma, semicolons between the cells. The columns are the fields of results.json.
 */
public final class Csv {
    /** A spreadsheet would run such a cell as a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠].*");

    private Csv() {}

    public static <T extends Record> void write(Class<T> type, List<T> rows, Words words, OutputStream out)
            throws IOException {
        char point = DecimalFormatSymbols.getInstance(words.language()).getDecimalSeparator();
        List<String> fields = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        var text = new StringBuilder("\uFEFF");
        try (var printer = new CSVPrinter(
                text,
                CSVFormat.EXCEL.builder().setDelimiter(point == ',' ? ';' : ',').get())) {
            printer.printRecord(fields);
            for (JsonNode row : new JsonMapper().<JsonNode>valueToTree(rows)) {
                printer.printRecord(fields.stream()
                        .map(field -> cell(row.path(field), point))
                        .toList());
            }
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String cell(JsonNode value, char point) {
        if (value.isNumber()) {
            return value.asText().replace('.', point);
        }
        List<String> items = new ArrayList<>();
        value.forEach(item -> items.add(item.asText()));
        String text = Terminal.printable(value.isArray() ? String.join(" ", items) : value.asText(""));
        // Where Excel expects the other separator, what follows one in a name would start a cell of its own.
        text = text.replaceAll("([,;]\\s*\"?)([=+@])", "$1'$2");
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
