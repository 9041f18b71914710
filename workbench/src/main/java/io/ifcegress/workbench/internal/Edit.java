package io.ifcegress.workbench.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsReader;
import io.ifcegress.settings.internal.YamlText;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One change that the user made.
 *
 * @param text what the list of changes shows
 * @param layers the settings that make it, in YAML
 */
record Edit(String text, List<String> layers) {
    /** What stands for the edit in a refusal, whose place would mean nothing to the user. */
    static final String PLACE = "edit";

    private static final Set<String> OF_DOORS = Set.of("clearWidth", "closed", "exit");
    private static final Set<String> OF_SPACES = Set.of("use", "occupants");

    /** From a control of the page. The value is quoted, so it can be nothing but a value. */
    static Edit of(String key, String guid, String value, Results results, Words words) {
        String match = YamlText.quoted(guid);
        String typed = YamlText.quoted(value.strip());
        String yaml;
        if (OF_DOORS.contains(key) || OF_SPACES.contains(key)) {
            yaml = (OF_DOORS.contains(key) ? "doors" : "spaces") + ": [{match: " + match + ", " + key + ": " + typed
                    + "}]";
        } else if (key.equals("fire")) {
            yaml = "risk: {scenarios: [{origin: " + match + "}]}";
        } else if (WorkbenchPage.BUILDING_KEYS.contains(key)) {
            yaml = key.contains(".") ? key.replace(".", ": {") + ": " + typed + "}" : key + ": " + typed;
        } else {
            throw new BadInputException("workbench.no-such-control", key);
        }
        String subject = Stream.concat(
                        results.doors().stream()
                                .filter(door -> door.guid().equals(guid))
                                .map(DoorResult::label),
                        results.spaces().stream()
                                .filter(space -> space.guid().equals(guid))
                                .map(SpaceResult::label))
                .findFirst()
                .map(label -> label + ". ")
                .orElse("");
        return new Edit(
                subject
                        + words.get("workbench." + key)
                        + (key.equals("fire") ? "" : ": " + WorkbenchPage.shown(key, value.strip(), words)),
                List.of(yaml));
    }

    static Edit of(Advice.Option option) {
        return new Edit(
                option.changes().stream().map(Advice.Change::text).collect(Collectors.joining(" ")),
                option.changes().stream().map(Advice.Change::settings).toList());
    }

    static Settings apply(Settings given, List<Edit> edits) {
        var reader = new SettingsReader().addSettings(given);
        edits.forEach(edit -> edit.layers().forEach(yaml -> reader.addText(yaml, PLACE)));
        return reader.read();
    }
}
