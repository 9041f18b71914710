package io.ifcegress.fire.internal.engine;

import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;

/** Where a fire's blocking times come from. Several threads call it at once. */
@FunctionalInterface
public interface FireEngine {
    /** Our own models, and no other program's results. */
    FireEngine OWN = FireModel::run;

    FireSpread run(FireModel model, Compartments rooms, FireCase fire) throws FireFailure;
}
