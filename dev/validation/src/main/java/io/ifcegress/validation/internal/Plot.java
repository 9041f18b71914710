package io.ifcegress.validation.internal;

import io.ifcegress.core.internal.text.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A chart of lines and points as SVG. Both axes start at 0. Series differ in mark as well as in colour. */
final class Plot {
    private static final List<String> COLOURS = List.of("#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7");
    private static final List<String> DASHES = List.of("none", "none", "7 4", "2 3", "9 3 2 3");
    private static final List<String> MARKS = List.of(
            "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
            "m-4-4h8v8h-8z",
            "m0-5l5 9h-10z",
            "m-4-4l8 8m0-8l-8 8",
            "m-5 0h10m-5-5v10");
    private static final int LEFT = 60;
    private static final int RIGHT = 470;
    private static final int TOP = 15;
    private static final int BOTTOM = 295;

    private final String xTitle;
    private final String yTitle;
    private final List<Series> series = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Series(String name, double[] x, double[] y, boolean joined) {}

    Plot(String xTitle, String yTitle) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    Plot line(String name, double[] x, double[] y) {
        series.add(new Series(name, x, y, true));
        return this;
    }

    Plot points(String name, double[] x, double[] y) {
        series.add(new Series(name, x, y, false));
        return this;
    }

    String svg() {
        var across = Axis.upTo(
                series.stream().flatMapToDouble(each -> Arrays.stream(each.x())).reduce(0, Math::max), LEFT, RIGHT);
        var up = Axis.upTo(
                series.stream().flatMapToDouble(each -> Arrays.stream(each.y())).reduce(0, Math::max), BOTTOM, TOP);
        List<String> svg = new ArrayList<>(List.of(
                "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='340' viewBox='0 0 640 340'"
                        + " font-family='sans-serif' font-size='13'>",
                "<rect width='640' height='340' fill='#fff'/>"));
        for (int i = 0; i <= across.steps(); i++) {
            String x = across.place(i * across.step());
            svg.add("<path d='M" + x + " " + TOP + "V" + BOTTOM + "' stroke='#ddd'/>");
            svg.add(text("x='" + x + "' y='" + (BOTTOM + 17) + "' text-anchor='middle'", across.label(i)));
        }
        for (int i = 0; i <= up.steps(); i++) {
            String y = up.place(i * up.step());
            svg.add("<path d='M" + LEFT + " " + y + "H" + RIGHT + "' stroke='#ddd'/>");
            svg.add(text("x='" + (LEFT - 6) + "' y='" + y + "' dy='4' text-anchor='end'", up.label(i)));
        }
        svg.add(text("x='" + (LEFT + RIGHT) / 2 + "' y='333' text-anchor='middle'", xTitle));
        svg.add(text("transform='translate(16 " + (TOP + BOTTOM) / 2 + ")rotate(-90)' text-anchor='middle'", yTitle));
        for (int i = 0; i < series.size(); i++) {
            Series each = series.get(i);
            int style = i % COLOURS.size();
            int keyY = TOP + 10 + 22 * i;
            String mark = each.joined() ? "" : MARKS.get(style);
            String data = IntStream.range(0, each.x().length)
                    .mapToObj(at -> (each.joined() && at > 0 ? "L" : "M") + across.place(each.x()[at]) + " "
                            + up.place(each.y()[at]) + mark)
                    .collect(Collectors.joining());
            String key = each.joined() ? "M482 " + keyY + "h24" : "M494 " + keyY + mark;
            svg.add("<path d='" + data + key + "' fill='none' stroke-width='1.8' stroke='" + COLOURS.get(style)
                    + "' stroke-dasharray='" + (each.joined() ? DASHES.get(style) : "none") + "'/>");
            svg.add(text("x='512' y='" + (keyY + 4) + "'", each.name()));
        }
        return String.join("\n", svg) + "\n</svg>\n";
    }

    private static String text(String attributes, String words) {
        return "<text " + attributes + ">" + words.replace("&", "&amp;").replace("<", "&lt;") + "</text>";
    }

    private record Axis(double step, int steps, int from, int to) {
        static Axis upTo(double most, int from, int to) {
            double power = Math.pow(10, Math.floor(Math.log10(most / 7)));
            double step = IntStream.of(1, 2, 5, 10)
                    .mapToDouble(factor -> factor * power)
                    .filter(each -> most / each <= 7)
                    .findFirst()
                    .orElseThrow();
            return new Axis(step, (int) Math.ceil(most / step), from, to);
        }

        String place(double value) {
            return Message.fixed(from + (to - from) * value / (step * steps), 1);
        }

        String label(int tick) {
            return new BigDecimal(Message.fixed(tick * step, 6))
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }
}
