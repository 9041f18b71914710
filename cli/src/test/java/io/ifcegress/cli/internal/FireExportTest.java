package io.ifcegress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios out to CFAST and FDS, and their results back. */
class FireExportTest {
    private static final String NO_SPRINKLERS = "protection.suppression=notRequired";

    @TempDir
    Path folder;

    /** An office with a self-closing door, off a corridor with the exit. Upstairs is a lobby. */
    private Path model() {
        var building = new TestBuilding("Two storeys");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office' / &TAIL", 0, 0, 6, 6)
                .occupants(4)
                .door("D1", 6, 3, 1)
                .property("Pset_DoorCommon", "SelfClosing", true);
        ground.room("2", "Corridor", 6, 0, 14, 6).door("Exit", 14, 3, 1.4);
        ground.uStair("Stair", 8.5, 3.5, 0, 1.1);
        building.storey("Upper", 3).room("3", "Lobby", 6, 0, 14, 6);
        Path file = folder.resolve("model.ifc");
        building.writeTo(file);
        return file;
    }

    private Path export(Path model, String program, Object... more) throws IOException {
        Run run = Run.egress(Stream.concat(
                        Stream.of(
                                "export",
                                model,
                                "--to",
                                program,
                                "--out",
                                folder.resolve(program),
                                "--set",
                                NO_SPRINKLERS),
                        Stream.of(more))
                .toArray());
        assertThat(run.err()).isEmpty();
        return Path.of(run.out().lines().findFirst().orElseThrow());
    }

    private Run check(Path model, Object... more) {
        return Run.egress(Stream.concat(
                        Stream.of("check", model, "--json", "--out", folder.resolve("out"), "--set", NO_SPRINKLERS),
                        Stream.of(more))
                .toArray());
    }

    /** The export's fuel has its own water, so the two agree only as closely as that allows. */
    @Test
    void aCfastCaseIsTheScenarioThatTheCheckRan() throws IOException {
        Path model = model();
        Object[] more = {"--set", "spaces.Corridor.smokeExhaust=0.5", "--set", "fire.sprinklers.rti=200"};
        JsonNode run = Run.JSON.readTree(
                Run.egress("fire", export(model, "cfast", more), "--json").out());
        RiskResult.Fire fire =
                check(model, more).results().risk().scenarios().get(0).fire();

        assertThat(run.get("rooms")).hasSize(3);
        assertThat(run.at("/rooms/0/criticalTimes/hcl").asDouble())
                .isCloseTo(fire.criticalTimes().hcl(), withinPercentage(1));
        assertThat(run.at("/rooms/0/criticalTimes/temperature").asDouble())
                .isCloseTo(fire.criticalTimes().temperature(), withinPercentage(3));
        assertThat(run.at("/detectors/1/activationTime").asDouble())
                .isCloseTo(fire.sprinklerTime(), withinPercentage(3));
    }

    @Test
    void aLargeBuildingIsCutToCfastsHundredCompartments() throws IOException {
        var building = new TestBuilding("Long");
        var ground = building.storey("Ground", 0);
        ground.room("C", "Corridor", 0, 0, 330, 2).door("Exit", 0, 1, 1.4);
        IntStream.range(0, 110)
                .forEach(i -> ground.room("" + i, i == 50 ? "Office" : "Toilet", 3 * i, 2, 3 * i + 3, 6)
                        .door("D" + i, 3 * i + 1.5, 2, 1));
        building.writeTo(folder.resolve("long.ifc"));
        Path file = export(folder.resolve("long.ifc"), "cfast");

        assertThat(Run.JSON.readTree(Run.egress("fire", file, "--json").out()).get("rooms"))
                .hasSize(100);
        assertThat(file).content().contains("!! 50 Office").doesNotContain("!! 109 Toilet");
    }

    @Test
    void anFdsCaseHasTheExhaustThatTheSettingsGive() throws IOException {
        assertThat(export(model(), "fds", "--set", "spaces.Corridor.smokeExhaust=2"))
                .content()
                .contains("VOLUME_FLOW=2,");
    }

    /** Fresh air everywhere, but that the corridor's second sensor loses 0.1 m of sight a second from 30 m. */
    private static String sensorFile(Path deck, int lastS) throws IOException {
        List<String> ids = Pattern.compile("(?m)^&DEVC ID='(\\w+)'")
                .matcher(Files.readString(deck))
                .results()
                .map(device -> device.group(1))
                .toList();
        var text = new StringBuilder("s" + ",C".repeat(ids.size()) + "\nTime,\"" + String.join("\",\"", ids) + "\"\n");
        for (int timeS = 0; timeS <= lastS; timeS += 10) {
            text.append(String.format(Locale.ROOT, " %.3E", (double) timeS));
            for (String id : ids) {
                double sightM = id.equals("visibility_R2_2") ? Math.max(1, 30 - 0.1 * timeS) : 30;
                text.append(
                        id.startsWith("co")
                                ? ", 1.000-101"
                                : ", "
                                        + (id.startsWith("vis")
                                                ? sightM
                                                : id.startsWith("temp") ? 20 : id.startsWith("oxy") ? 0.27 : 0));
            }
            text.append("\r\n");
        }
        return text.toString();
    }

