package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Extent;
import io.ifcegress.ifc.internal.shape.Transform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Finds where a door stands and how wide it is: from its opening, else from its body, else from its placement. */
final class DoorLocator {

    /** A narrower box is the door seen edge on, or a piece of its hardware. */
    private static final double MIN_WIDTH_M = 0.2;

    /** Wider than a hangar's gate, so a fault of units or of shape. */
    private static final double MAX_WIDTH_M = 50;

    /** A door drawn as a sheet still needs a thickness to shut its opening. */
    private static final double MIN_DEPTH_M = 0.06;

    /** Finer than the thinnest partition. */
    private static final double PROBE_STEP_M = 0.02;

    /** Bounds the work on a box that is metres deep. */
    private static final int MAX_PROBES = 150;

    /** How far past its ends a door is looked at for the wall that holds it. */
    private static final double JAMB_M = 0.035;

    /** A body no deeper than this has its leaf shut. */
    private static final double SHUT_DEPTH_M = 0.3;

    /** A door's shape may stop this far short of its wall. */
    private static final double WALL_REACH_M = 0.1;

    /** Walls at both ends outweigh every other sign of a door's direction. */
    private static final double IN_WALL_SCORE = 100;

    /** For a box that the door fills, which outweighs a declared width. */
    private static final double TIGHT_BOX_SCORE = 10;

    /** Declared sizes are often swapped, so they outweigh only a box's proportions. */
    private static final double DECLARED_WIDTH_SCORE = 3;

    /** A narrower box is more likely the wall's thickness than the door's width. */
    private static final double NARROW_M = 0.45;

    /** Puts a narrow box behind every wider one, even if it lies between walls. */
    private static final double NARROW_PENALTY_SCORE = 200;

    /** The width of a door that stands upright runs within six degrees of level. */
    private static final double UPRIGHT_SINE = 0.1;

    /** A shape differs from the declared width by its frame and casing. */
    private static final double DECLARED_TOLERANCE_M = 0.2;

    /** Directions within a quarter of a degree give the same box. */
    private static final double SAME_DIRECTION_COSINE = 0.99999;

    /** A handle tilts an edge of the hull by up to 20 degrees. */
    private static final double HANDLE_SKEW_COSINE = 0.94;

    /** How much deeper a handle makes the true box than the tilted one. */
    private static final double HANDLE_DEPTH_M = 0.05;

    /**
     * A box round the door's outline.
     *
     * @param axis through its middle, along what may be the door's width
     */
    private record Box(LineSegment axis, double depthM) {}

    private final Walls walls;

    DoorLocator(Walls walls) {
        this.walls = walls;
    }

    @Nullable
    Doorway locate(Element door) {
        Element opening = door.host();
        // One opening can hold several doors, or a door and a window.
        boolean ownOpening = opening != null
                && !opening.body().isEmpty()
                && (opening.fillings().size() == 1 || door.body().isEmpty());
        Doorway found = opening != null && ownOpening ? fromShape(door, opening.body(), Doorway.Source.OPENING) : null;
        found = found != null ? found : fromShape(door, door.body(), Doorway.Source.BODY);
        found = found != null ? found : fromPlacement(door);
        return found != null && found.widthM() <= MAX_WIDTH_M ? found : null;
    }

    private @Nullable Doorway fromShape(Element door, Body shape, Doorway.Source source) {
        Geometry outline = shape.hull();
        if (outline.isEmpty()) {
            return null;
        }
        Extent extent = shape.extent();
        List<Geometry> near = walls.sectionsNear(
                extent.plan(), WALL_REACH_M, extent.bottomZ() + Math.min(Clearances.WAIST_M, extent.heightM() / 2));
        Box best = null;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (LineSegment direction : directions(door, outline)) {
            Box box = box(outline, direction);
            Box inWall = box.axis().getLength() < MIN_WIDTH_M ? null : betweenJambs(box, near);
            // In order of weight: walls at both ends, a tight box, a width like the declared one, a long box.
            double score = (inWall != null ? IN_WALL_SCORE : 0)
                    + TIGHT_BOX_SCORE * outline.getArea() / (box.axis().getLength() * box.depthM())
                    + (agreesWithDeclared(door, box.axis().getLength()) ? DECLARED_WIDTH_SCORE : 0)
                    + box.axis().getLength() / (box.axis().getLength() + box.depthM())
                    - (box.axis().getLength() < NARROW_M ? NARROW_PENALTY_SCORE : 0);
            if (score > bestScore + Tolerances.ROUNDING_NOISE && box.axis().getLength() >= MIN_WIDTH_M) {
                bestScore = score;
                best = inWall != null && (source == Doorway.Source.OPENING || box.depthM() > SHUT_DEPTH_M)
                        ? inWall
                        : box;
            }
        }
        return best == null
                ? null
                : new Doorway(
                        door,
                        best.axis(),
                        Math.max(MIN_DEPTH_M, best.depthM()),
                        extent.bottomZ(),
                        extent.heightM(),
                        source);
    }

