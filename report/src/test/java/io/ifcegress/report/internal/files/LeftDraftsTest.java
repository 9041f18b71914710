package io.ifcegress.report.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a killed run leaves in the output folder. */
class LeftDraftsTest {
    @ParameterizedTest
    @CsvSource({
        // No process has so high a number.
        ".report.html.9999999999-0123456789abcdef.part, false",
        // As release 0.1.0 named them.
        ".results.json.0123456789abcdef.part, false",
        ".report.html.RUNNING-0123456789abcdef.part, true",
        "download.ifc.part, true"
    })
    void theNextRunClearsOnlyItsOwnDeadDrafts(String name, boolean kept, @TempDir Path folder) throws IOException {
        String running = String.valueOf(ProcessHandle.current().pid());
        Path draft = Files.writeString(folder.resolve(name.replace("RUNNING", running)), "half");
        OutputFolder.write(folder, List.of(new OutputFile("a.txt", out -> out.write('n'))), List.of());
        assertThat(Files.exists(draft)).isEqualTo(kept);
    }
}
