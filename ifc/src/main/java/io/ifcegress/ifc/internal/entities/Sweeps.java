package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Extrusion;
import io.ifcegress.ifc.internal.shape.Face;
import io.ifcegress.ifc.internal.shape.Mesh;
import io.ifcegress.ifc.internal.shape.Solid;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads the solids that a moving profile makes. */
record Sweeps(Placements placements, Curves curves, Profiles profiles, Units units, Budget budget) {

    /** Keeps a chord within a quarter of a percent of the radius from its arc. */
    private static final double REVOLUTION_STEP_RAD = Math.PI / 24;

    /** A whole turn, which rounding must not give one step more. */
    private static final int MAX_REVOLUTION_STEPS = 48;

    Solid extruded(Entity solid) {
        Transform frame = placements.axes(solid.findRef(1));
        Vec push = placements.direction(solid.ref(2), Vec.Z).times(placements.length(solid, 3));
        return new Extrusion(profiles.area(solid.ref(0)), frame, frame.direction(push));
    }

    /** An IfcBlock or an IfcBoundingBox, whose corner is at the frame's origin. */
    Solid box(Entity box, Transform frame) {
        var size = new Vec(placements.length(box, 1), placements.length(box, 2), placements.length(box, 3));
        List<Vec> base = Transform.shift(size.times(0.5)).points(Profiles.rectangle(size.x(), size.y()));
        return new Extrusion(Areas.ring(Face.inPlan(base)), frame, frame.z().times(size.z()));
    }

    Solid cylinder(Entity cylinder) {
        Transform frame = placements.axes(cylinder.ref(0));
        double radius = placements.length(cylinder, 2);
        Geometry base = Areas.ring(Face.inPlan(new Conic(Transform.IDENTITY, radius, radius).whole()));
        return new Extrusion(base, frame, frame.z().times(placements.length(cylinder, 1)));
    }

