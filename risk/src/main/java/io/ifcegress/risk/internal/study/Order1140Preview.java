package io.ifcegress.risk.internal.study;

import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.risk.internal.method.RiskFormula;
import io.ifcegress.risk.internal.order382.Figures;
import io.ifcegress.risk.internal.order382.StartTimes;
import io.ifcegress.risk.internal.scenario.FireRun;
import io.ifcegress.risk.internal.scenario.Fires;
import io.ifcegress.risk.internal.scenario.Scenario;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.EvacuationPlan;

/**
 * A preview of the risk by Order 1140, which has one formula for all classes, and a start that follows detection. Our
 * source for that order is incomplete, so the figure does not conform to it.
 *
 * @param formula with no head count
 * @param alarmed the building has a fire alarm
 */
public record Order1140Preview(RiskFormula formula, String buildingClass, boolean alarmed) {
    private static final double OPEN_SHARE = Figures.get("fireDoorsOpen");

    /** A scenario's figure, and the start time outside the fire room that it rests on. */
    public record Preview(double individual, double startS) {}

    /** The plan has the scenario's routes, and {@code detectionS} is when the fire room's detector trips. */
    Preview of(Scenario scenario, FireRun fire, EvacuationPlan plan, RiskStudy.Inputs inputs, double detectionS)
            throws FireFailure {
        double startS = StartTimes.byOrder1140S(buildingClass, alarmed, detectionS);
        Evacuation evacuation = Evacuation.of(
                plan, inputs.flowModel(), inputs.starts().withWarnedS(startS).in(scenario, true));
        FireSystems systems = inputs.fires().systems();
        double individual = individual(fire, systems, evacuation, startS);
        if (plan.building().doors().stream().anyMatch(door -> door.operation().selfClosing())) {
            // Formula (8). Which doors it means is not known to us; every self-closing one is taken.
            individual = (1 - OPEN_SHARE) * individual
                    + OPEN_SHARE * individual(fire, systems.working(true, true, false), evacuation, startS);
        }
        return new Preview(individual, startS);
    }

    /** The greatest over the groups of people is that of the person who fares worst. */
    private double individual(FireRun fire, FireSystems systems, Evacuation evacuation, double startS)
            throws FireFailure {
        FireSpread spread = fire.spread(systems, evacuation, Fires.durationS(evacuation));
        return formula.individual(new Tally(evacuation, fire.blockingS(spread), startS, false, true).probability());
    }
}
