package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealMarkUpTest {
    @TempDir
    Path folder;

    @Test
    void webIfcReadsEveryRealModelMarkedUp() throws IOException, InterruptedException {
        Path models = Path.of(Objects.requireNonNullElse(System.getenv("EGRESS_REFERENCE_DATA"), "none"), "ifc/models");
        assumeTrue(Files.isDirectory(models), "needs EGRESS_REFERENCE_DATA");
        int assessed = 0;
        try (Stream<Path> files = Files.list(models)) {
            for (Path model : files.sorted().toList()) {
                Run run = egress(
                        "check",
                        model,
                        "--out",
                        folder,
                        "--json",
                        "--set",
                        "fire.model=analytical",
                        "--set",
                        "risk.eventTree=false");
                if (run.exitCode() != ExitCode.BAD_INPUT) {
                    compare(model, run.results());
                    assessed++;
                }
            }
        }
        assertThat(assessed).isGreaterThanOrEqualTo(25);
    }

    private void compare(Path model, Results results) throws IOException, InterruptedException {
        JsonNode before = read(model);
        JsonNode after = read(folder.resolve("marked-up.ifc"));
        before.get("types")
                .properties()
                .forEach(type -> assertThat(after.at("/types/" + type.getKey()).intValue())
                        .as("%s in %s", type.getKey(), model)
                        .isGreaterThanOrEqualTo(type.getValue().intValue()));
        Map<String, Long> times =
                results.spaces().stream().collect(Collectors.groupingBy(SpaceResult::guid, Collectors.counting()));
        for (SpaceResult space : results.spaces()) {
            if (space.ignored() == null && times.get(space.guid()) == 1) {
                assertThat(after.path(space.guid())
                                .at("/Egress_Space/Occupants")
                                .asInt(-1))
                        .as("%s in %s", space.label(), model)
                        .isEqualTo(space.occupants());
            }
        }
        assertThat(after.findValues("Egress_Building")).as("%s", model).isNotEmpty();
    }

    /** web-ifc prints its complaints about a file before our last line. */
    private JsonNode read(Path file) throws IOException, InterruptedException {
        return Run.JSON.readTree(
                Run.tool(folder, "web-ifc-properties.js", file).lines().reduce("", (earlier, later) -> later));
    }
}
