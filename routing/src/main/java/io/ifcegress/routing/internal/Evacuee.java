package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.flow.Profile;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Trail;

/**
 * Somebody with a way out.
 *
 * @param routes those that they go by
 * @param probe imagined, to time an empty room
 * @param lateness their start time over that of their space
 */
record Evacuee(Routes routes, Start start, Trail trail, Profile profile, boolean probe, double lateness) {
    Evacuee(Routes routes, Start start, Profile profile, boolean probe) {
        this(routes, start, routes.trail(start), profile, probe, 1);
    }

    Evacuee withLateness(double factor) {
        return new Evacuee(routes, start, trail, profile, probe, factor);
    }

    int space() {
        return start.crossing().space();
    }
}
