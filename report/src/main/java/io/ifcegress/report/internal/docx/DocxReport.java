package io.ifcegress.report.internal.docx;

import io.ifcegress.assessment.Playback;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.internal.content.AuditSchedules;
import io.ifcegress.report.internal.content.Calculation;
import io.ifcegress.report.internal.content.Charts;
import io.ifcegress.report.internal.content.Elements;
import io.ifcegress.report.internal.content.FireSchedules;
import io.ifcegress.report.internal.content.SafeEgressSchedules;
import io.ifcegress.report.internal.content.Schedule;
import io.ifcegress.report.internal.content.Schedules;
import io.ifcegress.report.internal.docx.WordDocument.Style;
import io.ifcegress.report.internal.drawing.Colouring;
import io.ifcegress.report.internal.drawing.Drawing;
import io.ifcegress.report.internal.drawing.Frame;
import io.ifcegress.report.internal.drawing.Legend;
import io.ifcegress.report.internal.drawing.Png;
import io.ifcegress.report.internal.drawing.ScenarioDrawing;
import io.ifcegress.report.internal.drawing.StoreyDrawing;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Release;
import io.ifcegress.report.internal.words.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.jspecify.annotations.Nullable;

/** Writes report.docx: the calculation in the parts that SP 505.1311500 asks for, so that a reviewer can repeat it by hand. */
public final class DocxReport {
    /** The worst fires are set out in full. More would bury them. */
    private static final int GOVERNING_FIRES = 3;

    private final Results results;
    private final Words words;
    private final Headline headline;
    private final Schedules schedules;
    private final FireSchedules fires;
    private final AuditSchedules audit;
    private final Charts charts;
    private final Frame frame;
    private final List<StoreyDrawing> storeys;
    private final WordDocument document;
    private int chapters;

    private DocxReport(Results results, Words words) {
        this.results = results;
        this.words = words;
        headline = new Headline(results, words);
        schedules = new Schedules(headline);
        fires = new FireSchedules(results, words);
        audit = new AuditSchedules(results, words);
        charts = new Charts(results, words);
        frame = new Frame(results.plan());
        storeys = StoreyDrawing.allOf(results, frame, words);
        document = new WordDocument(headline.title(), words.language());
    }

    public static void write(Results results, Words words, OutputStream out) throws IOException {
        if (!Png.hasFonts()) {
            throw new BadInputException("report.docx.no-fonts");
        }
        var report = new DocxReport(results, words);
        report.cover();
        report.object();
        report.inputs();
        RiskResult risk = results.risk();
        if (risk != null && !risk.scenarios().isEmpty()) {
            report.method(risk);
            report.scenarios(risk);
            report.risk(risk);
        }
        report.safeEgress();
        report.evacuation();
        report.deviations();
        report.conclusion();
        report.document.writeTo(out);
    }

    private void cover() {
        document.add(Style.CAPTION, words.get("page.title"));
        document.add(Style.TITLE, headline.title());
        text(results.model().file() + " · " + results.model().schema() + " · " + headline.method());
        text(Release.name() + " · " + Release.today());
        text(words.get("page.checksum") + " " + results.model().sha256());
        document.add(Style.CAPTION, headline.verdictInParts());
        lead(headline.explanation());
        document.add(schedules.figures());
        text(words.get("docx.signatures"));
        document.add(Style.CAPTION, words.get("docx.contents")).setPageBreak(true);
        document.addContents();
    }

    private void object() {
        chapter("docx.object").setPageBreak(true);
        lead(words.get("docx.object.lead"));
        document.add(audit.object());
        document.add(Style.HEADING2, words.get("section.plans"));
        text(words.get("section.plans.lead"));
        plans(null, Legend.ofUses(words));
    }

    private void inputs() {
        chapter("docx.inputs");
        text(words.get("docx.inputs.lead"));
        table(audit.stated());
        table(schedules.assumptions());
        table(schedules.unconfirmed());
        if (!results.settings().isBlank()) {
            document.add(Style.HEADING2, words.get("docx.settings"));
            results.settings().lines().forEach(line -> document.add(Style.CODE, line));
        }
    }

    private void method(RiskResult risk) {
        chapter("docx.method");
        text(words.get(
                "docx.method.lead",
                headline.method(),
                words.get("model." + results.evacuation().model()),
                words.get("model." + risk.scenarios().get(0).fire().model())));
        table(audit.systems(risk));
        table(audit.normative(risk));
    }

