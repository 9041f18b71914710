package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However settings or a schedule are mistyped, the outcome is a result or a clear refusal. */
class DamagedSettingsTest {
    private static final String SETTINGS = """
            building: {class: F4.3, hoursOccupied: 12}
            spaces:
              - &office {match: "Office", occupants: 4}
              - <<: *office
                blockingTime: 300
            doors: [{match: D1, clearWidth: 0,9, exit: false}]
            addDoors:
              - {from: 1, to: 3}
            """;
    private static final String SCHEDULE = "Rooms;;\nNumber;Name;Occupants\n1;\"Office\";4\n3;Meeting room;3\n;;7\n";
    private static final List<String> SLIPS = List.of(
            "| |\n|\t|\"|'|,|;|:|-|*|&|!|!!int |?|{|}|[|]|#|\\|$1|{0}|<<: |~|9|e999|Ф|\u0001|\uFFFE".split("\\|", -1));

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("mutants", 200));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void givesAResultOrARefusal(int seed) throws IOException {
        var random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean schedule = seed % 4 == 0;
        var text = new StringBuilder(schedule ? SCHEDULE : SETTINGS);
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), SLIPS.get(random.nextInt(SLIPS.size())));
        }
        Path model = Samples.withSealedRoom().writeTo(folder.resolve("model.ifc"));
        Path file = Files.writeString(folder.resolve("given.txt"), text);

        Run run = egress("inspect", model, schedule ? "--schedule" : "--config", file);

        assertThat(run.exitCode()).as("%s\n%s", text, run.err()).isIn(0, 2);
        if (run.exitCode() == 2) {
            run.assertRefused("given.txt");
        }
    }
}
