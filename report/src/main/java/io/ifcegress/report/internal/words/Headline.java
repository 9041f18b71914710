package io.ifcegress.report.internal.words;

import io.ifcegress.assessment.DeviationResult;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.EvacuationResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.RestsOn;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.SafeEgressResult;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.assessment.internal.results.Standards;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reader needs first, worded once for the terminal and for the page. */
public record Headline(Results results, Words words) {

    /** What leaves a verdict incomplete though the model is whole. */
    private static final Set<String> GAPS = Set.of("fire-unknown", "nothing-checked");

    /** A leading figure. It is alarming if it is a reason for not passing. */
    public record Figure(String label, String value, String note, boolean alarming) {}

    public String title() {
        return results.model().name().isBlank()
                ? results.model().file()
                : results.model().name();
    }

    /** Such as "method of MChS Order 382". */
    public String method() {
        RiskResult risk = results.risk();
        return words.get("page.method." + (risk == null ? "none" : risk.method()));
    }

    /** As results.json spells it. */
    public String verdictKey() {
        return results.verdict().name().toLowerCase(Locale.ROOT);
    }

    public String verdict() {
        String verdict = words.get("verdict." + verdictKey());
        if (results.risk() == null) {
            return words.get("verdict.no-fire", verdict);
        }
        return results.provisional() ? words.get("verdict.provisional", verdict) : verdict;
    }

    /** Such as "passes". */
    public static String inSentence(Verdict verdict, Words words) {
        return words.get("advice.verdict." + verdict.name().toLowerCase(Locale.ROOT));
    }

    /** Such as "model passes, rules fail, risk not checked". Empty for results that have no parts. */
    public String parts() {
        Verdicts parts = results.verdicts();
        return parts == null ? "" : parts(parts);
    }

    private String parts(Verdicts parts) {
        String three = words.get("verdict.parts", part(parts.model()), part(parts.rules()), part(parts.risk()));
        return parts.safeEgress() == Verdicts.Part.NOT_CHECKED
                ? three
                : words.get("verdict.parts.safe-egress", three, part(parts.safeEgress()));
    }

    private String part(Verdicts.Part part) {
        return words.get("part." + part.key());
    }

    /** The verdict and its parts on one line. */
    public String verdictInParts() {
        return parts().isEmpty() ? verdict() : words.get("verdict.in-parts", verdict(), parts());
    }

    public String explanation() {
        String errors = words.count("error", findings(FindingResult.Level.ERROR).size());
        String meaning = switch (results.verdict()) {
            case PASS ->
                words.get(
                        !riskDecides() && !rulesChecked()
                                ? "verdict.pass.safe-egress"
                                : !riskDecides()
                                        ? "verdict.pass.rules"
                                        : rulesChecked() ? "verdict.pass.all" : "verdict.pass.risk");
            case FAIL -> words.get(risk().alarming() ? "verdict.fail.risk" : "verdict.fail.rules", errors);
            case INCOMPLETE ->
                gap().map(gap -> words.get("verdict.incomplete.why", gap.message(), gap.remedy()))
                        .orElse("");
        };
        Stream<String> systems = results.findings().stream()
                .filter(finding -> finding.code().equals("systems-counted-on"))
                .map(FindingResult::message);
        return Stream.of(
                        Stream.of(meaning),
                        deviations().stream(),
                        safeEgress().stream(),
                        margin().stream(),
                        notOutInTime().stream(),
                        loss().stream(),
                        doubts().stream(),
                        systems)
                .flatMap(sentences -> sentences)
                .collect(Collectors.joining(" "));
    }

    /** The least margin of available over required time, and the trials' doses. None unless it was asked for. */
    public List<String> safeEgress() {
        SafeEgressResult found = results.safeEgress();
        if (found == null) {
            return List.of();
        }
        Verdicts parts = results.verdicts();
        Optional<String> least = found.scenarios().stream()
                .filter(row -> row.margin() != null)
                .findFirst()
                .map(row -> words.get(
                        "safe-egress.margin",
                        words.seconds(row.aset()),
                        words.seconds(row.rset()),
                        label(row.guid()),
                        label(row.origin())))
                .or(() -> Optional.of(words.get("safe-egress.clear"))
                        .filter(clear -> parts != null && parts.safeEgress() == Verdicts.Part.PASS));
        return Stream.concat(
                        least.stream(),
                        Stream.ofNullable(found.overDose())
                                .map(over -> words.get("safe-egress.over-dose", words.fixed(100 * over, 2))))
                .toList();
    }

    /** Empty unless it was asked for. */
    public Optional<String> loss() {
        return Optional.ofNullable(results.risk())
                .map(RiskResult::loss)
                .map(loss -> loss.money() == null
                        ? words.get("loss.area", words.fixed(loss.area(), 3))
                        : words.get("loss.money", words.fixed(loss.area(), 3), words.fixed(loss.money(), 0)));
    }

