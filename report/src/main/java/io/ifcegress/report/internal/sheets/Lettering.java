package io.ifcegress.report.internal.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Liberation Sans, which PDFBox carries and which has Cyrillic. It is embedded, so the sheets print alike everywhere. */
final class Lettering {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    final PDFont font;
    private final Map<Integer, Boolean> drawable = new HashMap<>();

    Lettering(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            font = PDType0Font.load(document, in);
        }
    }

    /** With a question mark for each letter that the font lacks. */
    String printable(String text) {
        var plain = new StringBuilder();
        text.replaceAll("\\p{Cc}", " ")
                .codePoints()
                .forEach(letter ->
                        plain.appendCodePoint(drawable.computeIfAbsent(letter, this::hasGlyph) ? letter : '?'));
        return plain.toString();
    }

    double widthPt(String text, double sizePt) {
        try {
            return font.getStringWidth(printable(text)) / 1000 * sizePt;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A word that is too long for a line is cut. */
    List<String> wrapped(String text, double sizePt, double widthPt) {
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split("\\s+", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && widthPt(lines.get(last) + " " + word, sizePt) <= widthPt) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(shortened(word, sizePt, widthPt));
            }
        }
        return lines;
    }

    /** Exporters' names differ at the end, so the middle goes. */
    String shortened(String text, double sizePt, double widthPt) {
        String shown = text;
        for (int half = Math.min(60, text.length() / 2); half > 0 && widthPt(shown, sizePt) > widthPt; half--) {
            shown = text.substring(0, half) + "…" + text.substring(text.length() - half + 1);
        }
        return shown;
    }

    private boolean hasGlyph(int letter) {
        try {
            return font.encode(Character.toString(letter)).length > 0;
        } catch (IOException | IllegalArgumentException lacking) {
            return false;
        }
    }
}
