package io.ifcegress.report.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    private static final OutputFile GOOD = new OutputFile("a.txt", out -> out.write('n'));
    private static final OutputFile CUT_SHORT = new OutputFile("b.txt", out -> {
        out.write('n');
        throw new IOException("No space left on device");
    });

    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesEarlierResultsWhole() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a.txt"), "old");

        assertThatThrownBy(() -> OutputFolder.write(folder, List.of(GOOD, CUT_SHORT), List.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("No space left on device");
        assertThat(earlier).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void aFailureLeavesNoNewFolder() {
        assertThatThrownBy(() -> OutputFolder.write(folder.resolve("x/y"), List.of(GOOD, CUT_SHORT), List.of()))
                .isInstanceOf(BadInputException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anInputIsNeverReplacedUnderAnyName() throws IOException {
        Path model = Files.writeString(folder.resolve("a.txt"), "mine");
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), model);

        assertThatThrownBy(() -> OutputFolder.write(folder, List.of(GOOD), List.of(alias)))
                .hasMessageContaining("would be overwritten");
        assertThat(model).hasContent("mine");
    }
}
