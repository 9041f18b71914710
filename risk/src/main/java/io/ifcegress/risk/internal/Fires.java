package io.ifcegress.risk.internal;

import io.ifcegress.fire.internal.FireCase;
import io.ifcegress.fire.internal.FireEngine;
import io.ifcegress.fire.internal.FireFailure;
import io.ifcegress.fire.internal.FireModel;
import io.ifcegress.fire.internal.FireSpread;
import io.ifcegress.fire.internal.FireSystems;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.routing.internal.Evacuation;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How a study works out its fires. */
public record Fires(FireModel model, Compartments rooms, FireSystems systems, FireEngine engine) {
    /** Every fire is followed for this long, so that a space's blocking time does not depend on how soon it empties. */
    private static final double LEAST_DURATION_S = 600;

    /** The fire of a scenario. A place that is blocked after the last person is out, over 0.8, harms nobody. */
    FireCase during(Scenario scenario, Evacuation evacuation) {
        double lastS = IntStream.range(0, evacuation.plan().scheme().walkers().size())
                .mapToDouble(evacuation::outsideS)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        List<Door> doors = rooms.building().doors();
        return new FireCase(
                scenario.origin(),
                scenario.fire(),
                systems,
                evacuation.passingsS(link ->
                        link < doors.size() && doors.get(link).operation().selfClosing()),
                Math.max(LEAST_DURATION_S, lastS / RiskFormula.USABLE_SHARE));
    }

    /** For a model that takes no notice of people. */
    FireCase alone(Scenario scenario) {
        return new FireCase(scenario.origin(), scenario.fire(), systems, Map.of(), LEAST_DURATION_S);
    }

    FireSpread run(FireCase fire) throws FireFailure {
        return engine.run(model, rooms, fire);
    }
}
