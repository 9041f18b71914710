package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    @Test
    void aMissingFile() {
        assertRefusedWithNothingWritten("absent.ifc", folder.resolve("absent.ifc"));
    }

    @Test
    void anEmptyFile() throws IOException {
        assertRefusedWithNothingWritten("is empty", file(new byte[0]));
    }

    @Test
    void aFileThatIsCutShort() throws IOException {
        byte[] whole = Samples.office().bytes();

        assertRefusedWithNothingWritten("cut short", file(Arrays.copyOf(whole, whole.length / 2)));
    }

    @Test
    void aFileThatIsNotIfc() {
        assertRefusedWithNothingWritten("not an IFC file", Run.ROOT.resolve("egress"));
    }

    @Test
    void theSameModelTwice() {
        assertRefusedWithNothingWritten("Name each file once", Run.SCHOOL, Run.SCHOOL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set=building.clas=F4.3            | Did you mean "building.class"?
            --set=building.hoursOccupied=25     | must be from 0.1 to 24
            --set=spaces.Clasroom.occupants=3   | Did you mean "Classroom"?
            --config=absent.yaml                | absent.yaml: there is no such file
            --schedule=absent.csv               | absent.csv: there is no such file
            --skip-fier                         | Did you mean "--skip-fire"?
            """)
    void aWrongOption(String option, String cause) {
        assertRefusedWithNothingWritten(cause, Run.SCHOOL, option);
    }

    @Test
    void aWrongCommand() {
        egress("chek", Run.SCHOOL).assertRefused("check");
        egress().assertRefused("egress --help");
        egress("check").assertRefused("MODEL");
        egress("check", Run.SCHOOL, "--out", "").assertRefused("--out is empty");
    }

    @Test
    void anOutputThatWouldReplaceTheModel() {
        Path model = Samples.office().writeTo(folder.resolve("marked-up.ifc"));

        egress("check", model, "--out", folder).assertRefused("would be overwritten");

        assertThat(model).hasBinaryContent(Samples.office().bytes());
        assertThat(folder.toFile().list()).containsExactly("marked-up.ifc");
    }

    @Test
    void aFileWhereTheFolderShouldBe() throws IOException {
        egress("check", Run.SCHOOL, "--out", file(new byte[0]).resolve("out")).assertRefused("a folder is needed");
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("model.ifc"), bytes);
    }

    private void assertRefusedWithNothingWritten(String cause, Object... arguments) {
        Path out = folder.resolve("out");
        egress(Stream.concat(Stream.of("check", "--json", "--out=" + out), Stream.of(arguments))
                        .toArray())
                .assertRefused(cause);
        assertThat(out).doesNotExist();
    }
}
