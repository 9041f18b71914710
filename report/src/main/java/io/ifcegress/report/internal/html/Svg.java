package io.ifcegress.report.internal.html;

import io.ifcegress.report.internal.html.Frame.Pixel;
import java.util.List;
import java.util.stream.Collectors;

/** SVG path data, to a tenth of a pixel. */
public final class Svg {
    private Svg() {}

    public static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
    }

    static String line(List<Pixel> points) {
        return points.isEmpty() ? "" : points.stream().map(Pixel::toString).collect(Collectors.joining("L", "M", ""));
    }

    static String area(List<List<Pixel>> rings) {
        return rings.stream().map(ring -> line(ring) + "Z").collect(Collectors.joining());
    }

    static String circle(Pixel centre, double radius) {
        String arc = "A" + new Pixel(radius, radius) + " 0 0 0 ";
        var left = new Pixel(centre.x() - radius, centre.y());
        return "M" + left + arc + new Pixel(centre.x() + radius, centre.y()) + arc + left + "Z";
    }

    static String arrowhead(Pixel tip, Pixel direction, double size) {
        Pixel base = tip.plus(direction, -size);
        return area(List.of(
                List.of(tip, base.plus(direction.across(), size * 0.55), base.plus(direction.across(), -size * 0.55))));
    }
}
