package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.ifcegress.assessment.EvacuationResult;
import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Schema;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a model is damaged, the outcome is a result or a clear refusal. -Dmutants=N tries more seeds. */
class DamagedModelTest {
    private static final Duration HANG = Duration.ofSeconds(60);
    private static final List<String> SMALL = List.of(
            twoStoreys().text(),
            twoStoreys().schema(Schema.IFC2X3).unit(LengthUnit.FOOT).rotated(30).text(),
            twoStoreys()
                    .schema(Schema.IFC4X3)
                    .unit(LengthUnit.MILLIMETRE)
                    .withoutSpaces()
                    .text());

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("mutants", 300));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void givesAResultOrARefusal(int seed) throws IOException {
        var random = new Random(seed * 0x9E3779B97F4A7C15L);
        var log = new StringBuilder("seed " + seed);
        String ifc = seed % 50 == 0 ? School.passing().text() : SMALL.get(seed % SMALL.size());
        // Damage to the syntax mostly ends the reading at once, so it gets a smaller share.
        List<Mutation> kinds = List.copyOf(
                seed % 5 == 1 ? EnumSet.allOf(Mutation.class) : EnumSet.range(Mutation.NUMBER, Mutation.RECORD));
        for (int left = 1 + random.nextInt(8); left > 0; left--) {
            ifc = kinds.get(random.nextInt(kinds.size())).apply(ifc, random, log);
        }
        Path model = Files.writeString(folder.resolve("model.ifc"), ifc);
        Path out = folder.resolve("out");

        Run run = assertTimeoutPreemptively(HANG, () -> egress("check", model, "--json", "--out", out), log::toString);

        assertThat(run.exitCode()).as("%s\n%s", log, run.err()).isBetween(0, 3);
        assertThat(run.err()).as("%s", log).doesNotContain("EGRESS_HEAP");
        if (run.exitCode() == 2) {
            run.assertRefused("");
            assertThat(out).doesNotExist();
        } else {
            assertThat(run.out()).as("%s", log).doesNotContain("\"NaN\"", "Infinity\"");
            EvacuationResult evacuation = run.results().evacuation();
            assertThat(evacuation.evacuated() + evacuation.stranded()).isEqualTo(evacuation.people());
        }
    }

    private static TestBuilding twoStoreys() {
        var building = new TestBuilding("Two storeys");
        Storey ground = building.storey("Ground", 0);
        Room hall = ground.room("1", "Lobby", 0, 0, 8, 6);
        hall.door("Exit", 4, 0, 1.6).property("Pset_DoorCommon", "IsExternal", true);
        ground.room("2", "Office", 8, 0, 12, 6).occupants(3).opening(8, 1, 1.0);
        ground.uStair("Stair", 2.5, 3.5, 0, 1.1).withHandrail();
        ground.column(10, 3, 0.4);
        Storey upper = building.storey("Upper", 3);
        upper.room("3", "Corridor", 0, 0, 8, 6);
        upper.room("4", "Office", 8, 0, 12, 6).door("D4", 8, 1, 1.0);
        return building;
    }
}
