package io.ifcegress.report.internal.drawing;

import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Lines or bars on two axes, with a key above them. */
public final class Chart {
    private static final int WIDTH = 540;
    private static final int PLOT_HEIGHT = 200;
    private static final int LEFT = 70;
    private static final int RIGHT = WIDTH - 20;
    private static final int MOST_TICKS = 6;
    private static final int LONGEST_NAME = 58;

    private final Words words;
    private final String xTitle;
    private final String yTitle;
    private final List<Series> series = new ArrayList<>();
    private boolean logarithmic;

    /** A pair of values. */
    public record Value(double x, double y) {}

    /** For a limit, x or y is NaN, and the line runs the length of that axis. */
    private record Series(Pen pen, String name, List<Value> values) {}

    public Chart(Words words, String xTitle, String yTitle) {
        this.words = words;
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** On both axes. All values must then be positive. */
    public Chart logarithmic() {
        logarithmic = true;
        return this;
    }

    /** With an empty name it is left out of the key. */
    public Chart line(Pen pen, String name, List<Value> values) {
        series.add(new Series(pen, name, values));
        return this;
    }

    public Chart bar(double from, double to, double height) {
        return line(
                Pen.BAR,
                "",
                List.of(new Value(from, 0), new Value(from, height), new Value(to, height), new Value(to, 0)));
    }

    public Chart limitOfY(String name, double y) {
        return line(Pen.LIMIT, name, List.of(new Value(Double.NaN, y)));
    }

    public Chart limitOfX(String name, double x) {
        return line(Pen.LIMIT, name, List.of(new Value(x, Double.NaN)));
    }

    public Drawing draw(String title) {
        List<Mark> marks = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        int top = 12;
        for (Series each : series) {
            if (!each.name().isEmpty()) {
                String name = each.name().length() > LONGEST_NAME
                        ? each.name().substring(0, LONGEST_NAME - 1) + "…"
                        : each.name();
                marks.add(Mark.line(each.pen(), LEFT, top, LEFT + 26, top));
                labels.add(Label.of(Label.Style.START, LEFT + 34, top, name));
                top += 18;
            }
        }
        int bottom = top + PLOT_HEIGHT;
        Axis across = axis(Value::x, LEFT, RIGHT);
        Axis up = axis(Value::y, bottom, top);
        for (double tick : across.ticks()) {
            marks.add(Mark.line(Pen.GRID, across.at(tick), top, across.at(tick), bottom));
            labels.add(Label.of(Label.Style.MIDDLE, across.at(tick), bottom + 13, text(tick)));
        }
        for (double tick : up.ticks()) {
            marks.add(Mark.line(Pen.GRID, LEFT, up.at(tick), RIGHT, up.at(tick)));
            labels.add(Label.of(Label.Style.END, LEFT - 6, up.at(tick), text(tick)));
        }
        labels.add(Label.of(Label.Style.MIDDLE, (LEFT + RIGHT) / 2.0, bottom + 33, xTitle));
        labels.add(new Label(Label.Style.MIDDLE, new Pixel(12, (top + bottom) / 2.0), List.of(yTitle), 13, true));
        for (Series each : series) {
            List<Pixel> line = new ArrayList<>();
            for (Value value : each.values()) {
                if (Double.isNaN(value.x())) {
                    line.addAll(List.of(new Pixel(LEFT, up.at(value.y())), new Pixel(RIGHT, up.at(value.y()))));
                } else if (Double.isNaN(value.y())) {
                    line.addAll(List.of(new Pixel(across.at(value.x()), top), new Pixel(across.at(value.x()), bottom)));
                } else {
                    line.add(new Pixel(across.at(value.x()), up.at(value.y())));
                }
            }
            marks.add(Mark.line(each.pen(), line));
        }
        return new Drawing(title, WIDTH, bottom + 46, marks, labels);
    }

    private Axis axis(ToDoubleFunction<Value> part, double from, double to) {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(each -> each.values().stream())
                .mapToDouble(part)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (logarithmic) {
            int low = (int) Math.floor(Math.log10(range.getMin()));
            int high = Math.max(low + 1, (int) Math.ceil(Math.log10(range.getMax())));
            return new Axis(
                    IntStream.rangeClosed(low, high)
                            .mapToObj(power -> Math.pow(10, power))
                            .toList(),
                    true,
                    from,
                    to);
        }
        double least = Math.min(0, range.getMin());
        double span = Math.max(range.getMax() - least, 1);
        double power = Math.pow(10, Math.floor(Math.log10(span / MOST_TICKS)));
        double step = IntStream.of(1, 2, 5, 10)
                .mapToDouble(factor -> factor * power)
                .filter(each -> span / each <= MOST_TICKS + 1e-9)
                .findFirst()
                .orElseThrow();
        List<Double> ticks = IntStream.rangeClosed(
                        (int) Math.floor(least / step), (int) Math.ceil((least + span) / step - 1e-9))
                .mapToObj(i -> i * step)
                .toList();
        return new Axis(ticks, false, from, to);
    }

    private String text(double tick) {
        return logarithmic && tick < 0.01 ? "1e" + Math.round(Math.log10(tick)) : words.plain(tick);
    }

    private record Axis(List<Double> ticks, boolean logarithmic, double from, double to) {
        double at(double value) {
            double first = scaled(ticks.get(0));
            return from + (to - from) * (scaled(value) - first) / (scaled(ticks.get(ticks.size() - 1)) - first);
        }

        private double scaled(double value) {
            return logarithmic ? Math.log10(value) : value;
        }
    }
}
