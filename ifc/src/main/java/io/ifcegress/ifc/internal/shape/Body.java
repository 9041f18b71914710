package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** Several solids as one. They may overlap, and there may be none. */
public final class Body implements Solid {
    public static final Body NONE = new Body(List.of());

    private final List<Solid> solids;
    private final Extent extent;
    private final long size;

    public Body(List<? extends Solid> solids) {
        List<Solid> flat = new ArrayList<>();
        long corners = 0;
        for (Solid solid : solids) {
            if (solid.size() > 0) {
                flat.addAll(solid instanceof Body body ? body.solids : List.of(solid));
                corners += solid.size();
            }
        }
        this.solids = flat;
        this.extent = Extent.round(flat);
        this.size = corners;
    }

    public boolean isEmpty() {
        return solids.isEmpty();
    }

    public List<Solid> solids() {
        return solids;
    }

    /** The convex hull in plan. */
    public Geometry hull() {
        return Areas.hull(Face.inPlan(vertices()));
    }

    @Override
    public Extent extent() {
        return extent;
    }

    @Override
    public List<Vec> vertices() {
        List<Vec> corners = new ArrayList<>();
        for (Solid solid : solids) {
            corners.addAll(solid.vertices());
        }
        return corners;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Geometry section(double z) {
        List<Geometry> sections = new ArrayList<>();
        for (Solid solid : solids) {
            sections.add(solid.section(z));
        }
        return sections.size() == 1 ? sections.get(0) : Areas.union(sections);
    }

    @Override
    public Geometry footprint() {
        List<Geometry> shadows = new ArrayList<>();
        for (Solid solid : solids) {
            shadows.add(solid.footprint());
        }
        return Areas.union(shadows);
    }

    @Override
    public List<Surface> tops() {
        List<Surface> tops = new ArrayList<>();
        for (Solid solid : solids) {
            tops.addAll(solid.tops());
        }
        return tops;
    }

    @Override
    public Body moved(Transform transform) {
        List<Solid> moved = new ArrayList<>(solids.size());
        for (Solid solid : solids) {
            moved.add(solid.moved(transform));
        }
        return new Body(moved);
    }
}
