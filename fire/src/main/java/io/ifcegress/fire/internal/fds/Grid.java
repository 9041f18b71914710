package io.ifcegress.fire.internal.fds;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.compartments.Part;
import io.ifcegress.fire.internal.exchange.Numbers;
import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;

/** FDS's cells. The plan is turned so that most walls lie along the axes, and the cells are counted from its corner. */
final class Grid {
    static final double CELL_M = 0.2;

    /** Open air round the building, so that what leaves a door does not meet a boundary at once. */
    private static final int MARGIN = 10;

    private static final int LONGEST_MESH = 64;
    private static final long MOST_CELLS = 100_000_000;

    final Box domain;
    final double degrees;
    private final AffineTransformation toCells;
    private final double baseZ;

    /** The cells of one mesh along each axis. */
    private final int[] mesh;

    Grid(List<Part> parts) {
        double sines = 0;
        double cosines = 0;
        for (Part part : parts) {
            for (LineSegment edge : Areas.edges(part.outline())) {
                sines += edge.getLength() * Math.sin(4 * edge.angle());
                cosines += edge.getLength() * Math.cos(4 * edge.angle());
            }
        }
        double angle = Math.atan2(sines, cosines) / 4;
        degrees = -Math.toDegrees(angle);
        toCells = AffineTransformation.rotationInstance(-angle).scale(1 / CELL_M, 1 / CELL_M);
        var plan = new Envelope();
        parts.forEach(
                part -> plan.expandToInclude(toCells.transform(part.outline()).getEnvelopeInternal()));
        toCells.translate(MARGIN - plan.getMinX(), MARGIN - plan.getMinY());
        baseZ = parts.stream()
                        .mapToDouble(part -> part.compartment().floorZ())
                        .min()
                        .orElseThrow()
                - CELL_M;
        double topZ = parts.stream()
                .mapToDouble(part -> part.compartment().ceilingZ())
                .max()
                .orElseThrow();
        double[] wanted = {
            plan.getWidth() + 2 * MARGIN, plan.getHeight() + 2 * MARGIN, (topZ - baseZ) / CELL_M + MARGIN / 2.0
        };
        if (wanted[0] * wanted[1] * wanted[2] > MOST_CELLS) {
            throw new BadInputException(
                    "fire.export.too-large",
                    Message.fixed(wanted[0] * wanted[1] * wanted[2] / 1e6, 0),
                    "" + MOST_CELLS / 1_000_000);
        }
        mesh = new int[3];
        int[] total = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            int count = (int) Math.ceil(wanted[axis] / LONGEST_MESH);
            mesh[axis] = smooth((int) Math.ceil(wanted[axis] / count));
            total[axis] = count * mesh[axis];
        }
        domain = new Box(0, total[0], 0, total[1], 0, total[2]);
    }

    /** FDS's pressure solver is fastest on sizes whose only factors are 2, 3 and 5. */
    private static int smooth(int least) {
        int rest = least;
        for (int factor : new int[] {2, 3, 5}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1 ? least : smooth(least + 1);
    }

    /** Of equal size, so that each process has the same work. */
    List<Box> meshes() {
        List<Box> meshes = new ArrayList<>();
        for (int z = 0; z < domain.z2(); z += mesh[2]) {
            for (int y = 0; y < domain.y2(); y += mesh[1]) {
                for (int x = 0; x < domain.x2(); x += mesh[0]) {
                    meshes.add(new Box(x, x + mesh[0], y, y + mesh[1], z, z + mesh[2]));
                }
            }
        }
        return meshes;
    }

    Geometry inCells(Geometry plan) {
        return toCells.transform(plan);
    }

    Coordinate inCells(Coordinate point) {
        return toCells.transform(point, new Coordinate());
    }

    /** The cell boundary nearest to a height. */
    int level(double z) {
        return (int) Math.round((z - baseZ) / CELL_M);
    }

    /** The cells that an outline in cells touches, between two levels. */
    static Box around(Envelope extent, int low, int high) {
        return new Box(
                (int) Math.floor(extent.getMinX()),
                (int) Math.ceil(extent.getMaxX()),
                (int) Math.floor(extent.getMinY()),
                (int) Math.ceil(extent.getMaxY()),
                low,
                high);
    }

    static String xb(Box box) {
        return "XB=" + metres(box.x1(), box.x2(), box.y1(), box.y2(), box.z1(), box.z2());
    }

    static String metres(double... cells) {
        return Arrays.stream(cells)
                .mapToObj(each -> Numbers.plain(each * CELL_M))
                .collect(Collectors.joining(","));
    }
}
