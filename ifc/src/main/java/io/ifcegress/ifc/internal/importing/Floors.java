package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Finds the spaces that have a floor at a place. */
final class Floors {
    /** A difference in height that people take in their stride or in a step or two, with no stair modelled. */
    static final double STEP_M = 0.45;

    /** Keeps a point clear of its floor's edge, where rounding could put it outside. */
    private static final double INSET_M = 0.03;

    /** A well that rises less above a level only ends in its slab. */
    private static final double WELL_OVERRUN_M = 0.5;

    /** How much sooner a ray at the side must meet a floor to beat the middle one. */
    private static final double SIDE_RAY_PENALTY_M = 0.2;

    /** So small that height only decides between floors that are equally near in plan. */
    private static final double HEIGHT_WEIGHT = 0.01;

    /** A point this near a floor's edge is not safely on it. */
    private static final double ON_EDGE_M = 0.001;

    private final List<Space> spaces;
    private final PlanIndex<Integer> index;

    Floors(List<Space> spaces) {
        this.spaces = List.copyOf(spaces);
        this.index = new PlanIndex<>(
                IntStream.range(0, spaces.size())
                        .filter(i -> hasFloor(spaces.get(i)))
                        .boxed()
                        .toList(),
                i -> spaces.get(i).footprint().getEnvelopeInternal());
    }

    /** True for lifts and shafts too: they take up their place, though no route uses them. */
    static boolean hasFloor(Space space) {
        Message ignored = space.ignored();
        return ignored == null
                || ignored.key().equals("ifc.ignored." + space.use().key());
    }

    /** Whether the space's floor lies between two heights, or it is a lift or a shaft that runs past them. */
    static boolean isAt(Space space, double lowZ, double highZ) {
        return space.floorZ() <= highZ
                && (space.floorZ() + space.rakeM() >= lowZ
                        || (space.use().isWell() && space.floorZ() + space.heightM() > highZ + WELL_OVERRUN_M));
    }

    Space get(int space) {
        return spaces.get(space);
    }

    List<Integer> indexes() {
        return index.all();
    }

    List<Integer> near(Envelope extent, double marginM) {
        return index.near(extent, marginM);
    }

    List<Space> spacesNear(Envelope extent, double marginM) {
        return near(extent, marginM).stream().map(spaces::get).toList();
    }

    /** The first floor between two heights that one of the rays meets; of equals, the nearest to their middle. */
    @Nullable
    Side firstAlong(List<LineSegment> rays, double lowZ, double highZ) {
        Side first = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rays.size(); i++) {
            LineSegment ray = rays.get(i);
            for (int candidate : index.near(new Envelope(ray.p0, ray.p1), 0)) {
                Space space = spaces.get(candidate);
                double entry = isAt(space, lowZ, highZ) ? Lines.entry(ray, space.walkable()) : Double.POSITIVE_INFINITY;
                if (space.interior().isRaked() && Double.isFinite(entry)) {
                    double z = space.floorZAt(ray.pointAlong(entry));
                    entry = z >= lowZ && z <= highZ ? entry : Double.POSITIVE_INFINITY;
                }
                // The first ray is the middle one, and wins unless another meets a floor much sooner.
                double cost = entry * ray.getLength()
                        + (i > 0 ? SIDE_RAY_PENALTY_M : 0)
                        + HEIGHT_WEIGHT * Math.abs(space.floorZ() - (lowZ + highZ) / 2);
                if (cost < least) {
                    least = cost;
                    first = side(candidate, ray.pointAlong(entry + 2 * INSET_M / ray.getLength()));
                }
            }
        }
        return first;
    }

    /** The place on a space's floor that is nearest to a point. */
    Side side(int space, Coordinate near) {
        Polygon floor = spaces.get(space).walkable();
        Coordinate point = near;
        if (!Areas.holds(floor, near)
                || floor.getBoundary().isWithinDistance(Areas.FACTORY.createPoint(near), ON_EDGE_M)) {
            Geometry inner = Areas.grown(floor, -INSET_M);
            point = inner.isEmpty()
                    ? floor.getInteriorPoint().getCoordinate()
                    : DistanceOp.nearestPoints(inner, Areas.FACTORY.createPoint(near))[0];
        }
        return new Side(space, Lines.at(point, spaces.get(space).floorZAt(point)));
    }
}
