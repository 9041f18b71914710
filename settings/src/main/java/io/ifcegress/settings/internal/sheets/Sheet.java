package io.ifcegress.settings.internal.sheets;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.text.UserFiles;
import java.util.List;

/**
 * One way to read a spreadsheet file as a table: a worksheet of a workbook, or a text cut at one kind of separator.
 *
 * @param isWorksheet other sheets of the same file hold other rows
 */
public record Sheet(boolean isWorksheet, List<Row> rows) {
    /** A row, with its place for messages. */
    public record Row(Text place, List<String> cells) {
        /** Empty for a column that the row, or the table, does not have. */
        public String cell(int column) {
            return column >= 0 && column < cells.size()
                    ? cells.get(column).replaceAll("[\\s\\p{Z}\\p{Cf}]+", " ").strip()
                    : "";
        }
    }

    /** The content decides the format, whatever the file's name says. */
    public static List<Sheet> allOf(byte[] bytes, String name) {
        if (UserFiles.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException("settings.schedule.old-excel", name);
        }
        return UserFiles.startsWith(bytes, 'P', 'K', 3, 4)
                ? XlsxSheets.read(bytes, name)
                : CsvSheets.read(UserFiles.decode(bytes, name), name);
    }
}
