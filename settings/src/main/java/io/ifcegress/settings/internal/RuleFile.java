package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.rules.internal.RuleRow;
import io.ifcegress.settings.internal.sheets.Sheet;
import io.ifcegress.settings.internal.text.Spelling;
import io.ifcegress.settings.internal.text.UserFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A user's own rules: a table in CSV or XLSX, with the columns of the built-in sets. */
public record RuleFile(Path path, List<RuleRow> rows) {
    private static final List<String> NEEDED = List.of("rule", "limit", "clause");

    private static final Pattern REMARKS = Pattern.compile("(note|remark|comment)s?");

    static RuleFile read(Path file) {
        List<RuleRow> rows = new ArrayList<>();
        boolean found = false;
        for (Sheet sheet : Sheet.allOf(UserFiles.read(file), file.toString())) {
            if (sheet.isWorksheet() || !found) {
                found |= add(sheet, rows);
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException(found ? "settings.rules.no-rows" : "settings.rules.no-header", file.toString());
        }
        return new RuleFile(file, List.copyOf(rows));
    }

    /** Returns whether the sheet has a header. Rows above it are a title, and it may come again lower down. */
    private static boolean add(Sheet sheet, List<RuleRow> rows) {
        List<String> header = List.of();
        for (Sheet.Row row : sheet.rows()) {
            List<String> cells =
                    IntStream.range(0, row.cells().size()).mapToObj(row::cell).toList();
            List<String> titles = cells.stream().map(Spelling::word).toList();
            String first =
                    cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("#");
            if (titles.containsAll(NEEDED)) {
                header = checked(titles, row);
            } else if (!header.isEmpty() && !first.startsWith("#")) {
                for (int column = 0; column < cells.size(); column++) {
                    if ((column >= header.size() || header.get(column).isEmpty())
                            && !cells.get(column).isEmpty()) {
                        throw BadInputException.at(row.place(), "settings.rules.untitled", cells.get(column));
                    }
                }
                List<String> inOrder = RuleRow.COLUMNS.stream()
                        .map(header::indexOf)
                        .map(row::cell)
                        .toList();
                rows.add(new RuleRow(new Table.Row(RuleRow.COLUMNS, inOrder), row.place()));
            }
        }
        return !header.isEmpty();
    }

    /** A mistyped title must not pass for a remark: its conditions would be dropped, and the row would fit everything. */
    private static List<String> checked(List<String> titles, Sheet.Row row) {
        for (int column = 0; column < titles.size(); column++) {
            String title = titles.get(column);
            if (!title.isEmpty()
                    && !REMARKS.matcher(title).matches()
                    && (!RuleRow.COLUMNS.contains(title) || titles.indexOf(title) != column)) {
                throw BadInputException.at(
                        row.place(), "settings.rules.column", row.cell(column), String.join(", ", RuleRow.COLUMNS));
            }
        }
        return titles;
    }
}
