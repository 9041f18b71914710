package io.ifcegress.workbench.internal;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.ifcegress.advice.internal.Advice;
import io.ifcegress.advice.internal.AdviceText;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.RestsOn;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.report.internal.content.Elements;
import io.ifcegress.report.internal.html.Assets;
import io.ifcegress.report.internal.html.HtmlReport;
import io.ifcegress.report.internal.html.Page;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The workbench's page, and the parts of it that change. Its plans and tables are the report's own. */
public record WorkbenchPage(Words words, int mostUploadBytes) {
    public static final String SCRIPT = Assets.script(Assets.read("bench.js")
            + Assets.read(WorkbenchPage.class, "forms.js")
            + Assets.read(WorkbenchPage.class, "workbench.js"));
    public static final String STYLE = Assets.STYLE + Assets.read(WorkbenchPage.class, "workbench.css");

    /** As the report's, but the page may also talk to its own server. */
    public static final String POLICY = Assets.policy(SCRIPT) + "; connect-src 'self'";

    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, WorkbenchPage.class.getClassLoader(), "io.ifcegress.workbench.internal.templates");

    /**
     * Results as the page takes them.
     *
     * @param given by key as {@code --set} takes it, the settings that are given
     * @param assumed and the words for those that are assumed
     */
    public record View(
            String html,
            String verdict,
            String headline,
            String figures,
            List<DoorResult> doors,
            List<SpaceResult> spaces,
            List<StairResult> stairs,
            Map<String, String> given,
            Map<String, String> assumed,
            List<Question> questions) {}

    /** An assumption that matters, with the assumed answer first. */
    public record Question(String title, String text, List<Answer> answers) {}

    /** One answer, and its words. */
    public record Answer(String value, String text) {}

    /** Advice in words. */
    public record Options(List<Option> options, List<String> remarks) {}

    /** One option of it, with the elements that it changes as the plans name them. */
    public record Option(String title, List<String> changes, String outcome, List<String> elements) {}

    public static void write(Words words, int mostUploadBytes, OutputStream out) throws IOException {
        var html = new StringOutput();
        TEMPLATES.render("workbench.jte", new WorkbenchPage(words, mostUploadBytes), html);
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
    }

    public static View view(Results results, Settings settings, Words words) {
        Map<String, String> assumed = new TreeMap<>();
        results.assumptions()
                .forEach(each -> assumed.putIfAbsent(
                        each.key(), words.get("workbench.assumed", Controls.shown(each.key(), each.value(), words))));
        var page = new Page(results, words);
        return new View(
                HtmlReport.body(page),
                page.headline.verdictKey(),
                page.headline.verdict(),
                words.get(
                        "workbench.figures",
                        words.count(
                                "error",
                                page.headline
                                        .findings(FindingResult.Level.ERROR)
                                        .size()),
                        words.seconds(results.evacuation().totalTime()),
                        words.scientific(
                                results.risk() == null ? null : results.risk().individual())),
                results.doors(),
                results.spaces(),
                results.stairs(),
                SettingsWriter.byKey(settings),
                assumed,
                results.restsOn().stream()
                        .map(asked -> question(asked, page.headline))
                        .toList());
    }

    private static Question question(RestsOn asked, Headline headline) {
        Words words = headline.words();
        List<Answer> answers = Stream.of(asked.value(), asked.alternative())
                .map(value -> new Answer(value, Controls.shown(asked.key(), value, words)))
                .toList();
        return new Question(
                words.get("workbench." + asked.key()),
                words.get(
                        "workbench.question",
                        answers.get(0).text(),
                        answers.get(1).text(),
                        headline.outcome(asked)),
                answers);
    }

    public static Options options(Advice advice, Results results, Words words) {
        var elements = new Elements(results);
        return new Options(
                advice.options().stream()
                        .map(option -> new Option(
                                words.get(
                                        option.after().verdict() == Verdict.PASS
                                                ? "workbench.option"
                                                : "workbench.nearest",
                                        words.fixed(option.effort(), 1)),
                                option.changes().stream()
                                        .map(Advice.Change::text)
                                        .toList(),
                                AdviceText.outcome(advice, option, words),
                                elements.of(option.changes().stream()
                                        .flatMap(change -> change.guids().stream())
                                        .toList())))
                        .toList(),
                AdviceText.remarks(advice, words));
    }
}
