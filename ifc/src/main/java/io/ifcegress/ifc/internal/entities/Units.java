package io.ifcegress.ifc.internal.entities;

import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.ifc.internal.step.UnreadableException;
import java.util.List;
import java.util.Map;

/**
 * What one of the file's units is in SI. The area unit is independent of the length unit.
 *
 * @param declared false if the file gives no length unit, and metres are assumed
 */
public record Units(double lengthM, double areaM2, double angleRad, boolean declared) {

    /** Units are defined by other units, which a damaged file can do in a circle. */
    private static final int MAX_CONVERSIONS = 8;

    private static final Map<String, Double> PREFIXES = Map.of(
            "", 1.0, "KILO", 1e3, "HECTO", 1e2, "DECA", 1e1, "DECI", 1e-1, "CENTI", 1e-2, "MILLI", 1e-3, "MICRO", 1e-6);

    /** Throws {@link UnreadableException} if the length unit is damaged, since no size could then be trusted. */
    public static Units of(StepFile file) {
        double length = Double.NaN;
        double area = 1;
        double angle = 1;
        for (Entity unit : assigned(file)) {
            switch (unit.type().equals("IFCMONETARYUNIT") ? "" : unit.item(1)) {
                case "LENGTHUNIT" -> length = factor(unit, 0);
                case "AREAUNIT" -> area = factor(unit, 0);
                case "PLANEANGLEUNIT" -> angle = factor(unit, 0);
                default -> {}
            }
        }
        return new Units(Double.isNaN(length) ? 1 : length, area, angle, !Double.isNaN(length));
    }

    private static List<Entity> assigned(StepFile file) {
        for (Entity project : file.all("IFCPROJECT")) {
            Entity assignment = project.findRef(8);
            if (assignment != null) {
                return assignment.refs(0);
            }
        }
        List<Entity> assignments = file.all("IFCUNITASSIGNMENT");
        return assignments.isEmpty() ? List.of() : assignments.get(0).refs(0);
    }

    /** By its factor and never by its name, which exporters translate. */
    static double factor(Entity unit, int conversions) {
        if (unit.is("IFCSIUNIT")) {
            Double prefix = PREFIXES.get(unit.item(2));
            if (prefix == null) {
                throw unit.malformed();
            }
            return unit.item(3).equals("SQUARE_METRE") ? prefix * prefix : prefix;
        }
        if (!unit.type().startsWith("IFCCONVERSIONBASEDUNIT") || conversions > MAX_CONVERSIONS) {
            throw unit.malformed();
        }
        Entity measure = unit.ref(3);
        double factor = measure.number(0) * factor(measure.ref(1), conversions + 1);
        if (!(factor > 0)) {
            throw measure.malformed();
        }
        return factor;
    }
}
