package io.ifcegress.report.internal.terminal;

import io.ifcegress.assessment.internal.index.IndexResult;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.Scalars;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A rating by an index method for a terminal, and its questionnaire. */
public final class IndexText {
    private static final int BEST_LISTED = 3;

    private IndexText() {}

    public static List<String> lines(IndexResult rating, Words words) {
        List<IndexResult.Factor> missing = rating.factors().stream()
                .filter(factor -> factor.value() == null)
                .toList();
        List<String> lines = new ArrayList<>(List.of(
                missing.isEmpty()
                        ? words.get("index.title", rating.method(), number(rating.index(), words))
                        : words.get(
                                "index.range",
                                rating.method(),
                                number(rating.low(), words),
                                number(rating.high(), words))));
        Optional.ofNullable(rating.acceptable())
                .ifPresent(good -> lines.add(words.get(good ? "index.acceptable" : "index.unacceptable")));
        lines.add("");
        lines.add(row(List.of(words.get("index.columns").split(";"))));
        rating.factors()
                .forEach(factor -> lines.add(row(List.of(
                        factor.name(),
                        factor.value() == null ? Words.NONE : words.plain(Math.round(1000 * factor.value()) / 1000.0),
                        words.get("index.origin." + factor.origin()),
                        words.fixed(factor.weight(), 2)))));
        lines.add(words.get("index.weight"));
        List<String> best = rating.factors().stream()
                .filter(factor -> factor.value() != null && factor.gain() != null && factor.gain() > 0)
                .sorted(Comparator.comparingDouble(factor -> -Objects.requireNonNull(factor.gain())))
                .limit(BEST_LISTED)
                .map(factor -> factor.name() + " (" + words.fixed(factor.gain(), 2) + ")")
                .toList();
        if (!best.isEmpty()) {
            lines.add(words.get("index.best", String.join(", ", best)));
        }
        if (!missing.isEmpty()) {
            lines.addAll(List.of("", words.get("index.ask")));
            missing.forEach(factor -> lines.add("  " + question(factor, words)));
        }
        lines.add("");
        lines.add(words.get(
                "index.tables",
                rating.tables().entrySet().stream()
                        .map(known -> words.get("index.status." + known.getKey()) + " ("
                                + String.join(", ", known.getValue()) + ")")
                        .collect(Collectors.joining("; "))));
        return lines.stream().map(Terminal::printable).toList();
    }

    /** As settings, which give the same rating until they are filled in. */
    public static String questionnaire(IndexResult rating, Words words) {
        List<String> lines = new ArrayList<>(
                List.of("# " + words.get("index.questionnaire", rating.method()), "index:", "  factors:"));
        for (IndexResult.Factor factor : rating.factors()) {
            Double value = factor.value();
            lines.add("    # " + question(factor, words));
            lines.add("    " + (value == null || factor.origin().equals("given") ? "" : "# ") + factor.name() + ":"
                    + (value == null ? "" : " " + Scalars.plain(value)));
        }
        return lines.stream().map(Terminal::printable).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String question(IndexResult.Factor factor, Words words) {
        return words.get(
                "index.factor",
                factor.name(),
                Scalars.plain(factor.least()),
                Scalars.plain(factor.most()),
                factor.meaning());
    }

    private static String number(@Nullable Double value, Words words) {
        return value == null ? words.get("index.unbounded") : words.fixed(value, 2);
    }

    private static String row(List<String> cells) {
        return String.format(
                Locale.ROOT, "  %-22s %10s  %-9s %8s", cells.get(0), cells.get(1), cells.get(2), cells.get(3));
    }
}
