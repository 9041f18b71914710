package io.ifcegress.report.internal.terminal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.FindingResult.Level;
import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.ModelInfo;
import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.report.internal.words.Headline;
import io.ifcegress.report.internal.words.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Summaries for a terminal. That of a check fits 24 lines of 100 columns, whatever the building. */
public final class Terminal {
    private static final int ROWS = 24;
    private static final int COLUMNS = 100;
    private static final int LISTED_DOORS = 3;
    private static final int LISTED_FINDINGS = 4;
    private static final int LISTED_QUESTIONS = 3;
    private static final int LISTED_DOUBTS = 2;
    private static final int LONGEST_DOOR_NAME = 20;
    private static final int LISTED_BY_INSPECT = 12;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final Words words;
    private final List<String> lines = new ArrayList<>();

    private Terminal(Words words) {
        this.words = words;
    }

    /** The files are named within their folder, the report first. */
    public static List<String> summary(Results results, String folder, List<String> files, Words asked) {
        Words words = asked.forResults(results);
        var terminal = new Terminal(words);
        var headline = new Headline(results, words);
        terminal.model(
                results.model(),
                results.spaces(),
                results.doors(),
                results.stairs().size());
        terminal.add("");
        terminal.add(headline.verdictInParts());
        headline.deviations().ifPresent(kept -> terminal.add("  " + kept));
        headline.safeEgress().forEach(line -> terminal.add("  " + line));
        headline.margin().ifPresent(margin -> terminal.add("  " + margin));
        for (Headline.Figure figure : headline.figures()) {
            terminal.add(String.format(Locale.ROOT, "  %-20s %8s  %s", figure.label(), figure.value(), figure.note()));
        }
        headline.notOutInTime().ifPresent(late -> terminal.add("  " + late));
        terminal.beside(results.risk());
        headline.loss().ifPresent(loss -> terminal.add("  " + loss));
        terminal.add("");
        List<String> doubts = new ArrayList<>(headline.doubts());
        if (doubts.size() > LISTED_DOUBTS) {
            int more = doubts.size() - (LISTED_DOUBTS - 1);
            doubts.subList(LISTED_DOUBTS - 1, doubts.size()).clear();
            doubts.add(words.get("terminal.more-doubts", "" + more));
        }
        // After the lists come the counts, the doubts and the files.
        terminal.fit(terminal.lists(headline), ROWS - terminal.lines.size() - doubts.size() - 2);
        terminal.add(words.get(
                "terminal.counts",
                terminal.tally(results.findings()),
                words.count("assumption", results.assumptions().size())));
        doubts.forEach(terminal::add);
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
                LISTED_BY_INSPECT,
                3);
        if (!inspection.findings().isEmpty()) {
            terminal.add("");
        }
        terminal.add(words.get("terminal.inspected", terminal.tally(inspection.findings())));
        return terminal.lines;
    }

    /** Blanks out control characters, with which a name from a file could redraw the screen. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** A heading and some of its items, each on at most so many lines. */
    private record Listing(String heading, List<String> items, int most, int linesEach) {}

    /** While the model is incomplete, what it lacks and the step that mends it take the place of the questions. */
    private List<Listing> lists(Headline headline) {
        Optional<FindingResult> gap = headline.gap();
        List<Listing> lists = new ArrayList<>();
        gap.ifPresent(missing ->
                lists.add(new Listing("terminal.gap", List.of(missing.message() + " " + missing.remedy()), 1, 3)));
        lists.add(new Listing(
                "terminal.narrow",
                headline.narrowDoors().stream()
                        .map(door -> door(door, headline.results().spaces()))
                        .toList(),
                LISTED_DOORS,
                1));
        lists.add(new Listing(
                "terminal.errors",
                headline.findings().stream()
                        .filter(finding -> finding.severity() != Level.NOTE
                                && !Headline.isNarrowDoor(finding)
                                && !gap.equals(Optional.of(finding)))
                        .map(this::finding)
                        .toList(),
                LISTED_FINDINGS,
                2));
        lists.add(new Listing(
                "terminal.rests-on", gap.isPresent() ? List.of() : headline.questions(), LISTED_QUESTIONS, 1));
        return lists;
    }

    /** Gives each list one more item in turn, for as long as the rows last. */
    private void fit(List<Listing> lists, int rows) {
        var shown = new int[lists.size()];
        int left = rows;
        for (int round = 0; round < LISTED_FINDINGS; round++) {
            for (int i = 0; i < shown.length; i++) {
                Listing list = lists.get(i);
                int needed = list.linesEach() + (round == 0 ? 1 : 0);
                if (shown[i] == round
                        && round < Math.min(list.most(), list.items().size())
                        && needed <= left) {
                    shown[i]++;
                    left -= needed;
                }
            }
        }
        for (int i = 0; i < shown.length; i++) {
            if (shown[i] > 0) {
                list(
                        lists.get(i).heading(),
                        lists.get(i).items(),
                        shown[i],
                        lists.get(i).linesEach());
            }
        }
    }

    /** The figures of the other methods, on one line. */
    private void beside(@Nullable RiskResult risk) {
        List<String> figures = new ArrayList<>();
        MonteCarloResult trials = risk == null ? null : risk.monteCarlo();
        if (risk != null && risk.eventTree() != null) {
            figures.add(words.get("terminal.tree", words.scientific(risk.eventTree())));
        }
        if (trials != null) {
            figures.add(words.get(
                    "terminal.trials",
                    words.fixed(trials.evacuationProbability(), 4),
                    words.fixed(trials.low(), 4),
                    words.fixed(trials.high(), 4)));
        }
        if (risk != null && risk.order1140() != null && !risk.method().equals("order1140")) {
            figures.add(words.get(
                    "terminal.order1140", words.scientific(risk.order1140().individual())));
        }
        if (!figures.isEmpty()) {
            wrap("  " + words.get("terminal.beside", String.join("; ", figures)), 2);
        }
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

    /** Exporters' names for doors are long and differ only at the end, so the rooms are what tells them apart. */
    private String door(DoorResult door, List<SpaceResult> spaces) {
        String name = door.label();
        int half = LONGEST_DOOR_NAME / 2;
        return words.get(
                "terminal.door",
                words.provided(door.clearWidth()),
                words.required(door.requiredWidth()),
                words.count("person", door.people()),
                name.length() > LONGEST_DOOR_NAME
                        ? name.substring(0, half) + "…" + name.substring(name.length() - half)
                        : name,
                spaces.stream()
                        .filter(space -> door.spaces().contains(space.guid()))
                        .map(SpaceResult::label)
                        .collect(Collectors.joining(" / ")));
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

    private void list(String heading, List<String> items, int most, int linesEach) {
        if (!items.isEmpty()) {
            String title = words.get(heading);
            add(items.size() > most ? words.get("terminal.first", title, "" + most, "" + items.size()) : title + ":");
            items.stream().limit(most).forEach(item -> wrap("  " + item, linesEach));
        }
    }

    private void wrap(String text, int mostLines) {
        int cut = text.lastIndexOf(' ', COLUMNS);
        if (mostLines > 1 && text.length() > COLUMNS && cut > COLUMNS / 2) {
            add(text.substring(0, cut));
            wrap("   " + text.substring(cut), mostLines - 1);
        } else {
            add(text);
        }
    }

    private void add(String line) {
        String text = printable(line);
        lines.add(text.length() > COLUMNS ? text.substring(0, COLUMNS - 1) + "…" : text);
    }
}
