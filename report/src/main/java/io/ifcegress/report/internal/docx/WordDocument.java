package io.ifcegress.report.internal.docx;

import io.ifcegress.report.internal.content.Schedule;
import io.ifcegress.report.internal.drawing.Drawing;
import io.ifcegress.report.internal.drawing.Png;
import io.ifcegress.report.internal.words.Symbols;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STStyleType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** An A4 document in the making. All its formatting is in named styles, so that an office can put its own in place. */
final class WordDocument {
    /** In twentieths of a point. */
    private static final int PAGE_WIDTH = 11906;

    private static final int PAGE_HEIGHT = 16838;
    private static final int MARGIN = 1020;
    private static final int TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN;
    private static final double PICTURE_SCALE = 1.8;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    /** Sizes and spacing are in points. */
    enum Style {
        NORMAL("Normal", 10, false, 0, 5),
        TITLE("Title", 22, true, 0, 4),
        HEADING1("heading 1", 15, true, 18, 6),
        HEADING2("heading 2", 12, true, 12, 4),
        CAPTION("caption", 9, true, 8, 2),
        FORMULA("Formula", 11, false, 0, 5),
        CONTENTS1("toc 1", 10, true, 4, 1),
        CONTENTS2("toc 2", 10, false, 0, 1),
        CODE("Settings", 8, false, 0, 0),
        CELL("Table Text", 7.5, false, 1, 1),
        CELL_HEADING("Table Heading", 7.5, true, 1, 1);

        private final String title;
        private final double size;
        private final boolean bold;
        private final long before;
        private final long after;

        Style(String title, double size, boolean bold, int before, int after) {
            this.title = title;
            this.size = size;
            this.bold = bold;
            this.before = before;
            this.after = after;
        }
    }

    private final XWPFDocument document = new XWPFDocument();
    private @Nullable Contents contents;

    WordDocument(String title, Locale language) {
        document.getProperties().getCoreProperties().setCreator("ifc-egress");
        document.getProperties().getCoreProperties().setTitle(printable(title));
        document.createStyles().setSpellingLanguage(language.toLanguageTag());
        Stream.of(Style.values()).forEach(this::define);
        XWPFParagraph footer = document.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        write(footer, Style.CELL, title + " · ").setAlignment(ParagraphAlignment.RIGHT);
        footer.getCTP().addNewFldSimple().setInstr("PAGE");
        CTSectPr page = document.getDocument().getBody().getSectPr();
        CTPageSz size = page.addNewPgSz();
        size.setW(BigInteger.valueOf(PAGE_WIDTH));
        size.setH(BigInteger.valueOf(PAGE_HEIGHT));
        CTPageMar margins = page.addNewPgMar();
        BigInteger margin = BigInteger.valueOf(MARGIN);
        margins.setLeft(margin);
        margins.setRight(margin);
        margins.setTop(margin);
        margins.setBottom(margin);
        margins.setHeader(margin.shiftRight(1));
        margins.setFooter(margin.shiftRight(1));
        margins.setGutter(BigInteger.ZERO);
    }

    XWPFParagraph add(Style style, String text) {
        XWPFParagraph paragraph = write(document.createParagraph(), style, text);
        if (contents != null && (style == Style.HEADING1 || style == Style.HEADING2)) {
            contents.list(paragraph, text, style == Style.HEADING1 ? Style.CONTENTS1 : Style.CONTENTS2);
        }
        return paragraph;
    }

    /** Lists the headings that follow. */
    void addContents() {
        contents = new Contents(add(Style.NORMAL, ""));
    }

