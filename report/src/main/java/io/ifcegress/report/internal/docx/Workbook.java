package io.ifcegress.report.internal.docx;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.internal.results.Standards;
import io.ifcegress.report.internal.content.Elements;
import io.ifcegress.report.internal.content.FireCases;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.risk.internal.method.Criteria;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Writes calculation.xlsx, in which each scenario's Q_B follows from its terms by live formulas. */
public final class Workbook {
    private static final int LETTER = 256;

    private final XSSFWorkbook book = new XSSFWorkbook();
    private final Words words;
    private final Sheet terms;
    private final CellStyle heading = book.createCellStyle();
    private final CellStyle small = book.createCellStyle();

    private Workbook(Words words) {
        this.words = words;
        terms = book.createSheet(words.get("book.terms"));
        Font bold = book.createFont();
        bold.setBold(true);
        heading.setFont(bold);
        heading.setWrapText(true);
        small.setDataFormat(book.createDataFormat().getFormat("0.00E+00"));
    }

    public static void write(Results results, Words words, OutputStream out) throws IOException {

        var workbook = new Workbook(words);
        workbook.terms.createRow(0).createCell(0).setCellValue(new Headline(results, words).title());
        RiskResult risk = results.risk();
        workbook.terms
                .createRow(1)
                .createCell(0)
                .setCellValue(words.get(risk == null ? "section.risk.skipped" : "book.lead"));
        if (risk != null && !risk.scenarios().isEmpty()) {
            workbook.terms(risk);
            workbook.scenarios(results, risk);
        }
        var bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = workbook.book) {
            book.forEach(sheet -> {
                sheet.setFitToPage(true);
                sheet.getPrintSetup().setFitHeight((short) 0);
                sheet.getPrintSetup().setLandscape(true);
            });
            book.setForceFormulaRecalculation(true);
            book.write(bytes);
        }
        bytes.writeTo(out);
    }

    private void terms(RiskResult risk) {
        Criteria criteria = Standards.of(risk);
        RiskResult.Factors factors = risk.scenarios().get(0).factors();
        terms.setColumnWidth(0, 60 * LETTER);
        terms.setColumnWidth(1, 14 * LETTER);
        term("limit", criteria.limit(), "").setCellStyle(small);
        term("bestChance", criteria.bestChance(), "");
        term("usableShare", criteria.usableShare(), "");
        term("longestCongestion", criteria.longestCongestionS(), "");
        term("frequency", factors.fireFrequency(), "");
        term("alarm", factors.alarm(), "");
        term("warning", factors.warning(), "");
        term("smokeControl", factors.smokeControl(), "");
        term("protection", factors.protection(), "1-(1-alarm*warning)*(1-alarm*smokeControl)");
        double unsaved = new FireCases.Run(
                        risk.scenarios().get(0),
                        "only",
                        1,
                        risk.scenarios().get(0).governing(),
                        0)
                .individual();
        if (factors.rescue() == null) {
            term("suppression", factors.suppression(), "");
            term("presence", factors.presence(), "");
            term("unsaved", unsaved, "frequency*(1-suppression)*presence*(1-protection)")
                    .setCellStyle(small);
        } else {
            term("fireStation", factors.fireStation(), "");
            term("rescueAids", factors.rescueAids(), "");
            term("escapeRoutes", factors.escapeRoutes(), "");
            term("rescue", factors.rescue(), "1-(1-protection)*(1-fireStation)*(1-rescueAids)*(1-escapeRoutes)");
            term("unsaved", unsaved, "frequency*(1-rescue)").setCellStyle(small);
        }
    }

    /** A named cell. The value of a formula is what shows until the workbook is calculated. */
    private Cell term(String name, @Nullable Double value, String formula) {
        Row row = terms.createRow(terms.getLastRowNum() + 1);
        row.createCell(0).setCellValue(words.get("book.term." + name));
        Name named = book.createName();
        named.setNameName(name);
        named.setRefersToFormula("'" + terms.getSheetName() + "'!$B$" + (row.getRowNum() + 1));
        return number(row, 1, Objects.requireNonNullElse(value, 0.0), formula);
    }

    private void scenarios(Results results, RiskResult risk) {
        Sheet sheet = book.createSheet(words.get("book.scenarios"));
        List<String> titles = List.of(
                "fire-room",
                "doors",
                "weight",
                "place",
                "t-block",
                "t-start",
                "t-move",
                "t-jam",
                "n",
                "n-late",
                "p",
                "q-run",
                "risk");
        Row head = sheet.createRow(0);
        for (int column = 0; column < titles.size(); column++) {
            head.createCell(column).setCellValue(words.get("column." + titles.get(column)));
            head.getCell(column).setCellStyle(heading);
            sheet.setColumnWidth(column, (column == 0 || column == 3 ? 30 : 12) * LETTER);
        }
        sheet.createFreezePane(1, 1);
        var elements = new Elements(results);
        for (RiskResult.Scenario fire : risk.scenarios()) {
            int first = sheet.getLastRowNum() + 2;
            FireCases.of(fire).forEach(run -> run(sheet.createRow(sheet.getLastRowNum() + 1), run, elements));
            number(
                            sheet.getRow(first - 1),
                            12,
                            fire.individual(),
                            "SUMPRODUCT(C%1$d:C%2$d,L%1$d:L%2$d)".formatted(first, sheet.getLastRowNum() + 1))
                    .setCellStyle(small);
        }
        term(
                        "building",
                        risk.individual(),
                        "MAX('" + sheet.getSheetName() + "'!M2:M" + (sheet.getLastRowNum() + 1) + ")")
                .setCellStyle(small);
    }

    /** A time that never comes is an empty cell. */
    private void run(Row row, FireCases.Run run, Elements elements) {
        row.createCell(0).setCellValue(elements.spaceLabel(run.fire().origin()));
        row.createCell(1).setCellValue(words.get("doors." + run.doors()));
        number(row, 2, run.weight(), "");
        row.createCell(3).setCellValue(elements.spaceLabel(run.who().place()));
        Optional.ofNullable(run.who().blockingTime()).ifPresent(timeS -> number(row, 4, timeS, ""));
        number(row, 5, run.who().startTime(), "");
        Optional.ofNullable(run.who().movementTime()).ifPresent(timeS -> number(row, 6, timeS, ""));
        number(row, 7, run.who().congestionTime(), "");
        if (run.byHeadCount()) {
            number(row, 8, run.fire().factors().people(), "");
            number(row, 9, run.fire().factors().notEvacuated(), "");
        }
        String chance = run.byHeadCount()
                ? "bestChance*(I#-J#)/I#"
                : "IF(OR(ISBLANK(G#),H#>longestCongestion),0,IF(ISBLANK(E#),bestChance,IF(G#>=usableShare*E#,0,IF(G#+F#<=usableShare*E#,bestChance,bestChance*(usableShare*E#-G#)/F#))))";
        String line = "" + (row.getRowNum() + 1);
        number(row, 10, run.chance(), chance.replace("#", line));
        number(row, 11, run.individual(), "unsaved*(1-K" + line + ")").setCellStyle(small);
    }

    private static Cell number(Row row, int column, double value, String formula) {
        Cell cell = row.createCell(column);
        if (!formula.isEmpty()) {
            cell.setCellFormula(formula);
        }
        cell.setCellValue(value);
        return cell;
    }
}
