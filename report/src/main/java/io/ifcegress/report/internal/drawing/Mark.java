package io.ifcegress.report.internal.drawing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A shape: lines, or rings filled by the even-odd rule if its pen has a fill.
 *
 * @param element what it shows, as in {@code space-3}; or empty
 * @param width of its line; 0 leaves that to the pen
 */
public record Mark(Pen pen, List<List<Pixel>> lines, String element, double width) {
    private static final int SIDES_OF_A_CIRCLE = 24;

    static Mark area(Pen pen, List<List<Pixel>> rings) {
        return new Mark(pen, rings, "", 0);
    }

    static Mark line(Pen pen, List<Pixel> points) {
        return area(pen, List.of(points));
    }

    static Mark line(Pen pen, double... xy) {
        return line(
                pen,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Pixel(xy[2 * i], xy[2 * i + 1]))
                        .toList());
    }

    static Mark box(Pen pen, double left, double top, double right, double bottom) {
        return line(pen, left, top, right, top, right, bottom, left, bottom);
    }

    static Mark circle(Pen pen, Pixel centre, double radius) {
        return line(
                pen,
                IntStream.range(0, SIDES_OF_A_CIRCLE)
                        .mapToDouble(i -> 2 * Math.PI * i / SIDES_OF_A_CIRCLE)
                        .mapToObj(angle -> centre.plus(new Pixel(Math.cos(angle), Math.sin(angle)), radius))
                        .toList());
    }

    static Mark arrowhead(Pen pen, Pixel tip, Pixel direction, double size) {
        Pixel base = tip.plus(direction, -size);
        return line(
                pen,
                List.of(tip, base.plus(direction.across(), size * 0.55), base.plus(direction.across(), -size * 0.55)));
    }

    Mark showing(String shown) {
        return new Mark(pen, lines, shown, width);
    }

    Mark with(Pen other) {
        return new Mark(other, lines, element, width);
    }

    /** As SVG path data. */
    public String path() {
        String end = pen.fill.isEmpty() ? "" : "Z";
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> line.stream().map(Pixel::toString).collect(Collectors.joining("L", "M", end)))
                .collect(Collectors.joining());
    }
}
