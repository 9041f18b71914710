package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Side;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The doors and openings that the codes do not count, and that nobody therefore takes in a fire: those of the wrong kind,
 * and those that are too narrow or too low.
 *
 * <p>There are two exceptions, for people who have no other way. They squeeze through a narrow or low way, at the rate
 * that its width allows. And a few people may leave their room, though not the building, by a sliding door.
 */
public final class UncountedWays {
    public static final UncountedWays NONE = new UncountedWays();

    /** The IBC admits a manual sliding door for this many (1010.1.2). It keeps a bedroom's pocket door from failing a house. */
    private static final int FEW_PEOPLE = 10;

    private final BitSet barredEnds = new BitSet();
    private final BitSet unusedLinks = new BitSet();
    private final BitSet excusedLinks = new BitSet();

    private UncountedWays() {}

    /** The function gives the people who cross each link when there is no fire. */
    public static UncountedWays of(EvacuationGraph graph, IntUnaryOperator peopleThrough) {
        Ways ways = graph.ways();
        var found = new UncountedWays();
        BitSet served = ways.fitlyReachableWithout(Routes.NONE);
        var usable = new BitSet();
        for (int end = 0; end < graph.endCount(); end++) {
            Segment crossing = graph.crossingFrom(end);
            int link = crossing.link();
            if (crossing.space() == Side.OUTSIDE || !ways.isUnfit(link)) {
                continue;
            }
            int people = peopleThrough.applyAsInt(link);
            if (served.get(crossing.space()) || (ways.isWrongKind(link) && !isExcused(graph, crossing, people))) {
                found.barredEnds.set(end);
                found.unusedLinks.set(link);
            } else {
                usable.set(link);
                found.excusedLinks.set(link, people > 0 && ways.isWrongKind(link));
            }
        }
        found.unusedLinks.andNot(usable);
        return found;
    }

    private static boolean isExcused(EvacuationGraph graph, Segment crossing, int people) {
        boolean slides = graph.ways().get(crossing.link()) instanceof Door door
                && door.operation().kind() == Door.Kind.SLIDING;
        return !graph.leavesBuilding(crossing) && people <= (slides ? FEW_PEOPLE : 0);
    }

    public boolean isEmpty() {
        return barredEnds.isEmpty();
    }

    /** The links that are taken in neither direction. */
    public IntStream unused() {
        return unusedLinks.stream();
    }

    /** The sliding doors that a few people do take. */
    public IntStream excused() {
        return excusedLinks.stream();
    }

    public boolean bars(Segment crossing) {
        return barredEnds.get(crossing.from());
    }
}
