package io.ifcegress.routing.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** One space's part in the graph: the ends of the links that open into it, and how far each spot is from each. */
final class Room {
    final Floor floor;
    final List<Integer> ends = new ArrayList<>();
    final List<Floor.Spot> endSpots = new ArrayList<>();
    final List<Floor.Field> fields = new ArrayList<>();

    /** The cells, among which people are spread, and then the rim. */
    final List<Floor.Spot> spots = new ArrayList<>();

    final int cellCount;

    /** For each end, the walk to it from each spot. */
    final List<double[]> distancesM = new ArrayList<>();

    Room(Polygon walkable) {
        floor = new Floor(walkable);
        spots.addAll(floor.cells());
        cellCount = spots.size();
        spots.addAll(floor.rim());
    }

    /** Returns the end's place among this room's ends. */
    int addEnd(int end, Coordinate point) {
        Floor.Spot spot = floor.spotAt(point);
        Floor.Field field = floor.fieldTo(spot);
        ends.add(end);
        endSpots.add(spot);
        fields.add(field);
        double[] walksM = new double[spots.size()];
        Arrays.setAll(walksM, i -> field.distanceFrom(spots.get(i)));
        distancesM.add(walksM);
        return ends.size() - 1;
    }
}
