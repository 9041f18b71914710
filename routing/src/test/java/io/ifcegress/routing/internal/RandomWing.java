package io.ifcegress.routing.internal;

import static io.ifcegress.routing.internal.Sketch.OUTSIDE;

import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * Rooms on both sides of a way that runs east in three lengths of different widths. It ends in exits on both sides, in a
 * hall or in a T, so that streams share it and then part.
 */
final class RandomWing {
    private static final double LENGTH_M = 8;
    private static final int LENGTHS = 3;
    private static final SpaceUse[] USES = {SpaceUse.CORRIDOR, SpaceUse.CORRIDOR, SpaceUse.LOBBY, SpaceUse.UNKNOWN};

    final Sketch sketch = new Sketch();

    /** The space that the streams share, and lines across it from wall to wall. */
    final int way;

    final List<LineSegment> crossSections = new ArrayList<>();

    RandomWing(long seed) {
        var random = new SplittableRandom(seed);
        var halfM = new double[LENGTHS];
        boolean even = random.nextBoolean();
        Geometry floor = new GeometryFactory().createPolygon();
        for (int i = 0; i < LENGTHS; i++) {
            halfM[i] = even && i > 0 ? halfM[0] : 0.05 * random.nextInt(8, random.nextBoolean() ? 20 : 45);
            floor = floor.union(box(i * LENGTH_M, (i + 1) * LENGTH_M, halfM[i]));
            for (double alongM : new double[] {0.5, 5}) {
                double x = i * LENGTH_M + alongM;
                crossSections.add(new LineSegment(x, -halfM[i], x, halfM[i]));
            }
        }
        double eastM = LENGTHS * LENGTH_M;
        double endM = random.nextBoolean() ? 0 : 0.1 * random.nextInt(22, 80);
        double endHalfM = endM == 0 ? halfM[LENGTHS - 1] : random.nextInt(4, 9);
        floor = endM == 0 ? floor : floor.union(box(eastM, eastM + endM, endHalfM));
        way = sketch.room(
                USES[random.nextInt(USES.length)], random.nextInt(4) == 0 ? random.nextInt(60) : 0, (Polygon) floor);
        int most = random.nextBoolean() ? 40 : 200;
        for (int side : new int[] {-1, 1}) {
            sketch.wideDoor(way, OUTSIDE, eastM + endM - 1.1, side * endHalfM, 0.1 * random.nextInt(8, 21));
            for (int i = 0; i < LENGTHS; i++) {
                double x = i * LENGTH_M;
                double y = side * halfM[i];
                int room = sketch.room(SpaceUse.OFFICE, random.nextInt(most), x, y, x + LENGTH_M, y + side * 12);
                sketch.wideDoor(room, way, x + random.nextDouble(2, 3.5), y, 0.1 * random.nextInt(8, 19));
                if (i == 1 && random.nextInt(6) == 0) {
                    sketch.wideDoor(way, OUTSIDE, x + 6.5, y, 0.1 * random.nextInt(8, 15));
                }
            }
        }
    }

    private static Geometry box(double westM, double eastM, double halfM) {
        return new GeometryFactory().toGeometry(new Envelope(westM, eastM, -halfM, halfM));
    }
}
