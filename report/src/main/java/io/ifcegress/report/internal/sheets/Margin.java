package io.ifcegress.report.internal.sheets;

import io.ifcegress.core.internal.text.Units;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Release;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** What stands round a sheet's drawing: the border, the legend, the scale bar and the title block. */
record Margin(Canvas canvas, Paper paper, Headline headline) {
    private static final double INSET_PT = 8;
    private static final double BLOCK_PT = 150;
    private static final double TEXT_PT = 7;
    private static final double WIDTH_PT = Paper.COLUMN_PT - 2 * INSET_PT;

    private double left() {
        return paper.widthPt() - Paper.BORDER_PT - Paper.COLUMN_PT + INSET_PT;
    }

    void titleBlock(String title, int number, int count) throws IOException {
        Words words = headline.words();
        double edge = Paper.BORDER_PT;
        double right = paper.widthPt() - edge;
        double top = paper.heightPt() - edge;
        double column = left() - INSET_PT;
        canvas.rule(edge, edge, right, edge, right, top, edge, top, edge, edge);
        canvas.rule(column, edge, column, top);
        canvas.rule(column, edge + BLOCK_PT, right, edge + BLOCK_PT);
        double y = canvas.paragraph(
                canvas.lettering.shortened(headline.title(), 10, WIDTH_PT),
                left(),
                edge + BLOCK_PT - INSET_PT,
                WIDTH_PT,
                10);
        y = canvas.paragraph(words.get("sheet.title"), left(), y - 2, WIDTH_PT, TEXT_PT);
        y = canvas.paragraph(canvas.lettering.shortened(title, 12, WIDTH_PT), left(), y - 2, WIDTH_PT, 12) - 4;
        for (String line : List.of(
                headline.verdict(),
                words.get("sheet.scale", scale(), paper.name()),
                canvas.lettering.shortened(headline.results().model().file(), TEXT_PT, WIDTH_PT),
                Release.name() + ", " + Release.today(),
                words.get("sheet.unsigned"))) {
            y = canvas.paragraph(line, left(), y - 1, WIDTH_PT, TEXT_PT);
        }
        canvas.text(words.get("sheet.number", "" + number, "" + count), left(), edge + INSET_PT, 10);
    }

    void legend(int leftOut) throws IOException {
        Words words = headline.words();
        double y = canvas.paragraph(
                        words.get("sheet.legend"), left(), paper.heightPt() - Paper.BORDER_PT - INSET_PT, WIDTH_PT, 10)
                - 4;
        for (Layer layer : EnumSet.range(Layer.DOORS, Layer.FAULTS)) {
            canvas.draw(new StoreySheet.Shape(
                    layer, List.of(List.of(new Coordinate(left(), y - 5), new Coordinate(left() + 28, y - 5))), false));
            y = canvas.paragraph(words.get("sheet.layer." + layer.key()), left() + 34, y, WIDTH_PT - 34, TEXT_PT) - 3;
        }
        for (String key : List.of("sheet.key.room", "sheet.key.door", "sheet.key.paths")) {
            y = canvas.paragraph(words.get(key), left(), y - 6, WIDTH_PT, TEXT_PT);
        }
        if (leftOut > 0) {
            canvas.paragraph(words.get("sheet.left-out", "" + leftOut), left(), y - 6, WIDTH_PT, TEXT_PT);
        }
        scaleBar();
    }

    private void scaleBar() throws IOException {
        double unitM = headline.words().areImperial() ? Units.FOOT_M : 1;
        double most = 0.8 * WIDTH_PT / paper.points(unitM);
        long power = (long) Math.pow(10, Math.floor(Math.log10(most)));
        long length = power * (most >= 5.0 * power ? 5 : most >= 2.0 * power ? 2 : 1);
        double y = Paper.BORDER_PT + BLOCK_PT + 14;
        double end = left() + paper.points(length * unitM);
        canvas.rule(left(), y + 5, left(), y, end, y, end, y + 5);
        canvas.rule((left() + end) / 2, y, (left() + end) / 2, y + 3);
        canvas.text("0", left() - 2, y + 8, TEXT_PT);
        canvas.text(
                unitM == 1 ? headline.words().get("unit.metres", "" + length) : length + " ft",
                end - 5,
                y + 8,
                TEXT_PT);
    }

    private String scale() {
        String ratio = "1:" + paper.scale();
        if (!headline.words().areImperial()) {
            return ratio;
        }
        return (paper.scale() <= 384 ? "1/" + paper.scale() / 12 + "\" = 1'-0\"" : "1\" = " + paper.scale() / 12 + "'")
                + " (" + ratio + ")";
    }
}
