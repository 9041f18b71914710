package io.ifcegress.routing.internal;

import io.ifcegress.routing.internal.flow.Flow;
import io.ifcegress.routing.internal.flow.FlowModel;
import io.ifcegress.routing.internal.flow.Scheme;
import io.ifcegress.routing.internal.flow.SectionTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan carried out: when everyone passed each place. Times are seconds from ignition. */
public final class Evacuation {
    private final EvacuationPlan plan;
    private final FlowModel model;
    private final IntToDoubleFunction startOfSpaceS;
    private final Flow flow;
    private final double[] startS;
    private final double[] lastOutS;
    private final double[] queueS;

    /** Told of each space on a walker's route, and when they left it. */
    public interface Passing {
        void left(int space, double timeS);
    }

    /** The function gives t_нэ for each space. The result's plan has the routes that were taken in the end. */
    public static Evacuation of(EvacuationPlan plan, FlowModel model, IntToDoubleFunction startOfSpaceS) {
        return new Evacuation(plan, model, startOfSpaceS).turnedBy(Map.of());
    }

    /**
     * The same evacuation as spaces become untenable at the given times. People turn away from them. Those who are in
     * one, or have no way left, are caught, and count as stranded in the space that they started in.
     */
    public Evacuation turnedBy(Map<Integer, Double> struckS) {
        var diversions = new Diversions(plan.population().blockages(), struckS);
        Evacuation run = this;
        for (Optional<List<Evacuee>> turned = diversions.after(run);
                turned.isPresent();
                turned = diversions.after(run)) {
            run = new Evacuation(run.plan.with(turned.get()), model, startOfSpaceS);
        }
        return run;
    }

    private Evacuation(EvacuationPlan plan, FlowModel model, IntToDoubleFunction startOfSpaceS) {
        this.plan = plan;
        this.model = model;
        this.startOfSpaceS = startOfSpaceS;
        startS = new double[plan.scheme().walkers().size()];
        Arrays.setAll(
                startS,
                walker -> startOfSpaceS.applyAsDouble(plan.evacuee(walker).space())
                        * plan.evacuee(walker).lateness());
        flow = model.run(plan.scheme(), startS);
        lastOutS = new double[plan.building().spaces().size()];
        Arrays.fill(lastOutS, Double.NEGATIVE_INFINITY);
        for (int walker = 0; walker < startS.length; walker++) {
            if (!plan.scheme().walkers().get(walker).probe()) {
                int space = plan.start(walker).crossing().space();
                lastOutS[space] = Math.max(lastOutS[space], flow.outsideS(walker));
            }
        }
        queueS = new double[plan.routes().graph().ways().count()];
        for (int section = 0; section < plan.scheme().sections().size(); section++) {
            SchemeCutter.Draft draft = plan.draft(section);
            if (draft.role == SchemeCutter.Role.TO_LINK || draft.role == SchemeCutter.Role.CLIMB) {
                queueS[draft.crossing.link()] = Math.max(queueS[draft.crossing.link()], flow.queueS(section));
            }
        }
    }

    public EvacuationPlan plan() {
        return plan;
    }

    /** When the last of a space's people is outside; null if it has none, or they have no way out. */
    public @Nullable Double lastOutS(int space) {
        return Double.isFinite(lastOutS[space]) ? lastOutS[space] : null;
    }

    /** When the last person is outside; 0 if nobody moves. */
    public double lastOutS() {
        return Arrays.stream(lastOutS).reduce(0, Math::max);
    }

    /** t_ск, the longest that a jam stands in one place. */
    public double congestionS() {
        return IntStream.range(0, startS.length).mapToDouble(flow::longestJamS).reduce(0, Math::max);
    }

    public double queueS(int link) {
        return queueS[link];
    }

    public List<SectionTimes> sectionTimes() {
        return SectionTimes.of(plan.scheme(), flow);
    }

    /** When a walker entered each link of their route. */
    public List<Double> crossingTimesS(int walker) {
        List<Scheme.Leg> route = plan.scheme().route(walker);
        return IntStream.range(0, route.size())
                .filter(step -> plan.draft(route.get(step).section()).role == SchemeCutter.Role.TO_LINK)
                .mapToObj(step -> flow.leftS(walker, step))
                .toList();
    }

    /** When people pass each of some links. The imagined person of an empty space opens no door. */
    public Map<Integer, List<Double>> passingsS(IntPredicate wanted) {
        Map<Integer, List<Double>> passings = new TreeMap<>();
        for (int walker = 0; walker < startS.length; walker++) {
            List<Scheme.Leg> route = plan.scheme().walkers().get(walker).probe()
                    ? List.of()
                    : plan.scheme().route(walker);
            for (int step = 0; step < route.size(); step++) {
                SchemeCutter.Draft draft = plan.draft(route.get(step).section());
                if (draft.role == SchemeCutter.Role.TO_LINK && wanted.test(draft.crossing.link())) {
                    passings.computeIfAbsent(draft.crossing.link(), link -> new ArrayList<>())
                            .add(flow.leftS(walker, step));
                }
            }
        }
        return passings;
    }

    public double startS(int walker) {
        return startS[walker];
    }

    public double outsideS(int walker) {
        return flow.outsideS(walker);
    }

    public double longestJamS(int walker) {
        return flow.longestJamS(walker);
    }

    public void follow(int walker, Passing passing) {
        List<Scheme.Leg> legs = plan.scheme().legs();
        int step = 0;
        for (int leg = plan.scheme().walkers().get(walker).firstLeg();
                leg != Scheme.OUTSIDE;
                leg = legs.get(leg).next()) {
            passing.left(plan.spaceOf(legs.get(leg).section()), flow.leftS(walker, step++));
        }
    }
}
