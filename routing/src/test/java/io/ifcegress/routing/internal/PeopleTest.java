package io.ifcegress.routing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.people.Occupants;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeopleTest {
    private final Sketch sketch = new Sketch();

    @ParameterizedTest
    @CsvSource({
        "F4.3, OFFICE, 60, 10",
        "F4.3, OFFICE, 61, 11",
        "F3.1, RETAIL, 90, 30",
        "F1.3, RETAIL, 90, 30",
        "F4.3, CORRIDOR, 90, 0",
        "F4.3, UNKNOWN, 30, 5",
        "F4.3, UNKNOWN, 2, 0",
        "F1.3, UNKNOWN, 30, 2",
        "F1.3, BEDROOM, 9, 1",
        "F1.3, BEDROOM, 25, 2",
        "F1.2, BEDROOM, 93, 20",
        "F1.3, DINING, 14, 0",
        "F3.2, DINING, 139, 100"
    })
    void occupantsFollowUseAreaAndClass(String buildingClass, SpaceUse use, double areaM2, int people) {
        sketch.room(use, null, 0, 0, areaM2, 1);
        Occupants occupants = Occupants.of(sketch.building(), buildingClass);
        assertThat(occupants.counts()).containsExactly(people);
        assertThat(occupants.assumptions())
                .singleElement()
                .satisfies(assumed -> assertThat(assumed.reason().inEnglish()).isNotBlank());
    }

    @Test
    void whatTheSpaceSaysComesFirstAndIsNoAssumption() {
        sketch.room(SpaceUse.OFFICE, 3, 0, 0, 10, 10);
        Space space = sketch.building().spaces().get(0);
        Building building = sketch.building()
                .withSpaces(List.of(
                        space,
                        space.withOccupancy(new Space.Occupancy(null, 2.0)),
                        space.withIgnored(Message.of("routing.occupants.nobody"))));
        Occupants occupants = Occupants.of(building, "F4.3");
        assertThat(occupants.counts()).containsExactly(3, 50, 0);
        assertThat(occupants.assumptions()).isEmpty();
    }

    @Test
    void aRecalledDensityIsMarked() {
        sketch.room(SpaceUse.CLASSROOM, null, 0, 0, 10, 6);
        assertThat(Occupants.of(sketch.building(), "F4.1")
                        .assumptions()
                        .get(0)
                        .reason()
                        .inEnglish())
                .contains("unconfirmed");
    }

    @Test
    void aRoomThreeKilometresLongIsRefusedByName() {
        sketch.room(SpaceUse.OFFICE, null, 0, 0, 3000, 3000);
        assertThatThrownBy(() -> Occupants.of(sketch.building(), "F4.3").requireBelievable(sketch.building()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("R0");
    }
}
