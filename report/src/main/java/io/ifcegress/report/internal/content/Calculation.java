package io.ifcegress.report.internal.content;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.risk.internal.RiskMethods;
import io.ifcegress.risk.internal.method.Criteria;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Q_B of the worst scenario, step by step, with its numbers filled in. */
public final class Calculation {
    private static final Criteria CRITERIA = RiskMethods.usual().criteria();

    private final Words words;
    private final Elements elements;
    private final RiskResult risk;
    private final RiskResult.Scenario worst;

    /** A sentence, and the formulas that follow it. */
    public record Step(String text, List<String> formulas) {}

    private Calculation(Results results, RiskResult risk, Words words) {
        this.words = words;
        this.risk = risk;
        elements = new Elements(results);
        worst = risk.scenarios().get(0);
    }

    /** Empty if the fire was skipped. */
    public static List<Step> of(Results results, Words words) {
        RiskResult risk = results.risk();
        if (risk == null || risk.scenarios().isEmpty()) {
            return List.of();
        }
        var calculation = new Calculation(results, risk, words);
        return List.of(calculation.blocking(), calculation.people(), calculation.probability(), calculation.risk());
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

    private Step people() {
        RiskResult.Governing who = worst.governing();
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

    private Step probability() {
        RiskResult.Factors factors = worst.factors();
        RiskResult.Governing who = worst.governing();
        String result = words.plain(worst.evacuationProbability());
        String best = words.plain(CRITERIA.bestChance());
        Double movementS = who.movementTime();
        Double blockingS = who.blockingTime();
        if (factors.rescue() != null && factors.people() > 0) {
            return step(
                    "heads",
                    "P_э = %s × (N_Σ − N_неэв) / N_Σ = %s × (%d − %d) / %d = %s"
                            .formatted(best, best, factors.people(), factors.notEvacuated(), factors.people(), result));
        } else if (who.cause().equals("congestion")) {
            return step(
                    "congested",
                    "t_ск = " + seconds(who.congestionTime()) + " > " + seconds(CRITERIA.longestCongestionS()),
                    "P_э = " + result);
        } else if (movementS == null || blockingS == null) {
            return step(movementS == null ? "late" : "in-time", "P_э = " + result);
        }
        String share = words.plain(CRITERIA.usableShare());
        String usable = share + " t_бл = " + seconds(CRITERIA.usableShare() * blockingS);
        if (who.cause().equals("none")) {
            return step(
                    "in-time",
                    "t_р + t_нэ = " + seconds(movementS + who.startTime()) + " ≤ " + usable,
                    "P_э = " + result);
        } else if (worst.evacuationProbability() == 0) {
            return step("late", "t_р = " + seconds(movementS) + " ≥ " + usable, "P_э = " + result);
        }
        return step(
                "partly",
                "P_э = %s × (%s t_бл − t_р) / t_нэ = %s × (%s − %s) / %s = %s"
                        .formatted(
                                best,
                                share,
                                best,
                                words.fixed(CRITERIA.usableShare() * blockingS, 1),
                                words.fixed(movementS, 1),
                                words.fixed(who.startTime(), 1),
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
