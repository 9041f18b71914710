package io.ifcegress.settings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.ifcegress.core.internal.text.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "building: {class: F4.3, fireFrequency: 0.04}\nprotection: {alarm: notRequired}",
                "building:\n  class: Ф4.3\n  fireFrequency: 0,04\nprotection:\n  alarm: not required",
                "```yaml\n// pasted\nbuilding:\n\tclass: F4.3\n\tfireFrequency: .04\nprotection:\n\talarm: not-required\n```",
                "BUILDING: {Class: ф 4,3, fire_frequency: 0,04}\nProtection: {ALARM: NOTREQUIRED}",
                "building:\n\u00a0\u00a0class:\tF4.3\t# offices\n  fireFrequency: 4e-2\nprotection: {alarm: 'notRequired'}",
                "{\n\t\"building\":{\"class\":\"F4.3\",\"fireFrequency\":0.04},\n\t\"protection\":{\"alarm\":\"notRequired\"}\n}"
            })
    void theSameSettingsTypedInManyWays(String text) {
        Settings settings = read(text);

        assertThat(settings.building())
                .isEqualTo(new Settings.BuildingFacts(FunctionalClass.F4_3, null, null, null, 0.04, null, null));
        assertThat(settings.protection().alarm()).isEqualTo(Settings.Provision.NOT_REQUIRED);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, Зал",
        "UTF-8, true, Зал",
        "UTF-16LE, true, Зал",
        "UTF-16BE, true, Зал",
        "UTF-16LE, false, Зал",
        "UTF-32LE, true, Зал",
        "windows-1251, false, Зал",
        "windows-1252, false, Büro"
    })
    void anyEncoding(String charset, boolean mark, String name) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "spaces:\r\n  - match: " + name + "\r\n";
        Path file = Files.write(folder.resolve("s.yaml"), text.getBytes(Charset.forName(charset)));

        assertThat(new SettingsReader().addFile(file).read().spaces())
                .map(entry -> entry.match().pattern())
                .containsExactly(name);
    }

    @Test
    void namesThatLookLikeNumbersOrTruthsStayText() {
        assertThat(read("{spaces: [{match: 010}, {match: 1.10}, {match: no}, {match: \"1\\/2\"}]}")
                        .spaces())
                .map(entry -> entry.match().pattern())
                .containsExactly("010", "1.10", "no", "1/2");
    }

    @Test
    void anEmptyFileGivesNothing() {
        assertThat(read("# nothing yet\n")).isEqualTo(Settings.NONE);
        assertThat(read("building:\nspaces:\n")).isEqualTo(Settings.NONE);
    }

    @Test
    void optionsWinOverTheFileAndLeaveTheRest() {
        Settings settings = new SettingsReader()
                .addText("building: {class: F4.3, hoursOccupied: 12}\ndoors: [{match: D1, exit: yes}]", "s.yaml")
                .addOption("building.hoursOccupied=8,5")
                .addOption("doors.D1.02.clearWidth=1.2")
                .addOption("doors=[{match: D3, clearWidth: 0,9}]")
                .read();

        assertThat(settings.building())
                .isEqualTo(new Settings.BuildingFacts(FunctionalClass.F4_3, null, null, null, null, 8.5, null));
        assertThat(settings.doors())
                .map(door -> door.match().pattern(), Settings.DoorEntry::clearWidth, Settings.DoorEntry::exit)
                .containsExactly(tuple("D1", null, true), tuple("D1.02", 1.2, null), tuple("D3", 0.9, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rules: sp1/protecton: {alarm: none}         | line 2: there is no setting "protecton". Did you mean "protection"?
            protection:/alarm: none                     | line 2: there is no setting "alarm". Did you mean "protection.alarm"?
            building.class: F4.3                        | line 1: "building.class" has dots
            protection: {alarm: complaint}              | Did you mean "compliant"?
            rules: sp1/RULES: sp1                       | line 2: rules is given twice; the first is at s.yaml, line 1
            doors:/  - {match: D1, clearWidth: 900}     | line 2: doors.clearWidth must be from 0.1 to 20, not 900
            doors:/  - {match: D1, clearWidth: 90 kg}     | must be a number of metres
            doors:/  - {match: D1, clearWidth: .nan}    | must be a number
            doors:/  - {clearWidth: 1}                  | line 2: doors.match is missing
            doors: [{match: D1, exit: maybe}]           | must be true or false
            spaces: [{match: A, occupants: 2.5}]        | must be a whole number
            spaces: [{match: A, occupants: 1,000}]      | could mean 1000 or 1
            spaces: [{match: A, blockingTime: 1,200}]   | could mean 1200 or 1.2
            building: F4.3                              | expected lines of the form "key: value"
            rules: [sp1]                                | rules takes a single value
            building:/  class: F4.3/ hoursOccupied: 8   | line 3: this is not valid YAML
            rules: sp1/---/rules: ibc                   | this is not valid YAML
            spaces: &all [*all]                         | nested more deeply
            """)
    void aMistakeIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("s.yaml, line ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"building.class", "=3", "building.class=", "spaces.occupants=3", "building.clas=F4.3"})
    void aWrongOptionIsQuotedBack(String option) {
        assertThatThrownBy(() -> new SettingsReader().addOption(option).read())
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("--set " + option + ":");
    }

    private static Settings read(String text) {
        return new SettingsReader().addText(text, "s.yaml").read();
    }
}
