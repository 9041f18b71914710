package io.ifcegress.risk.internal.study;

import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.method.Safeguard;
import io.ifcegress.risk.internal.order1140.Order1140;
import io.ifcegress.risk.internal.order382.Order382;
import io.ifcegress.risk.internal.order382.Order382Formula;
import io.ifcegress.risk.internal.scenario.FireRun;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A preview of the risk by Order 1140, which has one formula for all classes, and a start that follows detection. It keeps Order 382's people and fires, so the figure does not conform to that order.
 *
 * @param formula with no head count
 * @param alarmed the building has a fire alarm
 */
public record Order1140Preview(RiskFormula formula, String buildingClass, boolean alarmed) {
    private static final double OPEN_SHARE = Order1140.METHOD.doorsOpenShare();

    /** With the terms of another formula in the one that Order 1140 has for all classes. */
    public static Order1140Preview of(RiskFormula other, boolean suppression, String buildingClass, boolean alarmed) {
        Set<Safeguard> credited = other.factors().coefficients().entrySet().stream()
                .filter(term -> term.getValue() > 0)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(HashSet::new));
        if (suppression) {
            credited.add(Safeguard.SUPPRESSION);
        }
        return new Order1140Preview(
                new Order382Formula(false, other.firesPerYear(), other.hoursOccupied(), credited),
                buildingClass,
                alarmed);
    }

    /** A scenario's figure, and the start time outside the fire room that it rests on. */
    public record Preview(double individual, double startS) {}

    /** The plan has the scenario's routes, and {@code detectionS} is when the fire room's detector trips. */
    Preview of(Scenario scenario, FireRun fire, EvacuationPlan plan, RiskStudy.Inputs inputs, double detectionS)
            throws FireFailure {
        double startS = alarmed
                ? Math.min(
                        detectionS
                                + Order1140.METHOD
                                        .afterDetectionS(buildingClass)
                                        .orElseThrow(),
                        Order1140.METHOD.startS(buildingClass, 0, "").value())
                : Order382.METHOD.startS(buildingClass, 0, "").value();
        Evacuation evacuation = Evacuation.of(
                plan, inputs.flowModel(), inputs.starts().withWarnedS(startS).in(scenario, true));
        FireSystems systems = inputs.fires().systems();
        double individual = individual(fire, systems, evacuation, inputs);
        if (plan.building().doors().stream().anyMatch(door -> door.operation().selfClosing())) {
            // Formula (8). Which doors it means is not known to us; every self-closing one is taken.
            individual = (1 - OPEN_SHARE) * individual
                    + OPEN_SHARE * individual(fire, systems.working(true, true, false), evacuation, inputs);
        }
        return new Preview(individual, startS);
    }

    /** The greatest over the groups of people is that of the person who fares worst. */
    private double individual(FireRun fire, FireSystems systems, Evacuation evacuation, RiskStudy.Inputs inputs)
            throws FireFailure {
        FireSpread spread = fire.spread(systems, evacuation, inputs.fires().durationS(evacuation));
        return formula.individual(new Tally(
                        inputs.fires().criteria(),
                        evacuation,
                        fire.blockingS(spread),
                        inputs.starts().warnedS(),
                        false,
                        true,
                        Stretchers.NONE)
                .probability());
    }
}
