package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walls and slabs decide what is outdoors, and how high a room is. */
class EnclosureTest {
    private final TestBuilding building = new TestBuilding("Enclosure").rotated(15);
    private final Storey ground = building.storey("Ground", 0);

    @ParameterizedTest
    @ValueSource(strings = {"Winter garden", "Garden room", "Pool deck", "Balcony", "Балкон зала", "Roof lounge"})
    void aWalledAndRoofedRoomIsIndoors(String name) {
        ground.room("1", name, 0, 0, 20, 10).window(5, 0, 4).door("Exit", 10, 0, 1.2);
        Imported imported = Imported.of(building);

        assertThat(imported.space("1").outdoor()).isFalse();
        assertThat(imported.space("1").use().key()).isNotIn("balcony", "roof");
        assertThat(imported.exits()).containsExactly("Exit");
    }

    @Test
    void aFlagDoesNotPutItOutdoors() {
        ground.room("1", "Room", 0, 0, 20, 10).property("Pset_SpaceCommon", "IsExternal", true);

        assertThat(Imported.of(building).space("1").outdoor()).isFalse();
    }

    @Test
    void aTheatresBalconyIsIndoorsThoughOpenToTheHall() {
        ground.room("1", "Auditorium", 0, 0, 20, 12).height(7).withoutSpace();
        ground.element("IfcSpace", "B").longName("Balcony").box(0.1, 0.1, 3.5, 5, 11.9, 7);

        assertThat(Imported.of(building).space("B").outdoor()).isFalse();
    }

    @Test
    void aLoggiaIsOutdoors() {
        ground.room("1", "Office", 0, 0, 6, 6).door("D", 6, 3, 0.9);
        ground.room("2", "Loggia", 6, 0, 8, 6).opening(8, 3, 5, 1, 1.8);

        assertThat(Imported.of(building).space("2").outdoor()).isTrue();
    }

    @Test
    void aWalledYardIsOutdoors() {
        ground.room("1", "Office", 0, 0, 12, 4);
        ground.room("2", "Office", 0, 8, 12, 12);
        ground.room("3", "Office", 0, 4, 4, 8);
        ground.room("4", "Office", 8, 4, 12, 8);
        ground.element("IfcSpace", "Y").longName("Courtyard").box(4.1, 4.1, 0, 7.9, 7.9, 3);

        assertThat(Imported.of(building).space("Y").outdoor()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"Office,0,3", "Office,2,3", "Atrium,7,6.2", "Stair,2,6.2"})
    void aSpaceIsCutAtASlabUnlessThatIsOpen(String name, double holeM, double heightM) {
        ground.room("1", "", 0, 0, 10, 10).withoutSpace();
        ground.element("IfcSpace", "S").longName(name).box(0.1, 0.1, 0, 9.9, 9.9, 6.2);
        Storey upper = building.storey("Upper", 3.3);
        upper.room("2", "Office", 0, 0, 10, 10);
        if (holeM > 0) {
            upper.well(1, 1, 1 + holeM, 1 + holeM);
        }

        assertThat(Imported.of(building).space("S").heightM()).isCloseTo(heightM, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"10,2.5", "3,3"})
    void aCeilingCutsARoomAndARaftDoesNot(double sideM, double heightM) {
        ground.room("1", "Office", 0, 0, 10, 10);
        ground.element("IfcCovering", "C").predefinedType("CEILING").box(0, 0, 2.5, sideM, sideM, 2.55);

        assertThat(Imported.of(building).space("1").heightM()).isCloseTo(heightM, within(1e-6));
    }
}
