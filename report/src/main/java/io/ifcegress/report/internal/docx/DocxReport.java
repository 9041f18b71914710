package io.ifcegress.report.internal.docx;

import io.ifcegress.assessment.Results;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.internal.content.Calculation;
import io.ifcegress.report.internal.content.Charts;
import io.ifcegress.report.internal.content.FireSchedules;
import io.ifcegress.report.internal.content.Schedule;
import io.ifcegress.report.internal.content.Schedules;
import io.ifcegress.report.internal.docx.WordDocument.Style;
import io.ifcegress.report.internal.drawing.Colouring;
import io.ifcegress.report.internal.drawing.Drawing;
import io.ifcegress.report.internal.drawing.Frame;
import io.ifcegress.report.internal.drawing.Legend;
import io.ifcegress.report.internal.drawing.Png;
import io.ifcegress.report.internal.drawing.StoreyDrawing;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes report.docx: the calculation in the order of the regulation's procedure. */
public final class DocxReport {
    private final Results results;
    private final Words words;
    private final Headline headline;
    private final Schedules schedules;
    private final FireSchedules fires;
    private final Charts charts;
    private final List<StoreyDrawing> storeys;
    private final WordDocument document;
    private int chapters;

    private DocxReport(Results results, Words words) {
        this.results = results;
        this.words = words;
        headline = new Headline(results, words);
        schedules = new Schedules(headline);
        fires = new FireSchedules(results, words);
        charts = new Charts(results, words);
        storeys = StoreyDrawing.allOf(results, new Frame(results.plan()), words);
        document = new WordDocument(headline.title(), words.language());
    }

    public static void write(Results results, Words words, OutputStream out) throws IOException {
        if (!Png.hasFonts()) {
            throw new BadInputException("report.docx.no-fonts");
        }
        var report = new DocxReport(results, words);
        report.cover();
        report.inputs();
        report.scenarios();
        report.blocking();
        report.evacuation();
        report.risk();
        report.conclusion();
        report.document.writeTo(out);
    }

    private void cover() {
        document.add(Style.CAPTION, words.get("page.title"));
        document.add(Style.TITLE, headline.title());
        text(results.model().file() + " · " + results.model().schema() + " · " + words.get("page.method"));
        document.add(Style.HEADING2, headline.verdictInParts());
        lead(headline.explanation());
        document.add(schedules.figures());
        headline.measures().forEach(this::lead);
        if (!headline.questions().isEmpty()) {
            document.add(Style.HEADING2, words.get("section.rests-on"));
            headline.questions().forEach(this::lead);
        }
    }

    private void inputs() {
        chapter("docx.inputs");
        text(words.get("page.checksum") + " " + results.model().sha256());
        document.add(Style.HEADING2, words.get("section.plans"));
        text(words.get("section.plans.lead"));
        plans(null, Legend.ofUses(words));
        table(schedules.assumptions());
        table(schedules.unconfirmed());
    }

    private void scenarios() {
        chapter("section.scenarios");
        if (results.risk() == null) {
            text(words.get("section.risk.skipped"));
        } else {
            lead(words.get("section.fires.lead"));
            document.add(fires.fires());
        }
    }

    private void blocking() {
        chapter("docx.blocking");
        if (results.risk() == null) {
            text(words.get("section.risk.skipped"));
        } else {
            lead(words.get("section.critical.lead"));
            document.add(fires.criticalTimes());
            charts.ofHazards().forEach(this::chart);
        }
    }

    private void evacuation() {
        chapter("section.evacuation");
        text(words.get(
                "section.evacuation.lead",
                words.get("model." + results.evacuation().model())));
        charts.ofEvacuation().forEach(this::chart);
        table(schedules.doors().without("guid", "source", "width", "between"));
        table(schedules.stairs().without("guid"));
        segments();
    }

    /** The analytical model's working is too wide to stand beside the rest, and follows in a table of its own. */
    private void segments() {
        Schedule all = schedules.segments();
        Schedule scheme = all.without("density", "intensity", "speed", "delay", "time");
        table(scheme);
        if (!scheme.equals(all)) {
            lead(words.get("docx.working"));
            document.add(all.without("kind", "exit-width", "last", "queue"));
        }
    }

    private void risk() {
        chapter("section.risk");
        text(words.get(results.risk() == null ? "section.risk.skipped" : "section.risk.lead"));
        for (Calculation.Step step : Calculation.of(results, words)) {
            text(step.text());
            step.formulas().forEach(formula -> document.add(Style.FORMULA, formula));
        }
        Colouring.byRisk(results).ifPresent(colouring -> {
            lead(words.get("section.scenarios.lead"));
            document.add(fires.scenarios().without("fire-load", "chosen"));
            document.add(Style.HEADING2, words.get("colour.risk"));
            plans(colouring, colouring.legend(words));
        });
        table(schedules.spaces().without("guid", "use", "origin-risk"));
        table(fires.beside());
        charts.ofRisk().forEach(this::chart);
    }

    private void conclusion() {
        chapter("docx.conclusion");
        text(headline.verdict() + ". " + headline.explanation());
        table(schedules.findings());
        document.add(Style.HEADING2, words.get("section.limits"));
        words.get("limits").lines().forEach(this::text);
    }

    private void plans(@Nullable Colouring colouring, List<Legend.Entry> areas) {
        document.add(Legend.sheet(Stream.concat(areas.stream(), Legend.ofWays(words).stream())
                        .toList()))
                .setKeepNext(true);
        for (StoreyDrawing storey : storeys) {
            document.add(Style.CAPTION, storey.title() + ", " + storey.caption());
            document.add(storey.sheet(colouring));
        }
    }

    private void chart(Drawing chart) {
        document.add(Style.CAPTION, chart.title());
        document.add(chart);
    }

    private void table(Schedule schedule) {
        if (!schedule.rows().isEmpty()) {
            document.add(Style.HEADING2, words.get("section." + schedule.key()));
            lead(words.get("section." + schedule.key() + ".lead"));
            document.add(schedule);
        }
    }

    private void chapter(String key) {
        chapters++;
        document.add(Style.HEADING1, chapters + ". " + words.get(key));
    }

    /** Stays on the page of the table that it leads to. */
    private void lead(String text) {
        document.add(Style.NORMAL, text).setKeepNext(true);
    }

    private void text(String text) {
        document.add(Style.NORMAL, text);
    }
}
