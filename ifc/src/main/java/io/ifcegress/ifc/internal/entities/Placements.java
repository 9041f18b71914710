package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads lengths, points, directions and coordinate systems, in metres. */
final class Placements {
    /** Real chains are under ten long. */
    static final int MAX_DEPTH = 200;

    /** Well past any map grid. */
    static final double MAX_COORDINATE_M = 1e8;

    private final double unitM;
    private final Map<Integer, Transform> known = new ConcurrentHashMap<>();

    private final Grids grids;

    Placements(StepFile file, Units units) {
        unitM = units.lengthM();
        grids = new Grids(file, this, units);
    }

    double length(Entity owner, int index) {
        return metres(owner, owner.number(index));
    }

    Vec point(Entity point) {
        if (!point.is("IFCCARTESIANPOINT")) {
            throw point.unsupported();
        }
        return point(point, point.numbers(0));
    }

    Vec point(Entity owner, double[] xyz) {
        if (xyz.length < 2) {
            throw owner.malformed();
        }
        return new Vec(metres(owner, xyz[0]), metres(owner, xyz[1]), xyz.length > 2 ? metres(owner, xyz[2]) : 0);
    }

    Vec direction(@Nullable Entity direction, Vec fallback) {
        if (direction == null) {
            return fallback;
        }
        double[] xyz = direction.numbers(0);
        if (xyz.length < 2) {
            throw direction.malformed();
        }
        return new Vec(xyz[0], xyz[1], xyz.length > 2 ? xyz[2] : 0).unitOr(fallback);
    }

    /** An IfcAxis2Placement2D or 3D; the identity where there is none. */
    Transform axes(@Nullable Entity axes) {
        if (axes == null) {
            return Transform.IDENTITY;
        }
        return switch (axes.type()) {
            case "IFCAXIS2PLACEMENT3D" ->
                Transform.frame(
                        point(axes.ref(0)), direction(axes.findRef(1), Vec.Z), direction(axes.findRef(2), Vec.X));
            case "IFCAXIS2PLACEMENT2D" -> Transform.frame(point(axes.ref(0)), Vec.Z, direction(axes.findRef(1), Vec.X));
            default -> throw axes.unsupported();
        };
    }

    /** An IfcCartesianTransformationOperator of any kind. It can scale and mirror. */
    Transform operator(Entity operator) {
        boolean solid = operator.type().contains("3D");
        boolean uneven = operator.type().endsWith("NONUNIFORM");
        Vec z = solid ? direction(operator.findRef(4), Vec.Z) : Vec.Z;
        Transform frame = Transform.frame(point(operator.ref(2)), z, direction(operator.findRef(0), Vec.X));
        double side = direction(operator.findRef(1), frame.y()).dot(frame.y()) < 0 ? -1 : 1;
        double scale = operator.numberOr(3, 1);
        double scaleY = uneven ? operator.numberOr(solid ? 5 : 4, scale) : scale;
        double scaleZ = uneven && solid ? operator.numberOr(6, scale) : scale;
        return new Transform(
                frame.x().times(scale),
                frame.y().times(side * scaleY),
                frame.z().times(scaleZ),
                frame.origin());
    }

    /** From an IfcObjectPlacement's coordinates to the world's. */
    Transform world(@Nullable Entity placement) {
        return world(placement, 0);
    }

    private Transform world(@Nullable Entity placement, int depth) {
        if (placement == null) {
            return Transform.IDENTITY;
        }
        if (depth > MAX_DEPTH) {
            throw new UnreadableException("nesting", placement.toString(), String.valueOf(MAX_DEPTH));
        }
        Transform world = known.get(placement.id());
        if (world == null && placement.is("IFCGRIDPLACEMENT")) {
            world = world(grids.gridPlacement(placement), depth + 1).after(grids.frame(placement));
        } else if (world == null) {
            Entity axes = switch (placement.type()) {
                case "IFCLOCALPLACEMENT" -> placement.findRef(1);
                case "IFCLINEARPLACEMENT" -> placement.ref(2);
                default -> throw placement.unsupported();
            };
            world = world(placement.findRef(0), depth + 1).after(axes(axes));
            known.put(placement.id(), world);
        }
        return world;
    }

    private double metres(Entity owner, double inFileUnits) {
        double metres = inFileUnits * unitM;
        if (Math.abs(metres) > MAX_COORDINATE_M) {
            throw owner.malformed();
        }
        return metres;
    }
}
