package io.ifcegress.geometry.internal.zoning;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Link;
import io.ifcegress.geometry.internal.model.Side;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Which spaces people can step between. A zone is what stays joined when some kinds of link are left out. */
final class Neighbours {
    private final Map<Integer, List<Way>> outOf = new HashMap<>();

    /** @param next the space across the link, or {@link Side#OUTSIDE} */
    record Way(Link link, int next) {}

    Neighbours(Building building) {
        for (Link link : building.walkableLinks()) {
            add(link, link.from(), link.to());
            add(link, link.to(), link.from());
        }
    }

    List<Way> outOf(int space) {
        return outOf.getOrDefault(space, List.of());
    }

    /** A space, then those that the chosen ways lead to from it, nearest first. No way leads on through the outside. */
    List<Integer> joinedTo(int first, Predicate<Way> joins) {
        List<Integer> joined = new ArrayList<>(List.of(first));
        var seen = new BitSet();
        seen.set(first);
        for (int i = 0; i < joined.size(); i++) {
            for (Way way : outOf(joined.get(i))) {
                if (way.next() != Side.OUTSIDE && !seen.get(way.next()) && joins.test(way)) {
                    seen.set(way.next());
                    joined.add(way.next());
                }
            }
        }
        return joined;
    }

    private void add(Link link, Side from, Side to) {
        outOf.computeIfAbsent(from.space(), space -> new ArrayList<>()).add(new Way(link, to.space()));
    }
}
