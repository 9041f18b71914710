package io.ifcegress.routing.internal.flow;

import io.ifcegress.geometry.internal.model.Stair;

/**
 * A section by the SFPE hydraulic method: S = k (1 − a D), and a flow of at most F_s times the effective width.
 *
 * @param k in m/s
 * @param peoplePerS what its exit can pass
 */
record SfpeWay(double k, double peoplePerS) {
    /** People a square metre at which the flow is greatest. No crowd is taken to be denser. */
    static final double DENSEST = 1.88;

    private static final double A_M2 = 0.266;

    /** Below this density people walk freely. */
    private static final double FREE_DENSITY = 0.54;

    private static final double LEVEL_K = 1.4;
    private static final double LEVEL_PER_M_S = 1.3;

    /** For steps of 178 by 279 mm, which stand in where the model shows none. */
    private static final double USUAL_STAIR_K = 1.08;

    /** For the gentlest steps of the method's table. */
    private static final double GREATEST_STAIR_K = 1.23;

    /** The boundary layers of both sides together. */
    private static final double DOOR_LAYERS_M = 0.3;

    private static final double CORRIDOR_LAYERS_M = 0.4;
    private static final double HANDRAIL_LAYERS_M = 0.18;

    /** People get through the narrowest way one by one. */
    private static final double LEAST_EFFECTIVE_M = 0.2;

    /** C/VM2 lets a self-closing leaf pass 50 people a minute. */
    private static final double CLOSING_LEAF_PER_S = 50 / 60.0;

    static SfpeWay of(Scheme.Section section) {
        Scheme.Details details = section.details();
        double exitPerS = flowPerS(section.exitKind(), section.exitWidthM(), details.stair());
        // A room is taken to be at least as wide as its door, and then has no boundary layer of its own.
        boolean room = section.kind() == PathKind.LEVEL
                && section.widthM() == section.exitWidthM()
                && section.exitKind() != PathKind.LEVEL;
        double perS = room ? exitPerS : Math.min(exitPerS, flowPerS(section.kind(), section.widthM(), details.stair()));
        return new SfpeWay(
                k(section.kind(), details.stair()),
                details.closingLeaves() > 0 ? Math.min(perS, details.closingLeaves() * CLOSING_LEAF_PER_S) : perS);
    }

    double speedMPerS(double peoplePerM2) {
        return k * (1 - A_M2 * Math.max(FREE_DENSITY, Math.min(DENSEST, peoplePerM2)));
    }

    private static double k(PathKind kind, Stair.Build steps) {
        if (!kind.isStair()) {
            return LEVEL_K;
        }
        return steps.riserM() > 0 && steps.treadM() > 0
                ? Math.min(GREATEST_STAIR_K, 51.8 / 60 * Math.sqrt(steps.treadM() / steps.riserM()))
                : USUAL_STAIR_K;
    }

    private static double flowPerS(PathKind kind, double widthM, Stair.Build steps) {
        double layersM = kind.isStair()
                ? Math.max(DOOR_LAYERS_M, steps.handrailsM().getAsDouble() + HANDRAIL_LAYERS_M)
                : kind == PathKind.DOOR ? DOOR_LAYERS_M : CORRIDOR_LAYERS_M;
        return (kind.isStair() ? k(kind, steps) / (4 * A_M2) : LEVEL_PER_M_S)
                * Math.max(LEAST_EFFECTIVE_M, widthM - layersM);
    }
}
