package io.ifcegress.testmodels.internal;

import static io.ifcegress.testmodels.internal.Step.list;
import static io.ifcegress.testmodels.internal.Step.real;

import java.util.ArrayList;
import java.util.List;

/** Writes a door's panel and lining properties: entities of their own, or in IFC4X3 ordinary property sets. */
final class DoorSets {
    private DoorSets() {}

    static List<String> write(Door door, Products products) {
        boolean ordinary = products.schema == Schema.IFC4X3;
        List<String> sets = new ArrayList<>();
        for (Door.Panel panel : door.panels) {
            if (ordinary) {
                String operation = products.step.add(
                        "IFCPROPERTYENUMERATEDVALUE", "'PanelOperation',$,(IFCLABEL('" + panel.operation() + "')),$");
                String share = single(products, "PanelWidth", "IFCNORMALISEDRATIOMEASURE", real(panel.share()));
                sets.add(products.rooted("IFCPROPERTYSET", "Pset_DoorPanelProperties", list(operation, share)));
            } else {
                String values = "$,." + panel.operation() + ".," + real(panel.share()) + ",.NOTDEFINED.,$";
                sets.add(products.rooted("IFCDOORPANELPROPERTIES", "Panel", values));
            }
        }
        if (door.liningM > 0) {
            String thickness = products.shapes.length(door.liningM);
            if (ordinary) {
                String property = single(products, "LiningThickness", "IFCNONNEGATIVELENGTHMEASURE", thickness);
                sets.add(products.rooted("IFCPROPERTYSET", "Pset_DoorLiningProperties", list(property)));
            } else {
                String unset = ",$".repeat(products.schema == Schema.IFC2X3 ? 9 : 11);
                sets.add(products.rooted("IFCDOORLININGPROPERTIES", "Lining", "$," + thickness + unset));
            }
        }
        return sets;
    }

    private static String single(Products products, String name, String measure, String value) {
        return products.step.add("IFCPROPERTYSINGLEVALUE", "'" + name + "',$," + measure + "(" + value + "),$");
    }
}
