package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One {@linkplain Zoning#wingOf wing} of a storey, and the ways out of it that count. */
record Wing(List<Integer> spaces, List<Wing.Exit> exits) {
    /**
     * A storey exit: a way outside, a stairwell with all its doors, or an open stair.
     *
     * @param beyondM what remains to be walked from an open stair's first step to a stairwell or the outside
     * @param firstFlight the link of the first stair on its way, if it has one */
    record Exit(List<Segment> crossings, double beyondM, int firstFlight) {}

    /** Those in which somebody is, or through which somebody passes. */
    static List<Wing> allOf(Traffic traffic) {
        List<Wing> wings = new ArrayList<>();
        var seen = new BitSet();
        for (int first = 0; first < traffic.spaceCount(); first++) {
            List<Integer> spaces =
                    seen.get(first) || traffic.peopleLeaving(first) == 0 ? List.of() : traffic.zoning.wingOf(first);
            if (!spaces.isEmpty()) {
                var members = new BitSet();
                spaces.forEach(members::set);
                seen.or(members);
                wings.add(new Wing(spaces, exits(traffic, members)));
            }
        }
        return wings;
    }

    /** Whether a way counts: routes take it, or it is fit and leads into nobody's room. */
    static boolean counts(Traffic traffic, Segment crossing) {
        return traffic.isTaken(crossing)
                || (!traffic.ways.isUnfit(crossing.link()) && !traffic.ways.leadsIntoARoom(crossing));
    }

    private static List<Exit> exits(Traffic traffic, BitSet members) {
        Map<Integer, Exit> exits = new LinkedHashMap<>();
        for (int space : members.stream().toArray()) {
            for (Segment out : traffic.graph.crossingsOutOf(space)) {
                if ((!out.leadsOutside() && members.get(out.nextSpace())) || !counts(traffic, out)) {
                    continue;
                }
                List<Trail> route =
                        traffic.plan.routes().trail(new Start(0, out, 0, 0, 0)).onwards();
                if (leadsAway(traffic, route, members)) {
                    // Two doors into one stair are one exit, and so are the pieces of one opening.
                    int key =
                            traffic.zoning.isEnclosedStairwell(out.nextSpace()) ? firstClimbOrLast(route) : out.link();
                    exits.computeIfAbsent(
                                    key,
                                    absent -> new Exit(
                                            new ArrayList<>(),
                                            beyondM(traffic, route),
                                            route.stream()
                                                    .map(Trail::crossing)
                                                    .filter(Segment::isClimb)
                                                    .map(Segment::link)
                                                    .findFirst()
                                                    .orElse(Segment.NO_LINK)))
                            .crossings()
                            .add(out);
                }
            }
        }
        return List.copyOf(exits.values());
    }

    /** The route gets outside, does not come back, and does not go up to come down again. */
    private static boolean leadsAway(Traffic traffic, List<Trail> route, BitSet members) {
        double upM = 0;
        double downM = 0;
        for (Trail part : route) {
            int next = part.crossing().nextSpace();
            if (next >= 0 && members.get(next)) {
                return false;
            }
            double riseM = next < 0
                    ? 0
                    : traffic.space(next).floorZ()
                            - traffic.space(part.crossing().space()).floorZ();
            upM += Math.max(0, riseM);
            downM += Math.max(0, -riseM);
        }
        return route.get(route.size() - 1).crossing().leadsOutside()
                && (Math.min(upM, downM) < Zoning.LEAST_STOREY_RISE_M
                        || traffic.isTaken(route.get(0).crossing()));
    }

    private static int firstClimbOrLast(List<Trail> route) {
        return route.stream()
                .map(Trail::crossing)
                .filter(Segment::isClimb)
                .findFirst()
                .orElse(route.get(route.size() - 1).crossing())
                .link();
    }

    private static double beyondM(Traffic traffic, List<Trail> route) {
        double lengthM = 0;
        for (Trail part : route) {
            lengthM += part.walkM();
            if (traffic.shelters(part.crossing())) {
                return lengthM + (part.crossing().isClimb() ? part.crossing().lengthM() : 0);
            }
            lengthM += part.crossing().lengthM();
        }
        return lengthM;
    }
}