    /** IFC puts a door's origin at one jamb, with x along its width. */
    private @Nullable Doorway fromPlacement(Element door) {
        Transform placement = door.placement();
        double widthM = Math.min(door.lengthM(9), Double.isNaN(door.lengthM(8)) ? MAX_WIDTH_M : door.lengthM(8));
        if (placement == null
                || !(widthM >= MIN_WIDTH_M)
                || Math.abs(placement.x().z()) > UPRIGHT_SINE) {
            return null;
        }
        var threshold = new LineSegment(
                placement.origin().inPlan(),
                placement.point(Vec.X.times(widthM)).inPlan());
        double heightM = Double.isNaN(door.lengthM(8)) ? 0 : Math.max(door.lengthM(8), door.lengthM(9));
        return new Doorway(door, threshold, MIN_DEPTH_M, placement.origin().z(), heightM, Doorway.Source.PLACEMENT);
    }

    private static boolean agreesWithDeclared(Element door, double widthM) {
        return Math.abs(door.lengthM(9) - widthM) < DECLARED_TOLERANCE_M;
    }

    /** Along and across the door's own x axis and the tightest box's sides. */
    private static List<LineSegment> directions(Element door, Geometry outline) {
        List<LineSegment> along = new ArrayList<>();
        Transform placement = door.placement();
        if (placement != null && Math.abs(placement.x().z()) < UPRIGHT_SINE) {
            along.add(new LineSegment(new Coordinate(0, 0), placement.x().inPlan()));
        }
        List<LineSegment> own = List.copyOf(along);
        List<LineSegment> edges = Areas.edges(outline);
        edges.sort(Comparator.comparingDouble(edge -> -edge.getLength()));
        for (LineSegment edge : edges.subList(0, Math.min(4, edges.size()))) {
            if (own.stream().noneMatch(axis -> isSkewedByHandle(outline, edge, axis))) {
                along.add(edge);
            }
        }
        List<LineSegment> directions = new ArrayList<>();
        for (LineSegment line : along) {
            for (LineSegment direction : List.of(line, new LineSegment(line.p0, line.pointAlongOffset(0, 1)))) {
                if (directions.stream()
                        .noneMatch(known -> Math.abs(Lines.cosine(known, direction)) > SAME_DIRECTION_COSINE)) {
                    directions.add(direction);
                }
            }
        }
        return directions;
    }

    /** A handle tilts an edge of the door's hull a little away from the door's true direction. */
    private static boolean isSkewedByHandle(Geometry outline, LineSegment edge, LineSegment axis) {
        return Math.abs(Lines.cosine(edge, axis)) > HANDLE_SKEW_COSINE
                && box(outline, axis).depthM() < box(outline, edge).depthM() + HANDLE_DEPTH_M;
    }

    private static Box box(Geometry outline, LineSegment direction) {
        List<Double> along = new ArrayList<>();
        List<Double> across = new ArrayList<>();
        for (Coordinate corner : outline.getCoordinates()) {
            along.add(direction.projectionFactor(corner));
            across.add(Lines.leftOfM(direction, corner));
        }
        double middle = (Collections.min(across) + Collections.max(across)) / 2;
        return new Box(
                new LineSegment(
                        direction.pointAlongOffset(Collections.min(along), middle),
                        direction.pointAlongOffset(Collections.max(along), middle)),
                Collections.max(across) - Collections.min(across));
    }

    /**
     * The slice of the box that has wall at both ends, or null. It leaves out a leaf that is drawn open, and the part
     * of an opening that sticks out of its wall. Where a side wall runs along one end, the other end decides.
     */
    private static @Nullable Box betweenJambs(Box box, List<Geometry> walls) {
        int probes = (int) Math.max(1, Math.min(MAX_PROBES, Math.round(box.depthM() / PROBE_STEP_M)));
        double step = box.depthM() / probes;
        double beyond = JAMB_M / box.axis().getLength();
        int first = -1;
        int last = -1;
        for (int i = 0; i < probes; i++) {
            double offset = (i + 0.5) * step - box.depthM() / 2;
            if (inAny(walls, box.axis().pointAlongOffset(-beyond, offset))
                    && inAny(walls, box.axis().pointAlongOffset(1 + beyond, offset))) {
                first = first < 0 ? i : first;
                last = i;
            }
        }
        if (first < 0) {
            return null;
        }
        double middle = (first + last + 1) * step / 2 - box.depthM() / 2;
        return new Box(box.axis().offset(middle), (last - first + 1) * step);
    }

    private static boolean inAny(List<Geometry> areas, Coordinate point) {
        for (Geometry area : areas) {
            if (Areas.holds(area, point)) {
                return true;
            }
        }
        return false;
    }
}
