package io.ifcegress.risk.internal.method;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method's formula for Q_B, with one building's figures put in. */
public interface RiskFormula {
    /**
     * The terms that do not depend on the fire. Those that the formula does not have are null.
     *
     * @param suppression K_ап
     * @param presence P_пр
     * @param protection K_п.з
     * @param rescue P_сп
     * @param coefficients of each safeguard in the formula; 0 for one that is not earned
     */
    record Factors(
            @Nullable Double suppression,
            @Nullable Double presence,
            double protection,
            @Nullable Double rescue,
            Map<Safeguard, Double> coefficients) {}

    /** Q_B for a P_э. */
    double individual(double evacuationProbability);

    /** Whether P_э is the share of people who get out, and not the chance of the one who fares worst. */
    boolean byHeadCount();

    double firesPerYear();

    double hoursOccupied();

    Factors factors();
}
