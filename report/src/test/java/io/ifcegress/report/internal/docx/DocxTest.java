package io.ifcegress.report.internal.docx;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.report.internal.Checks;
import io.ifcegress.testmodels.internal.Samples;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocxTest {
    private static final int CELL_MARGINS_TWIPS = 100;

    /** Three quarters of the type's 7.5 points, as a broad Cyrillic letter has. */
    private static final double BOLD_LETTER_TWIPS = 0.75 * 7.5 * 20;

    @TempDir
    Path folder;

    @Test
    void theReportFollowsTheProcedureWithItsNumbersFilledIn() throws IOException, InvalidInputException {
        var building = new TestBuilding("<w:p>&\u0001 Офис");
        Samples.groundFloor(building, "Office");
        String settings = """
                building: {class: F4.3, fireFrequency: 0.04, hoursOccupied: 12}
                protection: {alarm: compliant, warning: type3, smokeControl: none, suppression: compliant}
                spaces: [{match: "*", blockingTime: 600}]
                doors: [{match: D1, clearWidth: 0.7}]
                """;
        Checks.writeIn(Locale.ENGLISH, building.writeTo(folder.resolve("model.ifc")), folder, settings);
        try (InputStream in = Files.newInputStream(folder.resolve("report.docx"));
                var document = new XWPFDocument(in)) {
            assertThat(document.getParagraphs())
                    .filteredOn(paragraph -> "HEADING1".equals(paragraph.getStyle()))
                    .map(XWPFParagraph::getText)
                    .containsExactly(
                            "1. The object",
                            "2. Inputs",
                            "3. Method and systems",
                            "4. The choice of scenarios",
                            "5. The governing scenarios",
                            "6. Fire risk",
                            "7. Evacuation",
                            "8. Deviations",
                            "9. Conclusion");
            assertThat(document.getParagraphs())
                    .map(XWPFParagraph::getText)
                    .contains("<w:p>&  Офис")
                    .anyMatch(text ->
                            text.endsWith("= 0.04 × (1 − 0.9) × 0.5 × (1 − 0.999) × (1 − 0.64) = 7.2e-7 ≤ 1.0e-6"));
            assertThat(document.getTables())
                    .map(XWPFTable::getText)
                    .anyMatch(table -> table.contains("D1\tGround\t0.70\t0.80"));
            assertThat(document.getAllPictures()).hasSizeGreaterThanOrEqualTo(5);
        }
    }

    /** Russian has the longest titles, and the analytical model the most columns. */
    @Test
    void noTitleIsBrokenWithinAWordAndNoTableLeavesItsLeadBehind() throws IOException, InvalidInputException {
        Path model = Samples.office().writeTo(folder.resolve("model.ifc"));
        Checks.writeIn(Locale.forLanguageTag("ru"), model, folder, "evacuation: {model: analytical}");

        try (InputStream in = Files.newInputStream(folder.resolve("report.docx"));
                var document = new XWPFDocument(in)) {
            assertThat(document.getTables().stream().flatMap(table -> table.getRow(0).getTableCells().stream()))
                    .anyMatch(title -> title.getText().equals("V, м/мин"))
                    .allSatisfy(title -> assertThat(title.getText().split(" ", -1))
                            .allMatch(word ->
                                    CELL_MARGINS_TWIPS + BOLD_LETTER_TWIPS * word.length() <= title.getWidth()));
            assertThat(document.getTables())
                    .map(table -> document.getBodyElements().get(document.getPosOfTable(table) - 1))
                    .allMatch(lead -> lead instanceof XWPFParagraph paragraph && paragraph.isKeepNext());
        }
    }
}
