package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.ifc.internal.words.SpaceUses;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models that lack storeys, the shapes of rooms, or the spaces of porches. */
class PartialModelsTest {
    private final TestBuilding building = new TestBuilding("Partial");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSealedFloorIsARoomIfSomeRoomHasNoShape(boolean shapeless) {
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 0, 6, 6).door("Exit", 0, 3, 1);
        ground.room("2", "", 6, 0, 16, 6).withoutSpace();
        if (shapeless) {
            ground.element("IfcSpace", "Core");
        }
        Imported imported = Imported.of(building);
        assertThat(imported.cutOff()).hasSize(shapeless ? 1 : 0);
        assertThat(imported.codes().contains("room-sealed")).isEqualTo(!shapeless);
    }

    @ParameterizedTest
    @CsvSource({"1. Obergeschoss, false", "Типовой этаж, false", "Level A, true"})
    void aLoneUpperStoreyIsNotOnTheGround(String name, boolean exit) {
        building.storey(name, 3).room("1", "Office", 0, 0, 6, 6).door("French window", 0, 3, 1);
        Imported imported = Imported.of(building);
        assertThat(imported.door("French window").exit()).isEqualTo(exit);
        assertThat(imported.codes()).contains("ground-assumed");
    }

    @Test
    void theDoorIntoARecessedPorchIsAnExit() {
        Imported imported = behindOpenings(7);
        assertThat(imported.exits()).containsExactly("Entrance");
        assertThat(imported.cutOff()).isEmpty();
        assertThat(imported.derived()).singleElement().matches(Space::outdoor);
        assertThat(imported.codes()).doesNotContain("rooms-derived", "exit-without-door");
    }

    @Test
    void aLargeFloorBehindEmptyOpeningsIsStillARoom() {
        Imported imported = behindOpenings(20);
        assertThat(imported.exits()).isEmpty();
        assertThat(imported.derived()).singleElement().matches(floor -> !floor.outdoor());
    }

    @ParameterizedTest
    @CsvSource({"Parken, PARKING", "Dachterasse, BALCONY"})
    void wordsFromRealModelsGiveTheUse(String name, SpaceUse use) {
        assertThat(SpaceUses.of(List.of(name), 40)).isEqualTo(use);
    }

    private Imported behindOpenings(double lengthM) {
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 0, 8, lengthM).door("Entrance", 8, 3, 1.2);
        ground.room("2", "", 8, 0, 10.5, lengthM)
                .withoutSpace()
                .opening(10.5, lengthM / 2, lengthM - 0.6, 0, 2.8)
                .opening(9.25, 0, 1.9, 0, 2.8);
        return Imported.of(building);
    }
}
