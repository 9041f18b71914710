package io.ifcegress.routing.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one section fared in a run.
 *
 * @param firstS when the first person left it
 * @param lastS when the last did
 */
public record SectionTimes(
        Scheme.Section section,
        int people,
        double firstS,
        double lastS,
        double queueS,
        Flow.@Nullable Working working) {

    /** The sections that somebody passes, in the scheme's order. */
    public static List<SectionTimes> of(Scheme scheme, Flow flow) {
        var people = new int[scheme.sections().size()];
        var firstS = new double[people.length];
        var lastS = new double[people.length];
        Arrays.fill(firstS, Double.POSITIVE_INFINITY);
        for (int walker = 0; walker < scheme.walkers().size(); walker++) {
            List<Scheme.Leg> route = scheme.walkers().get(walker).probe() ? List.of() : scheme.route(walker);
            for (int step = 0; step < route.size(); step++) {
                int section = route.get(step).section();
                people[section]++;
                firstS[section] = Math.min(firstS[section], flow.leftS(walker, step));
                lastS[section] = Math.max(lastS[section], flow.leftS(walker, step));
            }
        }
        List<SectionTimes> times = new ArrayList<>();
        for (int i = 0; i < people.length; i++) {
            if (people[i] > 0) {
                times.add(new SectionTimes(
                        scheme.sections().get(i),
                        people[i],
                        firstS[i],
                        lastS[i],
                        flow.queueS(i),
                        flow.working(i).orElse(null)));
            }
        }
        return times;
    }
}
