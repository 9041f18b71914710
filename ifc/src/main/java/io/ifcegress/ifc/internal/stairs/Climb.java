package io.ifcegress.ifc.internal.stairs;

import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.shape.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** An unbroken way up a stair or a ramp. */
public final class Climb {

    /** A smaller rise is a floor finish and no step. */
    private static final double MIN_RISER_M = 0.05;

    /** A usual tread, so that a deep top step does not stretch the pitch line. */
    private static final double MAX_GOING_M = 0.3;

    /** A landing that turns by more than 120 degrees leads back beside the flight. */
    private static final double TURNING_BACK_COSINE = 0.5;

    /** A tread whose edges part by over 4 degrees is a winder, which codes measure on walking lines of their own. */
    private static final double STRAIGHT_COSINE = 0.9975;

    private final List<Step> steps;
    private @Nullable Geometry outline;

    Climb(List<Step> steps) {
        this.steps = steps;
    }

    /** The bottom edge, directed so that the floor in front of it lies on its left. */
    public LineSegment foot() {
        return steps.get(0).entry();
    }

    /** The top edge, directed so that the floor in front of it lies on its left. */
    public LineSegment head() {
        return Lines.reversed(last().exit());
    }

    public double footZ() {
        return steps.get(0).fromZ();
    }

    /** That of the top tread, which can lie one riser below the floor. */
    public double headZ() {
        return last().toZ();
    }

    /** The height of the usual step; 0 on a ramp. */
    public double riserM() {
        return steps.stream()
                .mapToDouble(step -> step.surface().zAt(step.entry().midPoint()) - step.fromZ())
                .sorted()
                .toArray()[steps.size() / 2];
    }

    public Geometry outline() {
        Geometry known = outline;
        if (known == null) {
            known = Areas.tidied(Areas.grown(
                    steps.stream().map(step -> step.surface().area()).toList(), Tolerances.SEAM_M));
            outline = known;
        }
        return known;
    }

    /**
     * Cuts the climb at the landings that are floors in their own right, which those at its ends always are.
     *
     * @param floors receives those landings
     */
    public List<Climb> cutAt(Predicate<Surface> isFloor, List<Surface> floors) {
        List<Climb> climbs = new ArrayList<>();
        List<Step> run = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            boolean end = run.isEmpty() || i == steps.size() - 1;
            if (step.isLanding() && !isShallowFlight() && (end || isFloor.test(step.surface()))) {
                floors.add(step.surface());
                if (!run.isEmpty()) {
                    climbs.add(new Climb(run));
                    run = new ArrayList<>();
                }
            } else {
                run.add(step);
            }
        }
        if (!run.isEmpty()) {
            climbs.add(new Climb(run));
        }
        return climbs;
    }

    /** The flights and landings between floors at these heights. */
    public List<Stair.Part> parts(double floorZ, double upperFloorZ) {
        List<Stair.Part> parts = new ArrayList<>();
        List<Step> flight = new ArrayList<>();
        List<Coordinate> line = new ArrayList<>(List.of(Lines.at(foot().midPoint(), floorZ)));
        for (Step step : steps) {
            if (step.isLanding() && !flight.isEmpty() && !isShallowFlight()) {
                addLastRiser(flight.get(flight.size() - 1), step.toZ(), line);
                parts.add(new Stair.Part(false, widthM(flight), line));
                parts.add(landing(step, line.get(line.size() - 1)));
                flight = new ArrayList<>();
                line = new ArrayList<>(List.of(Lines.at(step.exit().midPoint(), step.toZ())));
            } else {
                flight.add(step);
                line.add(Lines.at(step.exit().midPoint(), Math.max(floorZ, step.toZ())));
            }
        }
        if (!flight.isEmpty()) {
            addLastRiser(last(), upperFloorZ, line);
            parts.add(new Stair.Part(false, widthM(flight), line));
        }
        return parts;
    }

    boolean isWalkable(double minWidthM) {
        return widthM(steps) >= minWidthM;
    }

    /** Garden steps, whose every tread is as deep as a landing. */
    private boolean isShallowFlight() {
        return steps.stream().filter(Step::isLanding).count() * 3 > steps.size() * 2L
                && steps.stream().allMatch(step -> step.surface().isLevel());
    }

    /** The pitch line meets the upper floor one going beyond the last riser. */
    private static void addLastRiser(Step top, double floorZ, List<Coordinate> line) {
        if (floorZ - top.toZ() > MIN_RISER_M) {
            line.add(Lines.at(top.exit().pointAlongOffset(0.5, -Math.min(MAX_GOING_M, top.goingM())), floorZ));
        }
    }

    /** People keep to the middle: straight on for half the flight's width, across, and straight to the next flight. */
    private static Stair.Part landing(Step step, Coordinate start) {
        double turn = Lines.cosine(step.entry(), step.exit());
        double depthM = step.surface().area().getArea() / (step.goingM() + step.widthM());
        double halfM = (turn < -TURNING_BACK_COSINE ? Math.min(depthM, step.widthM()) : step.widthM()) / 2;
        List<Coordinate> line = new ArrayList<>(List.of(start));
        if (turn < Tolerances.SAME_WAY_COSINE) {
            line.add(Lines.at(step.entry().pointAlongOffset(0.5, -halfM), step.toZ()));
            line.add(Lines.at(step.exit().pointAlongOffset(0.5, halfM), step.toZ()));
        }
        line.add(Lines.at(step.exit().midPoint(), step.toZ()));
        return new Stair.Part(true, 2 * halfM, line);
    }

    /** The lower quartile, since a winder's edges are longer than its flight is wide, and a newel shortens one. */
    private static double widthM(List<Step> flight) {
        return flight.stream().mapToDouble(Step::widthM).sorted().toArray()[flight.size() / 4];
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }

    /** The going of the usual step, from one nosing to the next; NaN on a ramp or a spiral, or with a single step. */
    public double treadM() {
        double[] goingsM = steps.subList(0, steps.size() - 1).stream()
                .filter(step -> step.surface().isLevel()
                        && Lines.cosine(step.entry(), step.exit()) > STRAIGHT_COSINE
                        && (!step.isLanding() || isShallowFlight()))
                .mapToDouble(Step::goingM)
                .sorted()
                .toArray();
        return goingsM.length == 0 ? Double.NaN : goingsM[goingsM.length / 2];
    }

    /** The depth of the shallowest landing, along the way in; NaN if it has none. */
    public double landingM() {
        return isShallowFlight()
                ? Double.NaN
                : steps.stream()
                        .filter(Step::isLanding)
                        .mapToDouble(step -> Stream.of(step.surface().area().getCoordinates())
                                .mapToDouble(corner -> -Lines.leftOfM(step.entry(), corner))
                                .max()
                                .orElse(0))
                        .min()
                        .orElse(Double.NaN);
    }

    /** The lines across the middle of each tread, at its height. */
    public List<LineSegment> crossLines() {
        return steps.stream()
                .filter(step -> !step.isLanding())
                .map(step -> {
                    double z = (step.surface().zAt(step.entry().midPoint()) + step.toZ()) / 2;
                    return new LineSegment(
                            Lines.at(LineSegment.midPoint(step.entry().p0, step.exit().p0), z),
                            Lines.at(LineSegment.midPoint(step.entry().p1, step.exit().p1), z));
                })
                .toList();
    }

    /** Of the faces that are longer than a threshold; 0 for steps. */
    public double steepestSlope() {
        return steps.stream()
                .filter(step -> step.goingM() > MAX_GOING_M)
                .mapToDouble(step -> step.surface().slope())
                .max()
                .orElse(0);
    }
}
