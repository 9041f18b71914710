package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Face;
import io.ifcegress.ifc.internal.shape.Mesh;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the shapes that are given face by face. A curved face is known by its edges alone. */
final class Breps {

    /** A second ring with more of the first one's area would leave hardly a face, so it is no hole. */
    private static final double TUBE_END_SHARE = 0.8;

    private final Placements placements;
    private final Curves curves;
    private final Budget budget;
    private final Map<Integer, List<Vec>> edges = new HashMap<>();
    private final Map<Integer, Vec> points = new HashMap<>();

    Breps(Placements placements, Curves curves, Budget budget) {
        this.placements = placements;
        this.curves = curves;
        this.budget = budget;
    }

    /** An IfcConnectedFaceSet of any kind. */
    Mesh shell(Entity shell) {
        List<Face> faces = new ArrayList<>();
        for (Entity face : shell.refs(0)) {
            addFace(face, faces);
        }
        return new Mesh(faces);
    }

    Mesh triangulated(Entity set) {
        // Before IFC4's second addendum the last attribute held the normals' indexes, as a list of lists.
        List<Value> order = set.value(4).members();
        boolean reordered = !order.isEmpty() && order.get(0) instanceof Value.Real;
        List<Vec> corners = curves.pointList(set.ref(0));
        corners = reordered ? Curves.picked(set, set.value(4), corners) : corners;
        List<Face> faces = new ArrayList<>();
        for (Value triangle : set.value(3).members()) {
            add(set, List.of(Curves.picked(set, triangle, corners)), faces);
        }
        return new Mesh(faces);
    }

    Mesh polygonal(Entity set) {
        List<Vec> corners = curves.pointList(set.ref(0));
        corners = set.value(3).members().isEmpty() ? corners : Curves.picked(set, set.value(3), corners);
        List<Face> faces = new ArrayList<>();
        for (Entity face : set.refs(2)) {
            List<List<Vec>> rings = new ArrayList<>(1);
            rings.add(Curves.picked(face, face.value(0), corners));
            for (Value hole : face.value(1).members()) {
                rings.add(Curves.picked(face, hole, corners));
            }
            add(face, rings, faces);
        }
        return new Mesh(faces);
    }

    private void addFace(Entity face, List<Face> faces) {
        boolean flat = face.is("IFCFACE") || face.ref(1).is("IFCPLANE");
        List<List<Vec>> rings = new ArrayList<>(1);
        for (Entity bound : face.refs(0)) {
            List<Vec> ring = loop(bound.ref(0));
            if (ring.size() >= 3) {
                rings.add(bound.isFalse(1) ? Mesh.reversed(ring) : ring);
            }
        }
        if (rings.size() > 1) {
            // Exporters mark every bound as the outer one, or none.
            rings.sort(Comparator.comparingDouble(ring -> -Face.areaVector(ring).length()));
        }
        if (flat || rings.isEmpty()) {
            add(face, rings, faces);
        } else {
            budget.spend(face, 3L * rings.get(0).size());
            addStrip(isTube(rings) ? seamed(rings.get(0), rings.get(1)) : rings.get(0), faces);
        }
    }

    private void add(Entity owner, List<List<Vec>> rings, List<Face> faces) {
        for (List<Vec> ring : rings) {
            if (ring.size() < 3) {
                return;
            }
            budget.spend(owner, ring.size());
        }
        if (!rings.isEmpty()) {
            faces.add(new Face(rings));
        }
    }

    private List<Vec> loop(Entity loop) {
        List<Vec> ring = new ArrayList<>(4);
        switch (loop.type()) {
            case "IFCPOLYLOOP" -> loop.value(0).members().forEach(point -> ring.add(point(loop, point)));
            case "IFCEDGELOOP" -> {
                for (Entity oriented : loop.refs(0)) {
                    List<Vec> line = edge(oriented.ref(2));
                    boolean backwards = oriented.isFalse(3);
                    for (int i = 0; i < line.size() - 1; i++) {
                        ring.add(line.get(backwards ? line.size() - 1 - i : i));
                    }
                }
            }
            case "IFCVERTEXLOOP" -> {}
            default -> throw loop.unsupported();
        }
        return ring;
    }

    private List<Vec> edge(Entity edge) {
        List<Vec> line = edges.get(edge.id());
        if (line == null) {
            Vec start = point(edge, edge.value(0));
            Vec end = point(edge, edge.value(1));
            line = edge.is("IFCEDGECURVE")
                    ? curves.between(edge.ref(2), start, end, !edge.isFalse(3))
                    : List.of(start, end);
            edges.put(edge.id(), line);
        }
        return line;
    }

    /** A point or a vertex. Faces share them, so each is parsed once. */
    private Vec point(Entity owner, Value reference) {
        Entity record = owner.resolve(reference);
        Vec point = points.get(record.id());
        if (point == null) {
            point = placements.point(record.is("IFCVERTEXPOINT") ? record.ref(0) : record);
            points.put(record.id(), point);
        }
        return point;
    }

    /** Two rings of a size are the ends of a cylinder, not an outline and its hole. */
    private static boolean isTube(List<List<Vec>> rings) {
        return rings.size() == 2
                && Face.areaVector(rings.get(1)).length()
                        > TUBE_END_SHARE * Face.areaVector(rings.get(0)).length();
    }

    private static List<Vec> seamed(List<Vec> first, List<Vec> second) {
        List<Vec> back = Face.areaVector(first).dot(Face.areaVector(second)) > 0
                ? Mesh.reversed(second)
                : new ArrayList<>(second);
        Vec nearest = Collections.min(back, Comparator.comparingDouble(first.get(0)::distance));
        Collections.rotate(back, -back.indexOf(nearest));
        List<Vec> ring = new ArrayList<>(first);
        ring.add(first.get(0));
        ring.addAll(back);
        ring.add(nearest);
        return ring;
    }

    /**
     * Walls, columns and soffits curve one way only, so their faces are strips between two curved edges. This starts
     * at the edge with the sharpest corners, which is an end of the strip, and moves along by the shorter diagonal.
     */
    private static void addStrip(List<Vec> outline, List<Face> faces) {
        int n = outline.size();
        int start = 0;
        double sharpest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            // At the end of a strip, the edges before and after run in opposite directions.
            Vec in = outline.get(i).minus(outline.get((i + n - 1) % n)).unitOr(Vec.ZERO);
            Vec out = outline.get((i + 2) % n).minus(outline.get((i + 1) % n)).unitOr(Vec.ZERO);
            if (in.dot(out) < sharpest) {
                sharpest = in.dot(out);
                start = i + 1;
            }
        }
        List<Vec> ring = new ArrayList<>(outline);
        Collections.rotate(ring, -start);
        int left = 0;
        int right = n - 1;
        while (right - left > 1) {
            boolean advanceLeft = ring.get(left + 1).distance(ring.get(right))
                    <= ring.get(left).distance(ring.get(right - 1));
            faces.add(Face.of(List.of(ring.get(left), ring.get(advanceLeft ? left + 1 : right - 1), ring.get(right))));
            left += advanceLeft ? 1 : 0;
            right -= advanceLeft ? 0 : 1;
        }
    }
}
