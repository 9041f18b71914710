package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Cuts faces with a level plane. */
final class MeshSection {

    /** The cuts of neighbouring faces end this near each other, after rounding. */
    private static final double JOIN_M = 1e-4;

    /** How thick a lone face is taken to be, on each side. */
    private static final double SKIN_M = 0.005;

    /** A hole in a leaky mesh's section that is thinner than this is the inside of a wall, not a room. */
    private static final double MAX_CORE_M = 0.6;

    /** A hole lies wholly in its outline, but for rounding. */
    private static final double HOLE_SHARE = 0.999;

    private record Node(long x, long y) {
        static Node at(Coordinate point) {
            return new Node(Math.round(point.x / JOIN_M), Math.round(point.y / JOIN_M));
        }
    }

    private MeshSection() {}

    static Geometry of(List<Face> faces, double z) {
        List<LineSegment> cuts = new ArrayList<>();
        for (Face face : faces) {
            cut(face, z, cuts);
        }
        List<Geometry> rings = rings(cuts);
        return rings == null ? thickened(cuts) : evenOdd(rings);
    }

    private static void cut(Face face, double z, List<LineSegment> cuts) {
        List<Coordinate> crossings = new ArrayList<>(2);
        for (List<Vec> ring : face.rings()) {
            Vec before = ring.get(ring.size() - 1);
            for (Vec point : ring) {
                if (before.z() <= z != point.z() <= z) {
                    // From the lower end, so that the two faces of an edge get the very same point.
                    Vec low = before.z() <= z ? before : point;
                    Vec edge = (before.z() <= z ? point : before).minus(low);
                    crossings.add(low.plus(edge.times((z - low.z()) / edge.z())).inPlan());
                }
                before = point;
            }
        }
        if (crossings.size() > 2) {
            Vec normal = face.areaVector();
            crossings.sort(Comparator.comparingDouble(point -> point.x * normal.y() - point.y * normal.x()));
        }
        for (int i = 1; i < crossings.size(); i += 2) {
            if (!Node.at(crossings.get(i - 1)).equals(Node.at(crossings.get(i)))) {
                cuts.add(new LineSegment(crossings.get(i - 1), crossings.get(i)));
            }
        }
    }

    /** Null unless the cuts meet two by two, as those of a closed solid do. */
    private static @Nullable List<Geometry> rings(List<LineSegment> cuts) {
        Map<Node, List<Coordinate>> neighbours = new LinkedHashMap<>();
        for (LineSegment cut : cuts) {
            neighbours
                    .computeIfAbsent(Node.at(cut.p0), node -> new ArrayList<>(2))
                    .add(cut.p1);
            neighbours
                    .computeIfAbsent(Node.at(cut.p1), node -> new ArrayList<>(2))
                    .add(cut.p0);
        }
        for (List<Coordinate> pair : neighbours.values()) {
            if (pair.size() != 2 || Node.at(pair.get(0)).equals(Node.at(pair.get(1)))) {
                return null;
            }
        }
        List<Geometry> rings = new ArrayList<>();
        for (LineSegment start : cuts) {
            List<Coordinate> ring = new ArrayList<>();
            Node before = Node.at(start.p0);
            Coordinate at = start.p1;
            for (List<Coordinate> pair = neighbours.remove(Node.at(at));
                    pair != null;
                    pair = neighbours.remove(Node.at(at))) {
                ring.add(at);
                Coordinate next = pair.get(Node.at(pair.get(0)).equals(before) ? 1 : 0);
                before = Node.at(at);
                at = next;
            }
            if (!ring.isEmpty()) {
                rings.add(Areas.ring(ring));
            }
        }
        return rings;
    }

    /** A ring within another is a hole; rings that merely overlap are two solids in one mesh. */
    private static Geometry evenOdd(List<Geometry> rings) {
        rings.sort(Comparator.comparingDouble(ring -> -ring.getArea()));
        Geometry area = Areas.EMPTY;
        for (Geometry ring : rings) {
            boolean hole = area.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
                    && Areas.common(area, ring).getArea() > HOLE_SHARE * ring.getArea();
            area = hole ? Areas.minus(area, ring) : Areas.union(List.of(area, ring));
        }
        return area;
    }

    private static Geometry thickened(List<LineSegment> cuts) {
        List<Geometry> lines = new ArrayList<>();
        cuts.forEach(cut -> lines.add(cut.toGeometry(Areas.FACTORY)));
        Geometry skin = Areas.grown(lines, SKIN_M);
        List<Geometry> filled = new ArrayList<>(List.of(skin));
        for (Polygon part : Areas.parts(skin)) {
            for (int i = 0; i < part.getNumInteriorRing(); i++) {
                Polygon core = Areas.FACTORY.createPolygon(part.getInteriorRingN(i));
                if (Areas.meanWidthM(core) < MAX_CORE_M) {
                    filled.add(core);
                }
            }
        }
        return Areas.union(filled);
    }
}
