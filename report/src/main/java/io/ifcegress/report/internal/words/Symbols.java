package io.ifcegress.report.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the subscripts of the regulation's symbols, which messages write as in Q_B and t_бл. */
public final class Symbols {
    private static final Pattern SUBSCRIPT =
            Pattern.compile("(?<=(?<![\\p{L}\\d])[QPKNtq])_(B|Σ|п\\.з|[А-я]+)(?![\\p{L}\\d])");

    /** A stretch of text. */
    public record Run(String text, boolean subscript) {}

    private Symbols() {}

    public static List<Run> in(String text) {
        List<Run> runs = new ArrayList<>();
        int end = 0;
        for (MatchResult match : SUBSCRIPT.matcher(text).results().toList()) {
            runs.add(new Run(text.substring(end, match.start()), false));
            runs.add(new Run(match.group(1), true));
            end = match.end();
        }
        runs.add(new Run(text.substring(end), false));
        return runs;
    }
}