    /** A chart is half as wide as a plan, and takes two thirds of the page. */
    XWPFParagraph add(Drawing drawing) {
        XWPFParagraph paragraph = add(Style.NORMAL, "");
        double widthPt = Math.min(TEXT_WIDTH / 20.0, 0.62 * drawing.width());
        try {
            paragraph
                    .createRun()
                    .addPicture(
                            new ByteArrayInputStream(Png.of(drawing, PICTURE_SCALE)),
                            PictureType.PNG,
                            printable(drawing.title()),
                            Units.toEMU(widthPt),
                            Units.toEMU(widthPt * drawing.height() / drawing.width()));
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
        return paragraph;
    }

    void add(Schedule schedule) {
        List<Schedule.Heading> headings = schedule.headings();
        int[] widths = ColumnWidths.of(schedule, TEXT_WIDTH);
        XWPFTable table = document.createTable(1 + schedule.rows().size(), headings.size());
        table.setWidth(TEXT_WIDTH);
        table.setCellMargins(0, 50, 0, 50);
        table.getCTTbl().getTblPr().addNewTblLayout().setType(STTblLayoutType.FIXED);
        var grid = Objects.requireNonNullElseGet(table.getCTTbl().getTblGrid(), table.getCTTbl()::addNewTblGrid);
        grid.getGridColList().clear();
        IntStream.of(widths).forEach(width -> grid.addNewGridCol().setW(BigInteger.valueOf(width)));
        List<XWPFTableRow> rows = table.getRows();
        rows.get(0).setRepeatHeader(true);
        for (int line = 0; line < rows.size(); line++) {
            Schedule.Row row = line == 0 ? null : schedule.rows().get(line - 1);
            rows.get(line).setCantSplitRow(true);
            for (int column = 0; column < widths.length; column++) {
                XWPFTableCell cell = rows.get(line).getCell(column);
                boolean marked = row == null || row.alarming();
                cell.setWidth(String.valueOf(widths[column]));
                XWPFParagraph text = write(
                        cell.getParagraphArray(0),
                        marked ? Style.CELL_HEADING : Style.CELL,
                        row == null ? headings.get(column).title() : row.cells().get(column));
                if (headings.get(column).style().equals("number")) {
                    text.setAlignment(ParagraphAlignment.RIGHT);
                }
                if (marked) {
                    cell.setColor(row == null ? "E8ECF0" : "FDECEA");
                }
            }
        }
        add(Style.CELL, "");
    }

    void writeTo(OutputStream out) throws IOException {
        if (contents != null) {
            contents.write(TEXT_WIDTH);
        }
        var bytes = new ByteArrayOutputStream();
        try (document) {
            document.write(bytes);
        }
        bytes.writeTo(out);
    }

    private void define(Style style) {
        CTStyle definition = CTStyle.Factory.newInstance();
        definition.setStyleId(style.name());
        definition.setType(STStyleType.PARAGRAPH);
        definition.addNewName().setVal(style.title);
        definition.addNewQFormat();
        var paragraph = definition.addNewPPr();
        var spacing = paragraph.addNewSpacing();
        spacing.setBefore(BigInteger.valueOf(20 * style.before));
        spacing.setAfter(BigInteger.valueOf(20 * style.after));
        var letters = definition.addNewRPr();
        var fonts = letters.addNewRFonts();
        fonts.setAscii(style == Style.FORMULA ? "Times New Roman" : style == Style.CODE ? "Courier New" : "Arial");
        fonts.setHAnsi(fonts.getAscii());
        letters.addNewSz().setVal(BigInteger.valueOf(Math.round(2 * style.size)));
        if (style.bold) {
            letters.addNewB();
        }
        switch (style) {
            case HEADING1, HEADING2 -> {
                paragraph.addNewKeepNext();
                paragraph.addNewOutlineLvl().setVal(style == Style.HEADING1 ? BigInteger.ZERO : BigInteger.ONE);
            }
            case CAPTION -> paragraph.addNewKeepNext();
            case FORMULA, CONTENTS2 -> paragraph.addNewInd().setLeft(BigInteger.valueOf(400));
            default -> {}
        }
        document.getStyles().addStyle(new XWPFStyle(definition));
    }

    static XWPFParagraph write(XWPFParagraph paragraph, Style style, String text) {
        paragraph.setStyle(style.name());
        for (Symbols.Run part : Symbols.in(printable(text))) {
            XWPFRun run = paragraph.createRun();
            run.setText(part.text());
            if (part.subscript()) {
                run.setVerticalAlignment("subscript");
            }
        }
        return paragraph;
    }

    private static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
