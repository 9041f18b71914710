package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.graph.Segment;
import io.ifcegress.routing.internal.graph.Start;
import io.ifcegress.routing.internal.graph.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rooms of one storey that are joined without passing a stairwell or the open air. The codes' "storey" is this, so
 * that the stair of one section of a block does not count for the next.
 */
record Wing(List<Integer> spaces, List<Wing.Exit> exits) {
    /**
     * A storey exit: a way outside, a stairwell with all its doors, or an open stair.
     *
     * @param beyondM what remains to be walked from an open stair's first step to a stairwell or the outside
     */
    record Exit(List<Segment> crossings, double beyondM) {}

    /** Those in which somebody is, or through which somebody passes. */
    static List<Wing> allOf(Traffic traffic, Stairwells wells) {
        List<Wing> wings = new ArrayList<>();
        var seen = new BitSet();
        for (int first = 0; first < traffic.spaceCount(); first++) {
            if (!seen.get(first) && traffic.peopleLeaving(first) > 0 && isFloor(traffic, wells, first)) {
                List<Integer> spaces = new ArrayList<>(List.of(first));
                var members = new BitSet();
                members.set(first);
                for (int i = 0; i < spaces.size(); i++) {
                    for (Segment out : traffic.graph.crossingsOutOf(spaces.get(i))) {
                        int next = out.nextSpace();
                        if (isFloor(traffic, wells, next)
                                && !members.get(next)
                                && traffic.space(next).storey()
                                        == traffic.space(first).storey()
                                && !wells.shelters(out)) {
                            members.set(next);
                            spaces.add(next);
                        }
                    }
                }
                seen.or(members);
                wings.add(new Wing(spaces, exits(traffic, wells, members)));
            }
        }
        return wings;
    }

    /** Whether a way counts: routes take it, or it is fit and leads into nobody's room. */
    static boolean counts(Traffic traffic, Segment crossing) {
        if (traffic.isTaken(crossing)) {
            return true;
        }
        Space next = crossing.leadsOutside() ? null : traffic.space(crossing.nextSpace());
        return !traffic.ways.isUnfit(crossing.link())
                && (next == null
                        || next.outdoor()
                        || next.use().isCirculation()
                        || next.use() == SpaceUse.UNKNOWN
                        || next.use() == SpaceUse.WAITING
                        || !(traffic.ways.get(crossing.link()) instanceof Door));
    }

    private static boolean isFloor(Traffic traffic, Stairwells wells, int space) {
        return space >= 0 && !wells.holds(space) && !traffic.space(space).outdoor();
    }

    private static List<Exit> exits(Traffic traffic, Stairwells wells, BitSet members) {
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
                    int key = wells.holds(out.nextSpace()) ? firstClimbOrLast(route) : out.link();
                    exits.computeIfAbsent(key, absent -> new Exit(new ArrayList<>(), beyondM(wells, route)))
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
                && (Math.min(upM, downM) < Stairwells.LEAST_RISE_M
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

    private static double beyondM(Stairwells wells, List<Trail> route) {
        double lengthM = 0;
        for (Trail part : route) {
            lengthM += part.walkM();
            if (wells.shelters(part.crossing())) {
                return lengthM + (part.crossing().isClimb() ? part.crossing().lengthM() : 0);
            }
            lengthM += part.crossing().lengthM();
        }
        return lengthM;
    }
}
