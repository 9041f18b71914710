package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Finds the upright panels in a door's body that reach the floor: its leaves, and the side lights beside them. */
final class LeafShapes {
    /** Lower solids are rails, thresholds and handles. */
    private static final double LEAST_HEIGHT_M = 1.4;

    /** Narrower parts are jambs, mullions and stiles. */
    private static final double LEAST_WIDTH_M = 0.25;

    /** A frame may start this far below its leaf, in the screed. */
    private static final double SCREED_M = 0.2;

    /** Above a threshold, and within the bottom rail of a glazed leaf. */
    private static final double RAIL_M = 0.07;

    /** Above the gap under a leaf, and within the slimmest bottom rail. */
    private static final double SLIM_RAIL_M = 0.03;

    /** The two slimmest jambs. What leaves less of the doorway free is the frame itself. */
    private static final double JAMBS_M = 0.06;

    /** Above handles and middle rails. */
    private static final double CHEST_M = 1.4;

    /** No leaf with a frame of its own is this thin. */
    static final double GLASS_M = 0.025;

    /** A part that reaches this far across the wall may be a leaf that is drawn open, which hides its width. */
    private static final double OPEN_LEAF_M = 0.5;

    /** Handles and push bars are fitted between these heights. */
    private static final double HANDLE_LOW_M = 0.75;

    /** Handles end below this, and leaves and frames go on above. */
    private static final double HANDLE_HIGH_M = 1.3;

    /** The least step in thickness, and the finest detail along the width, that tells two parts of one mesh apart. */
    private static final double DETAIL_M = 0.01;

    /**
     * Places are metres along the threshold.
     *
     * @param footM its thickness near the floor
     * @param chestM its thickness at chest height
     */
    record Panel(double fromM, double toM, double footM, double chestM, boolean hasHandle) {
        double widthM() {
            return toM - fromM;
        }

        double middleM() {
            return (fromM + toM) / 2;
        }
    }

    private final Body body;
    private final LineSegment threshold;
    private final double bottomZ;

    private LeafShapes(Body body, LineSegment threshold) {
        this.body = body;
        this.threshold = threshold;
        this.bottomZ = body.extent().bottomZ();
    }

    /** In their order along the threshold. Empty where the shape does not tell. */
    static List<Panel> of(Body body, LineSegment threshold) {
        return new LeafShapes(body, threshold).panels();
    }

    private List<Panel> panels() {
        List<Panel> found = new ArrayList<>();
        for (Solid solid : body.solids()) {
            double raisedM = solid.extent().bottomZ() - bottomZ;
            if (solid.extent().heightM() < LEAST_HEIGHT_M || raisedM > SCREED_M) {
                continue;
            }
            for (Polygon foot : feet(solid)) {
                Envelope box = alongAndAcross(List.of(foot.getCoordinates()));
                if (box.getHeight() > OPEN_LEAF_M) {
                    return List.of();
                }
                // A pane above a rail is narrower than the leaf that it is set in.
                if (box.getWidth() >= LEAST_WIDTH_M && (box.getHeight() > GLASS_M || raisedM < SLIM_RAIL_M)) {
                    addRuns(foot, box, found);
                }
            }
        }
        found.sort(Comparator.comparingDouble(panel -> -panel.widthM()));
        List<Panel> apart = new ArrayList<>();
        for (Panel panel : found) {
            if (apart.stream().noneMatch(wider -> wider.fromM() < panel.middleM() && panel.middleM() < wider.toM())) {
                apart.add(panel);
            }
        }
        apart.sort(Comparator.comparingDouble(Panel::fromM));
        return apart;
    }

    /** Where only stiles show, a slim rail may join them lower down. One that joins the jambs is a threshold. */
    private List<Polygon> feet(Solid solid) {
        List<Polygon> feet = Areas.parts(solid.section(solid.extent().bottomZ() + RAIL_M));
        if (feet.size() < 2 || feet.stream().anyMatch(foot -> widthM(foot) >= LEAST_WIDTH_M)) {
            return feet;
        }
        List<Polygon> lower = Areas.parts(solid.section(solid.extent().bottomZ() + SLIM_RAIL_M));
        return lower.stream().anyMatch(foot -> widthM(foot) > threshold.getLength() - JAMBS_M) ? feet : lower;
    }

    private double widthM(Polygon foot) {
        return alongAndAcross(List.of(foot.getCoordinates())).getWidth();
    }

    /** In a door that is one mesh, frame, leaf and glass run together, and differ only in thickness. */
    private void addRuns(Polygon foot, Envelope box, List<Panel> found) {
        double fromM = box.getMinX();
        if (body.solids().size() == 1 || box.getWidth() > DoorLeaves.WIDEST_LEAF_M) {
            double[] corners = Arrays.stream(foot.getCoordinates())
                    .mapToDouble(this::alongM)
                    .sorted()
                    .toArray();
            double runM = Double.NaN;
            for (int i = 1; i < corners.length; i++) {
                if (corners[i] - corners[i - 1] >= DETAIL_M) {
                    double hereM = thicknessM(foot, (corners[i - 1] + corners[i]) / 2);
                    if (Math.abs(hereM - runM) > DETAIL_M) {
                        add(foot, fromM, corners[i - 1], found);
                        fromM = corners[i - 1];
                    }
                    runM = hereM;
                }
            }
        }
        add(foot, fromM, box.getMaxX(), found);
    }

    private void add(Polygon foot, double fromM, double toM, List<Panel> found) {
        if (toM - fromM >= LEAST_WIDTH_M) {
            double middleM = (fromM + toM) / 2;
            double chestM = 0;
            for (Solid solid : body.solids()) {
                if (solid.extent().spans(bottomZ + CHEST_M)) {
                    chestM = Math.max(chestM, thicknessM(solid.section(bottomZ + CHEST_M), middleM));
                }
            }
            found.add(new Panel(fromM, toM, thicknessM(foot, middleM), chestM, hasHandle(fromM, toM)));
        }
    }

    private boolean hasHandle(double fromM, double toM) {
        return body.solids().stream()
                .filter(solid -> solid.extent().bottomZ() > bottomZ + HANDLE_LOW_M
                        && solid.extent().topZ() < bottomZ + HANDLE_HIGH_M)
                .map(solid -> alongAndAcross(
                        solid.vertices().stream().map(Vec::inPlan).toList()))
                .anyMatch(box -> box.getMinX() > fromM && box.getMaxX() < toM && box.getWidth() < LEAST_WIDTH_M);
    }

    private double thicknessM(Geometry section, double atM) {
        var across = new LineSegment(
                threshold.pointAlongOffset(atM / threshold.getLength(), -1),
                threshold.pointAlongOffset(atM / threshold.getLength(), 1));
        return Areas.common(section, Areas.strip(across, DETAIL_M / 4)).getArea() / (DETAIL_M / 2);
    }

    private Envelope alongAndAcross(List<Coordinate> points) {
        var box = new Envelope();
        points.forEach(point -> box.expandToInclude(alongM(point), Lines.leftOfM(threshold, point)));
        return box;
    }

    private double alongM(Coordinate point) {
        return threshold.projectionFactor(point) * threshold.getLength();
    }
}
