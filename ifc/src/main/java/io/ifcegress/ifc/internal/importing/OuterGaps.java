package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Lines;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Extent;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Tells a doorway from the other holes in an outer wall, such as those of windows that the exporter displaced. */
final class OuterGaps {
    /** A threshold is no higher. The sills of full-height windows start at about 0.15 m. */
    private static final double HIGHEST_SILL_M = 0.12;

    /** The 1.9 m that a way out must have, less a little for a floor that is drawn too high. */
    private static final double LOWEST_HEAD_M = 1.85;

    /** Two double doors side by side. A wider hole was made for a shop front or a curtain wall. */
    private static final double WIDEST_M = 4;

    /** How far from a room's edge its wall and the windows in that are looked for. */
    private static final double DEPTH_M = 0.65;

    /** A frame and its opening differ in size by no more than this. */
    private static final double SAME_SIZE_M = 0.15;

    /** A probe starts within the room, so that it crosses the wall's inner face. */
    private static final double INSIDE_M = 0.05;

    /** Only the middle of a gap is searched for its opening, so that the next one along is not met. */
    private static final double MIDDLE_SHARE = 0.5;

    /** Why a gap is no doorway. Each names a message. */
    enum Fault {
        SILL,
        LOW,
        WIDTH,
        FILLED
    }

    private final Products products;
    private final Walls walls;
    private final List<Doorway> doorways;

    OuterGaps(Products products, Walls walls, List<Doorway> doorways) {
        this.products = products;
        this.walls = walls;
        this.doorways = doorways;
    }

    /** Null for a gap that looks like a doorway and has a doorway's width. The wall lies on the way's right. */
    @Nullable
    Fault faultOf(LineSegment way, double floorZ) {
        return way.getLength() < Clearances.NARROWEST_WAY_M || way.getLength() > WIDEST_M
                ? Fault.WIDTH
                : faultAtAnyWidth(way, floorZ, DEPTH_M);
    }

    /** The wall lies within {@code depthM} on the way's right. */
    @Nullable
    Fault faultAtAnyWidth(LineSegment way, double floorZ, double depthM) {
        var through = new LineSegment(way.pointAlongOffset(0.5, INSIDE_M), way.pointAlongOffset(0.5, -depthM));
        if (isBlocked(through, floorZ + HIGHEST_SILL_M)) {
            return Fault.SILL;
        } else if (isBlocked(through, floorZ + Clearances.WAIST_M) || isBlocked(through, floorZ + LOWEST_HEAD_M)) {
            return Fault.LOW;
        }
        Geometry reach = Areas.strip(through, way.getLength() * MIDDLE_SHARE / 2);
        List<Element> openings = products.all(Kind.OPENING).stream()
                .filter(opening -> opening.fillings().isEmpty() && isIn(opening, reach, floorZ + Clearances.WAIST_M))
                .toList();
        boolean filled =
                products.all(Kind.WINDOW).stream().anyMatch(window -> isIn(window, reach, floorZ + Clearances.WAIST_M))
                        || openings.stream().anyMatch(opening -> Vocabulary.ELEMENTS.means("window", opening.name()))
                        || openings.stream().anyMatch(opening -> hasStrayFilling(opening, way.getLength()));
        return filled ? Fault.FILLED : null;
    }

    /** Whether a window or a door of this opening's size stands elsewhere at its height, with no hole of its own. */
    private boolean hasStrayFilling(Element opening, double widthM) {
        Extent hole = opening.body().extent();
        for (Element window : products.all(Kind.WINDOW)) {
            if (window.host() == null && !window.body().isEmpty()) {
                Extent frame = window.body().extent();
                double frameM = new MinimumBoundingCircle(window.body().hull()).getRadius() * 2;
                if (fits(hole, widthM, frame.bottomZ(), frame.heightM(), frameM) && !hasOpening(window)) {
                    return true;
                }
            }
        }
        return doorways.stream()
                .anyMatch(door -> door.door().host() == null
                        && fits(hole, widthM, door.sillZ(), door.heightM(), door.widthM())
                        && walls.solidNear(door.extent(), door.sillZ() + Clearances.WAIST_M).stream()
                                .anyMatch(door::isCutIn));
    }

    private boolean hasOpening(Element window) {
        Extent frame = window.body().extent();
        Geometry middle = window.body().hull().getCentroid();
        return products.all(Kind.OPENING).stream()
                .anyMatch(opening -> isIn(opening, middle, frame.bottomZ() + frame.heightM() / 2));
    }

    private static boolean fits(Extent hole, double holeWidthM, double sillZ, double heightM, double widthM) {
        return Math.abs(hole.bottomZ() - sillZ) <= SAME_SIZE_M
                && Math.abs(hole.heightM() - heightM) <= SAME_SIZE_M
                && Math.abs(holeWidthM - widthM) <= SAME_SIZE_M;
    }

    private static boolean isIn(Element element, Geometry area, double z) {
        Extent extent = element.body().extent();
        return extent.spans(z)
                && extent.plan().intersects(area.getEnvelopeInternal())
                && element.body().hull().intersects(area);
    }

    private boolean isBlocked(LineSegment through, double z) {
        return walls.solidNear(new Envelope(through.p0, through.p1), z).stream()
                .anyMatch(wall -> Lines.entry(through, wall) <= 1);
    }
}
