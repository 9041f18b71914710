package io.ifcegress.routing.internal.flow;

/**
 * The individual-flow model of Order 382, appendix 3: each person walks at the speed that the density just ahead
 * allows. Formula numbers in this package are those of Belyakin's guide (Kurgan, 2019).
 *
 * @param speedFactor how much faster than the order's everyone is
 */
public record IndividualFlow(double stepS, double speedFactor) implements FlowModel {
    public static final IndividualFlow STANDARD = new IndividualFlow(0.2);

    public IndividualFlow(double stepS) {
        this(stepS, 1);
    }

    @Override
    public Flow run(Scheme scheme, double[] startS) {
        return simulate(scheme, startS).crowd;
    }

    Simulation simulate(Scheme scheme, double[] startS) {
        return new Simulation(
                        scheme, startS, (profile, kind) -> profile.law(kind).scaled(speedFactor), Pace.BY_GROUP)
                .toTheEnd(stepS);
    }
}
