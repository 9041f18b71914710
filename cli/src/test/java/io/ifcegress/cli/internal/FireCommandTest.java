package io.ifcegress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FireCommandTest {
    /** 100 kW into a sealed, adiabatic, stirred 600 m³, or 717 kg: 0.192 K a second, and 70 °C at 260 s. */
    private static final String CASE = """
            &TIME SIMULATION = 300 SPREADSHEET = 2.5 /
            &COMP ID = 'Зал' WIDTH = 15 DEPTH = 10 HEIGHT = 4 SHAFT = .TRUE. /
            &FIRE ID = 'F' COMP_ID = 'Зал' FIRE_ID = 'C' LOCATION = 7 5 /
            &CHEM ID = 'C' CARBON = 1 HYDROGEN = 4 HRR = 100 AREA = 0.3 RADIATIVE_FRACTION = 0 /
            &TAIL /
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1251"})
    void aCaseGivesTheContractsFields(String charset) throws IOException {
        Path file = Files.write(
                folder.resolve("case.in"), CASE.replace("\n", "\r\n").getBytes(charset));
        Run run = Run.egress("fire", file, "--json");
        JsonNode room = Run.JSON.readTree(run.out()).get("rooms").get(0);

        assertThat(run.exitCode()).isZero();
        assertThat(room.get("id").asText()).isEqualTo("Зал");
        assertThat(room.get("blockingTime").asDouble()).isCloseTo(260, within(1.0));
        assertThat(room.get("criticalTimes").fieldNames())
                .toIterable()
                .containsExactly("temperature", "visibility", "oxygen", "co2", "co", "hcl", "heatFlux");
        assertThat(room.at("/criticalTimes/visibility").isNull()).isTrue();
        assertThat(room.at("/series/time")).hasSize(121);
        assertThat(room.at("/series/upperTemperature/41").asDouble()).isCloseTo(20 + 0.192 * 102.5, within(0.05));
        assertThat(Run.egress("fire", file).out()).contains("Зал: blocked at 260", "Temperature");
    }

    @Test
    void whatCannotBeReadIsRefused() throws IOException {
        Run.egress("fire", folder.resolve("none.in")).assertRefused("none.in");
        Run.egress("fire", Run.SCHOOL).assertRefused("no &COMP");
        Run.egress("fire", Files.writeString(folder.resolve("a.in"), "&DIAG F = 0, 1 /\n" + CASE))
                .assertRefused("&DIAG");
    }

    /** The fuel for 10 GW would fill a sealed box of 40 litres thousands of times a second. */
    @Test
    void aSolverFailureIsIncompleteAndGivesNoTimes() throws IOException {
        String absurd = CASE.replace("HRR = 100", "HRR = 1e7")
                .replace("WIDTH = 15 DEPTH = 10", "WIDTH = 0.1 DEPTH = 0.1")
                .replace("7 5", "0 0");
        Run run = Run.egress("fire", Files.writeString(folder.resolve("absurd.in"), absurd), "--json");

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(Run.JSON.readTree(run.out()).get("rooms")).isEmpty();
        assertThat(run.out()).contains("absurd.in", "solver failed");
    }
}
