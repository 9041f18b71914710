package io.ifcegress.report.internal.html;

import io.ifcegress.report.internal.html.Frame.Pixel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lines of text centred on a place in a drawing.
 *
 * @param upright turned to read from bottom to top
 */
public record Label(String style, Pixel centre, List<String> lines, double size, boolean upright) {
    private static final double LINE_HEIGHT = 1.2;
    private static final double LETTER_WIDTH = 0.6;
    private static final double[] SIZES = {11, 9, 7.5};

    /** The first of the wordings that fits within the outline, at the largest size that it does. */
    static Optional<Label> within(List<List<Pixel>> outline, Pixel near, List<List<String>> wordings) {
        double[] across = span(outline, near.x(), near.y(), false);
        double[] down = span(outline, near.y(), near.x(), true);
        double wide = across[1] - across[0] - 3;
        double tall = down[1] - down[0] - 3;
        // The label slides to the middle of the room along the line that it reads on.
        var level = new Pixel((across[0] + across[1]) / 2, near.y());
        var standing = new Pixel(near.x(), (down[0] + down[1]) / 2);
        for (List<String> wording : wordings) {
            for (double size : SIZES) {
                Optional<Label> label = wrapped(wording, size, wide, tall)
                        .map(lines -> new Label("name", level, lines, size, false))
                        .or(() -> wrapped(wording, size, tall, wide)
                                .map(lines -> new Label("name", standing, lines, size, true)));
                if (label.isPresent()) {
                    return label;
                }
            }
        }
        return Optional.empty();
    }

    public String transform() {
        return "translate(" + centre + ")" + (upright ? " rotate(-90)" : "");
    }

    public String baseline(int line) {
        return Svg.number(size * (0.35 + LINE_HEIGHT * (line - (lines.size() - 1) / 2.0)));
    }

    private static Optional<List<String>> wrapped(List<String> wording, double size, double width, double height) {
        int letters = (int) (width / (size * LETTER_WIDTH));
        List<String> lines = new ArrayList<>();
        for (String paragraph : wording) {
            int first = lines.size();
            for (String word : paragraph.strip().split("\\s+", -1)) {
                int last = lines.size() - 1;
                if (word.length() > letters) {
                    return Optional.empty();
                } else if (last >= first && lines.get(last).length() + 1 + word.length() <= letters) {
                    lines.set(last, lines.get(last) + " " + word);
                } else if (!word.isEmpty()) {
                    lines.add(word);
                }
            }
        }
        return !lines.isEmpty() && lines.size() * size * LINE_HEIGHT <= height ? Optional.of(lines) : Optional.empty();
    }

    /** Where the outline is met on either side of a place, along a horizontal or a vertical line. */
    private static double[] span(List<List<Pixel>> outline, double along, double level, boolean vertical) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (List<Pixel> ring : outline) {
            for (int i = 1; i < ring.size(); i++) {
                Pixel a = vertical
                        ? new Pixel(ring.get(i - 1).y(), ring.get(i - 1).x())
                        : ring.get(i - 1);
                Pixel b = vertical ? new Pixel(ring.get(i).y(), ring.get(i).x()) : ring.get(i);
                if ((a.y() > level) != (b.y() > level)) {
                    double crossing = a.x() + (level - a.y()) / (b.y() - a.y()) * (b.x() - a.x());
                    low = crossing <= along ? Math.max(low, crossing) : low;
                    high = crossing > along ? Math.min(high, crossing) : high;
                }
            }
        }
        return Double.isFinite(high - low) ? new double[] {low, high} : new double[] {along, along};
    }
}
