package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.Evacuation;
import io.ifcegress.routing.internal.flow.IndividualFlow;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How long each hall takes to empty when everybody in the building sets off at once. */
final class HallTimes {
    private HallTimes() {}

    static void check(Traffic traffic, Audit audit) {
        Map<Integer, Limit> limits = new TreeMap<>();
        for (int space = 0; space < traffic.spaceCount(); space++) {
            int hall = space;
            if (traffic.plan.occupants(hall) > 0) {
                audit.limit(
                                Rule.HALL_TIME,
                                Case.in(traffic.space(hall)).with(Fact.PEOPLE, traffic.plan.occupants(hall)))
                        .ifPresent(limit -> limits.put(hall, limit));
            }
        }
        if (limits.isEmpty()) {
            return;
        }
        double[] emptyS = emptyS(traffic);
        limits.forEach((hall, limit) -> {
            Space room = traffic.space(hall);
            if (emptyS[hall] > limit.value()) {
                audit.breach("hall-time", Severity.ERROR, List.of(room.guid()), emptyS[hall], limit, room.label());
            }
        });
    }

    /** By space, when the last of its own people has left it. */
    private static double[] emptyS(Traffic traffic) {
        Evacuation run = Evacuation.of(traffic.plan, IndividualFlow.STANDARD, space -> 0);
        var emptyS = new double[traffic.spaceCount()];
        for (int walker = 0; walker < run.plan().scheme().walkers().size(); walker++) {
            int own = run.plan().start(walker).crossing().space();
            double leftS = run.crossingTimesS(walker).get(0);
            emptyS[own] = Math.max(emptyS[own], leftS);
        }
        return emptyS;
    }
}
