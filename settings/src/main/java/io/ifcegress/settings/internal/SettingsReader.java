package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.settings.internal.sheets.Sheet;
import io.ifcegress.settings.internal.text.UserFiles;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Gathers settings from files and options. What is added later wins. Anything wrong is refused with a {@link
 * BadInputException} that names the place.
 */
public final class SettingsReader {
    private final List<Node> layers = new ArrayList<>();
    private final List<Finding> notices = new ArrayList<>();

    /** A YAML or JSON file. A rule file that it names is looked for beside it. */
    public SettingsReader addFile(Path file) {
        String text = UserFiles.text(file);
        Node layer = withLocalFiles(YamlText.ofFile(text, file.toString()), file::resolveSibling);
        if (saysNothing(layer)) {
            notices.add(Finding.of(
                    "settings.empty-settings", Severity.WARNING, List.of(), String.valueOf(file.getFileName())));
        }
        layers.add(layer);
        return this;
    }

    /** YAML or JSON from anywhere, which therefore may name no file. The name stands for it in messages. */
    public SettingsReader addText(String text, String name) {
        layers.add(YamlText.ofFile(text, name));
        return this;
    }

    /** Settings that were read before. */
    public SettingsReader addSettings(Settings settings) {
        layers.add(SettingsWriter.nodes(settings));
        return this;
    }

    /** A room schedule in CSV or XLSX. */
    public SettingsReader addSchedule(Path file) {
        layers.add(RoomSchedule.read(Sheet.allOf(UserFiles.read(file), file.toString()), file.toString()));
        return this;
    }

    /** {@code section.key=value}, or {@code list.MATCH.key=value} for one more entry of a list. Only for what is typed on this computer, since it may name a file. */
    public SettingsReader addOption(String assignment) {
        layers.add(withLocalFiles(SettingsChange.ofOption(assignment).keys, Path::of));
        return this;
    }

    /** A change may name no file. */
    public SettingsReader add(SettingsChange change) {
        layers.add(change.keys);
        return this;
    }

    public Settings read() {
        return layers.isEmpty() ? Settings.NONE : Binder.bind(Settings.class, layers);
    }

    public GivenSettings readWithNotices() {
        return new GivenSettings(read(), List.copyOf(notices));
    }

    private static boolean saysNothing(Node node) {
        return node instanceof Node.Blank
                || (node instanceof Node.Mapping mapping
                        && mapping.fields().stream().allMatch(field -> saysNothing(field.value())));
    }

    private static Node withLocalFiles(Node layer, Function<String, Path> resolve) {
        if (!(layer instanceof Node.Mapping mapping)) {
            return layer;
        }
        List<Node.Field> fields = new ArrayList<>(mapping.fields());
        fields.replaceAll(field -> {
            boolean isFile = Grammar.find(Grammar.of(Settings.class), field.key())
                    .filter(setting -> setting.type() == RuleFile.class)
                    .isPresent();
            if (!isFile
                    || !(field.value() instanceof Node.Scalar name)
                    || name.text().isEmpty()) {
                return field;
            }
            try {
                return new Node.Field(
                        field.place(), field.key(), new Node.LocalFile(name.place(), resolve.apply(name.text())));
            } catch (InvalidPathException e) {
                throw BadInputException.at(name.place(), "settings.rules.bad-path", name.text());
            }
        });
        return new Node.Mapping(mapping.place(), fields);
    }
}
