package io.ifcegress.report.internal.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.assessment.Model;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.report.Report;
import io.ifcegress.report.internal.Checks;
import io.ifcegress.report.internal.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RealMarkUpTest {
    @TempDir
    Path folder;

    private record Marked(Path original, Path copy, Results results) {}

    @Test
    void webIfcReadsEveryRealModelMarkedUp() throws InvalidInputException, IOException, InterruptedException {
        Path models = Path.of(Objects.requireNonNullElse(System.getenv("EGRESS_REFERENCE_DATA"), "none"), "ifc/models");
        assumeTrue(Files.isDirectory(models), "needs EGRESS_REFERENCE_DATA");
        Assessor assessor = Assessor.builder()
                .set(Checks.CHEAP_FIRES)
                .set("risk.eventTree=false")
                .build();
        List<Marked> marked;
        try (Stream<Path> files = Files.list(models)) {
            marked = files.sorted()
                    .flatMap(file -> markUp(assessor, file).stream())
                    .toList();
        }
        assertThat(marked).hasSizeGreaterThanOrEqualTo(25);

        List<JsonNode> before =
                read(Stream.concat(Stream.of("--types-only"), marked.stream().map(Marked::original)));
        List<JsonNode> after = read(marked.stream().map(Marked::copy));
        assertThat(before).hasSameSizeAs(marked).hasSameSizeAs(after);
        for (int i = 0; i < marked.size(); i++) {
            compare(marked.get(i).original(), marked.get(i).results(), before.get(i), after.get(i));
        }
    }

    /** Every output is written, since no other test writes them for real models. Empty if the model is refused. */
    private Optional<Marked> markUp(Assessor assessor, Path file) {
        try {
            Model model = Model.read(List.of(file));
            Results results = assessor.check(model, Options.usual());
            Path out = folder.resolve(file.getFileName());
            Report.of(results, model, Locale.ENGLISH).writeTo(out, List.of(file));
            return Optional.of(new Marked(file, out.resolve("marked-up.ifc"), results));
        } catch (InvalidInputException refused) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void compare(Path model, Results results, JsonNode before, JsonNode after) {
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

    /** One run reads all the files, since Node is slow to start web-ifc. Its complaints come between our lines. */
    private List<JsonNode> read(Stream<?> arguments) throws IOException, InterruptedException {
        List<JsonNode> found = new ArrayList<>();
        for (String line : Tools.run(folder, "web-ifc-properties.js", arguments.toArray())
                .lines()
                .toList()) {
            if (line.startsWith("{")) {
                found.add(Tools.JSON.readTree(line));
            }
        }
        return found;
    }
}
