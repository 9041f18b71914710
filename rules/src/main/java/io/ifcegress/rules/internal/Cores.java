package io.ifcegress.rules.internal;

import io.ifcegress.geometry.internal.plan.Areas;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The choice that a ring gives where it is drawn as one space round a core. If one place on the ring lies between two
 * exits, the exits join it at different places, and so everybody who reaches the ring can go either way.
 */
final class Cores {
    /** Round a smaller obstacle the two ways lie so near that one fire takes both. */
    private static final double LEAST_OUTLINE_M = 16;

    private static final double STEP_M = 0.25;

    private final List<PreparedGeometry> rings = new ArrayList<>();

    /** The function gives, for a space, its places that lie between two exits. */
    Cores(Traffic traffic, Wing wing, IntFunction<List<Coordinate>> betweenExits) {
        for (int space : wing.exits().size() < 2 ? List.<Integer>of() : wing.spaces()) {
            Polygon floor = traffic.space(space).walkable();
            for (int i = 0; traffic.zoning.isCirculation(space) && i < floor.getNumInteriorRing(); i++) {
                if (floor.getInteriorRingN(i).getLength() >= LEAST_OUTLINE_M) {
                    PreparedGeometry ring = PreparedGeometryFactory.prepare(
                            Areas.common(floor, floor.getInteriorRingN(i).buffer(traffic.graph.floorWidthM(space))));
                    if (betweenExits.apply(space).stream().anyMatch(place -> holds(ring, place))) {
                        rings.add(ring);
                    }
                }
            }
        }
    }

    /** The common path along a way out, cut short where that reaches a ring. */
    double commonM(double withoutRingM, Supplier<List<Coordinate>> way) {
        if (rings.isEmpty() || !Double.isFinite(withoutRingM)) {
            return withoutRingM;
        }
        List<Coordinate> line = way.get();
        double walkedM = 0;
        for (int i = 1; i < line.size() && walkedM < withoutRingM; i++) {
            var stride = new LineSegment(line.get(i - 1), line.get(i));
            for (int step = 0; step * STEP_M < stride.getLength(); step++) {
                Coordinate place = stride.pointAlong(step * STEP_M / stride.getLength());
                if (rings.stream().anyMatch(ring -> holds(ring, place))) {
                    return Math.min(withoutRingM, walkedM + step * STEP_M);
                }
            }
            walkedM += stride.getLength();
        }
        return withoutRingM;
    }

    private static boolean holds(PreparedGeometry ring, Coordinate place) {
        return ring.intersects(Areas.FACTORY.createPoint(place));
    }
}
