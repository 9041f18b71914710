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
 */
record Evacuee(Routes routes, Start start, Trail trail, Profile profile, boolean probe) {
    Evacuee(Routes routes, Start start, Profile profile, boolean probe) {
        this(routes, start, routes.trail(start), profile, probe);
    }

    int space() {
        return start.crossing().space();
    }
}
