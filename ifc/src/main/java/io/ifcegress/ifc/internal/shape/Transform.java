package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.List;

/** An affine map, given by where it puts the three unit axes and the origin. */
public record Transform(Vec x, Vec y, Vec z, Vec origin) {

    /** An axis nearer to x than this is too near to take x as its reference. */
    private static final double ALONG_X_COSINE = 0.9;

    public static final Transform IDENTITY = shift(Vec.ZERO);

    public static Transform shift(Vec by) {
        return new Transform(Vec.X, Vec.Y, Vec.Z, by);
    }

    /** Right-handed unit axes, with x as near to {@code reference} as it can be (IFC's IfcBuildAxes). */
    public static Transform frame(Vec origin, Vec axis, Vec reference) {
        Vec z = axis.unitOr(Vec.Z);
        Vec other = Math.abs(z.x()) < ALONG_X_COSINE ? Vec.X : Vec.Y;
        Vec x = reference
                .minus(z.times(reference.dot(z)))
                .unitOr(other.minus(z.times(other.dot(z))).unitOr(other));
        return new Transform(x, z.cross(x), z, origin);
    }

    public Vec point(Vec p) {
        return new Vec(
                origin.x() + x.x() * p.x() + y.x() * p.y() + z.x() * p.z(),
                origin.y() + x.y() * p.x() + y.y() * p.y() + z.y() * p.z(),
                origin.z() + x.z() * p.x() + y.z() * p.y() + z.z() * p.z());
    }

    public List<Vec> points(List<Vec> points) {
        List<Vec> moved = new ArrayList<>(points.size());
        for (Vec point : points) {
            moved.add(point(point));
        }
        return moved;
    }

    public Vec direction(Vec d) {
        return x.times(d.x()).plus(y.times(d.y())).plus(z.times(d.z()));
    }

    /** The map that applies {@code inner} first, then this one. */
    public Transform after(Transform inner) {
        return new Transform(direction(inner.x), direction(inner.y), direction(inner.z), point(inner.origin));
    }
}
