package io.ifcegress.report.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Lines of text centred on a place in a drawing.
 *
 * @param upright turned to read from bottom to top
 */
public record Label(Style style, Pixel centre, List<String> lines, double size, boolean upright) {
    private static final double LINE_HEIGHT = 1.2;
    private static final double LETTER_WIDTH = 0.64;
    private static final double PADDING = 5;
    private static final double NARROW_PIXELS = 90;
    private static final double[] SIZES = {11, 9, 7.5};

    /** These are for small rooms, and can be read once the plan is zoomed. */
    private static final double[] SMALL_SIZES = {5, 3.5, 2.5};

    /** A label's part in the drawing. Only {@link #START} and {@link #END} are not centred on their place. */
    public enum Style {
        NAME,
        TAG,
        SHORTFALL,
        START,
        MIDDLE,
        END;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Label of(Style style, double x, double y, String text) {
        return new Label(style, new Pixel(x, y), List.of(text), 13, false);
    }

    public boolean needsZoom() {
        return size <= SMALL_SIZES[0];
    }

    /** The room that a text has, along its lines and across them. */
    private record Slot(Pixel centre, double width, double height, boolean upright) {
        /** The text slides to the middle of the room along its lines, and across them too if the room is narrow. */
        static Slot of(double[] along, double[] across, double nearAcross, boolean upright) {
            double middle = (along[0] + along[1]) / 2;
            double level = across[1] - across[0] < NARROW_PIXELS ? (across[0] + across[1]) / 2 : nearAcross;
            return new Slot(
                    upright ? new Pixel(level, middle) : new Pixel(middle, level),
                    along[1] - along[0] - PADDING,
                    2 * Math.min(level - across[0], across[1] - level) - PADDING,
                    upright);
        }
    }

    /** The first of the wordings that fits within the outline: level if it can be, and as large as it can be. */
    static Optional<Label> within(List<List<Pixel>> outline, Pixel near, List<List<String>> wordings) {
        double[] xs = span(outline, near.x(), near.y(), false);
        double[] ys = span(outline, near.y(), near.x(), true);
        List<Slot> slots = List.of(Slot.of(xs, ys, near.y(), false), Slot.of(ys, xs, near.x(), true));
        return fitted(slots, wordings, SIZES).or(() -> fitted(slots, wordings, SMALL_SIZES));
    }

    private static Optional<Label> fitted(List<Slot> slots, List<List<String>> wordings, double[] sizes) {
        for (List<String> wording : wordings) {
            for (Slot slot : slots) {
                for (double size : sizes) {
                    Optional<List<String>> lines = wrapped(wording, size, slot.width(), slot.height());
                    if (lines.isPresent()) {
                        return Optional.of(new Label(Style.NAME, slot.centre(), lines.get(), size, slot.upright()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The area that the two have in common, as a share of the other's. */
    double covers(Label other) {
        Pixel mine = halfSize();
        Pixel theirs = other.halfSize();
        double wide = mine.x() + theirs.x() - Math.abs(centre.x() - other.centre.x());
        double tall = mine.y() + theirs.y() - Math.abs(centre.y() - other.centre.y());
        return Math.max(0, wide) * Math.max(0, tall) / (4 * theirs.x() * theirs.y());
    }

    private Pixel halfSize() {
        double along = lines.stream().mapToInt(String::length).max().orElse(0) * size * LETTER_WIDTH / 2;
        double across = lines.size() * size * LINE_HEIGHT / 2;
        return upright ? new Pixel(across, along) : new Pixel(along, across);
    }

    public String transform() {
        return "translate(" + centre + ")" + (upright ? " rotate(-90)" : "");
    }

    public double baseline(int line) {
        return size * (0.35 + LINE_HEIGHT * (line - (lines.size() - 1) / 2.0));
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
