package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Cutter;
import io.ifcegress.ifc.internal.shape.Extrusion;
import io.ifcegress.ifc.internal.shape.Face;
import io.ifcegress.ifc.internal.shape.HalfSpace;
import io.ifcegress.ifc.internal.shape.Solid;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.shape.Trimmed;
import io.ifcegress.ifc.internal.step.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the items of one element's representation, in the element's own coordinates. */
final class Solids {
    /** Stands for the endless prism that bounds a half-space. */
    private static final double FAR_M = 1000;

    /** Lines and labels, which exporters put among the solids. */
    private static final Set<String> DRAWING = Set.of(
            "IFCGEOMETRICSET",
            "IFCGEOMETRICCURVESET",
            "IFCPOLYLINE",
            "IFCINDEXEDPOLYCURVE",
            "IFCCOMPOSITECURVE",
            "IFCTRIMMEDCURVE",
            "IFCCIRCLE",
            "IFCCARTESIANPOINT",
            "IFCTEXTLITERAL",
            "IFCTEXTLITERALWITHEXTENT",
            "IFCANNOTATIONFILLAREA",
            "IFCSTYLEDITEM");

    private final Placements placements;
    private final Map<Integer, Solid> sharedShapes;
    private final Budget budget = new Budget();
    private final Curves curves;
    private final Sweeps sweeps;
    private final Breps breps;

    /** The shapes of IfcRepresentationMaps go into {@code sharedShapes}, for other elements to use. */
    Solids(Placements placements, Units units, Map<Integer, Solid> sharedShapes) {
        this.placements = placements;
        this.sharedShapes = sharedShapes;
        curves = new Curves(placements, units, budget);
        sweeps = new Sweeps(placements, curves, new Profiles(placements, curves, budget), units, budget);
        breps = new Breps(placements, curves, budget);
    }

    Body all(List<Entity> items) {
        List<Solid> solids = new ArrayList<>(items.size());
        for (Entity item : items) {
            solids.add(solid(item));
        }
        return new Body(solids);
    }

    /** The outlines in a FootPrint representation, raised to the given height. */
    Body outlines(List<Entity> items, double heightM) {
        List<Solid> solids = new ArrayList<>();
        for (Entity item : items) {
            for (Entity curve : item.type().endsWith("SET") ? item.refs(0) : List.of(item)) {
                List<Vec> ring = curves.points(curve);
                double z = ring.get(0).z();
                solids.add(Extrusion.upright(Areas.ring(Face.inPlan(ring)), z, z + heightM));
            }
        }
        return new Body(solids);
    }

    private Solid solid(Entity item) {
        return budget.within(item, () -> read(item));
    }

    private Solid read(Entity item) {
        return switch (item.type()) {
            case "IFCEXTRUDEDAREASOLID", "IFCEXTRUDEDAREASOLIDTAPERED" -> sweeps.extruded(item);
            case "IFCMAPPEDITEM" -> mapped(item);
            case "IFCFACETEDBREP", "IFCFACETEDBREPWITHVOIDS", "IFCADVANCEDBREP", "IFCADVANCEDBREPWITHVOIDS" ->
                breps.shell(item.ref(0));
            case "IFCSHELLBASEDSURFACEMODEL", "IFCFACEBASEDSURFACEMODEL" -> all(item.refs(0));
            case "IFCCLOSEDSHELL", "IFCOPENSHELL", "IFCCONNECTEDFACESET" -> breps.shell(item);
            case "IFCTRIANGULATEDFACESET", "IFCTRIANGULATEDIRREGULARNETWORK" -> breps.triangulated(item);
            case "IFCPOLYGONALFACESET" -> breps.polygonal(item);
            case "IFCBOOLEANCLIPPINGRESULT", "IFCBOOLEANRESULT" -> combined(item);
            case "IFCCSGSOLID" -> solid(item.ref(0));
            case "IFCBLOCK" -> sweeps.box(item, placements.axes(item.ref(0)));
            case "IFCBOUNDINGBOX" -> sweeps.box(item, Transform.shift(placements.point(item.ref(0))));
            case "IFCRIGHTCIRCULARCYLINDER" -> sweeps.cylinder(item);
            case "IFCREVOLVEDAREASOLID" -> sweeps.revolved(item);
            case "IFCSURFACECURVESWEPTAREASOLID", "IFCFIXEDREFERENCESWEPTAREASOLID" -> sweeps.led(item);
            case "IFCSECTIONEDSOLIDHORIZONTAL" -> sweeps.sectioned(item);
            case "IFCSECTIONEDSPINE" -> sweeps.spine(item);
            case "IFCSWEPTDISKSOLID", "IFCSWEPTDISKSOLIDPOLYGONAL" -> sweeps.disk(item);
            default -> {
                if (DRAWING.contains(item.type())) {
                    yield Body.NONE;
                }
                throw item.unsupported();
            }
        };
    }

    private Solid mapped(Entity item) {
        Entity map = item.ref(0);
        Solid shared = sharedShapes.get(map.id());
        if (shared == null) {
            shared = all(map.ref(1).refs(3));
            sharedShapes.put(map.id(), shared);
        }
        budget.spend(item, shared.size());
        return shared.moved(placements.operator(item.ref(1)).after(placements.axes(map.findRef(0))));
    }

    private Solid combined(Entity result) {
        Solid first = solid(result.ref(1));
        Entity second = result.ref(2);
        return switch (result.item(0)) {
            case "UNION" -> new Body(List.of(first, solid(second)));
            case "DIFFERENCE" -> new Trimmed(first, cutter(second), false);
            case "INTERSECTION" -> new Trimmed(first, cutter(second), true);
            default -> throw result.malformed();
        };
    }

    private Cutter cutter(Entity item) {
        if (!item.type().contains("HALFSPACE")) {
            return solid(item);
        }
        if (!item.ref(0).is("IFCPLANE")) {
            throw item.ref(0).unsupported();
        }
        // Where AgreementFlag is true, the plane's normal points away from the material.
        Transform plane = placements.axes(item.ref(0).ref(0));
        Vec inwards = item.isFalse(1) ? plane.z() : plane.z().times(-1);
        Solid bound = null;
        if (item.is("IFCPOLYGONALBOUNDEDHALFSPACE")) {
            Transform frame = placements.axes(item.ref(2));
            bound = new Extrusion(
                    Areas.ring(Face.inPlan(curves.points(item.ref(3)))),
                    frame.after(Transform.shift(new Vec(0, 0, -FAR_M))),
                    frame.z().times(2 * FAR_M));
        }
        return new HalfSpace(new Transform(plane.x(), plane.y(), inwards, plane.origin()), bound);
    }
}
