package io.ifcegress.ifc.internal.entities;

import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Places an element on the crossing of two grid axes. */
final class Grids {
    private final StepFile file;
    private final Placements placements;
    private final Units units;

    Grids(StepFile file, Placements placements, Units units) {
        this.file = file;
        this.placements = placements;
        this.units = units;
    }

    /** The placement of the grid that an IfcGridPlacement stands on. */
    @Nullable
    Entity gridPlacement(Entity placement) {
        int axis = location(placement).refs(0).stream()
                .findFirst()
                .orElseThrow(placement::malformed)
                .id();
        return file.all("IFCGRID").stream()
                .filter(grid ->
                        IntStream.of(7, 8, 9).anyMatch(axes -> grid.ids(axes).contains(axis)))
                .findFirst()
                .orElseThrow(placement::malformed)
                .findRef(5);
    }

    /** In the grid's coordinates. */
    Transform frame(Entity placement) {
        Vec origin = crossing(location(placement));
        Entity towards = placement.findRef(first() + 1);
        Vec x = towards == null
                ? Vec.X
                : towards.is("IFCDIRECTION")
                        ? placements.direction(towards, Vec.X)
                        : crossing(towards).minus(origin).unitOr(Vec.X);
        return Transform.frame(origin, Vec.Z, x);
    }

    private Entity location(Entity placement) {
        return placement.ref(first());
    }

    /** IFC4X3 moved PlacementRelTo up to IfcObjectPlacement, where it comes first. */
    private int first() {
        return file.schema().equals("IFC4X3") ? 1 : 0;
    }

    private Vec crossing(Entity intersection) {
        List<Entity> axes = intersection.refs(0);
        double[] offsets = intersection.numbers(1);
        if (axes.size() != 2 || offsets.length < 2) {
            throw intersection.malformed();
        }
        Vec offsetM = placements.point(intersection, offsets);
        Coordinate nearest = null;
        double missM = Double.POSITIVE_INFINITY;
        List<LineSegment> others = chords(axes.get(1), offsetM.y());
        for (LineSegment one : chords(axes.get(0), offsetM.x())) {
            for (LineSegment other : others) {
                Coordinate point = one.lineIntersection(other);
                if (point != null && one.distance(point) + other.distance(point) < missM) {
                    missM = one.distance(point) + other.distance(point);
                    nearest = point;
                }
            }
        }
        if (nearest == null) {
            throw intersection.malformed();
        }
        return new Vec(nearest.x, nearest.y, offsetM.z());
    }

    /** A positive offset lies to the left of the axis, in its own sense. */
    private List<LineSegment> chords(Entity axis, double offsetM) {
        List<Vec> points = new Curves(placements, units, new Budget()).points(axis.ref(1));
        return IntStream.range(1, points.size())
                .mapToObj(i -> new LineSegment(
                        points.get(i - 1).inPlan(), points.get(i).inPlan()))
                .filter(chord -> chord.getLength() > 0)
                .map(chord -> chord.offset(axis.isFalse(2) ? -offsetM : offsetM))
                .toList();
    }
}