    private Run checkWith(Path model, Path input, String suffix, String text) throws IOException {
        Files.writeString(Path.of(input.toString().replaceFirst("\\.\\w+$", suffix)), text);
        return check(model, "--fire-results", input.getParent());
    }

    @Test
    void fdsResultsGiveTheBlockingTimesUnlessTheyStopEarlyLackASensorOrAreStale() throws IOException {
        Path model = model();
        Path deck = export(model, "fds");
        String whole = sensorFile(deck, 600);
        Results results = checkWith(model, deck, "_devc.csv", whole).results();

        assertThat(results.risk().scenarios().get(0).fire().model()).isEqualTo("fds");
        // The corridor is 7.8 m long.
        assertThat(results.spaces()).extracting(SpaceResult::blockingTime).containsExactly(null, 222.0, null);
        assertIncomplete(checkWith(model, deck, "_devc.csv", sensorFile(deck, 300)), "stops at 300 s");
        assertIncomplete(checkWith(model, deck, "_devc.csv", whole.substring(0, whole.length() - 3)), "stops at 590 s");
        assertIncomplete(
                checkWith(model, deck, "_devc.csv", whole.replace("hcl_R3_1", "other")), "no column \\\"hcl_R3_1");
        assertIncomplete(checkWith(model, deck, "_devc.csv", whole.replace("29.0", "NaN")), "visibility_R2_2");
        assertIncomplete(checkWith(model, deck, "_devc.csv", ""), "stops at 0 s");
        checkWith(model, deck, "_devc.csv", whole);
        assertIncomplete(
                check(model, "--fire-results", deck.getParent(), "--set", "spaces.1.fireLoad=timber"), "another fire");
        check(model, "--fire-results", deck.getParent(), "--skip-fire").assertRefused("belongs to no scenario");
        check(model, "--fire-results", folder).assertRefused("no results");
    }

    /** The office's layer falls 0.01 m a second from 2.8 m, and holds 0.01 mol % of HCl: 150 mg/m³. */
    @Test
    void cfastResultsGiveTheBlockingTimes() throws IOException {
        Path model = model();
        Path input = export(model, "cfast");
        Map<String, IntToDoubleFunction> layers = new LinkedHashMap<>();
        Map<String, IntToDoubleFunction> gauges = new LinkedHashMap<>();
        for (String room : List.of("_1", "_2", "_3")) {
            Map.of("T", 20.0, "O2", 20.49, "CO2", 0.0, "CO", 0.0, "HCL", 0.0, "OD", 0.0)
                    .forEach((name, value) -> {
                        layers.put("UL" + name + room, timeS -> value);
                        layers.put("LL" + name + room, timeS -> value);
                    });
            layers.put("HGT" + room, timeS -> Math.max(0.1, 2.8 - 0.01 * timeS));
            gauges.put("TRGFLXI" + room, timeS -> 0.4187 + (room.equals("_3") ? 0.004 * timeS : 0));
        }
        layers.put("ULHCL_1", timeS -> 0.01);
        // 0.226 kg/m³ is 16.97 mol % at 20 °C.
        layers.put("ULO2_2", timeS -> 20.49 - 0.01 * timeS);

        assertIncomplete(checkWith(model, input, "_compartments.csv", spreadsheet(layers)), "_devices.csv is missing");
        Results results =
                checkWith(model, input, "_devices.csv", spreadsheet(gauges)).results();
        assertThat(results.spaces().stream()
                        .mapToDouble(SpaceResult::blockingTime)
                        .toArray())
                .containsExactly(new double[] {110, 352, 350}, within(1.0));
    }

    private static String spreadsheet(Map<String, IntToDoubleFunction> columns) {
        String names = "Time," + String.join(",", columns.keySet()) + "\n";
        return names
                + ("x" + ",x".repeat(columns.size()) + "\n").repeat(3)
                + IntStream.rangeClosed(0, 601)
                        .mapToObj(timeS -> timeS
                                + columns.values().stream()
                                        .map(column ->
                                                String.format(Locale.ROOT, ", %.6E", column.applyAsDouble(timeS)))
                                        .collect(Collectors.joining())
                                + "   \n")
                        .collect(Collectors.joining());
    }

    private static void assertIncomplete(Run run, String reason) {
        assertThat(run.out()).contains("fire-unknown", reason);
        assertThat(run.exitCode()).isEqualTo(3);
    }

    /** CFAST would take "-O" for an option. */
    @Test
    void noFileNameHasAHyphenBeforeALetter() {
        Run run = Run.egress("export", model(), "--to", "cfast", "--out", folder.resolve("fires"));

        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("fires").toFile().list()).isNotEmpty().noneMatch(name -> name.matches(".*-\\p{L}.*"));
    }
}
