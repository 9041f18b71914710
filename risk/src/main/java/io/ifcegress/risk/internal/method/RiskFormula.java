package io.ifcegress.risk.internal.method;

import io.ifcegress.risk.internal.order382.Figures;
import java.util.List;
import java.util.Set;

/**
 * Q_B by Order 382. Formula numbers are those of Belyakin's guide (Kurgan, 2019).
 *
 * @param byHeadCount the building is of class F1.1, F1.3 or F1.4, where P_э is the share who get out and the rest may be rescued
 */
public record RiskFormula(boolean byHeadCount, double firesPerYear, double hoursOccupied, Set<Safeguard> credited) {
    /** The greatest Q_B allowed, a year. */
    public static final double LIMIT = Figures.get("limit");

    public static final double BEST_CHANCE = Figures.get("bestChance");
    public static final double USABLE_SHARE = Figures.get("usableShare");
    public static final double LONGEST_CONGESTION_S = Figures.get("longestCongestion");

    public RiskFormula {
        credited = Set.copyOf(credited);
    }

    /** The class is written as in {@code F4.3}. */
    public static boolean countsHeads(String buildingClass) {
        return List.of("F1.1", "F1.3", "F1.4").contains(buildingClass);
    }

    /** P_э for one person and one place: formula (4). */
    public static double evacuationProbability(double movementS, double startS, double blockingS, double congestionS) {
        double usableS = USABLE_SHARE * blockingS;
        if (movementS >= usableS || congestionS > LONGEST_CONGESTION_S) {
            return 0;
        }
        return movementS + startS <= usableS ? BEST_CHANCE : BEST_CHANCE * (usableS - movementS) / startS;
    }

    /** P_э from the head count: formula (7). */
    public static double evacuationProbability(int people, int notEvacuated) {
        return people == 0 ? BEST_CHANCE : BEST_CHANCE * (people - notEvacuated) / people;
    }

    /** Allows for rounding, so that a figure which is the limit on paper passes. */
    public static boolean isAcceptable(double individual) {
        return individual <= LIMIT * (1 + 1e-9);
    }

    /** Q_B: formulas (3) and (6). */
    public double individual(double evacuationProbability) {
        double unsaved = byHeadCount ? 1 - rescue() : (1 - suppression()) * presence() * (1 - protection());
        return firesPerYear * (1 - evacuationProbability) * unsaved;
    }

    /** K_ап. */
    public double suppression() {
        return coefficient(Safeguard.SUPPRESSION);
    }

    /** P_пр. */
    public double presence() {
        return hoursOccupied / 24;
    }

    /** K_п.з: formula (5). */
    public double protection() {
        double alarm = coefficient(Safeguard.ALARM);
        return 1 - (1 - alarm * coefficient(Safeguard.WARNING)) * (1 - alarm * coefficient(Safeguard.SMOKE_CONTROL));
    }

    /** P_сп: formula (8). */
    public double rescue() {
        return 1
                - (1 - protection())
                        * (1 - coefficient(Safeguard.FIRE_STATION))
                        * (1 - coefficient(Safeguard.RESCUE_AIDS))
                        * (1 - coefficient(Safeguard.ESCAPE_ROUTES));
    }

    /** Its K, or 0 if it is not credited. */
    public double coefficient(Safeguard safeguard) {
        return safeguard.coefficientAmong(credited);
    }
}
