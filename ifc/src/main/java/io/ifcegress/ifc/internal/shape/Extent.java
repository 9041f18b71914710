package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Vec;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A box round a shape, along the world's axes. Round nothing, the plan is null and the bottom lies above the top. */
public record Extent(Envelope plan, double bottomZ, double topZ) {
    static Extent of(List<Vec> points) {
        var plan = new Envelope();
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (Vec point : points) {
            plan.expandToInclude(point.x(), point.y());
            bottom = Math.min(bottom, point.z());
            top = Math.max(top, point.z());
        }
        return new Extent(plan, bottom, top);
    }

    /** Round the points where a transform would put them, without making those. */
    static Extent of(Vec[] points, Transform by) {
        if (points.length == 0) {
            return of(List.of());
        }
        double[] x =
                range(points, by.origin().x(), by.x().x(), by.y().x(), by.z().x());
        double[] y =
                range(points, by.origin().y(), by.x().y(), by.y().y(), by.z().y());
        double[] z =
                range(points, by.origin().z(), by.x().z(), by.y().z(), by.z().z());
        return new Extent(new Envelope(x[0], x[1], y[0], y[1]), z[0], z[1]);
    }

    private static double[] range(Vec[] points, double origin, double perX, double perY, double perZ) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vec point : points) {
            double at = origin + perX * point.x() + perY * point.y() + perZ * point.z();
            least = Math.min(least, at);
            most = Math.max(most, at);
        }
        return new double[] {least, most};
    }

    static Extent round(List<Solid> solids) {
        var plan = new Envelope();
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (Solid solid : solids) {
            plan.expandToInclude(solid.extent().plan);
            bottom = Math.min(bottom, solid.extent().bottomZ);
            top = Math.max(top, solid.extent().topZ);
        }
        return new Extent(plan, bottom, top);
    }

    public boolean spans(double z) {
        return bottomZ <= z && z < topZ;
    }

    public double heightM() {
        return topZ - bottomZ;
    }
}
