package io.ifcegress.ifc.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.geometry.internal.model.SpaceUse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpaceUsesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Open Office 2        | OFFICE
            MeetingRoom3         | MEETING
            MENS RR              | TOILET
            Office store         | STORAGE
            Department store     | RETAIL
            ELEV                 | LIFT
            ELEV EQ RM           | PLANT
            Lift lobby           | LOBBY
            Roof terrace         | BALCONY
            Roof cafe            | DINING
            Elevation study      | OFFICE
            Кабинет физики       | OFFICE
            С/У                  | TOILET
            Лифтовой холл        | LOBBY
            Шахта лифта          | LIFT
            Актовый зал          | ASSEMBLY
            Спортивный зал       | SPORTS
            ЛК-2                 | STAIR
            Gruppenbüro 12       | OFFICE
            BUERO                | OFFICE
            Aufzugsvorraum       | LOBBY
            Fluchttreppenhaus    | STAIR
            Eingang              | LOBBY
            Salle de réunion     | MEETING
            SDB                  | TOILET
            Dégagement           | CORRIDOR
            Slaapkamer 1         | BEDROOM
            Toestellenberging    | STORAGE
            Baño                 | TOILET
            Salón de actos       | ASSEMBLY
            Ascensor             | LIFT
            Buero Mueller IV     | OFFICE
            Büro Technik         | OFFICE
            Bureau technique     | OFFICE
            Кабинет зав. складом | OFFICE
            Aufzug Vorraum       | LOBBY
            Terrasse Restaurant  | DINING
            Lobby bar            | DINING
            Corridor cafe        | DINING
            Entrance hall shop   | RETAIL
            Cafe / Lobby         | DINING
            Лобби-бар            | DINING
            Холл-кафе            | DINING
            Foyer Ausstellung    | EXHIBITION
            Office corridor      | CORRIDOR
            Corridor to cafe     | CORRIDOR
            Theatre foyer        | LOBBY
            Flur Büro            | CORRIDOR
            Closet bedroom 2     | STORAGE
            A-101                | UNKNOWN
            """)
    void knowsNamesInSixLanguages(String name, SpaceUse use) {
        assertThat(SpaceUses.of(List.of(name), 20)).isEqualTo(use);
    }

    @Test
    void sizeSettlesWhatAWordLeavesOpen() {
        assertThat(SpaceUses.of(List.of("Hall"), 8)).isEqualTo(SpaceUse.LOBBY);
        assertThat(SpaceUses.of(List.of("Hall"), 200)).isEqualTo(SpaceUse.ASSEMBLY);
        assertThat(SpaceUses.of(List.of("Electrical workshop"), 200)).isEqualTo(SpaceUse.WORKSHOP);
        assertThat(SpaceUses.of(List.of("Weight lift area"), 200)).isEqualTo(SpaceUse.UNKNOWN);
    }

    @Test
    void theFirstTextWithAMeaningDecides() {
        assertThat(SpaceUses.of(List.of("", "1.04", "Classroom", "Office"), 50)).isEqualTo(SpaceUse.CLASSROOM);
    }
}
