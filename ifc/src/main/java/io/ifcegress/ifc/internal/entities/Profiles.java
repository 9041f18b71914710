package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Face;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.Entity;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Reads the profiles of swept solids. Steel sections and tubes count as solid, since nobody walks in their hollows. */
record Profiles(Placements placements, Curves curves, Budget budget) {
    Geometry area(Entity profile) {
        return budget.within(profile, () -> read(profile));
    }

    private Geometry read(Entity profile) {
        return switch (profile.type()) {
            case "IFCARBITRARYCLOSEDPROFILEDEF", "IFCARBITRARYPROFILEDEFWITHVOIDS" -> arbitrary(profile);
            case "IFCRECTANGLEPROFILEDEF",
                    "IFCROUNDEDRECTANGLEPROFILEDEF",
                    "IFCRECTANGLEHOLLOWPROFILEDEF",
                    "IFCISHAPEPROFILEDEF",
                    "IFCASYMMETRICISHAPEPROFILEDEF" -> placed(profile, rectangle(size(profile, 3), size(profile, 4)));
            case "IFCLSHAPEPROFILEDEF", "IFCTSHAPEPROFILEDEF", "IFCUSHAPEPROFILEDEF", "IFCCSHAPEPROFILEDEF" ->
                placed(profile, rectangle(size(profile, profile.numberOr(4, 0) > 0 ? 4 : 3), size(profile, 3)));
            case "IFCZSHAPEPROFILEDEF" -> placed(profile, rectangle(2 * size(profile, 4), size(profile, 3)));
            case "IFCCIRCLEPROFILEDEF", "IFCCIRCLEHOLLOWPROFILEDEF" ->
                placed(profile, new Conic(Transform.IDENTITY, size(profile, 3), size(profile, 3)).whole());
            case "IFCELLIPSEPROFILEDEF" ->
                placed(profile, new Conic(Transform.IDENTITY, size(profile, 3), size(profile, 4)).whole());
            case "IFCTRAPEZIUMPROFILEDEF" -> placed(profile, trapezium(profile));
            case "IFCCENTERLINEPROFILEDEF" -> centreLine(profile);
            case "IFCCOMPOSITEPROFILEDEF" ->
                Areas.union(profile.refs(2).stream().map(this::area).toList());
            case "IFCDERIVEDPROFILEDEF" -> moved(area(profile.ref(2)), placements.operator(profile.ref(3)));
            case "IFCMIRROREDPROFILEDEF" ->
                moved(area(profile.ref(2)), new Transform(Vec.X.times(-1), Vec.Y, Vec.Z, Vec.ZERO));
            default -> throw profile.unsupported();
        };
    }

    private Geometry arbitrary(Entity profile) {
        List<List<Coordinate>> holes = new ArrayList<>();
        for (Entity hole : profile.refs(3)) {
            holes.add(Face.inPlan(curves.points(hole)));
        }
        return Areas.withHoles(Face.inPlan(curves.points(profile.ref(2))), holes);
    }

    private Geometry centreLine(Entity profile) {
        Coordinate[] line = Face.inPlan(curves.points(profile.ref(2))).toArray(new Coordinate[0]);
        if (line.length < 2) {
            throw profile.malformed();
        }
        return Areas.FACTORY.createLineString(line).buffer(size(profile, 3) / 2, 2, BufferParameters.CAP_FLAT);
    }

    private List<Vec> trapezium(Entity profile) {
        double left = -size(profile, 3) / 2;
        double halfHeight = size(profile, 5) / 2;
        double topLeft = left + size(profile, 6);
        return List.of(
                new Vec(left, -halfHeight, 0),
                new Vec(-left, -halfHeight, 0),
                new Vec(topLeft + size(profile, 4), halfHeight, 0),
                new Vec(topLeft, halfHeight, 0));
    }

    static List<Vec> rectangle(double widthM, double depthM) {
        double x = widthM / 2;
        double y = depthM / 2;
        return List.of(new Vec(-x, -y, 0), new Vec(x, -y, 0), new Vec(x, y, 0), new Vec(-x, y, 0));
    }

    private Geometry placed(Entity profile, List<Vec> ring) {
        return Areas.ring(Face.inPlan(placements.axes(profile.findRef(2)).points(ring)));
    }

    private static Geometry moved(Geometry area, Transform by) {
        return new AffineTransformation(
                        by.x().x(),
                        by.y().x(),
                        by.origin().x(),
                        by.x().y(),
                        by.y().y(),
                        by.origin().y())
                .transform(area);
    }

    private double size(Entity profile, int index) {
        return placements.length(profile, index);
    }
}
