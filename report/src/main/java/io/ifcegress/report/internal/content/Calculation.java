package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.internal.results.Standards;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.risk.internal.method.Criteria;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Q_B of one scenario, step by step, with its numbers filled in. */
public final class Calculation {
    private final Criteria criteria;

    private final Words words;
    private final Elements elements;
    private final RiskResult risk;
    private final RiskResult.Scenario worst;

    /** A sentence, and the formulas that follow it. */
    public record Step(String text, List<String> formulas) {}

    private Calculation(Results results, RiskResult risk, RiskResult.Scenario worst, Words words) {
        criteria = Standards.of(risk);
        this.worst = worst;
        this.words = words;
        this.risk = risk;
        elements = new Elements(results);
    }

    /** That of the worst one. Empty if the fire was skipped. */
    public static List<Step> of(Results results, Words words) {
        RiskResult risk = results.risk();
        if (risk == null || risk.scenarios().isEmpty()) {
            return List.of();
        }
        return of(results, risk, risk.scenarios().get(0), words);
    }

    public static List<Step> of(Results results, RiskResult risk, RiskResult.Scenario fire, Words words) {
        var calculation = new Calculation(results, risk, fire, words);
        List<FireCases.Run> runs = FireCases.of(fire);
        List<Step> steps = new ArrayList<>(List.of(calculation.blocking()));
        for (FireCases.Run run : runs) {
            Step people = calculation.people(run.who());
            steps.add(
                    runs.size() == 1
                            ? people
                            : new Step(
                                    words.get("calculation.doors." + run.doors()) + " " + people.text(),
                                    people.formulas()));
            steps.add(calculation.probability(run));
        }
        if (runs.size() > 1) {
            steps.add(calculation.step(
                    "weighed",
                    "P_э = "
                            + runs.stream()
                                    .map(run -> words.plain(run.weight()) + " × " + words.plain(run.chance()))
                                    .collect(Collectors.joining(" + "))
                            + " = " + words.plain(fire.evacuationProbability())));
        }
        steps.add(calculation.risk());
        return steps;
    }

    private Step blocking() {
        RiskResult.Fire fire = worst.fire();
        RiskResult.CriticalTimes times = fire.criticalTimes();
        String room = elements.spaceLabel(worst.origin());
        if (fire.model().equals("settings") || fire.model().equals("failed")) {
            return new Step(
                    words.get("calculation." + fire.model(), room), List.of("t_бл = " + seconds(worst.blockingTime())));
        }
        String each = Stream.of(
                        critical("temperature", times.temperature()),
                        critical("visibility", times.visibility()),
                        critical("oxygen", times.oxygen()),
                        critical("co2", times.co2()),
                        critical("co", times.co()),
                        critical("hcl", times.hcl()),
                        critical("heatFlux", times.heatFlux()))
                .collect(Collectors.joining("; "));
        return new Step(
                words.get(
                        "calculation.fire",
                        room,
                        fire.load(),
                        words.fixed(fire.freeVolume(), 0),
                        words.fixed(fire.height(), 1),
                        words.get("model." + fire.model())),
                List.of("t_бл = min(" + each + ") = " + seconds(worst.blockingTime())));
    }

    private Step people(RiskResult.Governing who) {
        String from = elements.spaceLabel(who.space());
        if (who.movementTime() == null) {
            return new Step(words.get("calculation.stranded", from), List.of());
        }
        String times = "t_нэ = " + seconds(who.startTime()) + "; t_р = " + seconds(who.movementTime()) + "; t_ск = "
                + seconds(who.congestionTime());
        return who.place() == null
                ? new Step(words.get("calculation.people.unblocked", from), List.of(times))
                : new Step(
                        words.get("calculation.people", from, elements.spaceLabel(who.place())),
                        List.of(times + "; t_бл = " + seconds(who.blockingTime())));
    }