    private void scenarios(RiskResult risk) {
        chapter("docx.choice");
        lead(words.get("section.fires.lead"));
        document.add(fires.fires());
        chapter("docx.governing");
        for (int i = 0; i < Math.min(GOVERNING_FIRES, risk.scenarios().size()); i++) {
            governing(risk, i);
        }
    }

    private void governing(RiskResult risk, int index) {
        RiskResult.Scenario fire = risk.scenarios().get(index);
        document.add(Style.HEADING2, words.get("playback.fire", new Elements(results).spaceLabel(fire.origin())));
        List<Calculation.Step> steps = Calculation.of(results, risk, fire, words);
        step(steps.get(0));
        Double detectionS = fire.fire().detectionTime();
        if (detectionS != null) {
            text(words.get("docx.detection", words.fixed(detectionS, 1)));
        }
        charts.ofHazards(index).forEach(this::chart);
        if (results.playback().runs().size() > index + 1) {
            Playback.Run run = results.playback().runs().get(index + 1);
            lead(words.get("docx.scheme"));
            storeys.forEach(
                    storey -> ScenarioDrawing.of(storey, frame, results, fire, run, AuditSchedules.controlPoints(run))
                            .ifPresent(this::chart));
            captioned(audit.route(run));
        }
        captioned(audit.groups(fire));
        steps.stream().skip(1).forEach(this::step);
    }

    private void step(Calculation.Step step) {
        lead(step.text());
        step.formulas().forEach(formula -> document.add(Style.FORMULA, formula));
    }

    private void risk(RiskResult risk) {
        chapter("section.risk");
        text(words.get("section.risk.lead"));
        table(audit.runs(risk));
        document.add(Style.HEADING2, words.get("docx.blocking"));
        lead(words.get("section.critical.lead"));
        document.add(fires.criticalTimes());
        Colouring.byRisk(results).ifPresent(colouring -> {
            document.add(Style.HEADING2, words.get("colour.risk"));
            plans(colouring, colouring.legend(words));
        });
        table(fires.beside());
        headline.measures().forEach(this::text);
        charts.ofRisk().forEach(this::chart);
    }

    private void safeEgress() {
        Colouring.bySafeEgress(results).ifPresent(colouring -> {
            var tables = new SafeEgressSchedules(results, words);
            chapter("section.safe-egress");
            headline.safeEgress().forEach(this::text);
            tables.charts().forEach(this::chart);
            lead(words.get("section.safe-egress.lead"));
            document.add(tables.spaces().without("place"));
            table(tables.scenarios().without("detection", "alarm", "pre-movement", "travel"));
            document.add(Style.HEADING2, words.get("colour.safe-egress"));
            plans(colouring, colouring.legend(words));
        });
    }

    private void evacuation() {
        chapter("section.evacuation");
        text(words.get(
                "section.evacuation.lead",
                words.get("model." + results.evacuation().model())));
        charts.ofEvacuation().forEach(this::chart);
        table(schedules.spaces().without("guid", "use", "origin-risk", "code-distance", "common-path"));
        table(schedules.doors().without("guid", "source", "width", "between", "capacity"));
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

    private void deviations() {
        chapter("section.deviations");
        if (results.deviations().isEmpty()) {
            text(words.get("docx.no-deviations"));
        } else {
            lead(words.get("section.deviations.lead"));
            document.add(audit.deviations());
        }
    }

    private void conclusion() {
        chapter("docx.conclusion");
        text(headline.verdictInParts() + ". " + headline.explanation());
        if (results.risk() == null) {
            text(words.get("section.risk.skipped"));
        }
        if (!headline.questions().isEmpty()) {
            document.add(Style.HEADING2, words.get("section.rests-on"));
            headline.questions().forEach(this::text);
        }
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

    private void captioned(Schedule schedule) {
        if (!schedule.rows().isEmpty()) {
            lead(words.get("section." + schedule.key()) + ":");
            document.add(schedule);
        }
    }

    private void table(Schedule schedule) {
        if (!schedule.rows().isEmpty()) {
            document.add(Style.HEADING2, words.get("section." + schedule.key()));
            lead(words.get("section." + schedule.key() + ".lead"));
            document.add(schedule);
        }
    }

    private XWPFParagraph chapter(String key) {
        chapters++;
        return document.add(Style.HEADING1, chapters + ". " + words.get(key));
    }

    /** Stays on the page of the table that it leads to. */
    private void lead(String text) {
        document.add(Style.NORMAL, text).setKeepNext(true);
    }

    private void text(String text) {
        document.add(Style.NORMAL, text);
    }
}
