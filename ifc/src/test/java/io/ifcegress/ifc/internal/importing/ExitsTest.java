package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;

class ExitsTest {
    private final TestBuilding building = new TestBuilding("Exits");
    private final Storey ground = building.storey("A", 0);
    private final Storey upper = building.storey("B", 3);
    private final Room below = ground.room("1", "Office", 0, 0, 8, 6);
    private final Room above = upper.room("2", "Office", 0, 0, 8, 6);

    ExitsTest() {
        below.door("Main", 0, 3, 1.2).property("Pset_DoorCommon", "IsExternal", false);
    }

    @Test
    void aDoorToThinAirIsNone() {
        above.door("French", 8, 3, 1.2).property("Pset_DoorCommon", "IsExternal", true);
        Imported imported = Imported.of(building);

        assertThat(imported.exits()).containsExactly("Main");
        assertThat(imported.codes()).containsExactly("door-to-nowhere");
    }

    @Test
    void aBalconyIsNoneUntilAStairLeadsDownFromIt() {
        above.door("Balcony", 8, 3, 1.2);
        upper.element("IfcSlab", "Deck").box(8.1, 2, -0.2, 10, 4, 0);
        assertThat(Imported.of(building).exits()).containsExactly("Main");

        ground.straightStair("Escape", 15.7, 3, 180, 1.0).between(0, 3);
        Imported imported = Imported.of(building);

        assertThat(imported.exits()).containsExactlyInAnyOrder("Main", "Balcony");
        assertThat(imported.name(imported.onlyStair().from())).isEqualTo("outside");
        assertThat(imported.cutOff()).isEmpty();
    }

    @Test
    void aRoofTerraceIsNone() {
        ground.room("3", "Store", 8, 0, 14, 6).door("Inner", 8, 3, 0.9);
        above.door("Terrace", 8, 3, 1.2);
        Imported imported = Imported.of(building);

        assertThat(imported.exits()).containsExactly("Main");
        assertThat(imported.derived()).singleElement().matches(Space::outdoor);
    }

    @Test
    void aPorchIsOneAndARailedBalconyOnTheGroundFloorIsNot() {
        below.door("Garden", 8, 3, 1.2);
        ground.element("IfcSlab", "Deck").box(8.1, 1, -0.2, 10, 5, 0);
        assertThat(Imported.of(building).exits()).containsExactlyInAnyOrder("Main", "Garden");

        ground.element("IfcRailing", "Rail")
                .box(8.1, 1, 0.95, 10, 1.05, 1)
                .box(9.95, 1, 0.95, 10, 5, 1)
                .box(8.1, 4.95, 0.95, 10, 5, 1);

        assertThat(Imported.of(building).exits()).containsExactly("Main");
    }

    @Test
    void aTerraceThatIsASpaceLeadsAwayOnTheGround() {
        below.door("Garden", 8, 3, 1.2);
        ground.element("IfcSpace", "T").longName("Terrace").box(8.1, 1, 0, 12, 5, 2.5);
        Imported imported = Imported.of(building);

        assertThat(imported.sides("Garden")).containsExactly("1", "T");
        assertThat(imported.exits()).containsExactlyInAnyOrder("Main", "Garden");
    }

    @Test
    void aDoorIntoARoomWithNoSpaceIsNone() {
        ground.room("3", "Store", 8, 0, 14, 6)
                .withoutSpace()
                .door("Inner", 8, 3, 0.9)
                .property("Pset_DoorCommon", "IsExternal", true);

        assertThat(Imported.of(building).exits()).containsExactly("Main");
    }

    @Test
    void aDoorIntoAPartThatTheModelLacksIsNone() {
        ground.noWall(8, 0, 8, 6);
        ground.element("IfcWall", "Inner").box(7.9, 0, 0, 8.1, 6, 2.7).property("Pset_WallCommon", "IsExternal", false);
        ground.element("IfcDoor", "Onwards")
                .box(7.9, 2.5, 0, 8.1, 3.4, 2.1)
                .property("Pset_DoorCommon", "IsExternal", false);
        ground.element("IfcWall", "Far").box(20, 0, 0, 20.3, 6, 2.7);

        assertThat(Imported.of(building).exits()).containsExactly("Main");
    }

    @Test
    void aDoorIntoAClosedYardIsNone() {
        below.door("Yard", 8, 3, 1.2);
        ground.element("IfcWall", "Yard wall")
                .box(8, 0, 0, 20, 0.2, 2.5)
                .box(20, 0, 0, 20.2, 6, 2.5)
                .box(8, 5.8, 0, 20, 6, 2.5);

        assertThat(Imported.of(building).exits()).containsExactly("Main");
    }

    @Test
    void theTerrainOfASlopeMakesAnUpperDoorOne() {
        above.door("Uphill", 8, 3, 1.2);
        ground.element("IfcGeographicElement", "Hill").predefinedType("TERRAIN").box(8.1, -5, -1, 20, 10, 2.9);

        assertThat(Imported.of(building).exits()).containsExactlyInAnyOrder("Main", "Uphill");
    }

    @Test
    void aBasementDoorIsOneWithAWarningUnlessItIsUnderTheTerrain() {
        building.storey("C", -3).room("0", "Store", 0, 0, 8, 6).door("Cellar", 8, 3, 1.2);
        Imported sloping = Imported.of(building);
        assertThat(sloping.exits()).containsExactlyInAnyOrder("Main", "Cellar");
        assertThat(sloping.codes()).containsExactly("exit-below-ground");

        ground.element("IfcGeographicElement", "Level land")
                .predefinedType("TERRAIN")
                .box(8.1, -5, -4, 20, 10, -0.1);

        assertThat(Imported.of(building).exits()).containsExactly("Main");
    }

    @Test
    void withHeightsAboveTheSeaTheLowestOuterDoorMarksTheGround() {
        var surveyed = new TestBuilding("Surveyed");
        surveyed.storey("A", 149).room("0", "Store", 0, 0, 8, 6);
        surveyed.storey("B", 152).room("1", "Office", 0, 0, 8, 6).door("Main", 0, 3, 1.2);
        surveyed.storey("C", 155).room("2", "Office", 0, 0, 8, 6).door("French", 0, 3, 1.2);
        Imported imported = Imported.of(surveyed);

        assertThat(imported.exits()).containsExactly("Main");
        assertThat(imported.codes()).contains("ground-assumed");
    }
}
