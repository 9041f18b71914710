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
