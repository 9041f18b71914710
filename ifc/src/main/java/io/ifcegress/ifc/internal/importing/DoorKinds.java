package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.PropertyValues;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells how a door opens. Exporters write a swinging type by default, so whatever says otherwise is believed. */
final class DoorKinds {
    /** The narrowest garage doors are 7 ft wide. A narrower gate is for people on foot. */
    private static final double VEHICLE_WIDTH_M = 2.1;

    private final List<String> items;
    private final List<String> named;

    private DoorKinds(Element door) {
        items = new ArrayList<>(door.items());
        door.doorParts().panels().forEach(panel -> items.add(panel.operation()));
        named = meanings(door);
    }

    /** What all the words that the model has for a door mean. */
    static List<String> meanings(Element door) {
        PropertyValues properties = door.properties();
        // After the names come ObjectType, ElementType and the two UserDefinedOperationTypes.
        return Stream.of(
                        door.name(),
                        door.typeName(),
                        door.text(4),
                        door.typeText(8),
                        door.text(12),
                        door.typeText(12),
                        properties.text("OperationType"),
                        properties.text("Operation"))
                .flatMap(text -> Vocabulary.ELEMENTS.meanings(text).stream())
                .toList();
    }

    static Door.Kind of(Element door, double widthM) {
        return new DoorKinds(door).kind(widthM);
    }

    private Door.Kind kind(double widthM) {
        if (says("TURNSTILE", "turnstile")) {
            return Door.Kind.TURNSTILE;
        } else if (says("REVOLV", "revolving")) {
            return Door.Kind.REVOLVING;
        } else if (has("TRAPDOOR") || (named.contains("hatch") && !named.contains("with-hatch"))) {
            return Door.Kind.HATCH;
        } else if (says("BOOM_BARRIER", "barrier")) {
            return Door.Kind.GATE;
        } else if (has("ROLL") || says("LIFT", "lifting")) {
            return Door.Kind.LIFTING;
        } else if (says("GATE", "gate") && widthM >= VEHICLE_WIDTH_M) {
            return Door.Kind.GATE;
        } else if (says("SLID", "sliding")) {
            return Door.Kind.SLIDING;
        } else if (says("FOLD", "folding")) {
            return Door.Kind.FOLDING;
        }
        return has("SWING") || has("DOUBLE_ACTING") ? Door.Kind.HINGED : Door.Kind.UNKNOWN;
    }

    private boolean says(String partOfItem, String meaning) {
        return has(partOfItem) || named.contains(meaning);
    }

    private boolean has(String partOfItem) {
        return items.stream().anyMatch(item -> item.contains(partOfItem));
    }
}
