package io.ifcegress.validation.internal;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The zone model beside CFAST and beside measured fires. It needs the reference data. */
final class FireChapter {
    static final String HEADING = "## Fire\n";

    private FireChapter() {}

    static Chapter write(Path fireData) throws IOException, FireFailure {
        List<CfastComparison> cases = CfastComparison.all(fireData);
        List<FireTests.Series> measured = List.of(
                FireTests.steckler(fireData, true), FireTests.steckler(fireData, false), FireTests.nbs(fireData));
        List<Table.Row> corridor = FireTests.nbsRows(fireData).stream()
                .filter(row -> row.text("test").equals("100A")
                        && row.text("room").equals("CORRIDOR")
                        && row.number("time_s") <= 880)
                .toList();
        List<Sample> ours = FireTests.nbsRun("100A").series().get(2);
        return new Chapter("fire.md")
                .table("cases", cases(cases))
                .table("exceptions", exceptions(cases))
                .fill(
                        "detectors",
                        Message.fixed(
                                cases.stream()
                                        .mapToDouble(CfastComparison::detectorS)
                                        .reduce(0, Math::max),
                                1))
                .table("scores", scores(measured))
                .plot(
                        "steckler-temperature",
                        "Steckler: rise in temperature, predicted against measured",
                        scatter(measured.get(0).riseK(), "rise, K"))
                .plot(
                        "steckler-depth",
                        "Steckler: layer depth, predicted against measured",
                        scatter(measured.get(0).depthM(), "depth, m"))
                .plot(
                        "nbs-temperature",
                        "NBS: rise in temperature, predicted against measured",
                        scatter(measured.get(2).riseK(), "rise, K"))
                .plot(
                        "nbs-depth",
                        "NBS: layer depth, predicted against measured",
                        scatter(measured.get(2).depthM(), "depth, m"))
                .plot(
                        "nbs-corridor-temperature",
                        "NBS 100A: the corridor's upper layer over time",
                        course(corridor, "T_upper_C", ours, Sample::upperC, "Upper layer, °C"))
                .plot(
                        "nbs-corridor-layer",
                        "NBS 100A: the corridor's layer height over time",
                        course(corridor, "layer_height_m", ours, Sample::layerHeightM, "Layer height, m"));
    }

    private static List<List<String>> cases(List<CfastComparison> cases) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Case",
                "Rooms",
                "Within 3 % or 2 s",
                "Worst of those, s",
                "Temperature, %",
                "Layer, m",
                "With CFAST's stop, m"));
        for (CfastComparison each : cases) {
            rows.add(List.of(
                    each.name().substring(3).replace('-', ' '),
                    "" + each.rooms().size(),
                    ""
                            + each.rooms().stream()
                                    .filter(CfastComparison.Room::agrees)
                                    .count(),
                    Message.fixed(each.worst(room -> room.agrees() ? Math.abs(room.differenceS()) : 0), 1),
                    Message.fixed(100 * each.worst(CfastComparison.Room::temperatureError), 1),
                    Message.fixed(each.worst(CfastComparison.Room::layerM), 2),
                    Message.fixed(each.worst(CfastComparison.Room::clampedLayerM), 2)));
        }
        return rows;
    }

    private static List<List<String>> exceptions(List<CfastComparison> cases) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Case", "Room", "Ours, s", "By", "CFAST, s", "CFAST's layer at 600 s, m"));
        cases.forEach(each -> each.rooms().stream()
                .filter(room -> !room.agrees() || Double.isFinite(room.ourS()) != Double.isFinite(room.theirS()))
                .forEach(room -> rows.add(List.of(
                        each.name().substring(3).replace('-', ' '),
                        room.id(),
                        seconds(room.ourS()),
                        room.hazard().key(),
                        seconds(room.theirS()),
                        Message.fixed(room.lastLayerM(), 3)))));
        return rows;
    }

    private static String seconds(double timeS) {
        return Double.isFinite(timeS) ? Message.fixed(timeS, 0) : "over 600";
    }

    private static List<List<String>> scores(List<FireTests.Series> measured) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Tests", "Points", "Upper layer's", "Our bias", "CFAST's", "Our scatter", "CFAST's"));
        for (FireTests.Series series : measured) {
            rows.add(score(series.name(), "rise in temperature", series.riseK()));
            rows.add(score(series.name(), "depth", series.depthM()));
        }
        return rows;
    }

    private static List<String> score(String name, String quantity, List<FireTests.Point> points) {
        FireTests.Score ours = FireTests.Score.of(points, FireTests.Point::ours);
        FireTests.Score cfast = FireTests.Score.of(points, FireTests.Point::cfast);
        return List.of(
                name,
                "" + points.size(),
                quantity,
                Message.fixed(ours.bias(), 2),
                Message.fixed(cfast.bias(), 2),
                Message.fixed(ours.scatter(), 2),
                Message.fixed(cfast.scatter(), 2));
    }

    private static Plot scatter(List<FireTests.Point> points, String quantity) {
        double[] measured =
                points.stream().mapToDouble(FireTests.Point::measured).toArray();
        double[] diagonal = {0, Arrays.stream(measured).max().orElseThrow()};
        return new Plot("Measured " + quantity, "Predicted " + quantity)
                .line("Equal", diagonal, diagonal)
                .points(
                        "ifc-egress",
                        measured,
                        points.stream().mapToDouble(FireTests.Point::ours).toArray())
                .points(
                        "CFAST",
                        measured,
                        points.stream().mapToDouble(FireTests.Point::cfast).toArray());
    }

    private static Plot course(
            List<Table.Row> corridor, String column, List<Sample> ours, ToDoubleFunction<Sample> value, String title) {
        List<Table.Row> marked = corridor.stream()
                .filter(row -> Math.round(row.number("time_s")) % 30 == 0)
                .toList();
        List<Table.Row> oneTree =
                corridor.stream().filter(row -> row.text("tree").equals("4")).toList();
        return new Plot("Time, s", title)
                .points("Measured, 3 places", column(marked, "time_s"), column(marked, "measured_" + column))
                .line(
                        "ifc-egress",
                        ours.stream().mapToDouble(Sample::timeS).toArray(),
                        ours.stream().mapToDouble(value).toArray())
                .line("CFAST", column(oneTree, "time_s"), column(oneTree, "cfast_" + column));
    }

    private static double[] column(List<Table.Row> rows, String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }
}
