package io.ifcegress.assessment.internal.settings;

import io.ifcegress.assessment.internal.settings.Grammar.Setting;
import io.ifcegress.geometry.internal.text.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers settings from files and options. What is added later wins. Anything wrong is refused with a {@link
 * BadInputException} that names the place.
 */
public final class SettingsReader {
    private final List<Node> layers = new ArrayList<>();

    /** A YAML or JSON file. */
    public SettingsReader addFile(Path file) {
        return addText(UserFiles.decode(UserFiles.read(file), file.toString()), file.toString());
    }

    /** YAML or JSON; the name stands for it in messages. */
    public SettingsReader addText(String text, String name) {
        layers.add(YamlText.ofFile(text, name));
        return this;
    }

    /** A room schedule in CSV or XLSX. */
    public SettingsReader addSchedule(Path file) {
        layers.add(RoomSchedule.read(Sheet.allOf(UserFiles.read(file), file.toString()), file.toString()));
        return this;
    }

    /** {@code section.key=value}, or {@code list.MATCH.key=value} for one more entry of a list. */
    public SettingsReader addOption(String assignment) {
        String place = "--set " + assignment;
        int equals = assignment.indexOf('=');
        String value = assignment.substring(equals + 1).strip();
        if (equals < 1 || value.isEmpty()) {
            throw new BadInputException("settings.option.form", place);
        }
        boolean structured = "[{\"'".indexOf(value.charAt(0)) >= 0;
        Node leaf = structured ? YamlText.ofOption(value, place) : new Node.Scalar(place, value);
        layers.add(nested(assignment.substring(0, equals).strip(), leaf));
        return this;
    }

    public Settings read() {
        return layers.isEmpty() ? Settings.NONE : Binder.bind(Settings.class, layers);
    }

    private static Node nested(String path, Node leaf) {
        String place = leaf.place();
        int firstDot = path.indexOf('.');
        if (firstDot < 0) {
            return new Node.Mapping(place, List.of(new Node.Field(place, path, leaf)));
        }
        String head = path.substring(0, firstDot);
        int lastDot = path.lastIndexOf('.');
        boolean isList = Grammar.find(Grammar.of(Settings.class), head)
                .map(Setting::isList)
                .orElse(false);
        if (!isList) {
            return nested(head, nested(path.substring(firstDot + 1), leaf));
        } else if (lastDot == firstDot) {
            throw new BadInputException("settings.option.entry", place, head, path.substring(lastDot + 1));
        }
        // The match is all that lies between the first dot and the last, since room numbers have dots of their own.
        var match = new Node.Field(place, "match", new Node.Scalar(place, path.substring(firstDot + 1, lastDot)));
        var setting = new Node.Field(place, path.substring(lastDot + 1), leaf);
        return nested(head, new Node.Mapping(place, List.of(match, setting)));
    }
}