    /** A design that passes with deviations must never look like one that has none. */
    public Optional<String> deviations() {
        long standing = results.deviations().stream()
                .filter(each -> each.outcome() != DeviationResult.Outcome.REFUSED)
                .count();
        return standing == 0 ? Optional.empty() : Optional.of(words.get("verdict.deviations", "" + standing));
    }

    /** What makes the verdict incomplete. The findings list the model's faults before those of the rules and the risk. */
    public Optional<FindingResult> gap() {
        Stream<FindingResult> errors =
                results.findings().stream().filter(finding -> finding.severity() == FindingResult.Level.ERROR);
        Verdicts parts = results.verdicts();
        boolean ofModel = parts == null || parts.model() == Verdicts.Part.INCOMPLETE;
        return errors.filter(finding ->
                        results.verdict() == Verdict.INCOMPLETE && (ofModel || GAPS.contains(finding.code())))
                .findFirst();
    }

    /** Q_B falls off a cliff at its limit, so the seconds say how near a design is: to spare or missing, where and for whom. */
    public Optional<String> margin() {
        RiskResult risk = results.risk();
        if (risk == null || (results.safeEgress() != null && !riskDecides())) {
            return Optional.empty();
        }
        RiskResult.Margin least = risk.margin();
        if (least == null) {
            return Optional.empty();
        }
        return Optional.of(words.get(
                (least.spare() < 0 ? "margin.missing" : "margin.spare")
                        + (least.space().equals(least.place()) ? ".own-room" : ""),
                words.seconds(Math.abs(least.spare())),
                label(least.space()),
                label(least.place()),
                label(least.origin())));
    }

    /** The assumptions that matter, as questions for the architect, the strongest first. */
    public List<String> questions() {
        return results.restsOn().stream()
                .map(other -> words.get("rests-on", other.key(), other.value(), other.alternative(), outcome(other)))
                .toList();
    }

    /** What changes if the alternative holds. */
    public String outcome(RestsOn other) {
        Verdicts parts = results.verdicts();
        List<String> changes = new ArrayList<>();
        if (other.verdict() != results.verdict()) {
            changes.add(words.get("rests-on.verdict", inSentence(other.verdict(), words)));
        } else if (parts != null && other.verdicts().rules() != parts.rules()) {
            changes.add(words.get("rests-on.rules", part(other.verdicts().rules())));
        }
        RiskResult risk = results.risk();
        if (risk != null && !Objects.equals(other.individual(), risk.individual())) {
            changes.add(words.get("rests-on.risk", words.scientific(other.individual())));
        }
        return changes.isEmpty() ? parts(other.verdicts()) : String.join(", ", changes);
    }

    /** One plain sentence for each figure that stands beside Q_B, and one for Q_B itself. None if it stands alone. */
    public List<String> measures() {
        RiskResult risk = results.risk();
        List<String> sentences = new ArrayList<>();
        if (risk != null && risk.eventTree() != null) {
            sentences.add(words.get("measure.tree", words.scientific(risk.eventTree())));
        }
        MonteCarloResult trials = risk == null ? null : risk.monteCarlo();
        if (trials != null) {
            sentences.add(words.get("measure.trials", words.fixed(100 * trials.evacuationProbability(), 1)));
        }
        if (risk != null && !sentences.isEmpty()) {
            sentences.add(0, words.get("measure.individual", words.scientific(risk.individual())));
        }
        return sentences;
    }

    private boolean riskDecides() {
        Verdicts parts = results.verdicts();
        return results.risk() != null && (parts == null || parts.risk() != Verdicts.Part.NOT_CHECKED);
    }

    private boolean rulesChecked() {
        Verdicts parts = results.verdicts();
        return parts == null || parts.rules() != Verdicts.Part.NOT_CHECKED;
    }

    /** A sentence for each reason why the verdict is provisional. That the fire was skipped is in the verdict itself. */
    public List<String> doubts() {
        RiskResult risk = results.risk();
        return results.doubts().stream()
                .filter(doubt -> doubt != Doubt.FIRE_SKIPPED)
                .sorted(Comparator.comparing(doubt -> doubt == Doubt.ASSUMED))
                .map(doubt -> words.get(
                        "doubt." + doubt.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        risk == null ? "" : "" + risk.roomsNotTried()))
                .toList();
    }

