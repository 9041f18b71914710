package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.drawing.Chart;
import io.ifcegress.report.internal.drawing.Drawing;
import io.ifcegress.report.internal.drawing.Pen;
import io.ifcegress.report.internal.words.Words;
import java.util.List;
import java.util.stream.IntStream;

/** The report's charts. Each is left out if the results lack its figures. */
public record Charts(Results results, Words words) {
    /** People still inside, with no fire and in the worst one. */
    public List<Drawing> ofEvacuation() {
        if (results.evacuation().people() == 0) {
            return List.of();
        }
        var chart = new Chart(words, words.get("axis.time"), words.get("axis.remaining"));
        List<Playback.Run> runs = results.playback().runs();
        for (int i = 0; i < Math.min(2, runs.size()); i++) {
            Playback.Run run = runs.get(i);
            chart.line(i == 0 ? Pen.LINE1 : Pen.LINE2, name(run), overTime(run.interval(), run.remaining()));
        }
        return List.of(chart.draw(words.get("chart.remaining")));
    }

    public String name(Playback.Run run) {
        return run.origin() == null
                ? words.get("playback.no-fire")
                : words.get("playback.fire", new Elements(results).spaceLabel(run.origin()));
    }

    private static List<Chart.Value> overTime(double intervalS, List<? extends Number> values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> new Chart.Value(i * intervalS, values.get(i).doubleValue()))
                .toList();
    }
}
