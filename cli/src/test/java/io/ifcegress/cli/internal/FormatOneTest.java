package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.compare.Revision;
import io.ifcegress.report.internal.tables.Json;
import io.ifcegress.risk.internal.trials.SixBranches.Branch;
import io.ifcegress.risk.internal.trials.TrialTally;
import io.ifcegress.testmodels.internal.Samples;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users keep files like these, so every release must open them. If a test fails, mend the reader and not the file. */
class FormatOneTest {
    private static final Path KEPT = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    @Test
    void settingsKeepTheirMeaning() throws IOException {
        Results results = egress(
                        "check", Run.SCHOOL, "--config", KEPT.resolve("settings.yaml"), "--out", folder, "--json")
                .results();

        assertThat(results.doubts())
                .as("nothing is assumed, but only one room burns")
                .containsExactly(Doubt.ROOMS_NOT_TRIED);
        assertThat(results.evacuation().model()).isEqualTo("analytical");
        assertThat(results.spaces())
                .filteredOn(space -> space.longName().equals("Classroom"))
                .isNotEmpty()
                .allMatch(space -> space.occupants() == 10);
        assertThat(results.doors())
                .filteredOn(door -> door.name().equals("D115"))
                .singleElement()
                .matches(door -> door.clearWidth() == 1.4);
        assertThat(results.risk().scenarios()).hasSize(1);
        assertThat(results.risk().individual())
                .isCloseTo(0.02 * (1 - 0.9) * (12 / 24.0) * (1 - 0.999) * (1 - 0.8 * 0.8), withinPercentage(0.01));
    }

    @Test
    void aSchemeKeepsItsMeaning() {
        Run run = egress("flow", KEPT.resolve("scheme.yaml"));

        // The room's D is 20 × 0.125 / (5 × 2).
        assertThat(run.out()).as(run.err()).contains("0.250", "22 people, analytical model");
    }

    @Test
    void resultsAreReadAndComparedWithTodaysOfTheSameOffice() throws IOException {
        Path results = KEPT.resolve("results.json");
        var office = new TestBuilding("Office");
        office.storey("Ground", 0).room("1", "Office", 0, 0, 6, 6).occupants(4).door("Exit", 3, 0, 1.2);
        office.writeTo(folder.resolve("office.ifc"));

        Revision kept = Revision.read(results);
        Results whole = Run.JSON.readValue(results.toFile(), Results.class);
        Run compared = egress("compare", results, folder.resolve("office.ifc"));

        assertThat(whole.provisional()).isEqualTo(whole.risk().provisional());
        assertThat(kept.verdict()).isEqualTo(Verdict.PASS);
        assertThat(kept.evacuation().totalTime()).isEqualTo(93.96);
        assertThat(kept.risk().individual()).isEqualTo(7.2e-7);
        assertThat(kept.spaces()).extracting(Revision.Space::longName).containsExactly("Office");
        assertThat(kept.doors()).extracting(Revision.Door::name).containsExactly("Exit");
        assertThat(compared.exitCode()).as(compared.err()).isZero();
    }

    @Test
    void savedTrialsKeepTheirMeaning() throws IOException {
        TrialTally kept = Json.read(Files.readAllBytes(KEPT.resolve("trials.json")), SavedTrials.Saved.class)
                .tally();

        assertThat(kept.of(new Branch(true, false))).isEqualTo(new TrialTally.Count(9, 8));
        assertThat(kept.of(new Branch(false, false))).isEqualTo(new TrialTally.Count(1, 0));
        assertThat(kept.evacuation().meanS()).isCloseTo(1499.632 / 10, withinPercentage(0.001));
        assertThat(kept.worst()).hasSize(10);
    }

    /**
     * A later engine may calculate these trials differently, and then must not count them. Either way it reads the file,
     * and gives what it would give without it. The file takes today's fingerprint, or it would simply be passed over.
     */
    @Test
    void savedTrialsAreGoneOnFromOrRunAfresh() throws IOException {
        Path model = Samples.twoOffices().writeTo(folder.resolve("offices.ifc"));
        Object[] command = {"check", model, "--trials", 15, "--out", folder, "--json"};
        Run fresh = egress(command);
        Path file;
        try (Stream<Path> files = Files.list(folder)) {
            file = files.filter(each -> each.getFileName().toString().startsWith("trials-"))
                    .findFirst()
                    .orElseThrow();
        }
        var kept = (ObjectNode) Run.JSON.readTree(KEPT.resolve("trials.json").toFile());
        kept.set("fingerprint", Run.JSON.readTree(file.toFile()).get("fingerprint"));
        Files.writeString(file, kept.toString());

        Run resumed = egress(command);

        assertThat(resumed.err()).containsAnyOf("Going on from the 10 trials", "afresh");
        assertThat(resumed.out()).isNotEmpty().isEqualTo(fresh.out());
    }
}
