package io.ifcegress.fire.internal;

import io.ifcegress.fire.internal.compartments.Compartments;

/** Where a fire's blocking times come from. Several threads call it at once. */
@FunctionalInterface
public interface FireEngine {
    /** Our own models, and no other program's results. */
    FireEngine OWN = FireModel::run;

    FireSpread run(FireModel model, Compartments rooms, FireCase fire) throws FireFailure;
}
