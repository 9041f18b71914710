package io.ifcegress.workbench.internal;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.ifcegress.advice.internal.Advice;
import io.ifcegress.advice.internal.AdviceText;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.report.internal.html.Assets;
import io.ifcegress.report.internal.html.HtmlReport;
import io.ifcegress.report.internal.html.Page;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.Choice;
import io.ifcegress.settings.internal.FunctionalClass;
import io.ifcegress.settings.internal.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The workbench's page, and the parts of it that change. Its plans and tables are the report's own. */
public record WorkbenchPage(Words words, int mostUploadBytes) {
    public static final String SCRIPT =
            Assets.script(Assets.read("bench.js") + Assets.read(WorkbenchPage.class, "workbench.js"));
    public static final String STYLE = Assets.STYLE + Assets.read(WorkbenchPage.class, "workbench.css");

    /** As the report's, but the page may also talk to its own server. */
    public static final String POLICY = Assets.policy(SCRIPT) + "; connect-src 'self'";

    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, WorkbenchPage.class.getClassLoader(), "io.ifcegress.workbench.internal.templates");

    private static final Set<String> WORDED = Stream.concat(
                    Stream.of("true", "false"),
                    Stream.of(Settings.Provision.values(), Settings.Warning.values(), Settings.RuleSet.values())
                            .flatMap(Stream::of)
                            .map(Choice::key))
            .collect(Collectors.toSet());

    /** The settings in the form for the building. */
    public static final List<String> BUILDING_KEYS = List.of(
            "building.class",
            "protection.alarm",
            "protection.warning",
            "protection.smokeControl",
            "protection.suppression",
            "rules");

    /**
     * Results as the page takes them.
     *
     * @param given by key, the building's settings that are given
     * @param assumed and the words for those that are assumed
     */
    public record View(
            String html,
            String verdict,
            String headline,
            String figures,
            List<DoorResult> doors,
            List<SpaceResult> spaces,
            Map<String, String> given,
            Map<String, String> assumed) {}

    /** Advice in words. */
    public record Options(List<Option> options, List<String> remarks) {}

    /** One option of it. */
    public record Option(String title, List<String> changes, String outcome) {}

    public static void write(Words words, int mostUploadBytes, OutputStream out) throws IOException {
        var html = new StringOutput();
        TEMPLATES.render("workbench.jte", new WorkbenchPage(words, mostUploadBytes), html);
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
    }

    public static View view(Results results, Settings settings, Words words) {
        Settings.Protection protection = settings.protection();
        List<@Nullable Choice> choices = Arrays.asList(
                settings.building().functionalClass(),
                protection.alarm(),
                protection.warning(),
                protection.smokeControl(),
                protection.suppression(),
                settings.rules());
        Map<String, String> given = new TreeMap<>();
        for (int i = 0; i < choices.size(); i++) {
            Choice choice = choices.get(i);
            given.put(BUILDING_KEYS.get(i), choice == null ? "" : choice.key());
        }
        Map<String, String> assumed = new TreeMap<>(Map.of(
                "rules", words.get("workbench.assumed", shown("rules", Settings.RuleSet.SP1.key(), words))));
        results.assumptions().stream()
                .filter(each -> BUILDING_KEYS.contains(each.key()))
                .forEach(each -> assumed.put(
                        each.key(), words.get("workbench.assumed", shown(each.key(), each.value(), words))));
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
                given,
                assumed);
    }

    public static Options options(Advice advice, Words words) {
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
                                AdviceText.outcome(option, words)))
                        .toList(),
                AdviceText.remarks(advice, words));
    }

    /** A setting's value in words. */
    public static String shown(String key, String value, Words words) {
        if (key.equals("use")) {
            return Stream.of(SpaceUse.values()).anyMatch(use -> use.key().equals(value))
                    ? words.get("use." + value)
                    : value;
        }
        return WORDED.contains(value) ? words.get("workbench.value." + value) : value;
    }

    /** What a list on the page offers. */
    public List<String> choices(String key) {
        Choice[] choices = switch (key) {
            case "building.class" -> FunctionalClass.values();
            case "protection.warning" -> Settings.Warning.values();
            case "rules" -> Settings.RuleSet.values();
            default -> Settings.Provision.values();
        };
        return key.equals("use")
                ? Stream.of(SpaceUse.values()).map(SpaceUse::key).toList()
                : Stream.of(choices).map(Choice::key).toList();
    }
}
