package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A profile pushed along a straight line. An upright one, as most are, answers without faces being made. */
public final class Extrusion implements Solid {

    /** Axes that lean less are upright but for rounding. */
    private static final double PLUMB_SINE = 1e-6;

    private final Geometry profile;
    private final Transform frame;
    private final Vec push;
    private final Extent extent;
    private volatile @Nullable Geometry plan;

    /** The profile lies in the xy plane of the frame; {@code push} is in the coordinates that the frame maps to. */
    public Extrusion(Geometry profile, Transform frame, Vec push) {
        this.profile = profile;
        this.frame = frame;
        this.push = push;
        this.extent = Extent.of(vertices());
    }

    /** An area of the plan between two heights. */
    public static Extrusion upright(Geometry area, double bottomZ, double topZ) {
        return new Extrusion(area, Transform.shift(new Vec(0, 0, bottomZ)), new Vec(0, 0, topZ - bottomZ));
    }

    @Override
    public Extent extent() {
        return extent;
    }

    @Override
    public List<Vec> vertices() {
        List<Vec> corners = new ArrayList<>();
        for (Coordinate point : profile.getCoordinates()) {
            Vec base = frame.point(new Vec(point.x, point.y, 0));
            corners.add(base);
            corners.add(base.plus(push));
        }
        return corners;
    }

    @Override
    public long size() {
        return 2L * profile.getNumPoints();
    }

    @Override
    public Geometry section(double z) {
        if (!extent.spans(z)) {
            return Areas.EMPTY;
        }
        return isUpright() ? plan() : mesh().section(z);
    }

    @Override
    public Geometry footprint() {
        return isUpright() ? plan() : mesh().footprint();
    }

    @Override
    public List<Surface> tops() {
        if (!isUpright()) {
            return mesh().tops();
        }
        return plan().isEmpty() ? List.of() : List.of(Surface.level(plan(), extent.topZ()));
    }

    @Override
    public Extrusion moved(Transform transform) {
        return new Extrusion(profile, transform.after(frame), transform.direction(push));
    }

    public boolean isUpright() {
        return Math.abs(frame.x().z()) + Math.abs(frame.y().z()) < PLUMB_SINE
                && Math.abs(push.x()) + Math.abs(push.y()) < PLUMB_SINE * Math.abs(push.z());
    }

    private Geometry plan() {
        Geometry known = plan;
        if (known == null) {
            Vec x = frame.x();
            Vec y = frame.y();
            Vec origin = frame.origin();
            Geometry moved =
                    new AffineTransformation(x.x(), y.x(), origin.x(), x.y(), y.y(), origin.y()).transform(profile);
            // Rounding can make rings that touch cross each other.
            known = Areas.of(Areas.parts(
                    moved.getNumPoints() <= Areas.QUAD_POINTS || moved.isValid() ? moved : moved.buffer(0)));
            plan = known;
        }
        return known;
    }

    private Mesh mesh() {
        List<Face> faces = new ArrayList<>();
        Transform along = Transform.shift(push);
        for (Polygon part : Areas.parts(profile)) {
            List<List<Vec>> base = new ArrayList<>();
            List<List<Vec>> end = new ArrayList<>();
            for (int i = -1; i < part.getNumInteriorRing(); i++) {
                List<Vec> ring = placed(i < 0 ? part.getExteriorRing() : part.getInteriorRingN(i), i < 0);
                List<Vec> pushed = along.points(ring);
                base.add(Mesh.reversed(ring));
                end.add(pushed);
                Mesh.addSides(ring, pushed, faces);
            }
            faces.add(new Face(base));
            faces.add(new Face(end));
        }
        return new Mesh(faces);
    }

    private List<Vec> placed(LinearRing ring, boolean anticlockwise) {
        Coordinate[] points = ring.getCoordinates();
        List<Vec> placed = new ArrayList<>();
        for (int i = 1; i < points.length; i++) {
            placed.add(frame.point(new Vec(points[i].x, points[i].y, 0)));
        }
        return Orientation.isCCWArea(points) == anticlockwise ? placed : Mesh.reversed(placed);
    }
}
