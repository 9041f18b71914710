package io.ifcegress.validation.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ifcegress.core.internal.tables.Table;
import io.ifcegress.fire.internal.cfast.CfastCase;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.zone.ZoneModel;
import io.ifcegress.fire.internal.zone.ZoneResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The zone model beside CFAST on one case.
 *
 * @param detectorS the greatest difference in when a detector trips
 */
record CfastComparison(String name, List<Room> rooms, double detectorS) {
    static final double DURATION_S = 600;

    /** CFAST's layer stops at this height, and its balance of mass with it. */
    private static final double CLAMP_M = 0.1;

    /**
     * One compartment.
     *
     * @param temperatureError the r.m.s. difference in the upper layer's rise, over the r.m.s. rise
     * @param layerM the greatest difference in layer height while CFAST's layers are all free
     * @param clampedLayerM the same over the whole run
     * @param lastLayerM CFAST's layer height at the end
     */
    record Room(
            String id,
            Hazard hazard,
            double ourS,
            double theirS,
            double temperatureError,
            double layerM,
            double clampedLayerM,
            double lastLayerM) {
        /** A room that is tenable to the end counts as blocked just then. */
        double differenceS() {
            return Math.min(ourS, DURATION_S) - Math.min(theirS, DURATION_S);
        }

        boolean agrees() {
            return Math.abs(differenceS()) <= Math.max(2, 0.03 * Math.min(theirS, DURATION_S));
        }
    }

    static List<CfastComparison> all(Path fireData) throws IOException, FireFailure {
        List<CfastComparison> all = new ArrayList<>();
        try (Stream<Path> folders = Files.list(fireData.resolve("cfast-cases"))) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                all.add(of(folder));
            }
        }
        return all;
    }

    private static CfastComparison of(Path folder) throws IOException, FireFailure {
        Network network = CfastCase.read(Files.readString(folder.resolve("case.in")), "case.in")
                .network();
        ZoneResult result = ZoneModel.run(network, ZoneModel.Extent.of(DURATION_S, 10));
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
        List<Table.Row> rows = Csv.read(folder.resolve("cfast.csv"));
        double clampedS = rows.stream()
                .filter(row -> row.number("layer_height_m") == CLAMP_M)
                .mapToDouble(row -> row.number("time_s"))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Map<String, List<Table.Row>> byRoom = rows.stream().collect(Collectors.groupingBy(row -> row.text("room")));
        List<Room> rooms = new ArrayList<>();
        for (int i = 0; i < network.compartments().size(); i++) {
            String id = network.compartments().get(i).id();
            JsonNode theirS = summary.required("rooms").required(id).required("untenable_s");
            rooms.add(room(
                    id,
                    result.criticalTimes().get(i),
                    theirS.isNull() ? Double.POSITIVE_INFINITY : theirS.asDouble(),
                    result.series().get(i),
                    Objects.requireNonNull(byRoom.get(id)),
                    clampedS));
        }
        double detectorS = IntStream.range(0, network.detectors().size())
                .mapToDouble(i -> Math.abs(result.trippedS().get(i)
                        - summary.required("activation_s")
                                .required(network.detectors().get(i).id())
                                .asDouble()))
                .reduce(0, Math::max);
        return new CfastComparison(String.valueOf(folder.getFileName()), rooms, detectorS);
    }

    private static Room room(
            String id, CriticalTimes times, double theirS, List<Sample> ours, List<Table.Row> theirs, double clampedS) {
        double differences = 0;
        double rises = 0;
        double layerM = 0;
        double clampedLayerM = 0;
        for (int i = 0; i < ours.size(); i++) {
            double theirC = theirs.get(i).number("T_upper_C");
            differences += Math.pow(ours.get(i).upperC() - theirC, 2);
            rises += Math.pow(theirC - 20, 2);
            clampedLayerM = Math.max(
                    clampedLayerM,
                    Math.abs(ours.get(i).layerHeightM() - theirs.get(i).number("layer_height_m")));
            layerM = ours.get(i).timeS() < clampedS ? clampedLayerM : layerM;
        }
        return new Room(
                id,
                times.governing(),
                times.blockingTimeS(),
                theirS,
                Math.sqrt(differences / rises),
                layerM,
                clampedLayerM,
                theirs.get(theirs.size() - 1).number("layer_height_m"));
    }

    double worst(ToDoubleFunction<Room> error) {
        return rooms.stream().mapToDouble(error).reduce(0, Math::max);
    }
}
