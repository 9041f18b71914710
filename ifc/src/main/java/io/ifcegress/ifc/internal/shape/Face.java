package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A flat polygon in space: its outer ring, then any holes. Rings have three points or more, and need not be closed. */
public record Face(List<List<Vec>> rings) {
    public static Face of(List<Vec> outer) {
        return new Face(List.of(outer));
    }

    public List<Vec> outer() {
        return rings.get(0);
    }

    /** Square to the ring by the right-hand rule, and as long as the ring's area. */
    public static Vec areaVector(List<Vec> ring) {
        Vec first = ring.get(0);
        Vec sum = Vec.ZERO;
        for (int i = 2; i < ring.size(); i++) {
            sum = sum.plus(ring.get(i - 1).minus(first).cross(ring.get(i).minus(first)));
        }
        return sum.times(0.5);
    }

    /** That of the outer ring, less the holes, whichever way they are wound. */
    Vec areaVector() {
        Vec whole = areaVector(outer());
        Vec net = whole;
        for (int i = 1; i < rings.size(); i++) {
            Vec hole = areaVector(rings.get(i));
            net = hole.dot(whole) > 0 ? net.minus(hole) : net.plus(hole);
        }
        return net;
    }

    Geometry inPlan() {
        List<List<Coordinate>> flat = new ArrayList<>();
        for (List<Vec> ring : rings) {
            flat.add(inPlan(ring));
        }
        return Areas.withHoles(flat.get(0), flat.subList(1, flat.size()));
    }

    public static List<Coordinate> inPlan(List<Vec> points) {
        List<Coordinate> flat = new ArrayList<>(points.size());
        for (Vec point : points) {
            flat.add(point.inPlan());
        }
        return flat;
    }

    Face moved(Transform transform) {
        List<List<Vec>> moved = new ArrayList<>(rings.size());
        for (List<Vec> ring : rings) {
            moved.add(transform.points(ring));
        }
        return new Face(moved);
    }
}
