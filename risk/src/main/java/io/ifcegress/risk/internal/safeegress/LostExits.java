package io.ifcegress.risk.internal.safeegress;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.routing.internal.graph.Ways;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the loss of one way out does. */
public final class LostExits {
    /** C/VM2 lets one route serve this many people. */
    private static final int ON_ONE_ROUTE = 50;

    /** And one protected stair this many, or with sprinklers the second figure. */
    private static final int ON_ONE_STAIR = 150;

    private static final int ON_ONE_SPRINKLERED_STAIR = 250;

    private LostExits() {}

    /** The widest way to the outside whose loss strands nobody, and of equals the busiest; {@link Routes#NONE} if there is none. */
    static int largest(EvacuationPlan plan) {
        Ways ways = plan.routes().graph().ways();
        return plan.loads().stream()
                .filter(load -> load.leadsOutside() && load.people() > 0)
                .sorted(Comparator.comparingLong(
                                (EvacuationPlan.Load load) -> -Math.round(100 * ways.clearWidthM(load.link())))
                        .thenComparingInt(load -> -load.people()))
                .filter(load -> ways.reachableWithoutLink(load.link()).get(load.space()))
                .mapToInt(EvacuationPlan.Load::link)
                .findFirst()
                .orElse(Routes.NONE);
    }

    /** C/VM2's blocked exit, which needs no fire model. Only the place that cuts off the most people is reported. */
    public static Optional<Finding> ofSingleRoutes(EvacuationPlan plan, boolean sprinklered) {
        Ways ways = plan.routes().graph().ways();
        List<Space> spaces = plan.building().spaces();
        Finding worst = null;
        int most = 0;
        for (EvacuationPlan.Load load : plan.loads()) {
            boolean stair = ways.zoning().isEnclosedStairwell(load.space())
                    || ways.zoning().isEnclosedStairwell(load.nextSpace());
            int allowed = !stair ? ON_ONE_ROUTE : sprinklered ? ON_ONE_SPRINKLERED_STAIR : ON_ONE_STAIR;
            if (load.people() > allowed) {
                BitSet left = ways.reachableWithoutLink(load.link());
                int cutOff = IntStream.range(0, spaces.size())
                        .filter(space -> plan.hasWayOut(space) && !left.get(space))
                        .map(plan::occupants)
                        .sum();
                if (cutOff > Math.max(allowed, most)) {
                    most = cutOff;
                    worst = Finding.of(
                                    "risk.blocked-exit",
                                    Severity.ERROR,
                                    List.of(
                                            spaces.get(load.space()).guid(),
                                            ways.get(load.link()).guid()),
                                    ways.label(load.link()),
                                    spaces.get(load.space()).label(),
                                    "" + cutOff,
                                    "" + allowed)
                            .measuring(cutOff, allowed, "people");
                }
            }
        }
        return Optional.ofNullable(worst);
    }
}
