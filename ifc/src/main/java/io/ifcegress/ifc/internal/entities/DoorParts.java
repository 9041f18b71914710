package io.ifcegress.ifc.internal.entities;

import io.ifcegress.ifc.internal.step.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What a door's panel and lining properties say. They are entities of their own, or from IFC4X3 on, ordinary sets.
 *
 * @param liningM the thickness of the lining at each jamb, along the door's width; NaN where it is not given
 */
public record DoorParts(List<Panel> panels, double liningM) {
    /**
     * One leaf or fixed panel.
     *
     * @param operation an item of IfcDoorPanelOperationEnum, or empty
     * @param share of the width between the linings; NaN where it is not given
     */
    public record Panel(String operation, double share) {
        public boolean moves() {
            return operation.matches("SWING.*|DOUBLE_ACTING|SLID.*|FOLD.*|REVOLV.*|ROLL.*");
        }

        public boolean isFixed() {
            return operation.startsWith("FIXED");
        }
    }

    /** The door's own sets come before those of its type. */
    static DoorParts of(Element door, List<Entity> ownSets, List<Entity> typeSets, Units units) {
        DoorParts own = read(door, ownSets, units);
        DoorParts type = read(door, typeSets, units);
        return new DoorParts(
                own.panels.isEmpty() ? type.panels : own.panels,
                Double.isNaN(own.liningM) ? type.liningM : own.liningM);
    }

    private static DoorParts read(Element door, List<Entity> sets, Units units) {
        List<Panel> panels = new ArrayList<>();
        double liningM = Double.NaN;
        for (Entity set : sets.stream().distinct().toList()) {
            var values = new PropertyValues(door, List.of(set), units);
            if (set.is("IFCDOORPANELPROPERTIES")) {
                panels.add(door.attempt(
                        () -> new Panel(set.item(5), set.numberOr(6, Double.NaN)), new Panel("", Double.NaN)));
            } else if (!values.text("PanelOperation").isEmpty()) {
                panels.add(
                        new Panel(values.text("PanelOperation").toUpperCase(Locale.ROOT), values.count("PanelWidth")));
            }
            double thicknessM = set.is("IFCDOORLININGPROPERTIES")
                    ? door.attempt(() -> set.numberOr(5, Double.NaN), Double.NaN) * units.lengthM()
                    : values.lengthM("LiningThickness"::equalsIgnoreCase);
            liningM = Double.isNaN(liningM) || thicknessM > liningM ? thicknessM : liningM;
        }
        return new DoorParts(List.copyOf(panels), liningM);
    }
}
