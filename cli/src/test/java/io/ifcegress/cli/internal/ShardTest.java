package io.ifcegress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.Offices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void draw() {
        model = Offices.with(ground -> {}).writeTo(folder.resolve("it's an office.ifc"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--all-rooms", "--trials=60"})
    void mergedShardsGiveTheBytesOfOneRunEvenIfOneWasKilled(String option) throws IOException {
        Run.egress("check", model, option, "--out", folder.resolve("whole"));
        shard("1/2", "a", option);
        Path killed = shard("2/2", "b", option);
        byte[] all = Files.readAllBytes(killed);
        Files.write(killed, Arrays.copyOf(all, all.length - 60));
        merge("a", "b").assertRefused("has not finished");
        shard("2/2", "b", option);

        assertThat(merge("a", "b").exitCode()).isLessThan(2);

        for (String name : List.of("results.json", "report.html", "marked-up.ifc", "issues.bcf")) {
            assertThat(folder.resolve("merged").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
        }
    }

    @Test
    void aMissingRepeatedOrForeignShardIsNamed() {
        shard("1/3", "a", "--all-rooms");
        shard("3/3", "a", "--all-rooms");
        shard("1/3", "twin", "--all-rooms");
        shard("2/3", "foreign", "--set=rules=ibc");

        merge("a").assertRefused("missing: \"2/3\"");
        merge("a", "twin").assertRefused("1/3 is there twice");
        merge("a", "foreign").assertRefused("shard-2-of-3.jsonl is of another check");
        Run.egress("check", model, "--shard", "4/3").assertRefused("K/N");
    }

    @Test
    void theJobArrayQuotesWhatTheUserNamed() {
        Run.egress("export", model, "--to", "slurm", "--shards", "5", "--out", folder.resolve("jobs"));

        assertThat(folder.resolve("jobs/shards.sbatch")).content().contains("--array=1-5", "it'\\''s an office.ifc'");
        assertThat(folder.resolve("jobs/merge.sbatch")).content().contains("merge shards");
    }

    private Path shard(String part, String into, String option) {
        assertThat(Run.egress("check", model, option, "--shard", part, "--out", folder.resolve(into))
                        .exitCode())
                .isZero();
        return folder.resolve(into).resolve(Shard.of(part).fileName());
    }

    private Run merge(String... shards) {
        return Run.egress(Stream.concat(
                        Stream.of("merge", "--out", folder.resolve("merged")),
                        Stream.of(shards).map(folder::resolve))
                .toArray());
    }
}
