package io.ifcegress.report.internal.docx;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabJc;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTabTlc;

/** A table of contents. It is a field that is already filled in, so it reads at once and a word processor can renew it. */
final class Contents {
    private final XWPFParagraph place;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String text, WordDocument.Style style, String bookmark) {}

    /** It will stand before an empty paragraph. */
    Contents(XWPFParagraph place) {
        this.place = place;
    }

    void list(XWPFParagraph heading, String text, WordDocument.Style style) {
        var entry = new Entry(text, style, "_Toc" + (1000 + entries.size()));
        BigInteger id = BigInteger.valueOf(entries.size());
        var start = heading.getCTP().addNewBookmarkStart();
        start.setName(entry.bookmark());
        start.setId(id);
        heading.getCTP().addNewBookmarkEnd().setId(id);
        entries.add(entry);
    }

    /** The width is that of the text, in twentieths of a point. */
    void write(int widthTwips) {
        for (Entry entry : entries) {
            XWPFParagraph line;
            try (XmlCursor cursor = place.getCTP().newCursor()) {
                line = place.getDocument().insertNewParagraph(cursor);
            }
            if (entry.equals(entries.get(0))) {
                begin(line, "TOC \\o \"1-2\" \\h");
            }
            WordDocument.write(line, entry.style(), entry.text());
            var tab = line.getCTP().getPPr().addNewTabs().addNewTab();
            tab.setVal(STTabJc.RIGHT);
            tab.setLeader(STTabTlc.DOT);
            tab.setPos(BigInteger.valueOf(widthTwips));
            line.createRun().addTab();
            begin(line, "PAGEREF " + entry.bookmark() + " \\h");
            mark(line, STFldCharType.END);
        }
        mark(place, STFldCharType.END);
        place.getDocument().enforceUpdateFields();
    }

    private static void begin(XWPFParagraph line, String instruction) {
        mark(line, STFldCharType.BEGIN);
        line.createRun().getCTR().addNewInstrText().setStringValue(instruction);
        mark(line, STFldCharType.SEPARATE);
    }

    private static void mark(XWPFParagraph line, STFldCharType.Enum type) {
        line.createRun().getCTR().addNewFldChar().setFldCharType(type);
    }
}
