package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.entities.PropertyValues;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.shape.Extent;
import io.ifcegress.ifc.internal.words.SpaceUses;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads the IfcSpaces. Their walkable floor is left empty, since it depends on the walls. */
final class Rooms {
    /** No room is larger, so such a shape is a placeholder or in the wrong unit. */
    private static final double MAX_AREA_M2 = 500_000;

    /** Longer than any hall, so a fault of units or a stray point. */
    private static final double MAX_SPAN_M = 2500;

    /** Enough cuts to follow a pitched roof. */
    private static final int HEIGHT_SECTIONS = 8;

    /** A room that is this whole just under its top has a flat ceiling. */
    private static final double FLAT_TOP_SHARE = 0.98;

    /** Even a pyramid's mean height is a third of its top's. */
    private static final double LEAST_MEAN_HEIGHT_SHARE = 0.25;

    private Rooms() {}

    static List<Space> read(Products products, Storeys storeys, Findings findings) {
        List<Element> elements = products.all(Kind.SPACE);
        List<Space> spaces = new ArrayList<>();
        for (Element element : elements) {
            spaces.add(read(element, storeys, findings));
        }
        return Overlaps.setAside(spaces, elements, findings);
    }

    private static Space read(Element element, Storeys storeys, Findings findings) {
        Body body = element.body();
        Geometry footprint = findings.guarded(element, () -> Areas.tidied(body.footprint()), Areas.EMPTY);
        double floorZ = footprint.isEmpty() ? Double.NaN : body.extent().bottomZ();
        int storey = storeys.of(element, floorZ);
        PropertyValues properties = element.properties();
        SpaceUse use = SpaceUses.of(words(element), footprint.getArea());
        use = use == SpaceUse.UNKNOWN && element.items().contains("PARKING") ? SpaceUse.PARKING : use;
        use = use == SpaceUse.UNKNOWN && properties.isTrue("FireExit") ? SpaceUse.CORRIDOR : use;
        boolean outdoor = use == SpaceUse.BALCONY
                || use == SpaceUse.ROOF
                || (use == SpaceUse.UNKNOWN
                        && (element.items().contains("EXTERNAL") || properties.isTrue("IsExternal")));
        return new Space(
                element.guid(),
                element.name(),
                element.text(7),
                storey,
                footprint,
                Areas.EMPTY,
                footprint.isEmpty() ? storeys.all().get(storey).z() : floorZ,
                footprint.isEmpty()
                        ? 0
                        : findings.guarded(
                                element,
                                () -> meanHeightM(body, footprint),
                                body.extent().heightM()),
                use,
                new StatedOccupancy(element, findings).standard(),
                false,
                outdoor,
                reasonToIgnore(element, footprint, use, findings));
    }

    /** What a person chose for this room comes before what it inherits. */
    static List<String> words(Element element) {
        PropertyValues properties = element.properties();
        List<String> words =
                new ArrayList<>(List.of(element.text(7), element.name(), properties.text("OccupancyType")));
        words.addAll(element.classes());
        words.addAll(List.of(
                element.text(4),
                element.typeName(),
                properties.text("Category"),
                properties.text("Category Description"),
                properties.text("MainFireUse"),
                element.text(3)));
        return words;
    }

    private static @Nullable Message reasonToIgnore(
            Element element, Geometry footprint, SpaceUse use, Findings findings) {
        if (footprint.isEmpty()) {
            if (element.shapeFault() == null) {
                findings.add(Severity.WARNING, "space-no-shape", element);
            }
            return Message.of("ifc.ignored.no-shape");
        }
        double spanM = footprint.getEnvelopeInternal().getDiameter();
        if (footprint.getArea() > MAX_AREA_M2 || spanM > MAX_SPAN_M) {
            findings.add(Severity.ERROR, "space-implausible", element, Text.decimal(spanM, 0));
            return Message.of("ifc.ignored.implausible");
        }
        return use.isWell() ? Message.of("ifc.ignored." + use.key()) : null;
    }

    /** Volume over area, which under a pitched roof is well below the ridge. Smoke fills the volume. */
    private static double meanHeightM(Body body, Geometry footprint) {
        Extent extent = body.extent();
        double step = extent.heightM() / HEIGHT_SECTIONS;
        if (body.section(extent.topZ() - step / 2).getArea() > FLAT_TOP_SHARE * footprint.getArea()) {
            return extent.heightM();
        }
        double volume = 0;
        for (int i = 0; i < HEIGHT_SECTIONS; i++) {
            volume += step * body.section(extent.bottomZ() + (i + 0.5) * step).getArea();
        }
        double mean = volume / footprint.getArea();
        // The sections of a leaky mesh can be mere outlines.
        return mean > LEAST_MEAN_HEIGHT_SHARE * extent.heightM() ? Math.min(mean, extent.heightM()) : extent.heightM();
    }
}
