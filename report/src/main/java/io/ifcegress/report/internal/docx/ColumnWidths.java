package io.ifcegress.report.internal.docx;

import io.ifcegress.report.internal.content.Schedule;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shares a page's width among a table's columns. Widths are in twips, which are twentieths of a point. */
final class ColumnWidths {
    private static final int PADDING_TWIPS = 150;
    private static final int LETTER_TWIPS = 92;

    /** Titles are bold, and a computer that lacks Arial may put a broader type in its place. */
    private static final int TITLE_LETTER_TWIPS = 113;

    /** A longer word is left to break. */
    private static final int MOST_LETTERS = 18;

    private ColumnWidths() {}

    /** Each column gets room for its longest word, and what is left goes by the length of its texts. */
    static int[] of(Schedule schedule, int wholeTwips) {
        int count = schedule.headings().size();
        var least = new double[count];
        var wanted = new double[count];
        for (int i = 0; i < count; i++) {
            int column = i;
            List<String> title = List.of(schedule.headings().get(column).title());
            List<String> cells =
                    schedule.rows().stream().map(row -> row.cells().get(column)).toList();
            least[i] = PADDING_TWIPS
                    + Math.max(TITLE_LETTER_TWIPS * longestWord(title), LETTER_TWIPS * longestWord(cells));
            wanted[i] = meanLength(cells);
        }
        double spare = wholeTwips - DoubleStream.of(least).sum();
        double[] shares = spare < 0 ? least : wanted;
        double whole = DoubleStream.of(shares).sum();
        return IntStream.range(0, count)
                .map(i -> (int) (least[i] + spare * shares[i] / whole))
                .toArray();
    }

    private static int longestWord(List<String> texts) {
        return texts.stream()
                .flatMap(text -> Stream.of(text.split("\\s", -1)))
                .mapToInt(word -> Math.min(word.length(), MOST_LETTERS))
                .max()
                .orElse(0);
    }

    /** Never 0, so that there is something to share by even in an empty table. */
    private static double meanLength(List<String> cells) {
        return 0.1
                + cells.stream()
                        .mapToInt(String::length)
                        .filter(length -> length > 0)
                        .average()
                        .orElse(0);
    }
}
