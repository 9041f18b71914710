package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Extent;
import io.ifcegress.ifc.internal.shape.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The slabs and roofs: what can be stood on, and what keeps the rain off. */
final class Slabs {
    /** Falls for drainage, and floors that slope too little to be ramps. */
    private static final double FLOOR_SLOPE = 0.06;

    /** An opening often ends flush with the slab's top, where a cut could miss it. */
    private static final double BELOW_TOP_M = 0.01;

    /** A slab that rises less above a cut through it is a flat one, and bounds no attic. */
    private static final double PITCHED_RISE_M = 1;

    private final List<Surface> floors = new ArrayList<>();
    private final PlanIndex<Element> covers;
    private final Map<Element, Geometry> shadows = new HashMap<>();
    private final Findings findings;

    /** Those that are pieces of a stair or a ramp are left out. */
    Slabs(Products products, Set<Element> climbed, Findings findings) {
        this.findings = findings;
        List<Element> all = products.all(Kind.SLAB, Kind.ROOF);
        for (Element other : products.all(Kind.COVERING, Kind.PART, Kind.PLATE)) {
            Element whole = other.whole();
            if (other.kind() == Kind.COVERING
                    ? other.items().contains("FLOORING")
                    : whole != null && (whole.kind() == Kind.SLAB || whole.kind() == Kind.ROOF)) {
                all.add(other);
            }
        }
        all.removeIf(slab -> StairElements.isPartOfStair(slab)
                || climbed.contains(slab)
                || slab.body().isEmpty());
        for (Element slab : all) {
            floors.addAll(findings.guarded(slab, () -> floorsOf(slab), List.of()));
        }
        covers = new PlanIndex<>(all, slab -> slab.body().extent().plan());
    }

    List<Surface> floors() {
        return floors;
    }

    /** Whether a slab or a roof lies over a point, higher than {@code z}. */
    boolean covers(Coordinate point, double z) {
        return covers.near(point, 0).stream()
                .anyMatch(slab -> slab.body().extent().topZ() > z && Areas.holds(shadow(slab), point));
    }

    /** As {@link #covers}, but a hole that nothing fills, as over a courtyard, lets the sky in. */
    boolean roofs(Coordinate point, double z) {
        return covers.near(point, 0).stream()
                .anyMatch(slab -> slab.body().extent().topZ() > z
                        && Areas.holds(shadow(slab), point)
                        && holes(slab).stream().noneMatch(hole -> Areas.holds(shadow(hole), point)));
    }

    /** The openings in a slab, or in what it is a part of, that no roof light or hatch fills. */
    static List<Element> holes(Element slab) {
        List<Element> openings = new ArrayList<>(slab.openings());
        Element whole = slab.whole();
        openings.addAll(whole == null ? List.of() : whole.openings());
        openings.removeIf(opening -> !opening.fillings().isEmpty());
        return openings;
    }

    /** The slabs and roofs, with their parts, and the floorings. */
    List<Element> all() {
        return covers.all();
    }

    /** Whether a slab lies under a point, lower than {@code z}. */
    boolean underlies(Coordinate point, double z) {
        return covers.near(point, 0).stream()
                .anyMatch(slab -> slab.body().extent().topZ() < z && Areas.holds(shadow(slab), point));
    }

    /** Where pitched roofs come down through a height, as they do round an attic. */
    List<Geometry> roofsAt(double z) {
        List<Geometry> sections = new ArrayList<>();
        for (Element slab : covers.all()) {
            Extent extent = slab.body().extent();
            if (extent.spans(z) && extent.topZ() > z + PITCHED_RISE_M) {
                sections.add(findings.guarded(slab, () -> slab.body().section(z), Areas.EMPTY));
            }
        }
        return sections;
    }

    private Geometry shadow(Element slab) {
        return shadows.computeIfAbsent(
                slab, key -> findings.guarded(slab, () -> slab.body().footprint(), Areas.EMPTY));
    }

    private static List<Surface> floorsOf(Element slab) {
        List<Element> openings = new ArrayList<>(slab.openings());
        Element whole = slab.whole();
        openings.addAll(whole == null ? List.of() : whole.openings());
        List<Surface> floors = new ArrayList<>();
        for (Surface top : slab.body().tops()) {
            if (top.slope() <= FLOOR_SLOPE) {
                double z = top.meanZ();
                List<Geometry> wells = new ArrayList<>();
                for (Element opening : openings) {
                    wells.add(opening.body().section(z - BELOW_TOP_M));
                }
                floors.add(Surface.level(Areas.minus(top.area(), wells), z));
            }
        }
        floors.removeIf(floor -> floor.area().isEmpty());
        return floors;
    }

    /** The lowest underside of a flat slab over a point; infinite if there is none. */
    double undersideAbove(Coordinate point, double z) {
        return covers.near(point, 0).stream()
                .filter(slab -> slab.body().extent().bottomZ() > z
                        && slab.body().extent().heightM() < PITCHED_RISE_M
                        && Areas.holds(shadow(slab), point)
                        && holes(slab).stream().noneMatch(hole -> Areas.holds(shadow(hole), point)))
                .mapToDouble(slab -> slab.body().extent().bottomZ())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The upward faces near an area that are no roof, however they slope. */
    List<Surface> topsNear(Envelope extent, double lowZ, double highZ) {
        return covers.near(extent, 0).stream()
                .filter(slab -> slab.kind() != Kind.ROOF
                        && !slab.items().contains("ROOF")
                        && slab.body().extent().topZ() > lowZ
                        && slab.body().extent().bottomZ() < highZ)
                .flatMap(slab -> findings.guarded(slab, () -> slab.body().tops(), List.<Surface>of()).stream())
                .toList();
    }
}