    Solid revolved(Entity solid) {
        Entity axis = solid.ref(2);
        Vec centre = placements.point(axis.ref(0));
        Vec pole = placements.direction(axis.findRef(1), Vec.Z);
        double angle = Math.min(2 * Math.PI, solid.number(3) * units.angleRad());
        int steps = (int) Math.max(1, Math.min(MAX_REVOLUTION_STEPS, Math.ceil(Math.abs(angle) / REVOLUTION_STEP_RAD)));
        List<Transform> stations = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double turn = angle * i / steps;
            // Rodrigues' formula.
            Function<Vec, Vec> turned = v -> v.times(Math.cos(turn))
                    .plus(pole.cross(v).times(Math.sin(turn)))
                    .plus(pole.times(pole.dot(v) * (1 - Math.cos(turn))));
            stations.add(new Transform(
                    turned.apply(Vec.X), turned.apply(Vec.Y), turned.apply(Vec.Z), centre.minus(turned.apply(centre))));
        }
        return loft(solid, profiles.area(solid.ref(0)), stations).moved(placements.axes(solid.findRef(1)));
    }

    /** A profile led along a curve, with its x axis kept towards a fixed direction or square to a surface. */
    Solid led(Entity solid) {
        Entity guide = solid.ref(5);
        List<Vec> path = curves.points(solid.ref(2));
        Function<Vec, Vec> reference = switch (guide.type()) {
            case "IFCDIRECTION" -> tangent -> placements.direction(guide, Vec.Z);
            case "IFCPLANE" -> tangent -> placements.axes(guide.ref(0)).z();
            case "IFCSURFACEOFLINEAREXTRUSION" ->
                tangent -> tangent.cross(
                        placements.axes(guide.findRef(1)).direction(placements.direction(guide.ref(2), Vec.Z)));
            default -> throw guide.unsupported();
        };
        return loft(solid, profiles.area(solid.ref(0)), stations(path, reference))
                .moved(placements.axes(solid.findRef(1)));
    }

    /** A rail or a pipe, taken as square. */
    Solid disk(Entity solid) {
        double diameter = 2 * placements.length(solid, 1);
        Geometry square = Areas.ring(Face.inPlan(Profiles.rectangle(diameter, diameter)));
        return loft(solid, square, stations(curves.points(solid.ref(0)), tangent -> Vec.Z));
    }

    private static List<Transform> stations(List<Vec> path, Function<Vec, Vec> reference) {
        List<Transform> stations = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Vec in = path.get(i).minus(path.get(Math.max(0, i - 1))).unitOr(Vec.ZERO);
            Vec out = path.get(Math.min(path.size() - 1, i + 1))
                    .minus(path.get(i))
                    .unitOr(Vec.ZERO);
            Vec tangent = in.plus(out).unitOr(Vec.X);
            stations.add(Transform.frame(path.get(i), tangent, reference.apply(tangent)));
        }
        return stations;
    }

    private Solid loft(Entity solid, Geometry profile, List<Transform> stations) {
        budget.spend(solid, 4L * profile.getNumPoints() * stations.size());
        List<Solid> solids = new ArrayList<>();
        for (Polygon part : Areas.parts(profile)) {
            List<Vec> ring = new ArrayList<>();
            for (Coordinate point : part.getExteriorRing().getCoordinates()) {
                ring.add(new Vec(point.x, point.y, 0));
            }
            solids.add(Mesh.lofted(stations.stream()
                    .map(station -> station.points(ring.subList(1, ring.size())))
                    .toList()));
        }
        return new Body(solids);
    }

    /** Upright profiles at distances along a curve. A profile's x points to the left of the curve, and its y up. */
    Solid sectioned(Entity solid) {
        List<Vec> path = curves.points(solid.ref(0));
        List<Entity> places = solid.refs(2);
        if (path.size() < 2) {
            throw solid.malformed();
        }
        List<Transform> stations = new ArrayList<>();
        for (Entity place : places) {
            Entity at = place.is("IFCAXIS2PLACEMENTLINEAR") ? place.ref(0) : place;
            if (!(at.value(0).bare() instanceof Value.Real along)) {
                throw at.unsupported();
            }
            double leftM = along.value() * units.lengthM();
            int i = 1;
            for (; i < path.size() - 1 && leftM > path.get(i).distance(path.get(i - 1)); i++) {
                leftM -= path.get(i).distance(path.get(i - 1));
            }
            Vec tangent = path.get(i).minus(path.get(i - 1)).unitOr(Vec.X);
            Vec left = Vec.Z.cross(tangent).unitOr(Vec.Y);
            Vec origin = path.get(i - 1)
                    .plus(tangent.times(leftM))
                    .plus(left.times(at.numberOr(1, 0) * units.lengthM()))
                    .plus(Vec.Z.times(at.numberOr(2, 0) * units.lengthM()));
            stations.add(new Transform(left, Vec.Z, tangent, origin));
        }
        return between(solid, solid.refs(1), stations);
    }

    Solid spine(Entity solid) {
        return between(
                solid,
                solid.refs(1),
                solid.refs(2).stream().map(placements::axes).toList());
    }

    /** The schema asks that the profiles have their corners in common. */
    private Solid between(Entity solid, List<Entity> sections, List<Transform> stations) {
        if (sections.size() != stations.size() || sections.size() < 2) {
            throw solid.malformed();
        }
        List<List<Vec>> rings = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            List<Vec> ring = Stream.of(Areas.largest(profiles.area(sections.get(i)))
                            .getExteriorRing()
                            .getCoordinates())
                    .skip(1)
                    .map(point -> new Vec(point.x, point.y, 0))
                    .toList();
            if (ring.isEmpty() || (i > 0 && ring.size() != rings.get(0).size())) {
                throw solid.unsupported();
            }
            budget.spend(solid, 4L * ring.size());
            rings.add(stations.get(i).points(ring));
        }
        return Mesh.lofted(rings);
    }
}
