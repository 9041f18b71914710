package io.ifcegress.rules.internal;

import io.ifcegress.routing.internal.graph.Segment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The choice that a ring of corridors gives. Round a ring, the shortest ways to two exits may start alike, and yet there
 * is another way to go. So a space offers a choice if one of its ways leads to a place that has one, and another leads
 * to an exit without coming back.
 */
final class Loops {
    /** A choice is passed on by one space in each round. Real rings have no more spaces on a side. */
    private static final int ROUNDS = 6;

    private final Traffic traffic;
    private final double choiceM;
    private final Set<Segment> exits = new HashSet<>();
    private final Map<Integer, List<Segment>> waysOut = new HashMap<>();
    private final Map<Segment, Double> beyondM = new HashMap<>();
    private final Map<Segment, Boolean> escapes = new HashMap<>();

    /**
     * Finds the rings of a wing that has several exits.
     *
     * @param sharedM from a threshold onwards, the common path if there were no ring
     * @param choiceM a common path no longer than this is a choice on the spot
     */
    Loops(Traffic traffic, Wing wing, ToDoubleFunction<Segment> sharedM, double choiceM) {
        this.traffic = traffic;
        this.choiceM = choiceM;
        wing.exits().forEach(exit -> exits.addAll(exit.crossings()));
        Set<Integer> members = new HashSet<>(wing.exits().size() < 2 ? List.of() : wing.spaces());
        for (int space : members) {
            waysOut.put(
                    space,
                    traffic.graph.crossingsOutOf(space).stream()
                            .filter(out -> exits.contains(out)
                                    || (members.contains(out.nextSpace()) && Wing.counts(traffic, out)))
                            .toList());
        }
        List<Segment> inner = wing.spaces().stream()
                .flatMap(space -> waysOutOf(space).stream())
                .filter(out -> !exits.contains(out))
                .toList();
        inner.forEach(out -> beyondM.put(out, sharedM.applyAsDouble(out)));
        boolean shortened = true;
        for (int round = 0; round < ROUNDS && shortened; round++) {
            Map<Segment, Double> next = new HashMap<>();
            for (Segment out : inner) {
                Segment back = traffic.graph.reversed(out);
                double throughM = beyondM(out) <= choiceM
                        ? beyondM(out)
                        : commonM(out.nextSpace(), onward -> traffic.graph.walkM(back, onward));
                if (throughM < beyondM(out) - 1e-6) {
                    next.put(out, throughM);
                }
            }
            beyondM.putAll(next);
            shortened = !next.isEmpty();
        }
    }

    /** From a threshold onwards; infinite for one that does not count. */
    double beyondM(Segment crossing) {
        return beyondM.getOrDefault(crossing, Double.POSITIVE_INFINITY);
    }

    /** From a place in a space, given by its walk to each way out. Infinite if no ring helps. */
    double commonM(int space, ToDoubleFunction<Segment> walkM) {
        double leastM = Double.POSITIVE_INFINITY;
        for (Segment one : waysOutOf(space)) {
            leastM = Math.min(leastM, walkM.applyAsDouble(one) + one.lengthM() + beyondM(one));
            for (Segment other : beyondM(one) <= choiceM ? waysOutOf(space) : List.<Segment>of()) {
                if (other.link() != one.link() && escapes.computeIfAbsent(other, this::escapes)) {
                    leastM = Math.min(
                            leastM,
                            Math.max(
                                                    0,
                                                    walkM.applyAsDouble(one)
                                                            + walkM.applyAsDouble(other)
                                                            - traffic.graph.walkM(one, other))
                                            / 2
                                    + beyondM(one));
                }
            }
        }
        return leastM;
    }

    private boolean escapes(Segment first) {
        Set<Integer> seen = new HashSet<>(List.of(first.space()));
        Deque<Segment> front = new ArrayDeque<>(List.of(first));
        while (!front.isEmpty()) {
            Segment way = front.remove();
            if (exits.contains(way)) {
                return true;
            } else if (seen.add(way.nextSpace())) {
                front.addAll(waysOutOf(way.nextSpace()));
            }
        }
        return false;
    }

    private List<Segment> waysOutOf(int space) {
        return waysOut.getOrDefault(space, List.of());
    }

    /** The ways out of a space that are exits, or lead straight to a choice. */
    List<Segment> freeWaysOutOf(int space) {
        return waysOutOf(space).stream()
                .filter(out -> exits.contains(out) || beyondM(out) <= choiceM)
                .toList();
    }
}
