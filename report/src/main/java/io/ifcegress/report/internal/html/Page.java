package io.ifcegress.report.internal.html;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.report.internal.words.Headline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What the report's template shows. */
public record Page(Headline headline, String style) {
    private static final int FIRST_THINGS = 4;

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

    public List<StoreyDrawing> drawings() {
        Results results = headline.results();
        double turn = Frame.turnToSquare(results.plan());
        return results.plan().storeys().stream()
                .filter(floor -> !floor.spaces().isEmpty() || !floor.doors().isEmpty())
                .map(floor -> new StoreyDrawing(floor, new Frame(floor, turn), results, headline.words()))
                .toList();
    }

    public Schedules schedules() {
        return new Schedules(headline);
    }
}
