package io.ifcegress.validation.internal;

import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Formula;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.fire.internal.network.Lining;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.fire.internal.zone.ZoneModel;
import io.ifcegress.fire.internal.zone.ZoneResult;
import io.ifcegress.geometry.internal.plan.Vec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Two series of measured fires, set up as NIST set them up for CFAST. */
final class FireTests {
    private static final Lining CERAMIC_FIBRE = lining(0.09, 128, 1040, 0.05, 0.97);
    private static final Lining FIRE_BRICK = lining(0.36, 750, 1040, 0.113, 0.8);
    private static final Lining SILICATE = lining(0.12, 720, 1250, 0.0127, 0.83);
    private static final Lining GYPSUM = lining(0.17, 930, 1090, 0.0127, 0.95);
    private static final Lining CONCRETE = lining(1.8, 2280, 1040, 0.102, 0.95);

    private static final List<Compartment> NBS_ROOMS = List.of(
            room("FIRE_ROOM", 2.34, 2.34, 2.16, CERAMIC_FIBRE, FIRE_BRICK),
            room("FIRE_ENTRY", 1.03, 1.02, 2, SILICATE, GYPSUM),
            room("CORRIDOR", 12.19, 2.44, 2.44, SILICATE, GYPSUM),
            room("TARGET_ENTRY", 0.94, 0.79, 2.04, GYPSUM, CONCRETE),
            room("TARGET_ROOM", 2.22, 2.24, 2.43, GYPSUM, CONCRETE));

    private FireTests() {}

    /** One quantity at one place. */
    record Point(double measured, double ours, double cfast) {}

    /** The upper layer's rise in temperature, and its depth. */
    record Series(String name, List<Point> riseK, List<Point> depthM) {
        Series(String name) {
            this(name, new ArrayList<>(), new ArrayList<>());
        }
    }

    /** The geometric mean of model over measured, and the standard deviation of its logarithm. */
    record Score(double bias, double scatter) {
        static Score of(List<Point> points, ToDoubleFunction<Point> model) {
            double[] logs = points.stream()
                    .mapToDouble(point -> Math.log(model.applyAsDouble(point) / point.measured()))
                    .toArray();
            double mean = Arrays.stream(logs).average().orElseThrow();
            return new Score(
                    Math.exp(mean),
                    Math.sqrt(Arrays.stream(logs)
                                    .map(each -> Math.pow(each - mean, 2))
                                    .sum()
                            / (logs.length - 1)));
        }
    }

    /** NIST gave the board one conductivity for CFAST and another for FDS. The second suits the material. */
    static Series steckler(Path fireData, boolean insulating) throws IOException, FireFailure {
        Lining board = lining(insulating ? 0.1 : 1, 200, 1000, 0.013, 0.9);
        String cfast = insulating ? "cfast_k01_" : "cfast_k1_";
        Fuel methane = Formula.METHANE.fuel(50e6, 0.2, new Formula.Yields(0, 0, 0));
        var series = new Series("Steckler, k = " + (insulating ? "0.1" : "1"));
        for (Table.Row test : Csv.read(fireData.resolve("experiments/steckler.csv"))) {
            double ambientC = test.number("ambient_C");
            var burning = new Fire.Burning(test.number("hrr_W"), 0.09, test.number("burner_z_m"), methane);
            var network = new Network(
                    ambient(ambientC, 0.5),
                    List.of(room("ROOM", 2.8, 2.8, 2.13, board, board)),
                    List.of(WallVent.of(
                            0,
                            Network.OUTSIDE,
                            test.number("opening_sill_m"),
                            test.number("opening_top_m"),
                            test.number("opening_width_m"))),
                    List.of(),
                    List.of(),
                    List.of(new Fire(0, test.number("burner_x_m"), test.number("burner_y_m"), timeS -> burning)),
                    List.of());
            Sample end = ZoneModel.run(network, ZoneModel.Extent.of(1800, 1800))
                    .series()
                    .get(0)
                    .get(1);
            series.riseK()
                    .add(new Point(
                            test.number("measured_T_upper_C") - ambientC,
                            end.upperC() - ambientC,
                            test.number(cfast + "T_upper_C") - ambientC));
            series.depthM()
                    .add(new Point(
                            2.13 - test.number("measured_layer_height_m"),
                            2.13 - end.layerHeightM(),
                            2.13 - test.number(cfast + "layer_height_m")));
        }
        return series;
    }

