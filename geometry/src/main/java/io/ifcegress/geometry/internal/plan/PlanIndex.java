package io.ifcegress.geometry.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds things by their extent in plan. Answers keep the order of the list, so no result depends on the tree. */
public final class PlanIndex<T> {
    private final List<T> all;
    private final STRtree tree = new STRtree();

    public PlanIndex(List<T> things, Function<T, Envelope> extent) {
        all = List.copyOf(things);
        for (int i = 0; i < all.size(); i++) {
            tree.insert(extent.apply(all.get(i)), i);
        }
        tree.build();
    }

    public List<T> all() {
        return all;
    }

    public List<T> near(Coordinate point, double marginM) {
        return near(new Envelope(point), marginM);
    }

    public List<T> near(Envelope extent, double marginM) {
        var search = new Envelope(extent);
        search.expandBy(marginM);
        List<Integer> places = new ArrayList<>();
        tree.query(search, place -> places.add((Integer) place));
        places.sort(null);
        List<T> found = new ArrayList<>(places.size());
        for (int place : places) {
            found.add(all.get(place));
        }
        return found;
    }
}
