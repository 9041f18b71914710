package io.ifcegress.settings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleCellsTest {
    @ParameterizedTest
    @ValueSource(strings = {"25 чел.", "25 people", "25\u00a0человек", "25 Personen", "25人"})
    void aCountMayBeFollowedByItsWord(String cell, @TempDir Path folder) throws IOException {
        Path schedule = Files.writeString(folder.resolve("rooms.csv"), "Number;Occupants\n101;" + cell + "\n");
        assertThat(new SettingsReader().addSchedule(schedule).read().spaces())
                .extracting(Settings.SpaceEntry::occupants)
                .containsExactly(25);
    }

    @Test
    void anAreaIsNoCount(@TempDir Path folder) throws IOException {
        Path schedule = Files.writeString(folder.resolve("rooms.csv"), "Number;Occupants\n101;25 m²\n");
        assertThatThrownBy(() -> new SettingsReader().addSchedule(schedule).read())
                .hasMessageContaining("occupants must be a number");
    }
}
