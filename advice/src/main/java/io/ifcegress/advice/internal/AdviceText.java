package io.ifcegress.advice.internal;

import io.ifcegress.assessment.FindingResult;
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
                    option.after().verdict() == Verdict.PASS
                            ? "advice.option"
                            : option.after().errors().stream().noneMatch(Remedies::exist)
                                    ? "advice.partial"
                                    : "advice.nearest",
                    "" + (i + 1),
                    words.fixed(option.effort(), 1),
                    files.get(i)));
            option.changes().forEach(change -> lines.add("  - " + change.text()));
            lines.add("  " + outcome(advice, option, words));
        }
        lines.add("");
        lines.addAll(remarks(advice, words));
        return lines.stream().map(Terminal::printable).toList();
    }

    public static String outcome(Advice advice, Advice.Option option, Words words) {
        String after = words.get("advice.after", figures(option.after(), words));
        Double fromM2 = advice.before().lossArea();
        Double toM2 = option.after().lossArea();
        Double from = advice.before().lossMoney();
        Double to = option.after().lossMoney();
        if (fromM2 == null || toM2 == null) {
            return after;
        }
        return after
                + (from == null || to == null
                        ? words.get("advice.saves.area", words.fixed(fromM2 - toM2, 3))
                        : words.get("advice.saves.money", words.fixed(fromM2 - toM2, 3), words.fixed(from - to, 0)));
    }

    private static List<String> listed(String heading, List<FindingResult> errors, Words words) {
        List<String> lines = new ArrayList<>(errors.isEmpty() ? List.of() : List.of(words.get(heading)));
        errors.stream()
                .limit(LISTED_ERRORS)
                .forEach(error -> lines.add("  - " + error.message() + " " + error.remedy()));
        if (errors.size() > LISTED_ERRORS) {
            lines.add("  " + words.get("advice.more", "" + (errors.size() - LISTED_ERRORS)));
        }
        return lines;
    }

    /** What follows the options: the errors that are left, and the rooms' capacities. */
    public static List<String> remarks(Advice advice, Words words) {
        List<String> lines = new ArrayList<>();
        Advice.Figures last = advice.best();
        if (last.verdict() != Verdict.PASS) {
            lines.addAll(listed(
                    "advice.beyond",
                    last.errors().stream()
                            .filter(error -> !Remedies.exist(error))
                            .toList(),
                    words));
            lines.addAll(listed(
                    "advice.left",
                    last.errors().stream().filter(Remedies::exist).toList(),
                    words));
            lines.addAll(advice.setAside());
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
