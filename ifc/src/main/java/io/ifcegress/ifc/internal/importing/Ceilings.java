package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.geometry.internal.plan.Tolerances;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Extent;
import io.ifcegress.ifc.internal.shape.Extrusion;
import io.ifcegress.ifc.internal.shape.Solid;
import io.ifcegress.ifc.internal.shape.Surface;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;

/** Cuts a space that is drawn through the slab or the ceiling above it, since smoke fills only what lies below. */
final class Ceilings {

    /** A slab over this much of a room closes it, though a stair or a duct may pass through. */
    private static final double CLOSED_SHARE = 0.9;

    /** So does a slab over this much, if other rooms stand on it: the air above is then theirs. */
    private static final double BUILT_OVER_SHARE = 0.75;

    /** A cover over this much lowers the mean height by its share. Less is a raft, or a gallery round a void. */
    private static final double LOWERING_SHARE = 0.6;

    /** A smaller proxy or plate is a lamp or a bracket, and not even a ceiling tile. */
    private static final double LEAST_PANEL_M2 = 0.25;

    /** A stairwell is one volume as long as its slabs have any hole. */
    private static final double CLOSED_STAIR_SHARE = 0.98;

    /** Slabs whose undersides differ by no more than this make one ceiling. Tiers of seats differ by more. */
    private static final double SAME_CEILING_M = 0.6;

    /** A mesh that is deeper than this below its top has beams or steps, and its lowest point is no ceiling. */
    private static final double THICKEST_SLAB_M = 0.5;

    /** Less is a finish or a rounding error. */
    private static final double LEAST_CUT_M = 0.05;

    /** Spaces are commonly drawn up to the next floor. A cut of more than a slab is worth a word. */
    private static final double NOTED_CUT_M = 0.5;

    private final PlanIndex<Element> covers;
    private final Map<Element, List<Surface>> undersides = new HashMap<>();
    private final Set<Element> slabs;
    private final Floors rooms;
    private final Findings findings;

    Ceilings(Products products, Slabs slabs, List<Space> spaces, Findings findings) {
        List<Element> all = new ArrayList<>(slabs.all());
        products.all(Kind.COVERING).stream()
                .filter(covering -> isCeiling(covering) && !covering.body().isEmpty())
                .forEach(all::add);
        this.slabs = Set.copyOf(all);
        products.all(Kind.PROXY, Kind.PLATE, Kind.PART).stream()
                .filter(other -> !this.slabs.contains(other) && mayBeACeiling(other))
                .forEach(all::add);
        this.covers = new PlanIndex<>(all, cover -> cover.body().extent().plan());
        this.rooms = new Floors(spaces);
        this.findings = findings;
    }

    Space cut(Space space, Element element) {
        if (!space.isUsed() || space.outdoor()) {
            return space;
        }
        double topZ = element.body().extent().topZ();
        double heightM = findings.guarded(element, () -> meanTopZ(space, topZ), topZ) - space.floorZ();
        if (heightM > space.heightM() - LEAST_CUT_M) {
            return space;
        }
        if (heightM < space.heightM() - NOTED_CUT_M) {
            findings.add(
                    Severity.NOTE,
                    "space-cut",
                    List.of(space.guid()),
                    Text.verbatim(space.label()),
                    Text.decimal(space.heightM(), 2),
                    Text.decimal(heightM, 2));
        }
        return space.withHeightM(Tolerances.toMillimetre(heightM));
    }

    private double meanTopZ(Space space, double drawnZ) {
        List<Surface> over = over(space, drawnZ);
        double topZ = Math.min(drawnZ, levelCeilingZ(space, over));
        double lostM3 = 0;
        Geometry open = space.footprint();
        List<Surface> lowering = space.use() == SpaceUse.STAIR ? List.of() : partialCeiling(space, over, topZ);
        for (Surface side : over) {
            Geometry under = side.isLevel() && !lowering.contains(side) ? Areas.EMPTY : Areas.common(open, side.area());
            if (!under.isEmpty()) {
                lostM3 += under.getArea() * Math.max(0, topZ - side.over(under).meanZ());
                open = Areas.minus(open, under);
            }
        }
        return topZ - lostM3 / space.areaM2();
    }

