package io.ifcegress.report.internal.settings;

import io.ifcegress.assessment.AssumptionResult;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.settings.internal.Grammar;
import io.ifcegress.settings.internal.Grammar.Setting;
import io.ifcegress.settings.internal.Scalars;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.YamlText;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Writes a commented settings file that gives the same figures as no settings at all, ready to be corrected. */
public final class SettingsTemplate {
    private static final int COLUMNS = 110;

    /** These follow from other settings. Written as given, they would go stale unseen when those are corrected. */
    private static final Set<String> DERIVED = Set.of(
            "building.fireFrequency",
            "building.hoursOccupied",
            "protection.escapeRoutes",
            "evacuation.startTime",
            "evacuation.fireRoomStartTime");

    private final Results results;
    private final Locale language;
    private final StringBuilder text = new StringBuilder();

    private SettingsTemplate(Results results, Locale language) {
        this.language = language;
        this.results = results;
    }

    /** The results are those of a check with no settings. */
    public static String of(Results results, Locale language) {
        var template = new SettingsTemplate(results, language);
        template.comment("", template.words("intro", results.model().file()));
        template.comment("", template.words("confirm"));
        template.assumedValues(Grammar.of(Settings.class), "", "");
        template.spaces();
        template.doors();
        template.mend("addDoors", "{from: \"101\", to: \"102\", clearWidth: 0.9}");
        template.mend("addExits", "{from: \"101\", clearWidth: 1.2}");
        template.mend("addStairs", "{from: \"101\", to: \"201\", width: 1.2}");
        return template.text.toString();
    }

    private void assumedValues(List<Setting> grammar, String prefix, String indent) {
        for (Setting setting : grammar) {
            String path = prefix + setting.key();
            if (!setting.isSection()) {
                assumptions(path).forEach(assumption -> assumedValue(setting, assumption, indent));
            } else if (!setting.isList() && !assumptions(path + ".").isEmpty()) {
                line("");
                line(indent + setting.key() + ":");
                assumedValues(Grammar.of(setting.type()), path + ".", indent + "  ");
            }
        }
    }

    private void assumedValue(Setting setting, AssumptionResult assumption, String indent) {
        if (indent.isEmpty()) {
            line("");
        }
        boolean derived = DERIVED.contains(assumption.key());
        // Stated sprinklers slow the fire, and assumed ones do not. An unread file must not state them.
        boolean unearned = assumption.key().equals("protection.suppression")
                && assumption.value().equals(Settings.Provision.COMPLIANT.key());
        String choices =
                setting.type().isEnum() ? " " + words("choices", String.join(", ", Grammar.words(setting.type()))) : "";
        comment(
                indent,
                assumption.reason()
                        + choices
                        + (derived ? " " + words("derived") : unearned ? " " + words("sprinklers") : ""));
        line(indent + (derived || unearned ? "# " : "") + setting.key() + ": " + assumption.value());
    }

    private void spaces() {
        line("");
        comment("", words("spaces", String.join(", ", Grammar.words(SpaceUse.class))));
        assumptions("spaces.").forEach(this::assumed);
        line("spaces:");
        for (SpaceResult space : results.spaces()) {
            if (space.ignored() == null) {
                String figures = ", use: " + space.use() + ", occupants: " + space.occupants();
                entry(space.guid(), figures, space.label(), space.storey(), space.reachable() ? "" : "no-way-out");
            }
        }
    }

    private void doors() {
        line("");
        comment("", words("doors"));
        assumptions("doors.").forEach(this::assumed);
        line("doors:");
        for (DoorResult door : results.doors()) {
            Double clearM = door.clearWidth();
            String width = clearM == null ? "" : ", clearWidth: " + Scalars.plain(clearM);
            entry(
                    door.guid(),
                    width + ", exit: " + door.exit(),
                    door.label(),
                    door.storey(),
                    door.tooNarrow() ? "narrow" : "");
        }
    }

    private void entry(String guid, String figures, String label, String storey, String alarm) {
        String remark = label + ", " + storey + (alarm.isEmpty() ? "" : ": " + words(alarm));
        line("  # - {match: " + YamlText.quoted(guid) + figures + "}  # " + remark);
    }

    private void mend(String key, String example) {
        line("");
        comment("", words(key));
        line(key + ":");
        line("  # - " + example);
    }

    private void assumed(AssumptionResult assumption) {
        comment("", words("assumed", assumption.key(), assumption.value(), assumption.reason()));
    }

    /** Those of one key or, if the path ends in a dot, of a whole section. */
    private List<AssumptionResult> assumptions(String path) {
        return results.assumptions().stream()
                .filter(each -> path.endsWith(".")
                        ? each.key().startsWith(path)
                        : each.key().equals(path))
                .toList();
    }

    private void comment(String indent, String paragraph) {
        var row = new StringBuilder(indent + "#");
        for (String word : paragraph.split(" ", -1)) {
            if (row.length() + 1 + word.length() > COLUMNS) {
                line(row.toString());
                row = new StringBuilder(indent + "#");
            }
            row.append(' ').append(word);
        }
        line(row.toString());
    }

    /** A line break in a name from the model would otherwise end the comment and start a setting. */
    private void line(String row) {
        text.append(YamlText.oneLine(row)).append('\n');
    }

    private String words(String key, String... arguments) {
        return Message.of("settings.template." + key, arguments).in(language);
    }
}