    /** Means from 300 s to 880 s, one for each test and tree of thermocouples. */
    static Series nbs(Path fireData) throws IOException, FireFailure {
        var series = new Series("NBS multi-room");
        Map<String, List<Table.Row>> byTree = nbsRows(fireData).stream()
                .filter(row -> row.number("time_s") >= 300 && row.number("time_s") <= 880)
                .collect(Collectors.groupingBy(
                        row -> row.text("test") + row.text("tree"), TreeMap::new, Collectors.toList()));
        for (List<Table.Row> rows : byTree.values()) {
            int room = NBS_ROOMS.stream()
                    .map(Compartment::id)
                    .toList()
                    .indexOf(rows.get(0).text("room"));
            List<Sample> ours = nbsRun(rows.get(0).text("test")).series().get(room);
            Function<Table.Row, Sample> at = row -> ours.get((int) Math.round(row.number("time_s") / 10));
            double ambientC = ours.get(0).lowerC();
            double heightM = NBS_ROOMS.get(room).size().z();
            series.riseK()
                    .add(new Point(
                            mean(rows, row -> row.number("measured_T_upper_C")) - ambientC,
                            mean(rows, row -> at.apply(row).upperC()) - ambientC,
                            mean(rows, row -> row.number("cfast_T_upper_C")) - ambientC));
            series.depthM()
                    .add(new Point(
                            heightM - mean(rows, row -> row.number("measured_layer_height_m")),
                            heightM - mean(rows, row -> at.apply(row).layerHeightM()),
                            heightM - mean(rows, row -> row.number("cfast_layer_height_m"))));
        }
        return series;
    }

    static List<Table.Row> nbsRows(Path fireData) throws IOException {
        return Csv.read(fireData.resolve("experiments/nbs-multiroom.csv"));
    }

    /** In 100O the exit is shut but for a slit, and only in 100Z is the target room open. */
    static ZoneResult nbsRun(String test) throws FireFailure {
        boolean first = test.equals("100A");
        List<WallVent> doors =
                new ArrayList<>(List.of(WallVent.of(0, 1, 0, 1.6, 0.81), WallVent.of(1, 2, 0, 1.6, 0.81)));
        doors.add(
                test.equals("100O")
                        ? WallVent.of(2, Network.OUTSIDE, 2.43, 2.44, 0.76)
                        : WallVent.of(2, Network.OUTSIDE, 0, 2.03, 0.76));
        if (test.equals("100Z")) {
            doors.addAll(List.of(WallVent.of(2, 3, 0, 2.04, 0.79), WallVent.of(3, 4, 0, 2.04, 0.79)));
        }
        Fuel gas = Formula.METHANE.fuel(
                50e6,
                first ? 0.2 : 0.3,
                first ? new Formula.Yields(0.005, 0.0029, 0) : new Formula.Yields(0.01, 0.0047, 0));
        var watts = new Schedule(new double[] {0, 10, 890, 900}, new double[] {0, 110e3, 110e3, 0});
        var network = new Network(
                first ? ambient(23, 0.45) : test.equals("100O") ? ambient(20, 0.45) : ambient(22, 0.62),
                NBS_ROOMS,
                doors,
                List.of(),
                List.of(),
                List.of(new Fire(0, 1.17, 0.1, timeS -> new Fire.Burning(watts.at(timeS), 0.1156, 0, gas))),
                List.of());
        return ZoneModel.run(network, ZoneModel.Extent.of(880, 10));
    }

    private static double mean(List<Table.Row> rows, ToDoubleFunction<Table.Row> value) {
        return rows.stream().mapToDouble(value).average().orElseThrow();
    }

    private static Ambient ambient(double celsius, double humidity) {
        Ambient usual = Ambient.USUAL;
        double kelvin = Ambient.ZERO_C + celsius;
        return new Ambient(
                kelvin, kelvin, usual.pressurePa(), humidity, usual.oxygenLimit(), usual.extinctionM2PerKg(), false);
    }

    private static Lining lining(
            double conductivity, double density, double specificHeat, double thicknessM, double emissivity) {
        return Lining.of(new Lining.Slab(conductivity, density, specificHeat, thicknessM, emissivity));
    }

    private static Compartment room(
            String id, double widthM, double depthM, double heightM, Lining lining, Lining floor) {
        var size = new Vec(widthM, depthM, heightM);
        return new Compartment(
                id,
                Vec.ZERO,
                size,
                Compartment.Kind.TWO_ZONE,
                new Compartment.Linings(lining, lining, floor),
                Compartment.Criteria.usual(size, 20));
    }
}
