package io.ifcegress.report.internal.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ifcegress.assessment.InvalidInputException;
import io.ifcegress.report.internal.Checks;
import io.ifcegress.testmodels.internal.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what a reviewer does: works each printed result out again from the figures that are printed beside it. */
class AuditTest {
    private static final Pattern TERMS =
            Pattern.compile("= (\\S+) × \\(1 − (\\S+)\\) × (\\S+) × \\(1 − (\\S+)\\) × \\(1 − (\\S+)\\) = (\\S+)");

    @TempDir
    Path folder;

    @Test
    void everyResultOfARealOfficeFollowsFromItsRow() throws IOException, InvalidInputException {
        Path models = Path.of(Objects.requireNonNullElse(System.getenv("EGRESS_REFERENCE_DATA"), "none"), "ifc/models");
        assumeTrue(Files.isDirectory(models), "needs EGRESS_REFERENCE_DATA");
        Checks.writeIn(
                Locale.ENGLISH, models.resolve("office-a.ifc"), folder, "jurisdiction: ru\nrisk: {eventTree: false}");

        try (InputStream in = Files.newInputStream(folder.resolve("report.docx"));
                var document = new XWPFDocument(in)) {
            List<Matcher> formulas = document.getParagraphs().stream()
                    .map(paragraph -> TERMS.matcher(paragraph.getText()))
                    .filter(Matcher::find)
                    .toList();
            assertThat(formulas)
                    .hasSize(3)
                    .allSatisfy(terms -> assertThat(unsaved(terms) * (1 - number(terms.group(4))))
                            .isCloseTo(number(terms.group(6)), withinPercentage(0.6)));
            int rows = 0;
            for (XWPFTable table : document.getTables()) {
                List<Map<String, String>> lines = lines(table).stream()
                        .filter(line -> line.containsKey("Pэ"))
                        .toList();
                Map<String, Double> weighed = new HashMap<>();
                for (Map<String, String> line : lines) {
                    double chance = number(line.get("Pэ"));
                    assertThat(chance(line)).as("%s", line).isCloseTo(chance, within(0.002));
                    if (line.containsKey("Weight")) {
                        assertThat(unsaved(formulas.get(0)) * (1 - chance))
                                .isCloseTo(number(line.get("QB of the run")), withinPercentage(0.6));
                        weighed.merge(
                                line.get("Fire room"),
                                number(line.get("Weight")) * number(line.get("QB of the run")),
                                Double::sum);
                    }
                    rows++;
                }
                lines.stream()
                        .filter(line -> line.containsKey("Weight"))
                        .forEach(line -> assertThat(weighed.get(line.get("Fire room")))
                                .isCloseTo(number(line.get("QB, a year")), withinPercentage(1.1)));
            }
            assertThat(rows).isGreaterThan(100);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jurisdiction: ru", "building: {class: F1.3}", "evacuation: {startTime: 200}"})
    void theWorkbooksFormulasGiveItsFiguresAndFollowAChange(String settings) throws IOException, InvalidInputException {
        Checks.writeIn(Locale.ENGLISH, Samples.office().writeTo(folder.resolve("model.ifc")), folder, settings);

        try (InputStream in = Files.newInputStream(folder.resolve("calculation.xlsx"));
                var book = new XSSFWorkbook(in)) {
            Sheet terms = book.getSheetAt(0);
            var building = terms.getRow(terms.getLastRowNum()).getCell(1);
            double printed = building.getNumericCellValue();
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            assertThat(evaluator.evaluate(building).getNumberValue()).isCloseTo(printed, withinPercentage(0.5));

            var frequency = terms.getRow(6).getCell(1);
            frequency.setCellValue(2 * frequency.getNumericCellValue());
            evaluator.clearAllCachedResultValues();
            assertThat(evaluator.evaluate(building).getNumberValue()).isCloseTo(2 * printed, withinPercentage(0.5));
        }
    }

    /** Formula (6). */
    private static double chance(Map<String, String> line) {
        double usableS = 0.8 * number(line.get("tбл, s"));
        double startS = number(line.get("tнэ, s"));
        double movementS = number(line.get("tр, s"));
        return movementS >= usableS || number(line.get("tск, s")) > 360
                ? 0
                : movementS + startS <= usableS ? 0.999 : 0.999 * (usableS - movementS) / startS;
    }

    private static double unsaved(Matcher terms) {
        return number(terms.group(1))
                * (1 - number(terms.group(2)))
                * number(terms.group(3))
                * (1 - number(terms.group(5)));
    }

    private static double number(String printed) {
        return printed.equals("∞") ? Double.POSITIVE_INFINITY : Double.parseDouble(printed);
    }

    private static List<Map<String, String>> lines(XWPFTable table) {
        List<Map<String, String>> lines = new ArrayList<>();
        for (XWPFTableRow row : table.getRows().subList(1, table.getNumberOfRows())) {
            Map<String, String> line = new HashMap<>();
            for (int column = 0; column < row.getTableCells().size(); column++) {
                line.put(
                        table.getRow(0).getCell(column).getText(),
                        row.getCell(column).getText());
            }
            lines.add(line);
        }
        return lines;
    }
}
