package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Extent;
import io.ifcegress.ifc.internal.shape.Extrusion;
import io.ifcegress.ifc.internal.shape.Solid;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Everything that stands in people's way: walls, curtain walls, columns and windows. */
final class Walls {
    /** Above a kerb or a step, and below a window sill or the top of a parapet. */
    static final double KNEE_M = 0.52;

    /** Above a parapet, and below any lintel. */
    static final double HEAD_M = 1.48;

    /** A wall this near a line is one that the line lies in or ends at. */
    private static final double TOUCHING_M = 0.1;

    /** Two cuts of a plain wall differ only by rounding, and need no union. */
    private static final double SAME_SECTION_M = 1e-6;

    /**
     * The walls as someone standing on one floor meets them.
     *
     * @param pieces may overlap; doorways and unfilled openings are cut out
     * @param bareOpenings where openings with no door in them were cut out
     */
    record Cut(PlanIndex<Polygon> pieces, List<Geometry> bareOpenings) {}

    private record Wall(Element element, Solid solid, List<Element> openings) {}

    private final PlanIndex<Wall> walls;
    private final Findings findings;

    Walls(Products products, Findings findings) {
        this.findings = findings;
        List<Wall> found = new ArrayList<>();
        for (Element element : products.all(Kind.WALL, Kind.CURTAIN_WALL, Kind.COLUMN, Kind.PLATE, Kind.PART)) {
            if (isUpright(element) && !element.body().isEmpty()) {
                List<Element> openings = new ArrayList<>(element.openings());
                Element whole = element.whole();
                openings.addAll(whole == null ? List.of() : whole.openings());
                found.add(new Wall(element, element.body(), openings));
            }
        }
        for (Element window : products.all(Kind.WINDOW)) {
            Body glazing = glazing(window);
            if (!glazing.isEmpty()) {
                found.add(new Wall(window, glazing, List.of()));
            }
        }
        walls = new PlanIndex<>(found, wall -> wall.solid().extent().plan());
    }

    /** The walls' sections at one height, with no opening cut out but those that their shapes already have. */
    List<Geometry> sectionsNear(Envelope extent, double marginM, double z) {
        List<Geometry> sections = new ArrayList<>();
        for (Wall wall : walls.near(extent, marginM)) {
            if (wall.solid().extent().spans(z)) {
                sections.add(findings.guarded(wall.element(), () -> wall.solid().section(z), Areas.EMPTY));
            }
        }
        return sections;
    }

    /** The walls' sections at one height, less the openings that nothing fills. */
    List<Geometry> solidNear(Envelope extent, double z) {
        List<Geometry> sections = new ArrayList<>();
        for (Wall wall : walls.near(extent, 0)) {
            if (wall.solid().extent().spans(z)) {
                sections.add(findings.guarded(wall.element(), () -> solidAt(wall, z), Areas.EMPTY));
            }
        }
        return sections;
    }

    private static Geometry solidAt(Wall wall, double z) {
        return Areas.minus(
                wall.solid().section(z),
                wall.openings().stream()
                        .filter(opening -> opening.fillings().isEmpty())
                        .map(opening -> Areas.grown(opening.body().section(z), Tolerances.SEAM_M))
                        .toList());
    }

    /** Whether a panel lies wholly above a height and over a point, as in a glass roof drawn as a curtain wall. */
    boolean hasPanelOver(Coordinate point, double z) {
        return walls.near(point, 0).stream()
                .anyMatch(wall -> wall.element().kind() != Kind.WALL
                        && wall.solid().extent().bottomZ() > z
                        && Areas.holds(wall.element().body().hull(), point));
    }

