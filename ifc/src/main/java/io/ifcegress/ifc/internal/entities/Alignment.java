package io.ifcegress.ifc.internal.entities;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.plan.Vec;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Brings a further file of a federated model into the coordinates of the first. */
final class Alignment {
    /** The parts of one building lie no farther from each other. */
    private static final double APART_M = 30;

    /** Enough elements to show where a file's building stands. */
    private static final int SAMPLES = 200;

    private Alignment() {}

    /** By their map conversions. Some exporters state one and apply it too, so it is used only if the files then meet. */
    static Transform of(ModelFile file, Units units, ModelFile first, Units firstUnits, List<Finding> findings) {
        Envelope target = extent(first.step(), firstUnits, Transform.IDENTITY);
        Transform stated = inverse(toMap(first.step(), firstUnits)).after(toMap(file.step(), units));
        double leastM = Double.POSITIVE_INFINITY;
        for (Transform candidate : List.of(stated, Transform.IDENTITY)) {
            Envelope extent = extent(file.step(), units, candidate);
            leastM = Math.min(leastM, extent.isNull() || target.isNull() ? 0 : extent.distance(target));
            if (leastM <= APART_M) {
                return candidate;
            }
        }
        findings.add(Finding.of(
                "ifc.files-apart",
                Severity.WARNING,
                List.of(),
                Text.verbatim(file.name()),
                Text.decimal(leastM, 0),
                Text.verbatim(first.name())));
        return Transform.IDENTITY;
    }

    /** Eastings and northings are in the map's unit, which is the project's unless the map names its own. */
    private static Transform toMap(StepFile file, Units units) {
        try {
            for (Entity map : file.all("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED")) {
                Entity unit = map.ref(1).findRef(6);
                double unitM = unit == null ? units.lengthM() : Units.factor(unit, 0);
                return Transform.frame(
                        new Vec(map.number(2), map.number(3), map.number(4)).times(unitM),
                        Vec.Z,
                        new Vec(map.numberOr(5, 1), map.numberOr(6, 0), 0).unitOr(Vec.X));
            }
        } catch (UnreadableException e) {
            // The files then either meet as they stand, or get the finding.
        }
        return Transform.IDENTITY;
    }

    /** Of a turn about the vertical and a shift. */
    private static Transform inverse(Transform map) {
        var turn = new Transform(
                new Vec(map.x().x(), map.y().x(), 0),
                new Vec(map.x().y(), map.y().y(), 0),
                Vec.Z,
                Vec.ZERO);
        return turn.after(Transform.shift(map.origin().times(-1)));
    }

    private static Envelope extent(StepFile file, Units units, Transform moved) {
        var bodies = new Bodies(file, units, moved);
        var extent = new Envelope();
        file.all("IFCSPACE", "IFCSLAB", "IFCWALL", "IFCWALLSTANDARDCASE", "IFCSTAIR", "IFCSTAIRFLIGHT").stream()
                .limit(SAMPLES)
                .forEach(record -> extent.expandToInclude(
                        bodies.read(record, false, fault -> {}).extent().plan()));
        return extent;
    }
}
