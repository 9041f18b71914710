package io.ifcegress.settings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ifcegress.core.internal.text.Text;
import org.junit.jupiter.api.Test;

class SettingsWriterTest {
    @Test
    void writtenSettingsReadAsTheSame() {
        String yaml = SettingsWriter.yaml(settings("""
                building: {class: Ф4.3, fireFrequency: 1e-5}
                evacuation: {profile: м2, groups: [{profile: child-9-bag, share: 0.25}]}
                fire: {sprinklers: {}}
                spaces: [{match: "*O'Neil, #1: {x}", groups: [], use: office}, {match: "null"}, {match: 010}, {match: "1,5"}]
                risk: {periods: [{hours: 2, spaces: [{match: a, occupants: 1200}]}]}
                """));
        assertThat(yaml)
                .contains(
                        "class: F4.3",
                        "fireFrequency: 0.00001",
                        "profile: M2",
                        "sprinklers: {}",
                        "{match: '*O''Neil, #1: {x}', use: office, groups: []}",
                        "{match: 'null'}",
                        "{match: 010}");
        assertThat(SettingsWriter.yaml(settings(yaml))).isEqualTo(yaml);
    }

    @Test
    void aChangeIsWrittenAsItIsApplied() {
        SettingsChange change = SettingsChange.protection("smokeControl", Settings.Provision.COMPLIANT)
                .and(SettingsChange.clearWidth("0a$b", 1.2))
                .and(SettingsChange.closer("it's"))
                .and(SettingsChange.phase("First", 30));

        String yaml = SettingsWriter.yaml(change);

        assertThat(yaml).isEqualTo("""
                protection: {smokeControl: compliant}
                doors: [{match: '0a$b', clearWidth: 1.2}, {match: 'it''s', selfClosing: true}]
                evacuation: {phases: [{storey: 'First', delay: 30.0}]}""");
        assertThat(SettingsWriter.yaml(change.applyTo(Settings.NONE))).isEqualTo(SettingsWriter.yaml(settings(yaml)));
    }

    @Test
    void aLaterChangeWinsAndATypedValueIsOnlyAValue() {
        SettingsChange twice = SettingsChange.typed("rules", "ibc", Text.verbatim("form"))
                .and(SettingsChange.typed("rules", "adb", Text.verbatim("form")));

        assertThat(twice.applyTo(Settings.NONE).rules()).isEqualTo(Settings.RuleSet.ADB);
        assertThatThrownBy(() -> SettingsChange.typed("rules", "ibc}, ruleFile: {x", Text.verbatim("form"))
                        .applyTo(Settings.NONE))
                .hasMessageStartingWith("form: ");
        assertThatThrownBy(() -> SettingsChange.typed("ruleFile", "rules.csv", Text.verbatim("form"))
                        .applyTo(Settings.NONE))
                .hasMessageContaining("ruleFile");
    }

    private static Settings settings(String yaml) {
        return new SettingsReader().addText(yaml, "test.yaml").read();
    }
}
