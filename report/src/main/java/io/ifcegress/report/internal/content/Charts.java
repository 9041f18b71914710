package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.internal.results.Standards;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.report.internal.drawing.Chart;
import io.ifcegress.report.internal.drawing.Drawing;
import io.ifcegress.report.internal.drawing.Pen;
import io.ifcegress.report.internal.drawing.TreeDrawing;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

    /** In the worst fire. */
    public List<Drawing> ofHazards() {
        return ofHazards(0);
    }

    /** In a fire, by its place among the scenarios: its room, and the place that governs. */
    public List<Drawing> ofHazards(int scenario) {
        RiskResult risk = results.risk();
        List<Playback.Run> runs = results.playback().runs();
        if (risk == null
                || runs.size() < scenario + 2
                || runs.get(scenario + 1).hazards().isEmpty()) {
            return List.of();
        }
        Playback.Run worst = runs.get(scenario + 1);
        List<Drawing> charts = new ArrayList<>(List.of(
                hazard(
                        worst,
                        "temperature",
                        Playback.Hazards::temperature,
                        Standards.figure(risk, "temperature", Sample.HOTTEST_C)),
                hazard(
                        worst,
                        "visibility",
                        Playback.Hazards::visibility,
                        risk.scenarios().get(scenario).fire().visibilityLimit())));
        if (worst.hazards().stream()
                .flatMap(room -> room.layerHeight().stream())
                .anyMatch(heightM -> heightM > 0)) {
            charts.add(hazard(
                    worst,
                    "layer",
                    Playback.Hazards::layerHeight,
                    Standards.figure(risk, "headHeight", Sample.HEAD_M)));
        }
        return charts;
    }

    /** The event tree, the F-N curve if anybody is ever caught, and the trials' times. */
    public List<Drawing> ofRisk() {
        RiskResult risk = results.risk();
        List<Drawing> charts = new ArrayList<>();
        if (risk == null) {
            return charts;
        }
        if (risk.tree() != null) {
            charts.add(TreeDrawing.of(risk.tree().branches(), words));
        }
        List<Chart.Value> steps = new ArrayList<>();
        int from = 1;
        for (RiskResult.FnPoint point : Objects.requireNonNullElse(risk.fn(), List.<RiskResult.FnPoint>of())) {
            if (point.n() >= 1 && point.frequency() > 0) {
                steps.add(new Chart.Value(from, point.frequency()));
                steps.add(new Chart.Value(point.n(), point.frequency()));
                from = point.n();
            }
        }
        if (!steps.isEmpty()) {
            // The curve falls to nothing past its last point.
            steps.add(new Chart.Value(from, steps.get(steps.size() - 1).y() / 3));
            charts.add(new Chart(words, words.get("axis.n"), words.get("axis.frequency"))
                    .logarithmic()
                    .line(Pen.LINE1, "", steps)
                    .draw(words.get("chart.fn")));
        }
        MonteCarloResult trials = risk.monteCarlo();
        if (trials != null) {
            histogram("evacuation", trials.evacuationTime()).ifPresent(charts::add);
            histogram("passing", trials.passingTime()).ifPresent(charts::add);
            histogram("blocking", trials.blockingTime()).ifPresent(charts::add);
        }
        return charts;
    }

    private Drawing hazard(
            Playback.Run run, String key, Function<Playback.Hazards, List<Double>> series, double limit) {
        var chart = new Chart(words, words.get("axis.time"), words.get("axis." + key));
        for (Playback.Hazards room : run.hazards()) {
            String name = results.spaces().get(room.space()).label();
            boolean burns = room.equals(run.hazards().get(0));
            chart.line(
                    burns ? Pen.LINE1 : Pen.LINE3,
                    burns ? words.get("chart.fire-room", name) : name,
                    overTime(run.interval(), series.apply(room)));
        }
        return chart.limitOfY(
                        words.get("chart." + key + ".limit", words.fixed(limit, key.equals("temperature") ? 0 : 1)),
                        limit)
                .draw(words.get("chart." + key));
    }

    private Optional<Drawing> histogram(String key, MonteCarloResult.@Nullable Distribution times) {
        if (times == null) {
            return Optional.empty();
        }
        var chart = new Chart(words, words.get("axis.time"), words.get("axis.trials"));
        for (int bin = 0; bin < times.counts().size(); bin++) {
            if (times.counts().get(bin) > 0) {
                chart.bar(
                        bin * (double) times.binWidth(),
                        (bin + 1.0) * times.binWidth(),
                        times.counts().get(bin));
            }
        }
        String median = words.get(
                "chart.median", words.seconds(times.median()), words.seconds(times.p5()), words.seconds(times.p95()));
        return Optional.of(chart.limitOfX(median, times.median()).draw(words.get("chart.trials." + key)));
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
