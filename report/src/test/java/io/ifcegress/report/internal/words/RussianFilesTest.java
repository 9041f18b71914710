package io.ifcegress.report.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.report.internal.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RussianFilesTest {
    @Test
    void thePageAndTheTablesAreInRussian(@TempDir Path folder) throws IOException, InvalidInputException {
        Checks.writeIn(Locale.forLanguageTag("ru"), Checks.NARROW_SCHOOL, folder, "fire: {model: analytical}");

        assertThat(Files.readString(folder.resolve("report.html")).replaceAll("(?s)<(style|script|svg).*?</\\1>", ""))
                .contains(
                        "имеет в свету 0,70 м, а требуется 0,90 м",
                        "СП 1.13130.2020, 7.12.3",
                        "общеобразовательные учреждения")
                .doesNotContain("Order 382", "Q<sub>B");
        assertThat(Files.readString(folder.resolve("doors.csv"))).contains(";D203;First floor;0,8;0,7;0,9;");
    }
}
