package io.ifcegress.risk.internal.scenario;

import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.risk.internal.method.Criteria;
import io.ifcegress.routing.internal.Evacuation;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How a study works out its fires.
 *
 * @param givenBlockingS times worked out elsewhere, by space. Since it is not known for which fire, each holds in all.
 */
public record Fires(
        FireModel model,
        Compartments rooms,
        FireSystems systems,
        FireEngine engine,
        Map<Integer, Double> givenBlockingS,
        Criteria criteria,
        FireMemory memory) {
    /** Every scenario is followed for this long, so that a space's blocking time does not depend on how soon it empties. */
    private static final double LEAST_DURATION_S = 600;

    /** Most detectors trip within the first of these times, which is quick to work out. */
    private static final double[] DETECTION_SEARCH_S = {40, 160, 1800};

    public double durationS(Evacuation evacuation) {
        return Math.max(LEAST_DURATION_S, neededS(evacuation));
    }

    /** A place that is blocked after the last person is out, over the usable share, harms nobody. */
    public double neededS(Evacuation evacuation) {
        double lastS = IntStream.range(0, evacuation.plan().scheme().walkers().size())
                .mapToDouble(evacuation::outsideS)
                .reduce(0, Math::max);
        return lastS / criteria.usableShare();
    }

    /** If not, each scenario has one fire, which cannot be run again under other conditions. */
    public boolean areOwn() {
        return engine.equals(FireEngine.OWN);
    }

    /** When the fire room's detector trips, with nobody yet on the move. It is always our own model that tells. */
    public double detectionS(Scenario scenario) throws FireFailure {
        if (!model.followsSmoke()) {
            return Scenario.UNDETECTED;
        }
        double detectionS = Scenario.UNDETECTED;
        for (double untilS : DETECTION_SEARCH_S) {
            if (Double.isInfinite(detectionS)) {
                detectionS = model.detectionS(
                        rooms, new FireCase(scenario.origin(), scenario.fire(), systems, Map.of(), untilS));
            }
        }
        return detectionS;
    }

    FireSpread run(FireCase fire) throws FireFailure {
        FireSpread spread = memory.recall(fire);
        if (spread == null) {
            spread = engine.run(model, rooms, fire);
            memory.keep(fire, spread);
        }
        return spread;
    }

    /** For fires that are not the scenarios' own, or that are wanted with their samples. */
    public Fires afresh() {
        return new Fires(model, rooms, systems, engine, givenBlockingS, criteria, FireMemory.NONE);
    }
}
