package io.ifcegress.routing.internal.graph;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** One space's part in the graph: the ends of the links that open into it, and how far each spot is from each. */
final class Room {
    private static final double WIDEST_CORRIDOR_M = 3;

    final Floor floor;
    final List<Integer> ends = new ArrayList<>();
    final List<Floor.Spot> endSpots = new ArrayList<>();
    final List<Floor.Field> fields = new ArrayList<>();

    /** The cells among which people are spread, and then any others and the rim. */
    final List<Floor.Spot> spots = new ArrayList<>();

    final int cellCount;

    /** For each end, the walk to it from each spot. */
    final List<double[]> distancesM = new ArrayList<>();

    Room(Space space) {
        floor = space.interior().seats() > 0
                ? new Floor(space.walkable(), Areas.largest(space.footprint()))
                : new Floor(space.walkable());
        List<Floor.Spot> cells = floor.cells();
        Predicate<Floor.Spot> peopled = space.derived() ? onOpenFloor(space.walkable(), cells) : cell -> true;
        cells.stream().filter(peopled).forEach(spots::add);
        cellCount = spots.size();
        cells.stream().filter(peopled.negate()).forEach(spots::add);
        spots.addAll(floor.rim());
    }

    /**
     * A room that was found from walls takes in the corridors that open off it with no door. People stay in its open
     * parts, unless it is mostly corridor.
     */
    private static Predicate<Floor.Spot> onOpenFloor(Polygon walkable, List<Floor.Spot> cells) {
        var square = new BufferParameters(0, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
        Geometry core = BufferOp.bufferOp(Neck.withoutColumns(walkable), -WIDEST_CORRIDOR_M / 2, square);
        var open = new IndexedPointInAreaLocator(BufferOp.bufferOp(core, WIDEST_CORRIDOR_M / 2, square));
        Predicate<Floor.Spot> inOpen = cell -> open.locate(cell.point) != Location.EXTERIOR;
        return 2 * cells.stream().filter(inOpen).count() > cells.size() ? inOpen : cell -> true;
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
