package io.ifcegress.validation.internal;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.routing.internal.flow.AnalyticalFlow;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.flow.HydraulicFlow;
import io.ifcegress.routing.internal.flow.IndividualFlow;
import io.ifcegress.routing.internal.flow.PathKind;
import io.ifcegress.routing.internal.flow.StochasticFlow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The flow models beside measured evacuations and published hand calculations. */
final class EvacuationChapter {
    private static final List<String> NAMES = List.of("Individual", "Analytical", "Stochastic", "Hydraulic");
    private static final List<FlowModel> MODELS =
            List.of(IndividualFlow.STANDARD, AnalyticalFlow.STANDARD, StochasticFlow.STANDARD, HydraulicFlow.STANDARD);

    /** When the 50th, the 100th and so on left the building in Helsinki. */
    private static final List<Integer> HELSINKI_S = List.of(147, 187, 221, 258, 300);

    /** A reference time, and each model's. */
    private record Comparison(List<String> labels, double referenceS, List<Double> modelsS) {
        static Comparison of(List<String> labels, double referenceS, ToDoubleFunction<FlowModel> timeS) {
            return new Comparison(
                    labels,
                    referenceS,
                    MODELS.stream().map(timeS::applyAsDouble).toList());
        }

        double error(int model) {
            return modelsS.get(model) / referenceS - 1;
        }
    }

    private EvacuationChapter() {}

    static Chapter write() {
        double approachS = Trials.JUELICH_APPROACH_M / PathKind.LEVEL.freeMPerS();
        List<Table.Row> runs = Table.read(Trials.class, "juelich.tsv");
        List<Comparison> juelich = runs.stream()
                .map(run -> Comparison.of(
                        run.cells().subList(0, 4),
                        run.number("time"),
                        model -> Trials.juelich(run).lastS(model) - approachS))
                .toList();
        List<double[]> drillS = MODELS.stream().map(Trials.helsinki()::outsideS).toList();
        List<Comparison> helsinki = IntStream.range(0, HELSINKI_S.size())
                .mapToObj(i -> new Comparison(
                        List.of(String.valueOf(50 * (i + 1))),
                        HELSINKI_S.get(i),
                        drillS.stream().map(times -> times[50 * (i + 1) - 1]).toList()))
                .toList();
        List<Comparison> examples = Trials.examples().stream()
                .map(each -> Comparison.of(List.of(each.name()), each.publishedS(), each.trial()::lastS))
                .toList();
        return new Chapter("evacuation.md")
                .table(
                        "summary",
                        List.of(
                                joined(List.of("Cases"), NAMES.stream()),
                                summary("Jülich corridors, measured", juelich),
                                summary("Helsinki stair, measured", helsinki),
                                summary("Hand calculations", examples)))
                .table("juelich-table", rows(juelich, "Entrance, m", "Corridor, m", "Exit, m", "People", "Measured, s"))
                .plot("juelich", "Calculated against measured times in the Jülich runs", scatter(juelich))
                .table("helsinki-table", rows(helsinki, "People out", "Measured, s"))
                .plot("helsinki", "People out over time in the Helsinki drill", curves(drillS))
                .table("examples", rows(examples, "Case", "Published, s"));
    }

    private static List<String> summary(String name, List<Comparison> cases) {
        return joined(List.of(name), IntStream.range(0, MODELS.size()).mapToObj(model -> {
            DoubleSummaryStatistics errors =
                    cases.stream().mapToDouble(each -> each.error(model)).summaryStatistics();
            long fast = cases.stream().filter(each -> isFast(each.error(model))).count();
            return percent(errors.getMin()) + " to " + percent(errors.getMax()) + "; fast in " + fast + " of "
                    + cases.size();
        }));
    }

    private static List<List<String>> rows(List<Comparison> cases, String... titles) {
        List<List<String>> rows = new ArrayList<>(List.of(joined(List.of(titles), NAMES.stream())));
        for (Comparison each : cases) {
            Stream<String> cells = IntStream.range(0, MODELS.size()).mapToObj(model -> {
                String cell = seconds(each.modelsS().get(model)) + " (" + percent(each.error(model)) + ")";
                return isFast(each.error(model)) ? "**" + cell + "**" : cell;
            });
            rows.add(joined(each.labels(), Stream.concat(Stream.of(seconds(each.referenceS())), cells)));
        }
        return rows;
    }

    private static Plot scatter(List<Comparison> cases) {
        double[] measuredS = cases.stream().mapToDouble(Comparison::referenceS).toArray();
        double[] equal = {0, Arrays.stream(measuredS).max().orElseThrow()};
        var plot = new Plot("Measured time, s", "Calculated time, s").line("Equal", equal, equal);
        IntStream.range(0, MODELS.size())
                .forEach(model -> plot.points(
                        NAMES.get(model),
                        measuredS,
                        cases.stream()
                                .mapToDouble(each -> each.modelsS().get(model))
                                .toArray()));
        return plot;
    }

    private static Plot curves(List<double[]> drillS) {
        var plot = new Plot("Time, s", "People out")
                .points(
                        "Measured",
                        HELSINKI_S.stream().mapToDouble(each -> each).toArray(),
                        counts(HELSINKI_S.size(), 50));
        for (int model = 0; model < MODELS.size(); model++) {
            plot.line(NAMES.get(model), drillS.get(model), counts(drillS.get(model).length, 1));
        }
        return plot;
    }

    private static double[] counts(int length, double step) {
        return IntStream.rangeClosed(1, length).mapToDouble(i -> i * step).toArray();
    }

    private static boolean isFast(double error) {
        return Math.round(100 * error) < 0;
    }

    private static String percent(double error) {
        long percent = Math.round(100 * error);
        return (percent > 0 ? "+" : percent < 0 ? "−" : "") + Math.abs(percent) + " %";
    }

    private static String seconds(double timeS) {
        return Message.fixed(timeS, timeS < 100 ? 1 : 0);
    }

    private static List<String> joined(List<String> first, Stream<String> rest) {
        return Stream.concat(first.stream(), rest).toList();
    }
}
