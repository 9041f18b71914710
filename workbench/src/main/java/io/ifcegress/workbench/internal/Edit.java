package io.ifcegress.workbench.internal;

import io.ifcegress.advice.internal.Advice;
import io.ifcegress.assessment.Assessor;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.Grammar;
import io.ifcegress.settings.internal.SettingsChange;
import io.ifcegress.settings.internal.text.UserFiles;
import java.util.List;
import java.util.Locale;

/**
 * One change that the user made.
 *
 * @param text what the list of changes shows
 */
record Edit(String text, SettingsChange change) {
    /** What stands for the edit in a refusal, whose place would mean nothing to the user. */
    static final Text PLACE = Text.verbatim("edit");

    static Edit of(Advice.Change proposed) {
        return new Edit(proposed.text(), proposed.typed());
    }

    /** Settings, or a room schedule if the name says so. */
    static Edit ofFile(String name, byte[] content, Words words) {
        boolean schedule = name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(csv|tsv|txt|xlsx|xls)");
        return new Edit(
                words.get(schedule ? "workbench.loaded.schedule" : "workbench.loaded.settings", name),
                schedule
                        ? SettingsChange.ofSchedule(content, name)
                        : SettingsChange.ofText(UserFiles.decode(content, name), name));
    }

    /** The refusal of an edit names neither its place nor its setting's key, since the user saw only a control. */
    static String explain(Message reason, Words words) {
        String whole = reason.in(words.language());
        if (reason.arguments().indexOf(PLACE) != 0) {
            return whole;
        }
        String sentence = whole.substring((PLACE.in(words.language()) + ": ").length());
        String first = sentence.split(" ", 2)[0];
        return reason.arguments().contains(Text.verbatim(first))
                        && Grammar.at(first).isPresent()
                ? words.get("workbench.value") + sentence.substring(first.length())
                : sentence;
    }

    static Assessor apply(Assessor given, List<Edit> edits) {
        Assessor edited = given;
        // One at a time, since a file may spell a key otherwise than a control does.
        for (Edit edit : edits) {
            edited = Handles.changed(edited, settings -> settings.with(edit.change()));
        }
        return edited;
    }
}