    /** Whether IsExternal is false on a wall that a line touches, and true on none. */
    boolean areCalledInner(LineSegment line, double z) {
        Geometry reach = Areas.strip(line, TOUCHING_M);
        boolean inner = false;
        for (Wall wall : walls.near(reach.getEnvelopeInternal(), 0)) {
            if (wall.element().kind() != Kind.COLUMN && wall.solid().section(z).intersects(reach)) {
                Element whole = wall.element().whole();
                Boolean external =
                        (whole == null ? wall.element() : whole).properties().flag("IsExternal");
                if (Boolean.TRUE.equals(external)) {
                    return false;
                }
                inner |= external != null;
            }
        }
        return inner;
    }

    /** The doorways are those on this floor. */
    Cut cut(double floorZ, PlanIndex<Doorway> doorways) {
        List<Polygon> pieces = new ArrayList<>();
        List<Geometry> bare = new ArrayList<>();
        for (Wall wall : walls.all()) {
            Extent extent = wall.solid().extent();
            if (extent.topZ() > floorZ + KNEE_M && extent.bottomZ() <= floorZ + HEAD_M) {
                pieces.addAll(Areas.parts(
                        findings.guarded(wall.element(), () -> cut(wall, floorZ, doorways, bare), Areas.EMPTY)));
            }
        }
        return new Cut(new PlanIndex<>(pieces, Polygon::getEnvelopeInternal), bare);
    }

    private static Geometry cut(Wall wall, double floorZ, PlanIndex<Doorway> doorways, List<Geometry> bare) {
        Geometry low = wall.solid().section(floorZ + KNEE_M);
        Geometry high = wall.solid().section(floorZ + HEAD_M);
        Geometry solid = low.equalsExact(high, SAME_SECTION_M) ? low : Areas.union(List.of(low, high));
        List<Geometry> ways = new ArrayList<>();
        for (Doorway doorway : doorways.near(solid.getEnvelopeInternal(), 0)) {
            if (doorway.isCutIn(solid)) {
                ways.add(doorway.gap());
            }
        }
        for (Element opening : wall.openings()) {
            if (opening.fillings().isEmpty() && isWalkThrough(opening.body().extent(), floorZ)) {
                Geometry way = opening.body().section(floorZ + Clearances.WAIST_M);
                ways.add(Areas.grown(way, Tolerances.SEAM_M));
                bare.add(Areas.common(way, Areas.hull(List.of(solid.getCoordinates()))));
            }
        }
        return Areas.minus(solid, ways);
    }

    private static boolean isWalkThrough(Extent opening, double floorZ) {
        return opening.bottomZ() <= floorZ + Floors.STEP_M && opening.topZ() >= floorZ + HEAD_M;
    }

    /** Members and parts count only in a wall, and plates anywhere but in a stair, a railing or a floor. */
    private static boolean isUpright(Element element) {
        Element whole = element.whole();
        Kind outer = whole == null ? Kind.PROXY : whole.kind();
        return switch (element.kind()) {
            case PART -> outer == Kind.WALL || outer == Kind.CURTAIN_WALL;
            case PLATE -> outer == Kind.WALL || outer == Kind.CURTAIN_WALL || outer == Kind.PROXY;
            default -> true;
        };
    }

    /** A window matters only where the wall's own shape has a hole for it, which an upright extrusion cannot. */
    private static Body glazing(Element window) {
        Element opening = window.host();
        Element host = opening == null ? null : opening.host();
        if (opening == null
                || host == null
                || host.body().isEmpty()
                || opening.body().isEmpty()) {
            return prism(window.body().hull(), window.body().extent());
        }
        boolean uncut = host.body().solids().size() == 1
                && host.body().solids().get(0) instanceof Extrusion solid
                && solid.isUpright();
        return uncut || (host.kind() != Kind.WALL && host.kind() != Kind.CURTAIN_WALL)
                ? Body.NONE
                : prism(
                        Areas.common(opening.body().hull(), host.body().hull()),
                        opening.body().extent());
    }

    private static Body prism(Geometry area, Extent heights) {
        return area.isEmpty()
                ? Body.NONE
                : new Body(List.of(Extrusion.upright(area, heights.bottomZ(), heights.topZ())));
    }
}
