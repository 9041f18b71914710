package io.ifcegress.fire.internal.fds;

import io.ifcegress.fire.internal.compartments.Opening;
import io.ifcegress.fire.internal.compartments.Part;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/**
 * An opening as cells.
 *
 * @param gap one cell of its width at the floor, which stands for what leaks past a shut door
 * @param leaf all the rest of it
 */
record Doorway(Opening opening, List<Box> gap, List<Box> leaf) {
    /** Far enough to pass the solid that is put round the building. */
    private static final int OUTWARDS = Solids.SHELL + 2;

    static Doorway of(Opening opening, List<Part> parts, Grid grid) {
        WallVent vent = opening.vent();
        Geometry from = grid.inCells(parts.get(vent.from()).outline());
        Geometry to = vent.to() == Network.OUTSIDE
                ? null
                : grid.inCells(parts.get(vent.to()).outline());
        LineSegment threshold = opening.threshold();
        LineSegment line = threshold != null
                ? new LineSegment(grid.inCells(threshold.p0), grid.inCells(threshold.p1))
                : nearestEdge(from, to == null ? from : to);
        Coordinate middle = line.midPoint();
        int cells = (int) Math.max(1, Math.round(vent.widthM() / Grid.CELL_M));
        double half = (threshold != null ? cells : Math.min(cells, line.getLength())) / (2 * line.getLength());
        line = new LineSegment(line.pointAlong(0.5 - half), line.pointAlong(0.5 + half));
        if (Areas.distanceM(from, line.pointAlongOffset(0.5, 2))
                > Areas.distanceM(from, line.pointAlongOffset(0.5, -2))) {
            line.reverse();
        }
        double inwards = Areas.distanceM(from, middle) + 1.5;
        double outwards = to == null ? inwards + OUTWARDS : Areas.distanceM(to, middle) + 1.5;
        int sill = grid.level(vent.sillZ());
        int top = Math.max(sill + 2, grid.level(vent.topZ()));
        // A hair's shift keeps the cells' centres off the outline of a door that is centred on one.
        var first = new LineSegment(line.pointAlong(1e-4), line.pointAlong(1 / line.getLength() + 1e-4));
        List<Box> whole = cells(new LineSegment(first.p0, line.pointAlong(1 + 1e-4)), inwards, outwards, sill, top);
        List<Box> gap = cells(first, inwards, outwards, sill, sill + 1);
        List<Box> leaf = whole.stream()
                .flatMap(box -> box.cover((x, y, z) -> gap.stream().noneMatch(open -> open.holds(x, y, z))).stream())
                .toList();
        return new Doorway(opening, gap, leaf);
    }

    List<Box> whole() {
        return Stream.concat(gap.stream(), leaf.stream()).toList();
    }

    /** For an opening that has no place: the edge of one room that runs nearest to the other. */
    private static LineSegment nearestEdge(Geometry from, Geometry to) {
        Geometry smaller = from.getArea() <= to.getArea() ? from : to;
        Geometry larger = from.getArea() <= to.getArea() ? to : from;
        return Collections.min(
                Areas.edges(smaller).stream()
                        .filter(edge -> edge.getLength() > 0)
                        .toList(),
                Comparator.comparingDouble(edge -> Areas.distanceM(larger, edge.midPoint()) + 1 / edge.getLength()));
    }

    /** The first room lies to the line's left. */
    private static List<Box> cells(LineSegment line, double left, double right, int low, int high) {
        Geometry strip = Areas.ring(List.of(
                line.pointAlongOffset(0, left),
                line.pointAlongOffset(0, -right),
                line.pointAlongOffset(1, -right),
                line.pointAlongOffset(1, left)));
        return Solids.cellsOf(strip, low, high);
    }
}
