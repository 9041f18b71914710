package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ifcegress.testmodels.internal.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrialsTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void drawTwoOffices() {
        model = Samples.twoOffices().writeTo(folder.resolve("offices.ifc"));
    }

    @Test
    void oneThreadAndTwoGiveTheSameBytes() {
        assertThat(check("one", "--trials", "50", "--threads", "1", "--all-rooms")
                        .out())
                .contains("\"trials\": 50")
                .isEqualTo(check("two", "--trials", "50", "--threads", "2", "--all-rooms")
                        .out());
    }

    @Test
    void aRunGoesOnFromItsSavedTrials() throws IOException {
        String whole = check("whole", "--trials", "50").out();
        assertThat(check("parts", "--trials", "21").err()).contains("100%").doesNotContain("Going on");

        Run resumed = check("parts", "--trials", "50");
        assertThat(resumed.err()).contains("Going on from the 21 trials");
        assertThat(resumed.out()).isEqualTo(whole);

        assertThat(check("parts", "--trials", "5").out()).contains("\"trials\": 5,");
        assertThat(check("parts", "--trials", "50", "--replay", "3").err()).contains("Going on from the 50 trials");
        assertThat(check("parts", "--trials", "5", "--set", "evacuation.startTime=60")
                        .err())
                .doesNotContain("Going on");
        assertThat(saved("parts")).hasSize(2);
    }

    @Test
    void trialsThatWouldNowComeOutDifferentlyAreRunAfresh() throws IOException {
        String fresh = check("out", "--trials", "10").out();
        Path file = saved("out").get(0);
        String ours = Files.readString(file);
        // As an engine would have left it that agrees on the first trial, but not on the worst.
        JsonNode theirs = Run.JSON.readTree(ours);
        var worst = (ObjectNode) theirs.at("/tally/worst/0");
        assertThat(worst.get("number").intValue()).isNotEqualTo(1);
        worst.put("evacuationS", 1.0);
        theirs.at("/tally/counts").forEach(branch -> ((ObjectNode) branch).put("safe", 0));
        Files.writeString(file, theirs.toString());

        Run again = check("out", "--trials", "10");

        assertThat(again.out()).isEqualTo(fresh);
        assertThat(again.err()).contains(file.toString(), "afresh").doesNotContain("Going on");
        assertThat(file).hasContent(ours);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?s)\"blocking\".*|",
                "(?s).*|null",
                "\"formatVersion\": 1|\"formatVersion\": 2",
                "\"trials\": 0|\"trials\": 7"
            })
    void damagedTrialsAreRefusedAndKept(String part, String replacement) throws IOException {
        check("out", "--trials", "5");
        Path file = saved("out").get(0);
        String damaged = Files.readString(file).replaceFirst(part, replacement == null ? "" : replacement);
        Files.writeString(file, damaged);

        assertThat(check("out", "--trials", "9").err()).contains(file.toString(), "cannot be read");
        assertThat(file).hasContent(damaged);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--trials 0",
                "--threads 0",
                "--replay 1",
                "--trials 5 --replay 6",
                "--trials 5 --skip-fire",
                "--all-rooms --skip-fire"
            })
    void optionsThatMakeNoSenseAreRefused(String options) {
        assertThat(check("out", options.split(" ", -1)).err())
                .startsWith("egress: --")
                .hasLineCount(1);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private Run check(String out, String... options) {
        return egress(
                Stream.concat(Stream.of("check", model, "--json", "--out", folder.resolve(out)), Stream.of(options))
                        .toArray());
    }

    private List<Path> saved(String out) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(out))) {
            return files.filter(file -> file.getFileName().toString().startsWith("trials-"))
                    .toList();
        }
    }
}
