package io.ifcegress.report.internal.terminal;

import io.ifcegress.assessment.EvacuationResult;
import io.ifcegress.assessment.SegmentResult;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scheme's segments as a table for a terminal. With the analytical model it is the calculation to check by hand. */
public final class FlowTable {
    private FlowTable() {}

    public static List<String> lines(EvacuationResult evacuation, Words words) {
        boolean worked = evacuation.segments().stream().anyMatch(segment -> segment.working() != null);
        String heading = words.get("flow.columns") + (worked ? "|" + words.get("flow.columns.working") : "");
        List<List<String>> rows = new ArrayList<>(List.of(List.of(heading.split("\\|", -1))));
        evacuation.segments().forEach(segment -> rows.add(row(segment, words)));
        List<String> lines = aligned(rows);
        lines.add("");
        lines.add(words.get(worked ? "flow.units.working" : "flow.units"));
        lines.add(words.get(
                "flow.summary",
                words.count("person", evacuation.people()),
                evacuation.model(),
                words.fixed(evacuation.movementTime(), 1),
                words.fixed(evacuation.totalTime(), 1),
                words.fixed(evacuation.congestionTime(), 1)));
        return lines;
    }

    private static List<String> row(SegmentResult segment, Words words) {
        List<String> row = new ArrayList<>(List.of(
                Terminal.printable(segment.name()),
                segment.kind(),
                words.fixed(segment.length(), 2),
                words.fixed(segment.width(), 2),
                segment.exitKind() + " " + words.fixed(segment.exitWidth(), 2),
                String.valueOf(segment.people()),
                words.fixed(segment.firstTime(), 1),
                words.fixed(segment.lastTime(), 1),
                words.fixed(segment.queueTime(), 1)));
        SegmentResult.Working line = segment.working();
        if (line != null) {
            row.addAll(List.of(
                    words.fixed(line.peopleArea(), 2),
                    words.fixed(line.density(), 3),
                    words.fixed(line.intensity(), 2),
                    words.fixed(line.speed(), 1),
                    words.fixed(line.exitIntensity(), 2),
                    words.fixed(line.delay(), 1),
                    words.fixed(line.time(), 1)));
        }
        return row;
    }

    /** The first two columns are words, and stand to the left. */
    private static List<String> aligned(List<List<String>> rows) {
        var widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow());
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, widths.length)
                    .mapToObj(column ->
                            String.format("%" + (column < 2 ? "-" : "") + widths[column] + "s", row.get(column)))
                    .collect(Collectors.joining("  ")));
        }
        return lines;
    }
}
