package io.ifcegress.report.internal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.FindingResult.Level;
import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.ModelInfo;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Summaries for a terminal. That of a check fits 24 lines of 100 columns, whatever the building. */
public final class Terminal {
    private static final int COLUMNS = 100;
    private static final int LISTED = 3;
    private static final int LISTED_BY_INSPECT = 12;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final Words words;
    private final List<String> lines = new ArrayList<>();

    private Terminal(Words words) {
        this.words = words;
    }

    /** The files are named within their folder, the report first. */
    public static List<String> summary(Results results, String folder, List<String> files, Words words) {
        var terminal = new Terminal(words);
        var headline = new Headline(results, words);
        terminal.model(
                results.model(),
                results.spaces(),
                results.doors(),
                results.stairs().size());
        terminal.add("");
        terminal.add(headline.verdict());
        for (Headline.Figure figure : headline.figures()) {
            terminal.add(String.format(Locale.ROOT, "  %-20s %8s  %s", figure.label(), figure.value(), figure.note()));
        }
        terminal.add("");
        terminal.list(
                "terminal.narrow",
                headline.narrowDoors().stream().map(terminal::door).toList(),
                LISTED);
        terminal.list(
                "terminal.errors",
                Stream.concat(headline.findings(Level.ERROR).stream(), headline.findings(Level.WARNING).stream())
                        .filter(finding -> !finding.code().equals("door-width"))
                        .map(terminal::finding)
                        .toList(),
                LISTED);
        terminal.add(words.get(
                "terminal.counts",
                terminal.tally(results.findings()),
                words.count("assumption", results.assumptions().size())));
        if (results.provisional()) {
            terminal.add(words.get("terminal.provisional"));
        }
        terminal.lines.add(printable(words.get("terminal.files", folder, String.join(", ", files))));
        return terminal.lines;
    }

    public static List<String> summary(Inspection inspection, Words words) {
        var terminal = new Terminal(words);
        List<SpaceResult> spaces = inspection.spaces();
        terminal.model(
                inspection.model(),
                spaces,
                inspection.doors(),
                inspection.stairs().size());
        List<SpaceResult> used =
                spaces.stream().filter(space -> space.ignored() == null).toList();
        terminal.add(words.get(
                "terminal.spaces",
                String.valueOf(used.size()),
                String.valueOf(used.stream().filter(SpaceResult::derived).count()),
                String.valueOf(used.stream().filter(space -> !space.reachable()).count()),
                String.valueOf(spaces.size() - used.size())));
        terminal.add("");
        terminal.list(
                "terminal.findings",
                inspection.findings().stream()
                        .sorted(Comparator.comparing(FindingResult::severity))
                        .map(terminal::finding)
                        .toList(),
                LISTED_BY_INSPECT);
        terminal.add(words.get("terminal.inspected", terminal.tally(inspection.findings())));
        return terminal.lines;
    }

    /** Blanks out control characters, with which a name from a file could redraw the screen. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    private void model(ModelInfo model, List<SpaceResult> spaces, List<DoorResult> doors, int stairs) {
        add(words.get(
                "terminal.model",
                model.file(),
                model.schema(),
                words.count("space", spaces.size()),
                words.count("door", doors.size()),
                words.count("exit", doors.stream().filter(DoorResult::exit).count()),
                words.count("stair", stairs)));
    }

    private String door(DoorResult door) {
        return words.get(
                "terminal.door",
                words.fixed(door.clearWidth(), 2),
                words.fixed(door.requiredWidth(), 2),
                door.label(),
                door.storey(),
                words.count("person", door.people()));
    }

    private String finding(FindingResult finding) {
        return words.get("terminal." + finding.severity().name().toLowerCase(Locale.ROOT), finding.message());
    }

    private String tally(List<FindingResult> findings) {
        return Arrays.stream(Level.values())
                .map(level -> words.count(
                        level.name().toLowerCase(Locale.ROOT),
                        findings.stream()
                                .filter(each -> each.severity() == level)
                                .count()))
                .collect(Collectors.joining(", "));
    }

    private void list(String heading, List<String> items, int most) {
        if (!items.isEmpty()) {
            String title = words.get(heading);
            add(items.size() > most ? words.get("terminal.first", title, "" + most, "" + items.size()) : title + ":");
            items.stream().limit(most).forEach(item -> add("  " + item));
            add("");
        }
    }

    private void add(String line) {
        String text = printable(line);
        lines.add(text.length() > COLUMNS ? text.substring(0, COLUMNS - 1) + "…" : text);
    }
}
