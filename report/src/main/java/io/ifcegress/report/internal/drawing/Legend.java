package io.ifcegress.report.internal.drawing;

import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the marks of a plan mean. */
public final class Legend {
    private static final int SAMPLE_WIDTH = 30;
    private static final int SAMPLE_HEIGHT = 20;
    private static final Pixel EAST = new Pixel(1, 0);

    /** A sample, and its meaning. */
    public record Entry(List<Mark> marks, String meaning) {
        public Drawing sample() {
            return new Drawing("", SAMPLE_WIDTH, SAMPLE_HEIGHT, marks, List.of());
        }
    }

    private Legend() {}

    static Entry area(Pen pen, String meaning) {
        return new Entry(List.of(Mark.box(pen, 2, 3, 28, 17)), meaning);
    }

    public static List<Entry> ofUses(Words words) {
        return Stream.of(Pen.ROOM, Pen.CIRCULATION, Pen.DERIVED, Pen.IGNORED)
                .map(pen -> area(pen, words.get("legend." + pen.key())))
                .toList();
    }

    public static List<Entry> ofWays(Words words) {
        return List.of(
                area(Pen.UNREACHABLE, words.get("legend.unreachable")),
                area(Pen.STAIR, words.get("legend.stair")),
                new Entry(
                        List.of(
                                Mark.line(Pen.ROUTE, 2, 10, 20, 10),
                                Mark.arrowhead(Pen.ROUTE_HEAD, new Pixel(29, 10), EAST, 10)),
                        words.get("legend.route")),
                new Entry(List.of(Mark.line(Pen.DOOR, 6, 10, 24, 10)), words.get("legend.door")),
                new Entry(List.of(Mark.line(Pen.CLOSED, 6, 10, 24, 10)), words.get("note.closed")),
                new Entry(
                        List.of(
                                Mark.line(Pen.EXIT, 6, 2, 6, 18),
                                Mark.arrowhead(Pen.EXIT_HEAD, new Pixel(26, 10), EAST, 14)),
                        words.get("legend.exit")),
                new Entry(
                        List.of(Mark.line(Pen.NARROW, 10, 10, 20, 10), Mark.circle(Pen.RING, new Pixel(15, 10), 9)),
                        words.get("legend.narrow")));
    }

    /** The entries as one drawing, in four columns, as wide as a plan. */
    public static Drawing sheet(List<Entry> entries) {
        List<Mark> marks = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            int row = i / 4;
            var corner = new Pixel(i % 4 * Frame.WIDTH / 4.0, 4 + 24.0 * row);
            for (Mark mark : entries.get(i).marks()) {
                marks.add(Mark.line(
                        mark.pen(),
                        mark.lines().get(0).stream()
                                .map(at -> at.plus(corner, 1))
                                .toList()));
            }
            labels.add(Label.of(
                    Label.Style.START,
                    corner.x() + SAMPLE_WIDTH + 6,
                    corner.y() + 10,
                    entries.get(i).meaning()));
        }
        return new Drawing("", Frame.WIDTH, 8 + (entries.size() + 3) / 4 * 24, marks, labels);
    }
}
