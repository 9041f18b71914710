package io.ifcegress.risk.internal.method;

/**
 * What a method holds a person's times and a building's risk against.
 *
 * @param limit the greatest Q_B allowed, a year
 * @param bestChance the greatest P_э
 * @param usableShare of t_бл, within which people must have passed
 * @param longestCongestionS the greatest t_ск
 */
public record Criteria(double limit, double bestChance, double usableShare, double longestCongestionS) {
    /** P_э for one person and one place. */
    public double evacuationProbability(double movementS, double startS, double blockingS, double congestionS) {
        double usableS = usableShare * blockingS;
        if (movementS >= usableS || congestionS > longestCongestionS) {
            return 0;
        }
        return movementS + startS <= usableS ? bestChance : bestChance * (usableS - movementS) / startS;
    }

    /** P_э from the head count. */
    public double evacuationProbability(int people, int notEvacuated) {
        return people == 0 ? bestChance : bestChance * (people - notEvacuated) / people;
    }

    /** Allows for rounding, so that a figure which is the limit on paper passes. */
    public boolean isAcceptable(double individual) {
        return individual <= limit * (1 + 1e-9);
    }
}
