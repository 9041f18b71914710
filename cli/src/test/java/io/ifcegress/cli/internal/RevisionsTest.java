package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Advice and comparison through the command line. */
class RevisionsTest {
    private static final Path NARROW = Run.ROOT.resolve("test-models/school-narrow-doors.ifc");

    @TempDir
    Path folder;

    @Test
    void theFirstOptionForTheFailingSchoolPasses() {
        Run advice = egress("advise", NARROW, "--out", folder, "--set", "building.class=F4.1");

        assertThat(advice.exitCode()).isZero();
        assertThat(advice.out()).contains("Option 1", "\"Exit B\"", "\"D203\"", "Assembly hall");
        assertThat(folder.resolve("option-1.yaml")).content().contains("class: F4.1");
        assertThat(egress("check", NARROW, "--config", folder.resolve("option-1.yaml"), "--out", folder)
                        .exitCode())
                .isZero();
    }

    @Test
    void narrowingTwoDoorsIsARegressionAndWideningThemIsNone() {
        Run worse = egress("compare", Run.SCHOOL, NARROW, "--skip-fire", "--fail-on-regression");
        assertThat(worse.exitCode()).isEqualTo(1);
        assertThat(worse.out()).contains("Worse", "New findings", "D203").doesNotContain("only one of");

        Run better = egress("compare", NARROW, Run.SCHOOL, "--skip-fire", "--fail-on-regression");
        assertThat(better.exitCode()).isZero();
        assertThat(better.out()).contains("Better", "Resolved findings", "D203").doesNotContain("New findings");
        assertThat(egress("compare", Run.SCHOOL, NARROW, "--skip-fire").exitCode())
                .isZero();
    }

    @Test
    void savedResultsCompareAsTheirModelDoes() throws IOException {
        egress("check", Run.SCHOOL, "--skip-fire", "--out", folder);
        Path redirected = Files.writeString(
                folder.resolve("utf16.json"),
                Files.readString(folder.resolve("results.json")),
                StandardCharsets.UTF_16);

        assertThat(egress("compare", redirected, Run.SCHOOL, "--skip-fire", "--json")
                        .out())
                .contains("\"regression\": false", "\"changes\": []", "\"added\": []");
        assertThat(egress("compare", Run.SCHOOL, folder, "--json").out())
                .as("Q_B is no longer known")
                .contains("\"regression\": true");
        assertThat(egress("compare", folder, redirected, "--set", "rules=ibc").err())
                .contains("no effect");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{\"formatVersion\": 2}",
                "{\"formatVersion\": 1}",
                "{\"formatVersion\": 1, \"verdict\": \"pa"
            })
    void whatIsNoResultsFileIsRefused(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("other.json"), text);
        Run run = egress("compare", file, file);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("other.json").hasLineCount(1);
    }
}