    private Step probability(FireCases.Run run) {
        RiskResult.Factors factors = worst.factors();
        RiskResult.Governing who = run.who();
        String result = words.plain(run.chance());
        String best = words.plain(criteria.bestChance());
        Double movementS = who.movementTime();
        Double blockingS = who.blockingTime();
        if (run.byHeadCount()) {
            return step(
                    "heads",
                    "P_э = %s × (N_Σ − N_неэв) / N_Σ = %s × (%d − %d) / %d = %s"
                            .formatted(best, best, factors.people(), factors.notEvacuated(), factors.people(), result));
        } else if (who.cause().equals("congestion")) {
            return step(
                    "congested",
                    "t_ск = " + seconds(who.congestionTime()) + " > " + seconds(criteria.longestCongestionS()),
                    "P_э = " + result);
        } else if (movementS == null || blockingS == null) {
            return step(movementS == null ? "late" : "in-time", "P_э = " + result);
        }
        String share = words.plain(criteria.usableShare());
        String usable = share + " t_бл = " + seconds(criteria.usableShare() * blockingS);
        if (who.cause().equals("none")) {
            return step(
                    "in-time",
                    "t_р + t_нэ = " + seconds(movementS + who.startTime()) + " ≤ " + usable,
                    "P_э = " + result);
        } else if (run.chance() == 0) {
            return step("late", "t_р = " + seconds(movementS) + " ≥ " + usable, "P_э = " + result);
        }
        return step(
                "partly",
                "P_э = %s × (%s t_бл − t_р) / t_нэ = %s × (%s − %s) / %s = %s"
                        .formatted(
                                best,
                                share,
                                best,
                                words.fixed(criteria.usableShare() * blockingS, 2),
                                words.fixed(movementS, 2),
                                words.fixed(who.startTime(), 2),
                                result));
    }

    private Step risk() {
        RiskResult.Factors factors = worst.factors();
        String frequency = words.plain(factors.fireFrequency());
        String chance = words.plain(worst.evacuationProbability());
        String protection = words.plain(factors.protection());
        String verdict = words.scientific(worst.individual())
                + (worst.individual() > risk.limit() ? " > " : " ≤ ")
                + words.scientific(risk.limit());
        String systems = "K_п.з = 1 − (1 − K_обн K_СОУЭ)(1 − K_обн K_ПДЗ) = 1 − (1 − %s × %s)(1 − %s × %s) = %s"
                .formatted(
                        plain(factors.alarm()),
                        plain(factors.warning()),
                        plain(factors.alarm()),
                        plain(factors.smokeControl()),
                        protection);
        Double rescue = factors.rescue();
        if (rescue != null) {
            return step(
                    "risk.rescue",
                    systems,
                    "P_сп = 1 − (1 − K_п.з)(1 − K_ФПС)(1 − K_ф)(1 − K_эв) = 1 − (1 − %s)(1 − %s)(1 − %s)(1 − %s) = %s"
                            .formatted(
                                    protection,
                                    plain(factors.fireStation()),
                                    plain(factors.rescueAids()),
                                    plain(factors.escapeRoutes()),
                                    plain(rescue)),
                    words.get("symbol.risk")
                            + " = Q_п (1 − P_э)(1 − P_сп) = %s × (1 − %s) × (1 − %s) = %s"
                                    .formatted(frequency, chance, words.plain(rescue), verdict));
        }
        return step(
                "risk",
                systems,
                words.get("symbol.risk")
                        + " = Q_п (1 − K_ап) P_пр (1 − P_э)(1 − K_п.з) = %s × (1 − %s) × %s × (1 − %s) × (1 − %s) = %s"
                                .formatted(
                                        frequency,
                                        plain(factors.suppression()),
                                        plain(factors.presence()),
                                        chance,
                                        protection,
                                        verdict));
    }

    private Step step(String key, String... formulas) {
        return new Step(words.get("calculation." + key), List.of(formulas));
    }

    private String plain(@Nullable Double value) {
        return value == null ? Words.NONE : words.plain(value);
    }

    private String critical(String hazard, @Nullable Double timeS) {
        return words.get("hazard." + hazard) + " " + seconds(timeS);
    }

    private String seconds(@Nullable Double timeS) {
        return timeS == null ? "∞" : words.get("unit.seconds", words.fixed(timeS, 1));
    }
}
