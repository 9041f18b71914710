package io.ifcegress.advice.internal;

import io.ifcegress.assessment.Verdict;
import io.ifcegress.report.internal.terminal.Terminal;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.List;

/** Advice for a terminal. */
public final class AdviceText {
    private static final int LISTED_ERRORS = 8;

    private AdviceText() {}

    /** The files are those of the options, in their order. */
    public static List<String> lines(Advice advice, List<String> files, Words words) {
        List<String> lines = new ArrayList<>(List.of(words.get("advice.before", figures(advice.before(), words))));
        for (int i = 0; i < advice.options().size(); i++) {
            Advice.Option option = advice.options().get(i);
            lines.add("");
            lines.add(words.get(
                    option.after().verdict() == Verdict.PASS ? "advice.option" : "advice.nearest",
                    "" + (i + 1),
                    words.fixed(option.effort(), 1),
                    files.get(i)));
            option.changes().forEach(change -> lines.add("  - " + change.text()));
            lines.add("  " + outcome(option, words));
        }
        lines.add("");
        lines.addAll(remarks(advice, words));
        return lines.stream().map(Terminal::printable).toList();
    }

    public static String outcome(Advice.Option option, Words words) {
        return words.get("advice.after", figures(option.after(), words));
    }

    /** What follows the options: the errors that are left, and the rooms' capacities. */
    public static List<String> remarks(Advice advice, Words words) {
        List<String> lines = new ArrayList<>();
        Advice.Figures last = advice.best();
        if (last.verdict() != Verdict.PASS) {
            lines.add(words.get("advice.left"));
            last.errors().stream()
                    .limit(LISTED_ERRORS)
                    .forEach(error -> lines.add("  - " + error.message() + " " + error.remedy()));
            if (last.errors().size() > LISTED_ERRORS) {
                lines.add("  " + words.get("advice.more", "" + (last.errors().size() - LISTED_ERRORS)));
            }
        } else {
            lines.add(words.get(advice.options().isEmpty() ? "advice.passes" : "advice.caution"));
        }
        if (!advice.capacities().isEmpty()) {
            lines.add("");
            lines.add(words.get("advice.capacities"));
            advice.capacities()
                    .forEach(room -> lines.add("  "
                            + words.get(
                                    room.greatestSafe() > 0 ? "advice.capacity" : "advice.no-capacity",
                                    room.name(),
                                    "" + room.occupants(),
                                    "" + room.greatestSafe())));
        }
        return lines;
    }

    private static String figures(Advice.Figures figures, Words words) {
        return words.get(
                "advice.figures",
                figures.roomsNotTried() == 0
                        ? Headline.inSentence(figures.verdict(), words)
                        : words.get(
                                "advice.some-rooms",
                                Headline.inSentence(figures.verdict(), words),
                                "" + figures.roomsNotTried()),
                words.count("error", figures.errors().size()),
                words.count("person", figures.people()),
                words.seconds(figures.totalTime()),
                words.scientific(figures.individual()));
    }
}
