package io.ifcegress.routing.internal.flow;

/** One of Order 382's models of people's movement. */
public interface FlowModel {
    /**
     * Brings every walker outside.
     *
     * @param startS when each of the scheme's walkers sets off
     */
    Flow run(Scheme scheme, double[] startS);
}