    /** The parts of undersides that lie within the space, lowest first. */
    private List<Surface> over(Space space, double drawnZ) {
        List<Surface> over = new ArrayList<>();
        for (Element cover : covers.near(space.footprint().getEnvelopeInternal(), 0)) {
            Extent extent = cover.body().extent();
            // A proxy that reaches down into the room is a tree, a machine or a massing block.
            double overheadZ = slabs.contains(cover) ? extent.topZ() : extent.bottomZ();
            if (overheadZ > space.floorZ() + Clearances.HEADROOM_M && extent.bottomZ() < drawnZ - LEAST_CUT_M) {
                for (Surface side : undersides.computeIfAbsent(cover, Ceilings::undersidesOf)) {
                    Geometry part = Areas.common(side.area(), space.footprint());
                    if (!part.isEmpty() && side.over(part).meanZ() > space.floorZ() + Clearances.HEADROOM_M) {
                        over.add(side.over(part));
                    }
                }
            }
        }
        over.sort(Comparator.comparingDouble(Surface::meanZ));
        return over;
    }

    /** Infinite if nothing closes the space. */
    private double levelCeilingZ(Space space, List<Surface> over) {
        List<Surface> level = over.stream().filter(Surface::isLevel).toList();
        for (double z : level.stream().mapToDouble(Surface::meanZ).distinct().toArray()) {
            Geometry closed = area(ceilingAt(z, level));
            double share = closed.getArea() / space.areaM2();
            if (space.use() == SpaceUse.STAIR
                    ? share >= CLOSED_STAIR_SHARE
                    : share >= CLOSED_SHARE || (share >= BUILT_OVER_SHARE && isBuiltOver(closed, z))) {
                return z;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The lowest ceiling below {@code topZ} that covers most of the space, or nothing. */
    private static List<Surface> partialCeiling(Space space, List<Surface> over, double topZ) {
        List<Surface> level = over.stream()
                .filter(side -> side.isLevel() && side.meanZ() < topZ - LEAST_CUT_M)
                .toList();
        return level.stream()
                .map(Surface::meanZ)
                .distinct()
                .map(z -> ceilingAt(z, level))
                .filter(ceiling -> area(ceiling).getArea() >= LOWERING_SHARE * space.areaM2())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Surface> ceilingAt(double z, List<Surface> level) {
        return level.stream()
                .filter(side -> side.meanZ() <= z && side.meanZ() >= z - SAME_CEILING_M)
                .toList();
    }

    private static Geometry area(List<Surface> sides) {
        return Areas.union(sides.stream().map(Surface::area).toList());
    }

    private boolean isBuiltOver(Geometry slab, double z) {
        List<Geometry> above = rooms.spacesNear(slab.getEnvelopeInternal(), 0).stream()
                .filter(room -> room.floorZ() >= z && room.floorZ() < z + Clearances.HEADROOM_M)
                .map(Space::footprint)
                .toList();
        return Areas.minus(slab, above).getArea() < slab.getArea() / 2;
    }

    /** A sloping slab counts only as a roof, for it may be a raked floor, and then by its upper face. */
    private static List<Surface> undersidesOf(Element cover) {
        List<Geometry> holes =
                Slabs.holes(cover).stream().map(hole -> hole.body().footprint()).toList();
        List<Surface> sides = new ArrayList<>();
        for (Solid solid : cover.body().solids()) {
            boolean even = solid instanceof Extrusion extrusion && extrusion.isUpright();
            for (Surface top : solid.tops()) {
                Geometry area = Areas.minus(top.area(), holes);
                double bottomZ = solid.extent().bottomZ();
                if (!area.isEmpty() && top.isLevel()) {
                    sides.add(Surface.level(area, even ? bottomZ : Math.max(bottomZ, top.meanZ() - THICKEST_SLAB_M)));
                } else if (!area.isEmpty() && (isRoof(cover) || cover.kind() != Kind.SLAB)) {
                    sides.add(top.over(area));
                }
            }
        }
        return sides;
    }

    /** Exporters write a ceiling as whatever it was drawn with, so the shape decides: it lies flat, and is no sliver. */
    private static boolean mayBeACeiling(Element other) {
        if (StairElements.isPartOfStair(other)
                || other.within(Kind.WALL) != null
                || other.bodyIfReadable().isEmpty()) {
            return false;
        }
        Extent extent = other.body().extent();
        return extent.plan().getArea() >= LEAST_PANEL_M2
                && extent.heightM() < extent.plan().minExtent();
    }

    private static boolean isRoof(Element cover) {
        return cover.kind() == Kind.ROOF
                || cover.within(Kind.ROOF) != null
                || cover.items().contains("ROOF");
    }

    /** Exporters often leave a covering's type unset, and one that lies overhead is a ceiling. */
    private static boolean isCeiling(Element covering) {
        return covering.items().contains("CEILING")
                || covering.items().stream().allMatch(item -> item.endsWith("DEFINED"));
    }
}
