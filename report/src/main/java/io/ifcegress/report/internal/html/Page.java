package io.ifcegress.report.internal.html;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.report.internal.content.AuditSchedules;
import io.ifcegress.report.internal.content.Charts;
import io.ifcegress.report.internal.content.Elements;
import io.ifcegress.report.internal.content.FireSchedules;
import io.ifcegress.report.internal.content.SafeEgressSchedules;
import io.ifcegress.report.internal.content.Schedules;
import io.ifcegress.report.internal.drawing.Colouring;
import io.ifcegress.report.internal.drawing.Frame;
import io.ifcegress.report.internal.drawing.StoreyDrawing;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the report's template shows. */
public final class Page {
    private static final int FIRST_THINGS = 5;

    public final Headline headline;
    public final Frame frame;
    public final List<StoreyDrawing> storeys;
    public final List<Colouring> colourings;
    public final Elements elements;
    public final Schedules schedules;
    public final FireSchedules fires;
    public final Charts charts;
    public final SafeEgressSchedules safeEgress;
    public final AuditSchedules audit;

    public Page(Results results, Words words) {
        headline = new Headline(results, words);
        frame = new Frame(results.plan());
        storeys = StoreyDrawing.allOf(results, frame, words);
        colourings = Colouring.allOf(results);
        elements = new Elements(results);
        schedules = new Schedules(headline);
        fires = new FireSchedules(results, words);
        charts = new Charts(results, words);
        safeEgress = new SafeEgressSchedules(results, words);
        audit = new AuditSchedules(results, words);
    }

    /** The findings that share a severity and a code. */
    public record FindingGroup(String severity, String code, List<FindingResult> findings) {}

    public List<FindingGroup> findingGroups() {
        return headline.findings().stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.severity() + finding.code(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> new FindingGroup(
                        group.get(0).severity().name().toLowerCase(Locale.ROOT),
                        group.get(0).code(),
                        group))
                .toList();
    }

    /** The severity of {@link #firstThings}: warnings come to the top only if there is no error. */
    public String gravest() {
        return headline.findings(FindingResult.Level.ERROR).isEmpty() ? "warning" : "error";
    }

    /** A few of the gravest findings, of as many kinds as there are. */
    public List<FindingResult> firstThings() {
        List<List<FindingResult>> kinds = findingGroups().stream()
                .filter(group -> group.severity().equals(gravest()))
                .map(FindingGroup::findings)
                .toList();
        int each = Math.max(1, FIRST_THINGS / Math.max(1, kinds.size()));
        return kinds.stream()
                .flatMap(kind -> kind.stream().limit(each))
                .limit(FIRST_THINGS)
                .toList();
    }

    /** The storey to open with: that of the first thing to mend, or else the fullest. */
    public int firstStorey() {
        Set<String> faults = gravest().equals("error")
                ? Set.copyOf(elements.of(firstThings().get(0).guids()))
                : Set.of();
        return StoreyDrawing.bestFor(faults, storeys).map(StoreyDrawing::storey).orElse(0);
    }

    public String places(FindingResult finding) {
        return String.join(" ", elements.of(finding.guids()));
    }

    /** As indexes into the playback's runs. A fire that fails the building comes before the evacuation with no fire. */
    public List<Integer> runsInOrder() {
        List<Integer> runs = new ArrayList<>(
                IntStream.range(0, headline.results().playback().runs().size())
                        .boxed()
                        .toList());
        Verdicts parts = headline.results().verdicts();
        if (runs.size() > 1 && parts != null && parts.risk() == Verdicts.Part.FAIL) {
            Collections.swap(runs, 0, 1);
        }
        return runs;
    }
}
