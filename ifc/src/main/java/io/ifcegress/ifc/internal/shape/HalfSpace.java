package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * All that lies on the side of the frame's xy plane to which its z axis points.
 *
 * @param bound a solid outside which the half-space does not reach, or null
 */
public record HalfSpace(Transform frame, @Nullable Solid bound) implements Cutter {
    @Override
    public Geometry section(double z, Envelope within) {
        Vec normal = frame.x().cross(frame.y());
        Vec inwards = normal.dot(frame.z()) < 0 ? normal.times(-1) : normal;
        List<Vec> box = List.of(
                new Vec(within.getMinX() - 1, within.getMinY() - 1, z),
                new Vec(within.getMaxX() + 1, within.getMinY() - 1, z),
                new Vec(within.getMaxX() + 1, within.getMaxY() + 1, z),
                new Vec(within.getMinX() - 1, within.getMaxY() + 1, z));
        List<Coordinate> kept = new ArrayList<>();
        for (int i = 0; i < box.size(); i++) {
            Vec from = box.get(i);
            Vec to = box.get((i + 1) % box.size());
            double fromDepth = from.minus(frame.origin()).dot(inwards);
            double toDepth = to.minus(frame.origin()).dot(inwards);
            if (fromDepth > 0) {
                kept.add(from.inPlan());
            }
            if (fromDepth > 0 != toDepth > 0) {
                kept.add(from.plus(to.minus(from).times(fromDepth / (fromDepth - toDepth)))
                        .inPlan());
            }
        }
        Geometry half = Areas.ring(kept);
        return bound == null || half.isEmpty() ? half : Areas.common(half, bound.section(z));
    }

    @Override
    public HalfSpace moved(Transform transform) {
        return new HalfSpace(transform.after(frame), bound == null ? null : bound.moved(transform));
    }
}
