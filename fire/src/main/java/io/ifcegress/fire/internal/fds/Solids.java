package io.ifcegress.fire.internal.fds;

import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Opening;
import io.ifcegress.fire.internal.compartments.Part;
import io.ifcegress.fire.internal.network.FloorVent;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * A building as cells: each is a compartment's gas, solid, or open air. Walls are whatever lies between and round the
 * rooms, so a room is sealed whether or not the model's own walls close.
 */
final class Solids {
    /** The thickness in cells of what is put round every room. */
    static final int SHELL = 2;

    private static final int NONE = -1;

    final Grid grid;
    final List<Doorway> doorways = new ArrayList<>();
    final List<Box> wells = new ArrayList<>();

    private final List<Part> parts;
    private final Box domain;
    private final int[] owner;
    private final BitSet solid = new BitSet();
    private final List<Box> extents = new ArrayList<>();

    /** Pairs of spaces with no wall between them. */
    private final Set<List<Integer>> joined = new HashSet<>();

    Solids(Compartments rooms) {
        parts = rooms.parts();
        grid = new Grid(parts);
        domain = grid.domain;
        owner = new int[(int) domain.cells()];
        Arrays.fill(owner, NONE);
        parts.forEach(part -> extents.add(
                Grid.around(grid.inCells(part.outline()).getEnvelopeInternal(), floor(part), ceiling(part))));
        // Where rooms overlap, the smaller is within the larger.
        IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -parts.get(i).outline().getArea()))
                .forEach(this::addRoom);
        for (Opening opening : rooms.openings()) {
            addOpening(opening);
        }
        rooms.wells().forEach(this::addWell);
        domain.all((x, y, z) -> {
            int above = owner(x, y, z + 1);
            int here = owner(x, y, z);
            if (here != NONE
                    && above != NONE
                    && parts.get(above).space() != parts.get(here).space()) {
                owner[domain.index(x, y, z)] = NONE;
            }
            return true;
        });
    }

    int floor(Part part) {
        return grid.level(part.compartment().floorZ());
    }

    private int ceiling(Part part) {
        return Math.max(floor(part) + 3, grid.level(part.compartment().ceilingZ()));
    }

    /** The cells whose centres lie in an outline. */
    static List<Box> cellsOf(Geometry outline, int low, int high) {
        if (outline.isEmpty()) {
            return List.of();
        }
        var locator = new IndexedPointInAreaLocator(outline);
        return Grid.around(outline.getEnvelopeInternal(), 0, 1)
                .cover((x, y, z) -> locator.locate(new Coordinate(x + 0.5, y + 0.5)) != Location.EXTERIOR)
                .stream()
                .map(box -> box.between(low, high))
                .toList();
    }

    private void addRoom(int index) {
        Part part = parts.get(index);
        for (Box box : cellsOf(grid.inCells(part.outline()), floor(part), ceiling(part))) {
            box.all((x, y, z) -> {
                owner[domain.index(x, y, z)] = index;
                return true;
            });
            encase(box);
        }
    }

    private void encase(Box box) {
        box.grown(SHELL).all((x, y, z) -> {
            if (domain.holds(x, y, z)) {
                solid.set(domain.index(x, y, z));
            }
            return true;
        });
    }

    private void addOpening(Opening opening) {
        WallVent vent = opening.vent();
        int from = parts.get(vent.from()).space();
        int to = vent.to() == Network.OUTSIDE ? NONE : parts.get(vent.to()).space();
        if (opening.threshold() == null && opening.door() == Opening.NO_DOOR) {
            joined.addAll(List.of(List.of(from, to), List.of(to, from)));
        }
        if (from != to) {
            Doorway doorway = Doorway.of(opening, parts, grid);
            doorways.add(doorway);
            if (to != NONE) {
                doorway.whole().forEach(this::encase);
            }
        }
    }

    /** A well is a square of its area, cut to where the two rooms lie one over the other. */
    private void addWell(FloorVent well) {
        Part below = parts.get(well.below());
        Part above = parts.get(well.above());
        Geometry shared = grid.inCells(Areas.common(below.outline(), above.outline()));
        // Rooms that do not overlap are joined through the ceiling void, where their outlines come nearest.
        Geometry plan = shared.getArea() >= 9
                ? shared
                : Areas.common(
                        Areas.grown(grid.inCells(below.outline()), 8), Areas.grown(grid.inCells(above.outline()), 8));
        if (plan.isEmpty()) {
            return;
        }
        Coordinate middle = plan.getInteriorPoint().getCoordinate();
        double half = Math.sqrt(well.areaM2()) / Grid.CELL_M / 2;
        Geometry square = Areas.FACTORY.toGeometry(
                new Envelope(middle.x - half, middle.x + half, middle.y - half, middle.y + half));
        int low = Math.min(ceiling(below), floor(above)) - 2;
        for (Box box : cellsOf(Areas.common(square, plan), low, floor(above) + 1)) {
            wells.add(box);
            encase(box);
        }
    }

    int owner(int x, int y, int z) {
        return domain.holds(x, y, z) ? owner[domain.index(x, y, z)] : NONE;
    }

    /** Before any opening is cut. */
    boolean isSolid(int x, int y, int z) {
        return domain.holds(x, y, z) && solid.get(domain.index(x, y, z)) && owner(x, y, z) == NONE;
    }

    /** Whether a cell is solid and stays so, as what lies behind a burner or a grille must. */
    boolean staysSolid(int x, int y, int z) {
        return isSolid(x, y, z)
                && wells.stream().noneMatch(well -> well.holds(x, y, z))
                && doorways.stream()
                        .flatMap(doorway -> doorway.whole().stream())
                        .noneMatch(hole -> hole.holds(x, y, z));
    }

    /** The cells within which a compartment lies. */
    Box extent(int compartment) {
        return extents.get(compartment);
    }

    /** A compartment's cell at a level that is nearest to a point in cells; empty if it has none there. */
    Optional<Box> nearest(int compartment, Coordinate point, int level, Box.Cells allowed) {
        Box extent = extent(compartment);
        return IntStream.range(extent.x1(), extent.x2())
                .boxed()
                .flatMap(x -> IntStream.range(extent.y1(), extent.y2())
                        .mapToObj(y -> new Box(x, x + 1, y, y + 1, level, level + 1)))
                .filter(cell ->
                        owner(cell.x1(), cell.y1(), level) == compartment && allowed.has(cell.x1(), cell.y1(), level))
                .min(Comparator.comparingDouble(
                        cell -> point.distance(new Coordinate(cell.x1() + 0.5, cell.y1() + 0.5))));
    }

    /** For a room that has no cell of its own, since it is a sliver or others cover it: the nearest of any room. */
    Optional<Box> gasAt(Coordinate point, int level) {
        return IntStream.range(0, parts.size())
                .filter(i -> extent(i).grown(5).holds((int) point.x, (int) point.y, level))
                .mapToObj(i -> nearest(i, point, level, (x, y, z) -> true))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(
                        cell -> point.distance(new Coordinate(cell.x1() + 0.5, cell.y1() + 0.5))));
    }

    /** The solid cells, and a sheet wherever a wall between two rooms is thinner than a cell. */
    List<Box> obstructions() {
        List<Box> boxes = new ArrayList<>(domain.cover(this::isSolid));
        for (Box run : domain.cover((x, y, z) -> isWalled(owner(x, y, z), owner(x - 1, y, z)))) {
            IntStream.range(run.x1(), run.x2())
                    .forEach(x -> boxes.add(new Box(x, x, run.y1(), run.y2(), run.z1(), run.z2())));
        }
        for (Box run : domain.cover((x, y, z) -> isWalled(owner(x, y, z), owner(x, y - 1, z)))) {
            IntStream.range(run.y1(), run.y2())
                    .forEach(y -> boxes.add(new Box(run.x1(), run.x2(), y, y, run.z1(), run.z2())));
        }
        return boxes;
    }

    private boolean isWalled(int one, int other) {
        if (one == NONE || other == NONE || one == other) {
            return false;
        }
        int first = parts.get(one).space();
        int second = parts.get(other).space();
        return first != second && !joined.contains(List.of(first, second));
    }
}
