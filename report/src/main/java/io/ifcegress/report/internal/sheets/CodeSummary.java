package io.ifcegress.report.internal.sheets;

import io.ifcegress.assessment.ClauseResult;
import io.ifcegress.assessment.CodeInfo;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.content.Schedule;
import io.ifcegress.report.internal.content.Schedules;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** The first sheet: what the building was taken for, each storey's figures, what fails and what was not checked. */
final class CodeSummary {
    private static final double TEXT_PT = 8;
    private static final double GAP_PT = 20;
    private static final double COLUMN_PT = 420;

    /** The height that the longest entry needs. */
    private static final double ENTRY_PT = 60;

    private final Canvas canvas;
    private final Envelope field;
    private final Headline headline;
    private final Words words;
    private double x;
    private double y;

    private CodeSummary(Canvas canvas, Paper paper, Headline headline) {
        this.canvas = canvas;
        this.headline = headline;
        words = headline.words();
        field = paper.field();
        x = field.getMinX() + GAP_PT;
        y = field.getMaxY() - GAP_PT;
    }

    static void draw(Canvas canvas, Paper paper, Headline headline) throws IOException {
        new CodeSummary(canvas, paper, headline).draw(headline.results());
    }

    private void draw(Results results) throws IOException {
        List<String> facts = new ArrayList<>(List.of(headline.verdictInParts()));
        CodeInfo code = results.code();
        if (code != null && !code.title().isEmpty()) {
            facts.add(words.get("sheet.code", code.title(), code.occupancy()));
            facts.add(words.get(
                    "sheet.systems",
                    words.get(code.sprinklered() ? "sheet.yes" : "sheet.no"),
                    words.get(code.voiceAlarm() ? "sheet.yes" : "sheet.no")));
        }
        facts.add(words.get("sheet.people", "" + results.evacuation().people()));
        facts.addAll(headline.doubts());
        section(words.get("sheet.summary"), facts);
        Schedule storeys = new Schedules(headline).storeys();
        if (!storeys.rows().isEmpty()) {
            heading(words.get("section.storeys"));
            row(storeys.headings().stream().map(Schedule.Heading::title).toList());
            for (Schedule.Row line : storeys.rows()) {
                row(line.cells());
            }
        }
        section(
                words.get("section.deviations"),
                results.deviations().stream()
                        .map(each -> each.finding().message())
                        .toList());
        section(
                words.get("sheet.unchecked"),
                results.rulesCoverage().stream()
                        .filter(line -> line.outcome() == ClauseResult.Outcome.NOT_CHECKED)
                        .map(line -> line.clause() + ". " + line.reason())
                        .toList());
        section(
                words.get("sheet.errors"),
                headline.findings(FindingResult.Level.ERROR).stream()
                        .map(finding ->
                                finding.message() + (finding.clause() == null ? "" : " (" + finding.clause() + ")"))
                        .toList());
    }

    private void section(String title, List<String> entries) throws IOException {
        for (int i = 0; i < entries.size(); i++) {
            if (i == 0) {
                heading(title);
            }
            if (!hasRoom()) {
                y = canvas.paragraph(words.get("sheet.more", "" + (entries.size() - i)), x, y, COLUMN_PT, TEXT_PT);
                return;
            }
            y = canvas.paragraph(entries.get(i), x, y - 3, COLUMN_PT, TEXT_PT);
        }
    }

    private void heading(String title) throws IOException {
        hasRoom();
        y = canvas.paragraph(title, x, y - 12, COLUMN_PT, 12) - 2;
        canvas.rule(x, y, x + COLUMN_PT, y);
    }

    private void row(List<String> cells) throws IOException {
        if (hasRoom()) {
            double width = COLUMN_PT / cells.size();
            double bottom = y;
            for (int i = 0; i < cells.size(); i++) {
                bottom = Math.min(bottom, canvas.paragraph(cells.get(i), x + i * width, y - 2, width - 4, TEXT_PT));
            }
            y = bottom;
        }
    }

    /** Goes on to the next column if this one is full. */
    private boolean hasRoom() {
        if (y < field.getMinY() + ENTRY_PT && x + 2 * COLUMN_PT + GAP_PT < field.getMaxX()) {
            x += COLUMN_PT + GAP_PT;
            y = field.getMaxY() - GAP_PT;
        }
        return y >= field.getMinY() + ENTRY_PT;
    }
}
