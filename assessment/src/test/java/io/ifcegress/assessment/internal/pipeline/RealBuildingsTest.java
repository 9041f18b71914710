package io.ifcegress.assessment.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.settings.internal.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's models, from the reference data. */
class RealBuildingsTest {
    private static String text(String model) throws IOException {
        String folder = System.getenv("EGRESS_REFERENCE_DATA");
        assumeTrue(folder != null, "EGRESS_REFERENCE_DATA does not name the reference data");
        return Files.readString(Path.of(folder, "ifc", "models", model + ".ifc"), StandardCharsets.ISO_8859_1);
    }

    private static Building imported(String text) {
        return Importer.read(List.of(ModelFile.of("model.ifc", text.getBytes(StandardCharsets.ISO_8859_1))));
    }

    private static Results evacuated(Building building) {
        return Pipeline.check(
                new ImportedModel(Runs.model(Runs.offices()).files(), building), Settings.NONE, Scope.NO_FIRE);
    }

    /** The models that have an exit, and a stair to each floor on which people are. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "digitalhub",
                "duplex-a",
                "fzk-haus-ac20",
                "institute-ac20",
                "jasmin-sun",
                "jesse",
                "office-a",
                "renga-house-ifc4",
                "smiley-west-allplan"
            })
    void empties(String model) throws IOException {
        Results results = evacuated(imported(text(model)));

        assertThat(results.evacuation().people()).isPositive();
        assertThat(results.evacuation().stranded()).isZero();
    }

    /** Three fires in each: the first, the last and the middle space that holds smoke. */
    @Test
    void theZoneModelRunsOnEveryModelThatHasRooms() throws IOException, FireFailure {
        text("office-a");
        List<Path> files;
        try (Stream<Path> all = Files.list(Path.of(System.getenv("EGRESS_REFERENCE_DATA"), "ifc", "models"))) {
            files = all.filter(file ->
                            file.toString().endsWith(".ifc") && !file.toString().contains("cobie"))
                    .toList();
        }
        assertThat(files).hasSizeGreaterThan(20);
        for (Path file : files) {
            Compartments rooms = Compartments.of(Importer.read(List.of(ModelFile.read(file))), 0.1, Finish.GYPSUM);
            for (int third = 0; third < 3; third++) {
                int origin = rooms.parts()
                        .get(third * (rooms.parts().size() - 1) / 2)
                        .space();
                var fire = DesignFire.circular(FireLoad.find("furniture").orElseThrow());
                FireSpread spread =
                        FireModel.ZONE.run(rooms, new FireCase(origin, fire, FireSystems.CLOSERS_ONLY, Map.of(), 600));

                assertThat(spread.blockingS(origin))
                        .as("%s, space %d", file, origin)
                        .isBetween(1.0, 1800.0);
            }
        }
    }

    @Test
    void anOfficeWithoutItsSpacesEmptiesInTheSameTime() throws IOException {
        String text = text("office-a");
        Building whole = imported(text);
        // With the rooms gone, nothing tells which of them hold the same people.
        whole = whole.withSpaces(whole.spaces().stream()
                .map(room -> room.use() == SpaceUse.MEETING || room.use() == SpaceUse.DINING
                        ? room.withOccupancy(new Space.Occupancy(null, 1.39))
                        : room)
                .toList());
        Results original = evacuated(whole);
        Building stripped = imported(text.replaceAll("(?m)^#\\d+ *= *IFCSPACE *\\(.*$", ""));
        List<Space> peopled = new ArrayList<>();
        for (Space found : stripped.spaces()) {
            int people = 0;
            for (int i = 0; i < whole.spaces().size(); i++) {
                Space room = whole.spaces().get(i);
                boolean within = Math.abs(room.floorZ() - found.floorZ()) < 1
                        && found.footprint().contains(room.walkable().getInteriorPoint());
                people += within ? original.spaces().get(i).occupants() : 0;
            }
            peopled.add(found.withOccupancy(new Space.Occupancy(people, null)));
        }

        Results derived = evacuated(stripped.withSpaces(peopled));

        assertThat(stripped.spaces()).allMatch(Space::derived);
        assertThat(derived.evacuation().evacuated())
                .isEqualTo(original.evacuation().people());
        assertThat(derived.evacuation().movementTime())
                .isCloseTo(original.evacuation().movementTime(), withinPercentage(10));
    }
}
