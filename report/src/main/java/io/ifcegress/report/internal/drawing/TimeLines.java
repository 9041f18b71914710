package io.ifcegress.report.internal.drawing;

import io.ifcegress.assessment.SafeEgressResult;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** For the spaces that fare worst: the four parts of the required time as a bar, and the available time as a stroke. */
public final class TimeLines {
    private static final int MOST_ROWS = 8;
    private static final int WIDTH = 760;
    private static final double LEFT = 190;
    private static final int ROW = 28;
    private static final int LONGEST_NAME = 22;
    private static final List<Pen> PENS = List.of(Pen.BAND0, Pen.BAND2, Pen.STAIR, Pen.BAR);
    private static final List<String> PARTS = List.of("detection", "alarm", "pre-movement", "travel");

    private TimeLines() {}

    /** Empty if nobody has a way out. */
    public static Optional<Drawing> of(
            List<SafeEgressResult.Outcome> worstFirst, UnaryOperator<String> label, Words words) {
        List<SafeEgressResult.Outcome> rows = worstFirst.stream()
                .filter(row -> row.travel() != null)
                .limit(MOST_ROWS)
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        double longestS = rows.stream()
                .flatMap(row -> Stream.of(row.aset(), row.rset()))
                .filter(Objects::nonNull)
                .reduce(1.0, Math::max);
        double pixelsPerS = (WIDTH - LEFT - 30) / longestS;
        List<Mark> marks = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        double bottom = 10 + ROW * rows.size();
        long stepS = longestS > 1200 ? 300 : longestS > 300 ? 120 : 30;
        for (long timeS = 0; timeS <= longestS; timeS += stepS) {
            marks.add(Mark.line(Pen.GRID, LEFT + timeS * pixelsPerS, 6, LEFT + timeS * pixelsPerS, bottom));
            labels.add(Label.of(Label.Style.MIDDLE, LEFT + timeS * pixelsPerS, bottom + 12, "" + timeS));
        }
        for (int i = 0; i < rows.size(); i++) {
            SafeEgressResult.Outcome row = rows.get(i);
            double y = 10 + ROW * (i + 0.5);
            String name = label.apply(row.guid());
            labels.add(Label.of(
                    Label.Style.END,
                    LEFT - 8,
                    y,
                    name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name));
            double x = LEFT;
            double[] partsS = {row.detection(), row.alarm(), row.preMovement(), Objects.requireNonNull(row.travel())};
            for (int part = 0; part < partsS.length; part++) {
                marks.add(Mark.box(PENS.get(part), x, y - 7, x + partsS[part] * pixelsPerS, y + 7));
                x += partsS[part] * pixelsPerS;
            }
            Double availableS = row.aset();
            if (availableS != null) {
                marks.add(Mark.line(
                        Pen.NARROW, LEFT + availableS * pixelsPerS, y - 11, LEFT + availableS * pixelsPerS, y + 11));
            }
        }
        for (int part = 0; part <= PARTS.size(); part++) {
            double x = 10 + part * (WIDTH - 90.0) / PARTS.size();
            marks.add(
                    part < PARTS.size()
                            ? Mark.box(PENS.get(part), x, bottom + 32, x + 14, bottom + 46)
                            : Mark.line(Pen.NARROW, x + 7, bottom + 30, x + 7, bottom + 48));
            labels.add(Label.of(
                    Label.Style.START,
                    x + 20,
                    bottom + 39,
                    words.get("column." + (part < PARTS.size() ? PARTS.get(part) : "aset"))));
        }
        return Optional.of(new Drawing(words.get("chart.time-lines"), WIDTH, (int) bottom + 58, marks, labels));
    }
}
