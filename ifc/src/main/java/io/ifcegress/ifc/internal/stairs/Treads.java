package io.ifcegress.ifc.internal.stairs;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.shape.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Picks out, among a stair's upward faces, those that a foot can be put on. */
final class Treads {
    /** A narrower face is a handrail, a stringer or a nosing. */
    private static final double MIN_MEAN_WIDTH_M = 0.075;

    /** A foot needs this much. */
    private static final double MIN_AREA_M2 = 0.04;

    /** The boards or tiles of one tread lie up to this far apart. */
    private static final double JOINT_M = 0.04;

    /** The faces of one tread differ in height by rounding. */
    private static final double SAME_PLANE_M = 0.006;

    /** A face with another one this close above it is structure under a finish, or lies under the next nosing. */
    private static final double COVERED_M = 0.35;

    /** The faces of one plane differ in slope by rounding. */
    private static final double SAME_SLOPE = 0.01;

    /** A smaller face is a bevel or a fixing, and starts no plane of its own. */
    private static final double MIN_FACE_M2 = MIN_AREA_M2 / 20;

    private Treads() {}

    /** Each is one polygon; lowest first. */
    static List<Surface> among(List<Surface> faces) {
        List<Surface> patches = new ArrayList<>();
        for (List<Surface> plane : byPlane(faces)) {
            List<Geometry> areas = plane.stream().map(Surface::area).toList();
            if (areas.stream().mapToDouble(Geometry::getArea).sum() >= MIN_AREA_M2) {
                addWideParts(plane.get(0), joined(areas), patches);
            }
        }
        var index = new PlanIndex<>(patches, patch -> patch.area().getEnvelopeInternal());
        List<Surface> treads = new ArrayList<>();
        for (Surface patch : patches) {
            List<Geometry> above = new ArrayList<>();
            Coordinate centre = patch.area().getCentroid().getCoordinate();
            for (Surface other : index.near(patch.area().getEnvelopeInternal(), 0)) {
                double clearance = other.zAt(centre) - patch.zAt(centre);
                if (clearance > SAME_PLANE_M && clearance < COVERED_M) {
                    above.add(other.area());
                }
            }
            addWideParts(patch, Areas.minus(patch.area(), above), treads);
        }
        treads.sort(Comparator.comparingDouble(Surface::meanZ));
        return treads;
    }

    /** A flight's last tread and its landing are often drawn with a joint between them. */
    private static Geometry joined(List<Geometry> areas) {
        return areas.size() == 1 ? areas.get(0) : Areas.grown(Areas.grown(areas, JOINT_M / 2), -JOINT_M / 2);
    }

    private static void addWideParts(Surface plane, Geometry area, List<Surface> treads) {
        for (Polygon part : Areas.parts(area)) {
            if (part.getArea() >= MIN_AREA_M2 && Areas.meanWidthM(part) >= MIN_MEAN_WIDTH_M) {
                treads.add(plane.over(Areas.tidied(part)));
            }
        }
    }

    private static List<List<Surface>> byPlane(List<Surface> faces) {
        List<List<Surface>> planes = new ArrayList<>();
        List<Surface> largestFirst = new ArrayList<>(faces);
        largestFirst.sort(Comparator.comparingDouble(face -> -face.area().getArea()));
        for (Surface face : largestFirst) {
            Coordinate corner = face.area().getCoordinate();
            List<Surface> home = null;
            for (int i = 0; i < planes.size() && home == null; i++) {
                Surface first = planes.get(i).get(0);
                boolean same = Math.abs(first.zAt(corner) - face.zAt(corner)) <= SAME_PLANE_M
                        && Math.abs(first.slopeX() - face.slopeX()) + Math.abs(first.slopeY() - face.slopeY())
                                < SAME_SLOPE;
                home = same ? planes.get(i) : null;
            }
            if (home != null) {
                home.add(face);
            } else if (face.area().getArea() >= MIN_FACE_M2) {
                planes.add(new ArrayList<>(List.of(face)));
            }
        }
        return planes;
    }
}
