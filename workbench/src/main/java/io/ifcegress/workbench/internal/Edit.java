package io.ifcegress.workbench.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.SettingsChange;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One change that the user made.
 *
 * @param text what the list of changes shows
 *
 */
record Edit(String text, SettingsChange change) {
    /** What stands for the edit in a refusal, whose place would mean nothing to the user. */
    private static final Text PLACE = Text.verbatim("edit");

    private static final Set<String> OF_DOORS = Set.of("clearWidth", "closed", "exit");
    private static final Set<String> OF_SPACES = Set.of("use", "occupants");

    /** From a control of the page. */
    static Edit of(String key, String guid, String value, Results results, Words words) {
        SettingsChange change;
        if (OF_DOORS.contains(key) || OF_SPACES.contains(key)) {
            change = SettingsChange.typed(OF_DOORS.contains(key) ? "doors" : "spaces", guid, key, value, PLACE);
        } else if (key.equals("fire")) {
            change = SettingsChange.fireIn(guid, PLACE);
        } else if (WorkbenchPage.BUILDING_KEYS.contains(key)) {
            change = SettingsChange.typed(key, value, PLACE);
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
                change);
    }

    static Edit of(Advice.Option option) {
        return new Edit(
                option.changes().stream().map(Advice.Change::text).collect(Collectors.joining(" ")),
                option.changes().stream().map(Advice.Change::typed).reduce(SettingsChange.NONE, SettingsChange::and));
    }

    /** The refusal of an edit names neither its place nor its setting's key, since the user saw only a control. */
    static String explain(Message reason, Words words) {
        String whole = reason.in(words.language());
        if (reason.arguments().indexOf(PLACE) != 0) {
            return whole;
        }
        String sentence = whole.substring((PLACE.in(words.language()) + ": ").length());
        return Stream.concat(
                        OF_DOORS.stream().map(key -> "doors." + key),
                        OF_SPACES.stream().map(key -> "spaces." + key))
                .filter(key -> reason.arguments().contains(Text.verbatim(key)) && sentence.startsWith(key))
                .findFirst()
                .map(key -> words.get("workbench.value") + sentence.substring(key.length()))
                .orElse(sentence);
    }

    static Assessor apply(Assessor given, List<Edit> edits) {
        SettingsChange all = edits.stream().map(Edit::change).reduce(SettingsChange.NONE, SettingsChange::and);
        return Handles.changed(given, settings -> settings.with(all));
    }
}
