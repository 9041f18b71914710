package io.ifcegress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.Tower;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX shell script")
class LauncherTest {
    private static final Path EGRESS = Run.ROOT.resolve("egress");

    @TempDir
    Path folder;

    @BeforeAll
    static void twoRunsAtOnceBuildItOnce(@TempDir Path folder) throws IOException, InterruptedException {
        Run both = Run.program(folder, "sh", "-c", "\"$0\" --version & \"$0\" --version; wait", EGRESS);

        assertThat(both.out()).as(both.err()).matches("(ifc-egress \\d\\S+\n){2}");
        assertThat(both.err().lines().filter(line -> line.contains("building"))).hasSizeLessThan(2);
    }

    @Test
    void runsThroughALinkOnARussianNameUnderTheCLocale() throws IOException, InterruptedException {
        Files.createSymbolicLink(folder.resolve("link"), EGRESS);
        // The shell spells the name, since this JVM may itself be unable to.
        String script = """
                name=$(printf 'my \\320\\264\\320\\276\\320\\274')
                cp "$0" "$name.ifc"
                LC_ALL=C ./link check "$name.ifc" --json && test -s "$name-egress/report.html"
                status=$?
                rm -r "$name.ifc" "$name-egress"
                exit $status
                """;

        Run run = Run.program(folder, "sh", "-c", script, Run.SCHOOL);

        assertThat(run.results().model().file()).isEqualTo("my дом.ifc");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void runningOutOfMemorySaysHowToAllowMore() throws IOException, InterruptedException {
        Tower.of(3).writeTo(folder.resolve("tower.ifc"));

        Run.program(folder, "env", "EGRESS_HEAP=16m", EGRESS, "check", "tower.ifc")
                .assertRefused("EGRESS_HEAP=");

        assertThat(folder.resolve("tower-egress")).doesNotExist();
    }

    @Test
    void aWrongHeapSizeIsRefused() throws IOException, InterruptedException {
        Run.program(folder, "env", "EGRESS_HEAP=lots", EGRESS, "--version").assertRefused("such as 1500m or 4g");
    }
}