    /** Q_B can be within its limit though many are not out in time, above all where its formula counts on their rescue. */
    public Optional<String> notOutInTime() {
        return Stream.ofNullable(results.risk())
                .flatMap(risk -> risk.scenarios().stream())
                .max(Comparator.comparingInt(fire -> fire.factors().notEvacuated()))
                .filter(fire ->
                        fire.factors().notEvacuated() > results.evacuation().stranded())
                .map(fire -> words.get(
                        "verdict.not-out",
                        "" + fire.factors().notEvacuated(),
                        "" + fire.factors().people(),
                        label(fire.origin())));
    }

    private String label(@Nullable String guid) {
        return results.spaces().stream()
                .filter(space -> space.guid().equals(guid))
                .map(SpaceResult::label)
                .findFirst()
                .orElse(Words.NONE);
    }

    public List<Figure> figures() {
        EvacuationResult evacuation = results.evacuation();
        boolean stranded = evacuation.stranded() > 0;
        return List.of(
                new Figure(
                        words.get("figure.people"),
                        String.valueOf(evacuation.people()),
                        stranded
                                ? words.get("figure.people.stranded", String.valueOf(evacuation.stranded()))
                                : words.get(evacuation.people() == 0 ? "figure.people.none" : "figure.people.out"),
                        stranded),
                new Figure(
                        words.get("figure.movement"),
                        words.seconds(evacuation.movementTime()),
                        words.get(stranded ? "figure.partial" : "figure.movement.note"),
                        false),
                new Figure(
                        words.get("figure.total"),
                        words.seconds(evacuation.totalTime()),
                        words.get(stranded ? "figure.partial" : "figure.total.note"),
                        false),
                new Figure(
                        words.get("figure.congestion"),
                        words.seconds(evacuation.congestionTime()),
                        words.get("figure.congestion.note"),
                        false),
                risk());
    }

    /** The same, with the time that the worst off need against the time that they have. */
    public List<Figure> allFigures() {
        List<Figure> figures = new ArrayList<>(figures());
        RiskResult risk = results.risk();
        RiskResult.Governing who = risk == null || risk.scenarios().isEmpty()
                ? null
                : risk.scenarios().get(0).governing();
        if (who != null && who.movementTime() != null && who.blockingTime() != null) {
            figures.add(
                    figures.size() - 1,
                    new Figure(
                            words.get("figure.needed"),
                            words.seconds(who.startTime() + who.movementTime()),
                            words.get(
                                    "figure.needed.note",
                                    words.seconds(Standards.of(Objects.requireNonNull(risk))
                                                    .usableShare()
                                            * who.blockingTime()),
                                    label(who.place())),
                            who.cause().equals("blocking")));
        }
        return figures;
    }

    /** Those that lack the most width come first. */
    public List<DoorResult> narrowDoors() {
        return results.doors().stream()
                .filter(DoorResult::tooNarrow)
                .sorted(Comparator.comparingDouble(door -> Objects.requireNonNullElse(door.clearWidth(), 0.0)
                        - Objects.requireNonNullElse(door.requiredWidth(), 0.0)))
                .toList();
    }

    /** The gravest first. Among equals: the model and the risk, then doors from the narrowest, then the other rules. */
    public List<FindingResult> findings() {
        Map<String, Integer> rank = new HashMap<>();
        narrowDoors().forEach(door -> rank.putIfAbsent(door.guid(), rank.size()));
        return results.findings().stream()
                .sorted(Comparator.comparing(FindingResult::severity)
                        .thenComparing(finding -> isNarrowDoor(finding)
                                ? rank.getOrDefault(finding.guids().get(0), 0)
                                : finding.actual() == null ? -1 : Integer.MAX_VALUE))
                .toList();
    }

    public List<FindingResult> findings(FindingResult.Level level) {
        return findings().stream()
                .filter(finding -> finding.severity() == level)
                .toList();
    }

    public static boolean isNarrowDoor(FindingResult finding) {
        return finding.code().equals("door-width") && finding.severity() == FindingResult.Level.ERROR;
    }

    private Figure risk() {
        RiskResult risk = results.risk();
        if (risk == null) {
            return new Figure(words.get("figure.risk"), Words.NONE, words.get("figure.risk.skipped"), false);
        }
        Double ofRest = risk.individualWithWayOut();
        double individual = ofRest == null ? risk.individual() : ofRest;
        if (results.evacuation().evacuated() == 0 && results.evacuation().people() > 0) {
            return new Figure(words.get("figure.risk"), Words.NONE, words.get("figure.risk.skipped"), false);
        }
        boolean above = !Standards.of(risk).isAcceptable(individual);
        String note = words.get(
                !riskDecides() ? "figure.risk.no-part" : above ? "figure.risk.above" : "figure.risk.within",
                words.scientific(risk.limit()));
        return new Figure(
                words.get("figure.risk"),
                words.scientific(individual),
                ofRest == null ? note : words.get("figure.risk.of-rest", note),
                above && riskDecides());
    }
}
