package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.Results;
import io.ifcegress.testmodels.internal.Samples;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitTest {
    /** The worst of these is enough to show whether the settings changed a fire. */
    private static final String FEW_FIRES = "--quick";

    @TempDir
    Path folder;

    private Path settings;

    @BeforeEach
    void nameTheSettings() {
        settings = folder.resolve("settings.yaml");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itsFileGivesTheSameFigures(boolean everyRoomAndDoorSwitchedOn) throws IOException {
        assertThat(egress("init", Run.SCHOOL, "--out", settings).exitCode()).isZero();
        if (everyRoomAndDoorSwitchedOn) {
            Files.writeString(settings, Files.readString(settings).replace("# - {match", "- {match"));
        }

        Results bare = egress("check", Run.SCHOOL, "--out", folder, "--json", FEW_FIRES)
                .results();
        Results given = egress("check", Run.SCHOOL, "--out", folder, "--json", FEW_FIRES, "--config", settings)
                .results();

        assertThat(settings).content().contains("class: F4.1", "warning: type3");
        assertThat(given.evacuation()).isEqualTo(bare.evacuation());
        assertThat(given.spaces()).isEqualTo(bare.spaces());
        assertThat(given.risk().individual()).isEqualTo(bare.risk().individual());
    }

    @Test
    void whatFollowsFromTheClassAndTheWarningStillFollowsThem() throws IOException {
        egress("init", Run.SCHOOL, "--out", settings);
        Files.writeString(
                settings,
                Files.readString(settings)
                        .replace("class: F4.1", "class: F1.2")
                        .replace("warning: type3", "warning: none"));

        Results edited = egress("check", Run.SCHOOL, "--out", folder, "--json", FEW_FIRES, "--config", settings)
                .results();
        Results direct = egress(
                        "check",
                        Run.SCHOOL,
                        "--out",
                        folder,
                        "--json",
                        FEW_FIRES,
                        "--set=building.class=F1.2",
                        "--set=protection.warning=none")
                .results();

        assertThat(edited.evacuation()).isEqualTo(direct.evacuation());
        assertThat(edited.risk().individual()).isEqualTo(direct.risk().individual());
    }

    @Test
    void anEarlierFileIsReplacedOnlyByForce() throws IOException {
        Files.writeString(settings, "mine");

        egress("init", Run.SCHOOL, "--out", settings).assertRefused("--force");
        assertThat(settings).hasContent("mine");

        egress("init", Run.SCHOOL, "--out", settings, "--force");
        assertThat(settings).content().contains("building:");
    }

    @Test
    void aNameCannotBecomeASetting() {
        var building = new TestBuilding("Office");
        Samples.groundFloor(building, "Office\nnonsense: 1\u2028more: \u0007");
        Path model = building.writeTo(folder.resolve("model.ifc"));

        egress("init", model, "--out", settings);

        assertThat(egress("inspect", model, "--config", settings).exitCode()).isZero();
    }
}
