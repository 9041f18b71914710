package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.settings.internal.sheets.Sheet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Some settings to be laid over others. Advice, the workbench and {@code --set} all make theirs here, and no text is
 * joined on the way. A value is checked when the change is applied.
 */
public final class SettingsChange {
    public static final SettingsChange NONE = new SettingsChange(new Node.Mapping(Text.verbatim(""), List.of()));

    /** Where a change that nobody typed is said to stand. */
    private static final Text PROPOSED = Text.verbatim("advice");

    final Node.Mapping keys;

    private SettingsChange(Node.Mapping keys) {
        this.keys = keys;
    }

    /** A setting by its dotted key, with a value as the user typed it. The place stands for it in a refusal. */
    public static SettingsChange typed(String key, String value, Text place) {
        return at(key, scalar(place, value));
    }

    /** One more entry of a list such as {@code doors}: what it matches, and one setting as the user typed it. */
    public static SettingsChange typed(String list, String match, String key, String value, Text place) {
        return entry(list, place, field("match", scalar(place, match)), field(key, scalar(place, value)));
    }

    /** {@code section.key=value}, or {@code list.MATCH.key=value} for one more entry of a list. */
    public static SettingsChange ofOption(String assignment) {
        Text place = Text.verbatim("--set " + assignment);
        int equals = assignment.indexOf('=');
        String value = assignment.substring(equals + 1).strip();
        if (equals < 1 || value.isEmpty()) {
            throw new BadInputException("settings.option.form", place);
        }
        boolean structured = "[{\"'".indexOf(value.charAt(0)) >= 0;
        return at(
                assignment.substring(0, equals).strip(),
                structured ? YamlText.ofOption(value, place) : new Node.Scalar(place, value));
    }

    public static SettingsChange clearWidth(String door, double widthM) {
        return typed("doors", door, "clearWidth", "" + widthM, PROPOSED);
    }

    public static SettingsChange closer(String door) {
        return typed("doors", door, "selfClosing", "true", PROPOSED);
    }

    public static SettingsChange reversedSwing(String door) {
        return typed("doors", door, "reverseSwing", "true", PROPOSED);
    }

    public static SettingsChange stairWidth(String stair, double widthM) {
        return typed("stairs", stair, "width", "" + widthM, PROPOSED);
    }

    public static SettingsChange occupants(String space, int people) {
        return typed("spaces", space, "occupants", "" + people, PROPOSED);
    }

    public static SettingsChange smokeExhaust(String space, double flowM3PerS) {
        return typed("spaces", space, "smokeExhaust", "" + flowM3PerS, PROPOSED);
    }

    public static SettingsChange addedExit(String space, double widthM) {
        return entry(
                "addExits",
                PROPOSED,
                field("from", scalar(PROPOSED, space)),
                field("clearWidth", scalar(PROPOSED, "" + widthM)));
    }

    public static SettingsChange phase(String storey, double delayS) {
        return entry(
                        "phases",
                        PROPOSED,
                        field("storey", scalar(PROPOSED, storey)),
                        field("delay", scalar(PROPOSED, "" + delayS)))
                .under("evacuation");
    }

    /** The same, as the user typed it. */
    public static SettingsChange phase(String storey, String delayS, Text place) {
        return typedEntry("phases", Map.of("storey", storey, "delay", delayS), place)
                .under("evacuation");
    }

    public static SettingsChange fireIn(String space, Text place) {
        return entry("scenarios", place, field("origin", scalar(place, space))).under("risk");
    }

    /** The system is a key under {@code protection}. */
    public static SettingsChange protection(String system, Choice state) {
        return typed("protection." + system, state.key(), PROPOSED);
    }

    /** The other's values win, and its entries come later. */
    public SettingsChange and(SettingsChange other) {
        return new SettingsChange(merged(keys, other.keys));
    }

    public Settings applyTo(Settings given) {
        return new SettingsReader().addSettings(given).add(this).read();
    }

    private SettingsChange under(String section) {
        return new SettingsChange(new Node.Mapping(keys.place(), List.of(field(section, keys))));
    }

