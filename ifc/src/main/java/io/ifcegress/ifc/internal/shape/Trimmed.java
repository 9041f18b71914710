package io.ifcegress.ifc.internal.shape;

import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * A Boolean difference, or an intersection.
 *
 * @param keepInside true for an intersection
 */
public record Trimmed(Solid base, Cutter cutter, boolean keepInside) implements Solid {

    /** A cut exactly in a face could fall on either side of it. */
    private static final double JUST_INSIDE_M = 0.002;

    /** Enough cuts to outline a solid that is trimmed on the slant. */
    private static final int SHADOW_SECTIONS = 6;

    /** Sections that share this much leave only small notches between them. */
    private static final double OVERLAP_SHARE = 0.5;

    /** Allows 160 cuts, which follow a sheet of 5 cm up a roof of 8 m. */
    private static final double FINEST_STEP_SHARE = 0.01;

    @Override
    public Extent extent() {
        return base.extent();
    }

    @Override
    public List<Vec> vertices() {
        return base.vertices();
    }

    @Override
    public long size() {
        return base.size() + (cutter instanceof Solid solid ? solid.size() : 1);
    }

    @Override
    public Geometry section(double z) {
        return trim(base.section(z), z);
    }

    /** From sections, which is exact where the solid is widest at its bottom or top, as rooms under roofs are. */
    @Override
    public Geometry footprint() {
        Extent extent = extent();
        double step = (extent.heightM() - 2 * JUST_INSIDE_M) / (SHADOW_SECTIONS - 1);
        List<Geometry> sections = new ArrayList<>();
        for (int i = 0; i < SHADOW_SECTIONS; i++) {
            sections.add(section(extent.bottomZ() + JUST_INSIDE_M + i * step));
        }
        for (int i = 1; i < SHADOW_SECTIONS; i++) {
            double lowZ = extent.bottomZ() + JUST_INSIDE_M + (i - 1) * step;
            addBetween(sections.get(i - 1), sections.get(i), lowZ, step, sections);
        }
        return Areas.union(sections);
    }

    /** The sections of a pitched slab are strips, which leave gaps in its shadow until they overlap. */
    private void addBetween(Geometry low, Geometry high, double lowZ, double stepM, List<Geometry> sections) {
        boolean settled = (low.isEmpty() || high.isEmpty())
                ? low.isEmpty() == high.isEmpty()
                : Areas.common(low, high).getArea() > OVERLAP_SHARE * Math.min(low.getArea(), high.getArea());
        if (!settled && stepM > FINEST_STEP_SHARE * extent().heightM()) {
            Geometry middle = section(lowZ + stepM / 2);
            sections.add(middle);
            addBetween(low, middle, lowZ, stepM / 2, sections);
            addBetween(middle, high, lowZ + stepM / 2, stepM / 2, sections);
        }
    }

    @Override
    public List<Surface> tops() {
        List<Surface> tops = new ArrayList<>();
        for (Surface top : base.tops()) {
            tops.add(top.over(trim(top.area(), top.meanZ() - JUST_INSIDE_M)));
        }
        if (!keepInside && cutter instanceof Solid solid) {
            // The floor of what was cut out is a new top, as where steps are cut from a block.
            var mirror = new Transform(Vec.X, Vec.Y, Vec.Z.times(-1), Vec.ZERO);
            for (Surface underside : solid.moved(mirror).tops()) {
                double z = -underside.meanZ();
                if (underside.isLevel()) {
                    tops.add(Surface.level(Areas.common(underside.area(), base.section(z - JUST_INSIDE_M)), z));
                }
            }
        }
        tops.removeIf(top -> top.area().isEmpty());
        return tops;
    }

    @Override
    public Trimmed moved(Transform transform) {
        return new Trimmed(base.moved(transform), cutter.moved(transform), keepInside);
    }

    private Geometry trim(Geometry area, double z) {
        if (area.isEmpty()) {
            return area;
        }
        Geometry cut = cutter.section(z, area.getEnvelopeInternal());
        return keepInside ? Areas.common(area, cut) : Areas.minus(area, cut);
    }
}
