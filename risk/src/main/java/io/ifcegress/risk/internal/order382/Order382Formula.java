package io.ifcegress.risk.internal.order382;

import io.ifcegress.risk.internal.method.MethodFigures;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.Safeguard;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Q_B by Order 382. Formula numbers are those of Belyakin's guide (Kurgan, 2019).
 *
 * @param byHeadCount the building is of class F1.1, F1.3 or F1.4, where P_э is the share who get out and the rest may be rescued
 */
public record Order382Formula(
        boolean byHeadCount, double firesPerYear, double hoursOccupied, Set<Safeguard> credited, MethodFigures figures)
        implements RiskFormula {
    public Order382Formula(boolean byHeadCount, double firesPerYear, double hoursOccupied, Set<Safeguard> credited) {
        this(byHeadCount, firesPerYear, hoursOccupied, credited, Order382.METHOD.figures());
    }

    public Order382Formula {
        credited = Set.copyOf(credited);
    }

    /** Formulas (3) and (6). */
    @Override
    public double individual(double evacuationProbability) {
        double unsaved =
                byHeadCount ? 1 - rescue() : (1 - coefficient(Safeguard.SUPPRESSION)) * presence() * (1 - protection());
        return firesPerYear * (1 - evacuationProbability) * unsaved;
    }

    @Override
    public Factors factors() {
        Map<Safeguard, Double> coefficients = new EnumMap<>(Safeguard.class);
        Stream.concat(
                        Stream.of(Safeguard.ALARM, Safeguard.WARNING, Safeguard.SMOKE_CONTROL),
                        byHeadCount
                                ? Stream.of(Safeguard.FIRE_STATION, Safeguard.RESCUE_AIDS, Safeguard.ESCAPE_ROUTES)
                                : Stream.of(Safeguard.SUPPRESSION))
                .forEach(safeguard -> coefficients.put(safeguard, coefficient(safeguard)));
        return byHeadCount
                ? new Factors(null, null, protection(), rescue(), coefficients)
                : new Factors(coefficient(Safeguard.SUPPRESSION), presence(), protection(), null, coefficients);
    }

    /** K_п.з: formula (5). */
    public double protection() {
        double alarm = coefficient(Safeguard.ALARM);
        return 1 - (1 - alarm * coefficient(Safeguard.WARNING)) * (1 - alarm * coefficient(Safeguard.SMOKE_CONTROL));
    }

    /** P_сп: formula (8). */
    double rescue() {
        return 1
                - (1 - protection())
                        * (1 - coefficient(Safeguard.FIRE_STATION))
                        * (1 - coefficient(Safeguard.RESCUE_AIDS))
                        * (1 - coefficient(Safeguard.ESCAPE_ROUTES));
    }

    private double presence() {
        return hoursOccupied / 24;
    }

    private double coefficient(Safeguard safeguard) {
        return credited.contains(safeguard) ? figures.get(safeguard.key()) : 0;
    }
}
