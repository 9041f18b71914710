package io.ifcegress.report.internal.terminal;

import io.ifcegress.assessment.internal.compare.Comparison;
import io.ifcegress.assessment.internal.compare.Revision;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A comparison for a terminal. */
public final class ComparisonText {
    private static final int LISTED = 10;

    private final Words words;
    private final List<String> lines = new ArrayList<>();

    private ComparisonText(Words words) {
        this.words = words;
    }

    public static List<String> lines(Comparison comparison, Words words) {
        var text = new ComparisonText(words);
        text.lines.add(words.get(
                comparison.regression() ? "compare.regression" : "compare.no-regression",
                Headline.inSentence(comparison.before(), words),
                Headline.inSentence(comparison.after(), words)));
        text.list(
                "compare.worse",
                comparison.changes().stream()
                        .filter(Comparison.Change::worse)
                        .map(text::change)
                        .toList());
        text.list(
                "compare.new",
                comparison.newFindings().stream().map(text::finding).toList());
        text.list(
                "compare.better",
                comparison.changes().stream()
                        .filter(change -> !change.worse())
                        .map(text::change)
                        .toList());
        text.list(
                "compare.resolved",
                comparison.resolvedFindings().stream().map(text::finding).toList());
        if (!comparison.added().isEmpty() || !comparison.removed().isEmpty()) {
            text.lines.add("");
            text.lines.add(words.get(
                    "compare.unmatched",
                    "" + comparison.added().size(),
                    "" + comparison.removed().size()));
        }
        return text.lines.stream().map(Terminal::printable).toList();
    }

    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            lines.add("");
            lines.add(words.get(heading));
            items.stream().limit(LISTED).forEach(item -> lines.add("  " + item));
            if (items.size() > LISTED) {
                lines.add("  " + words.get("compare.more", "" + (items.size() - LISTED)));
            }
        }
    }

    private String change(Comparison.Change change) {
        Function<@Nullable Double, String> shown = switch (change.figure()) {
            case "individual", "risk", "lossArea" -> words::scientific;
            case "travelDistance" -> value -> words.fixed(value, 1);
            default -> value -> words.fixed(value, 0);
        };
        return words.get(
                "compare.figure." + change.figure(),
                shown.apply(change.before()),
                shown.apply(change.after()),
                change.name());
    }

    private String finding(Revision.Finding finding) {
        return words.get("terminal." + finding.severity().name().toLowerCase(Locale.ROOT), finding.message());
    }
}
