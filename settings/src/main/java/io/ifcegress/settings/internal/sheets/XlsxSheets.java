package io.ifcegress.settings.internal.sheets;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible worksheets of an Excel workbook. A formula gives the value that was saved with it. */
final class XlsxSheets {
    private static final long MAX_UNPACKED_BYTES = 200_000_000;

    /** Excel shows fifteen digits, and stores 1.1 as 1.1000000000000001. */
    private static final MathContext SHOWN = new MathContext(15);

    private XlsxSheets() {}

    static List<Sheet> read(byte[] bytes, String name) {
        try {
            limitUnpackedSize(bytes, name);
            return sheets(bytes, name);
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged workbook with whatever exception its parsing runs into.
            throw new BadInputException("settings.schedule.not-workbook", name);
        }
    }

    private static List<Sheet> sheets(byte[] bytes, String name) throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (var worksheet : workbook.getSheets().toList()) {
                if (worksheet.getVisibility() == SheetVisibility.VISIBLE) {
                    String title = name + " [" + worksheet.getName() + "]";
                    sheets.add(new Sheet(
                            true,
                            worksheet.read().stream()
                                    .map(row -> row(row, title))
                                    .toList()));
                }
            }
        }
        return sheets;
    }

    private static Sheet.Row row(Row row, String title) {
        return new Sheet.Row(
                Message.of("settings.place.row", title, "" + row.getRowNum()),
                row.stream().map(XlsxSheets::text).toList());
    }

    /** A formula that was saved with no value stays a formula, so that it is refused and not taken for empty. */
    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        } else if (cell.getValue() instanceof BigDecimal number) {
            return number.round(SHOWN).stripTrailingZeros().toPlainString();
        }
        return cell.getValue() == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
    }

    /** Counts the bytes themselves, since the sizes that an archive declares may be wrong. */
    private static void limitUnpackedSize(byte[] bytes, String name) throws IOException {
        long unpacked = 0;
        var buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int read = 0; read >= 0 && unpacked <= MAX_UNPACKED_BYTES; read = in.read(buffer)) {
                        unpacked += read;
                    }
                }
            }
        }
        if (unpacked > MAX_UNPACKED_BYTES) {
            throw new BadInputException("settings.file.too-large", name, "" + MAX_UNPACKED_BYTES / 1_000_000);
        }
    }
}