    private static SettingsChange at(String path, Node leaf) {
        Text place = leaf.place();
        int firstDot = path.indexOf('.');
        if (firstDot < 0) {
            return new SettingsChange(new Node.Mapping(place, List.of(field(path, leaf))));
        }
        String head = path.substring(0, firstDot);
        int lastDot = path.lastIndexOf('.');
        if (Grammar.find(Grammar.of(Settings.class), head)
                .filter(Grammar.Setting::isList)
                .isEmpty()) {
            return at(path.substring(firstDot + 1), leaf).under(head);
        } else if (lastDot == firstDot) {
            throw BadInputException.at(place, "settings.option.entry", head, path.substring(lastDot + 1));
        }
        // The match is all that lies between the first dot and the last, since room numbers have dots of their own.
        return entry(
                head,
                place,
                field("match", new Node.Scalar(place, path.substring(firstDot + 1, lastDot))),
                field(path.substring(lastDot + 1), leaf));
    }

    private static SettingsChange entry(String list, Text place, Node.Field... fields) {
        return at(list, new Node.Sequence(place, List.of(new Node.Mapping(place, List.of(fields)))));
    }

    private static Node.Field field(String key, Node value) {
        return new Node.Field(value.place(), key, value);
    }

    private static Node scalar(Text place, String text) {
        return new Node.Scalar(place, YamlText.oneLine(text).strip());
    }

    private static Node.Mapping merged(Node.Mapping first, Node.Mapping second) {
        Map<String, Node> values = new LinkedHashMap<>();
        Stream.concat(first.fields().stream(), second.fields().stream())
                .forEach(field -> values.merge(field.key(), field.value(), SettingsChange::merged));
        return new Node.Mapping(
                second.place(),
                values.entrySet().stream()
                        .map(each -> field(each.getKey(), each.getValue()))
                        .toList());
    }

    private static Node merged(Node first, Node second) {
        if (first instanceof Node.Mapping earlier && second instanceof Node.Mapping later) {
            return merged(earlier, later);
        } else if (first instanceof Node.Sequence earlier && second instanceof Node.Sequence later) {
            return new Node.Sequence(
                    later.place(),
                    Stream.concat(earlier.items().stream(), later.items().stream())
                            .toList());
        }
        return second;
    }

    public static SettingsChange hinged(String door) {
        return typed("doors", door, "kind", Settings.DoorKind.HINGED.key(), PROPOSED);
    }

    public static SettingsChange addedDoor(String from, String to, double widthM, boolean inOpening) {
        return entry(
                "addDoors",
                PROPOSED,
                field("from", scalar(PROPOSED, from)),
                field("to", scalar(PROPOSED, to)),
                field("clearWidth", scalar(PROPOSED, "" + widthM)),
                field("inOpening", scalar(PROPOSED, "" + inOpening)));
    }

    public static SettingsChange outsideStair(String space, double widthM) {
        return entry(
                "addStairs",
                PROPOSED,
                field("from", scalar(PROPOSED, space)),
                field("width", scalar(PROPOSED, "" + widthM)));
    }

    public static SettingsChange detectors(double percentPerM) {
        return typed("fire.detectorObscuration", "" + percentPerM, PROPOSED);
    }

    public static SettingsChange sharedExits() {
        return typed("evacuation.exitChoice", Settings.ExitChoice.BALANCED.key(), PROPOSED);
    }

    /** One more entry of a list, with each of its values as the user typed it. */
    public static SettingsChange typedEntry(String list, Map<String, String> values, Text place) {
        return entry(
                list,
                place,
                new TreeMap<>(values)
                        .entrySet().stream()
                                .map(each -> field(each.getKey(), scalar(place, each.getValue())))
                                .toArray(Node.Field[]::new));
    }

    /** Settings in YAML or JSON. They may name no file. */
    public static SettingsChange ofText(String text, String name) {
        return whole(YamlText.ofFile(text, name));
    }

    /** A room schedule in CSV or XLSX. */
    public static SettingsChange ofSchedule(byte[] content, String name) {
        return whole(RoomSchedule.read(Sheet.allOf(content, name), name));
    }

    private static SettingsChange whole(Node layer) {
        if (layer instanceof Node.Mapping mapping) {
            return new SettingsChange(mapping);
        }
        throw BadInputException.at(layer.place(), "settings.no-settings");
    }
}
