package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.plan.PlanIndex;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Surface;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Tells whether someone who steps into the open air at some height is on the ground. */
final class Ground {
    /** The height of a plinth, whose outside steps models often leave out. */
    static final double PLINTH_M = 1.5;

    /** Terrain that is drawn leaves less doubt about the ground than a plinth allows for. */
    private static final double AT_TERRAIN_M = PLINTH_M * 2 / 3;

    private final Products products;
    private final Findings findings;
    private final double z;
    private @Nullable PlanIndex<Surface> terrain;

    /** The heights are those of the doors to the open air. */
    Ground(Products products, Storeys storeys, List<Double> outerDoorHeights, Findings findings) {
        this.products = products;
        this.findings = findings;
        OptionalDouble entrance = storeys.entranceZ();
        if (entrance.isPresent()) {
            z = entrance.getAsDouble();
        } else if (storeys.all().get(0).upper()) {
            // Some storeys were exported alone, and their balconies lead nowhere.
            z = storeys.all().get(0).z() - storeys.all().get(0).aboveZeroM();
            findings.add(
                    Severity.WARNING,
                    "ground-assumed.zero",
                    List.of(),
                    storeys.all().get(0).name());
        } else {
            z = outerDoorHeights.stream()
                    .filter(height -> !storeys.all().get(storeys.at(height)).basement())
                    .min(Double::compare)
                    .orElse(storeys.all().get(0).z());
            if (!outerDoorHeights.isEmpty()) {
                findings.add(Severity.WARNING, "ground-assumed", List.of(), Text.decimal(z, 2));
            }
        }
    }

    /** At the entrance storey's height or below it, as on a slope, or wherever the model's terrain comes up to it. */
    boolean isAt(Coordinate point, double height) {
        return height <= z + PLINTH_M || isOnTerrain(point, height);
    }

    /** Well below the entrance storey, with no terrain to show that the land falls away there. */
    boolean isSunken(Coordinate point, double height) {
        return height < z - PLINTH_M && !isOnTerrain(point, height);
    }

    /** Well below the entrance storey, and under the model's terrain. */
    boolean isBuried(Coordinate point, double height) {
        return height < z - PLINTH_M && terrainZ(point) > height + PLINTH_M;
    }

    private boolean isOnTerrain(Coordinate point, double height) {
        return Math.abs(terrainZ(point) - height) <= AT_TERRAIN_M;
    }

    /** NaN where the model has no terrain. It is read only if some door is not on the entrance storey. */
    private double terrainZ(Coordinate point) {
        PlanIndex<Surface> known = terrain;
        if (known == null) {
            List<Surface> faces = new ArrayList<>();
            for (Element element : products.all(Kind.SITE, Kind.LANDSCAPE, Kind.PROXY)) {
                if (element.kind() == Kind.SITE
                        || element.items().contains("TERRAIN")
                        || Vocabulary.ELEMENTS.means("terrain", element.name())) {
                    faces.addAll(findings.guarded(element, () -> element.body().tops(), List.of()));
                }
            }
            known = new PlanIndex<>(faces, face -> face.area().getEnvelopeInternal());
            terrain = known;
        }
        return known.near(point, 0).stream()
                .filter(face -> Areas.holds(face.area(), point))
                .mapToDouble(face -> face.zAt(point))
                .max()
                .orElse(Double.NaN);
    }
}
