package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A solid given by its faces. It need not be closed, nor its faces wound alike. */
public final class Mesh implements Solid {

    /** A face that leans less casts no shadow worth a union. */
    private static final double UPRIGHT_SINE = 1e-4;

    /** The area vectors of a closed mesh cancel, to within this share of its area. */
    private static final double OPEN_SHARE = 1e-3;

    /** A mesh with less volume for its area is a sheet, which has no inside. */
    private static final double FLAT_M = 1e-4;

    private final List<Face> unmoved;
    private final Vec[] corners;
    private final Transform transform;
    private final Extent extent;

    /** Made on demand, since most of a door's parts are only asked for their extent. */
    private volatile @Nullable List<Face> faces;

    public Mesh(List<Face> faces) {
        this(faces, cornersOf(faces).toArray(new Vec[0]), Transform.IDENTITY);
        this.faces = faces;
    }

    private Mesh(List<Face> unmoved, Vec[] corners, Transform transform) {
        this.unmoved = unmoved;
        this.corners = corners;
        this.transform = transform;
        this.extent = Extent.of(corners, transform);
    }

    /** The solid between successive copies of a ring, closed at both ends. */
    public static Mesh lofted(List<List<Vec>> stations) {
        List<Face> faces = new ArrayList<>();
        faces.add(Face.of(reversed(stations.get(0))));
        faces.add(Face.of(stations.get(stations.size() - 1)));
        for (int i = 1; i < stations.size(); i++) {
            addSides(stations.get(i - 1), stations.get(i), faces);
        }
        return new Mesh(faces);
    }

    static void addSides(List<Vec> from, List<Vec> to, List<Face> faces) {
        for (int i = 0; i < from.size(); i++) {
            int next = (i + 1) % from.size();
            faces.add(Face.of(List.of(from.get(i), from.get(next), to.get(next), to.get(i))));
        }
    }

    public static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    @Override
    public Extent extent() {
        return extent;
    }

    @Override
    public List<Vec> vertices() {
        return transform.points(Arrays.asList(corners));
    }

    @Override
    public long size() {
        return corners.length;
    }

    @Override
    public Geometry section(double z) {
        return extent.spans(z) ? MeshSection.of(faces(), z) : Areas.EMPTY;
    }

    @Override
    public Geometry footprint() {
        int outwards = winding();
        List<Geometry> shadows = new ArrayList<>();
        for (Face face : faces()) {
            Vec area = face.areaVector();
            // A closed solid's underside casts its whole shadow, and is simpler than a top that follows a roof.
            if (Math.abs(area.z()) > UPRIGHT_SINE * area.length() && area.z() * outwards <= 0) {
                shadows.add(face.inPlan());
            }
        }
        Geometry shadow = Areas.union(shadows);
        return shadow.isEmpty() ? section((extent.bottomZ() + extent.topZ()) / 2) : shadow;
    }

    /** Where the winding does not tell up from down, undersides are given too. */
    @Override
    public List<Surface> tops() {
        int outwards = winding();
        List<Surface> tops = new ArrayList<>();
        for (Face face : faces()) {
            Vec area = face.areaVector();
            double sideways = Math.sqrt(area.x() * area.x() + area.y() * area.y());
            if (sideways < Surface.MAX_SLOPE * Math.abs(area.z()) && area.z() * outwards >= 0) {
                Geometry plan = face.inPlan();
                if (!plan.isEmpty()) {
                    tops.add(new Surface(plan, face.outer().get(0), -area.x() / area.z(), -area.y() / area.z()));
                }
            }
        }
        return tops;
    }

    @Override
    public Mesh moved(Transform further) {
        return new Mesh(unmoved, corners, further.after(transform));
    }

    private List<Face> faces() {
        List<Face> known = faces;
        if (known == null) {
            known = new ArrayList<>(unmoved.size());
            for (Face face : unmoved) {
                known.add(face.moved(transform));
            }
            faces = known;
        }
        return known;
    }

    /** 1 if the faces look outwards, -1 if inwards, and 0 if they do not close a volume or disagree. */
    private int winding() {
        Vec sum = Vec.ZERO;
        double total = 0;
        double volume = 0;
        List<Face> all = faces();
        for (Face face : all) {
            Vec area = face.areaVector();
            sum = sum.plus(area);
            total += area.length();
            volume += area.dot(face.outer().get(0).minus(all.get(0).outer().get(0))) / 3;
        }
        return sum.length() > OPEN_SHARE * total || Math.abs(volume) < FLAT_M * total ? 0 : (int) Math.signum(volume);
    }

    private static List<Vec> cornersOf(List<Face> faces) {
        List<Vec> corners = new ArrayList<>();
        for (Face face : faces) {
            corners.addAll(face.outer());
        }
        return corners;
    }
}
