package io.ifcegress.report.internal.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.report.internal.Checks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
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

    /** Names come from the model, and settings and codes are typed in English. No other Latin word may stand in the page. */
    @Test
    void noEnglishIsLeftInTheReportOfARealModel(@TempDir Path folder) throws IOException, InvalidInputException {
        Path model = Path.of(
                Objects.requireNonNullElse(System.getenv("EGRESS_REFERENCE_DATA"), "none"), "ifc/models/jesse.ifc");
        assumeTrue(Files.exists(model), "needs EGRESS_REFERENCE_DATA");
        Checks.writeIn(Locale.forLanguageTag("ru"), model, folder, "");
        String known = (Files.readString(model, java.nio.charset.StandardCharsets.ISO_8859_1)
                                .replaceAll("(?m)^#\\d+= ?IFC(?!SPACE|DOOR|STAIR|BUILDING|PROJECT).*", "")
                        + model + " ifc-egress init, egress export")
                .toLowerCase(Locale.ROOT);
        assertThat(Files.readString(folder.resolve("spaces.csv")))
                .contains("Помещение 3")
                .doesNotContain("Room 3");
        String text = Files.readString(folder.resolve("report.html"))
                .replaceAll("(?s)<(style|script).*?</\\1>|<(\\w+) class=\"code[^>]*>.*?</\\2>|<[^>]*>|&\\w+;", " ");

        assertThat(Pattern.compile("(?<![\\w.-])[A-Za-z]?[a-z]+ [a-z]{2,}(?![\\w.:=-])")
                        .matcher(text)
                        .results()
                        .map(java.util.regex.MatchResult::group)
                        .distinct())
                .filteredOn(words -> !known.contains(words.toLowerCase(Locale.ROOT)))
                .isEmpty();
    }
}
