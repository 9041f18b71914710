package io.ifcegress.rules.internal;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.routing.internal.EvacuationPlan.Load;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/** The clear width that each door and opening needs for those who pass. */
final class DoorWidths {
    /** The pieces of one open edge are parted by no more than a column. */
    private static final double PIECES_APART_M = 1;

    private final Traffic traffic;
    private final Audit audit;
    private final Map<Integer, Need> needs = new TreeMap<>();
    private final BitSet tooNarrow = new BitSet();

    private record Need(Limit limit, Load load) {}

    /**
     * The stair that brings people to a stairwell's exit.
     *
     * @param people those who come by it
     */
    record Flight(double widthM, double requiredM, int people) {
        static final Flight NONE = new Flight(0, 0, 0);
    }

    DoorWidths(Traffic traffic, Audit audit) {
        this.traffic = traffic;
        this.audit = audit;
    }

    void require(Load load, Flight flight) {
        if (traffic.ways.get(load.link()) instanceof Stair) {
            return;
        }
        audit.limit(Rule.DOOR_WIDTH, caseOf(load, flight))
                .map(limit -> limit.roundedUp(1000))
                .ifPresent(limit -> needs.merge(load.link(), new Need(limit, load), DoorWidths::greater));
    }

    @Nullable
    Limit limit(int link) {
        Need need = needs.get(link);
        return need == null ? null : need.limit();
    }

    boolean isWideEnough(int link) {
        Limit limit = limit(link);
        return limit == null || audit.isMet(limit, traffic.ways.clearWidthM(link));
    }

    boolean isTooNarrow(int door) {
        return tooNarrow.get(door);
    }

    /** The greatest shortfall comes first, since readers mend from the top. */
    void check() {
        needs.values().stream()
                .filter(need -> !isWideEnough(need.load().link()))
                .sorted(Comparator.comparingDouble(
                        need -> traffic.ways.clearWidthM(need.load().link())
                                - need.limit().value()))
                .forEach(need -> report(need.limit(), need.load()));
    }

    private void report(Limit limit, Load load) {
        int link = load.link();
        Link way = traffic.ways.get(link);
        double clearM = traffic.ways.clearWidthM(link);
        int inRoom = traffic.plan.occupants(load.space());
        String[] words = {
            traffic.ways.label(link), String.valueOf(load.people()), traffic.rooms(way), String.valueOf(inRoom)
        };
        boolean used = load.people() > 0;
        if (way instanceof Door) {
            tooNarrow.set(link, used);
            String key = !used
                    ? "door-width.empty"
                    : traffic.plan.peopleThrough(link) == 0
                            ? "door-width.shunned"
                            : limit.row().byOccupants && inRoom > load.people() ? "door-width.room" : "door-width";
            audit.breach(key, used ? Severity.ERROR : Severity.WARNING, List.of(way.guid()), clearM, limit, words);
        } else if (used) {

            audit.breach(
                    "passage-width",
                    isSure(way) ? Severity.ERROR : Severity.WARNING,
                    traffic.spaceGuids(way),
                    clearM,
                    limit,
                    words);
        }
    }

    /** An open edge can be found in pieces, and the floors that are found from walls have slivers, so their widths are less sure. */
    private boolean isSure(Link opening) {
        Set<Integer> sides =
                new HashSet<>(List.of(opening.from().space(), opening.to().space()));
        LineSegment threshold = Objects.requireNonNull(opening.threshold());
        return sides.stream()
                        .noneMatch(space -> space >= 0 && traffic.space(space).derived())
                && traffic.ways.building().passages().stream()
                        .noneMatch(other -> !other.equals(opening)
                                && sides.containsAll(
                                        List.of(other.from().space(), other.to().space()))
                                && other.threshold().distance(threshold) < PIECES_APART_M);
    }

    private static Need greater(Need a, Need b) {
        int order = Double.compare(a.limit().value(), b.limit().value());
        return order > 0 || (order == 0 && a.load().people() >= b.load().people()) ? a : b;
    }

    Case caseOf(Load load, Flight flight) {
        int ofOneStorey = traffic.storeyPeople(load.link());
        return Case.in(traffic.space(load.space()))
                .with(Fact.PEOPLE, load.people())
                .with(Fact.STOREY_PEOPLE, ofOneStorey == 0 ? load.people() : ofOneStorey)
                .with(Fact.OCCUPANTS, traffic.plan.occupants(load.space()))
                .with(Fact.EXITS, (double) traffic.outOf(load.space()).stream()
                        .filter(out -> out.people() > 0)
                        .count())
                .with(Fact.FLIGHT_WIDTH, flight.widthM())
                .with(Fact.FLIGHT_REQUIRED, flight.requiredM())
                .with(Fact.JOINING, flight.people() == 0 ? 0 : Math.max(0, load.people() - flight.people()))
                .with(Fact.IN_DWELLING, traffic.isWithinADwelling(traffic.ways.get(load.link())));
    }
}
