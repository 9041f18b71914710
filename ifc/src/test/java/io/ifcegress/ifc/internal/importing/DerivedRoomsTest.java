package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;

class DerivedRoomsTest {
    private final TestBuilding building = new TestBuilding("No spaces").withoutSpaces();
    private final Storey ground = building.storey("Ground", 0);

    DerivedRoomsTest() {
        ground.room("1", "", 0, 0, 6, 5).door("D1", 6, 2, 0.9);
        ground.room("2", "", 0, 5, 6, 9).opening(6, 7, 1.4);
        ground.room("3", "", 6, 0, 8, 9).door("Exit", 7, 9, 1.2);
    }

    @Test
    void areTheAreasBetweenTheWalls() {
        Imported imported = Imported.of(building.rotated(40));

        assertThat(imported.derived()).extracting(Space::name).containsExactly("Room 1", "Room 2", "Corridor 3");
        assertThat(imported.derived().stream().mapToDouble(Space::areaM2).toArray())
                .containsExactly(new double[] {5.8 * 4.8, 5.8 * 3.8, 1.8 * 8.8}, within(0.02));
        assertThat(imported.exits()).containsExactly("Exit");
        assertThat(imported.passages()).singleElement().asString().endsWith("1.40");
        assertThat(imported.cutOff()).isEmpty();
        assertThat(imported.codes()).containsExactly("rooms-derived");
    }

    @Test
    void areFoundWithNoSlabInTheModel() {
        Imported imported = Imported.of(building.text().replace("=IFCSLAB(", "=IFCFOOTING("));

        assertThat(imported.derived()).filteredOn(Space::isUsed).hasSize(3).noneMatch(Space::outdoor);
        assertThat(imported.exits()).containsExactly("Exit");
    }

    @Test
    void lowWallsMakeATerraceAtTheBuildingsEdgeAndACubicleWithin() {
        ground.element("IfcWall", "Parapet")
                .box(8, 0, 0, 12, 0.2, 1)
                .box(12, 0, 0, 12.2, 4, 1)
                .box(8, 3.8, 0, 12, 4, 1);
        ground.element("IfcDoor", "Terrace").box(7.9, 1, 0, 8.1, 2, 2.1);
        ground.element("IfcWall", "Partition").box(4, 3, 0, 4.05, 7, 1.7).box(4, 3, 0, 6, 3.05, 1.7);
        ground.element("IfcDoor", "Cubicle").box(4, 3.5, 0, 4.05, 4.2, 1.7);
        Imported imported = Imported.of(building.text().replace("=IFCSLAB(", "=IFCFOOTING("));

        assertThat(imported.derived())
                .filteredOn(Space::outdoor)
                .singleElement()
                .extracting(Space::name)
                .isEqualTo(imported.sides("Terrace").get(1));
    }

    @Test
    void keepTheirGlobalIdsWhenAnotherRoomIsAdded() {
        List<String> before =
                Imported.of(building).derived().stream().map(Space::guid).toList();
        ground.room("4", "", 8, 0, 20, 9).door("D4", 8, 2, 0.9);

        assertThat(Imported.of(building).derived())
                .extracting(Space::guid)
                .hasSize(4)
                .containsAll(before);
    }

    @Test
    void oneWithNoWayInIsReportedAndADuctIsNot() {
        ground.room("4", "", 8, 0, 14, 5);
        ground.room("5", "", 8, 5, 9, 6);
        Imported imported = Imported.of(building);

        assertThat(imported.derived()).hasSize(4).filteredOn(Space::isUsed).hasSize(3);
        assertThat(imported.codes()).containsOnlyOnce("room-sealed");
    }

    @Test
    void aGapInTheOuterWallDoesNotTurnInnerDoorsIntoExits() {
        ground.noWall(6.4, 0, 7.6, 0);
        Imported imported = Imported.of(building);

        assertThat(imported.exits()).containsExactly("Exit");
        assertThat(imported.derived()).hasSize(3).noneMatch(Space::outdoor);
    }

    @Test
    void theSchoolHasTheSameRoomsAndExitsWithoutItsSpaces() {
        Imported with = Imported.of(School.passing());
        Imported without = Imported.of(School.passing().withoutSpaces());

        assertThat(without.exits()).isEqualTo(with.exits());
        assertThat(without.cutOff()).isEmpty();
        assertThat(without.building().stairs()).hasSameSizeAs(with.building().stairs());
        assertThat(without.derived()).noneMatch(Space::outdoor);
    }
}
