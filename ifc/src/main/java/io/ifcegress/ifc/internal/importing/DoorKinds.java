package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.PropertyValues;
import io.ifcegress.ifc.internal.step.Value;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells how a door opens. Exporters write a swinging type by default, so whatever says otherwise is believed. */
final class DoorKinds {
    /** The narrowest garage doors are 7 ft wide. A narrower gate is for people on foot. */
    private static final double VEHICLE_WIDTH_M = 2.1;

    /** The smallest drum of a revolving door. */
    private static final double LEAST_DRUM_M = 1.8;

    /** A pair of the widest leaves in ordinary use, with its frame. */
    private static final double WIDEST_PAIR_M = 2.5;

    private final List<String> items;
    private final List<String> named;

    private DoorKinds(Element door) {
        items = new ArrayList<>(door.items());
        door.doorParts().panels().forEach(panel -> items.add(panel.operation()));
        named = Stream.concat(meanings(door).stream(), meanings(descriptions(door)).stream())
                .toList();
    }

    /** What the door's names mean. Its descriptions are left out, where "double" may be said of the glazing. */
    static List<String> meanings(Element door) {
        PropertyValues properties = door.properties();
        // After the names come ObjectType, ElementType and the two UserDefinedOperationTypes.
        return meanings(Stream.of(
                door.name(),
                door.typeName(),
                door.text(4),
                door.typeText(8),
                door.text(12),
                door.typeText(12),
                properties.text("OperationType"),
                properties.text("Operation")));
    }

    private static Stream<String> descriptions(Element door) {
        Stream<String> stated =
                door.properties().stated(name -> Vocabulary.ELEMENTS.isWholly("describes", name)).stream()
                        .flatMap(property -> property.values().stream())
                        .map(value -> value instanceof Value.Text text ? text.value() : "");
        return Stream.concat(Stream.of(door.text(3), door.typeText(3)), stated);
    }

    private static List<String> meanings(Stream<String> texts) {
        return texts.map(text -> Vocabulary.ELEMENTS.without("door-fitting", text))
                .flatMap(text -> Vocabulary.ELEMENTS.meanings(text).stream())
                .toList();
    }

    static Door.Kind of(Element door, double widthM) {
        return new DoorKinds(door).kind(widthM);
    }

    /** Whether a door is called by a word for both hinged and revolving doors, and is wide enough to be either. */
    static boolean mayRevolve(Element door, double widthM) {
        if (widthM < LEAST_DRUM_M) {
            return false;
        }
        var kinds = new DoorKinds(door);
        return kinds.turns(widthM) && !kinds.says("REVOLV", "revolving");
    }

    /** Whether a door is wide enough for a vehicle, and nothing says how it opens. */
    static boolean mayBeAGate(Element door, double widthM) {
        var kinds = new DoorKinds(door);
        return widthM >= VEHICLE_WIDTH_M
                && kinds.kind(widthM) == Door.Kind.UNKNOWN
                && (widthM > WIDEST_PAIR_M || !kinds.named.contains("double"));
    }

    /** To the trade a "Drehtür" or a "draaideur" is hinged, and to everybody else it revolves. */
    private boolean turns(double widthM) {
        return named.contains("turning") && !named.contains("double") && widthM >= LEAST_DRUM_M;
    }

    private Door.Kind kind(double widthM) {
        if (says("TURNSTILE", "turnstile")) {
            return Door.Kind.TURNSTILE;
        } else if (says("REVOLV", "revolving") || (turns(widthM) && (widthM > WIDEST_PAIR_M || !has("SWING")))) {
            return Door.Kind.REVOLVING;
        } else if (has("TRAPDOOR") || (named.contains("hatch") && !named.contains("with-hatch"))) {
            return Door.Kind.HATCH;
        } else if (says("BOOM_BARRIER", "barrier")) {
            return Door.Kind.GATE;
        } else if (has("ROLL") || says("LIFT", "lifting")) {
            return Door.Kind.LIFTING;
        } else if (says("GATE", "gate") && widthM >= VEHICLE_WIDTH_M) {
            return Door.Kind.GATE;
        } else if (says("SLID", "sliding") || named.contains("movable-wall")) {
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
