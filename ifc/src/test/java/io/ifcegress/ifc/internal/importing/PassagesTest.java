package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PassagesTest {
    private final TestBuilding building = new TestBuilding("Passages");
    private final Storey ground = building.storey("Ground", 0);
    private final Room west = ground.room("1", "Office", 0, 0, 6, 4);

    PassagesTest() {
        ground.room("2", "Lobby", 6, 0, 12, 4).door("Exit", 12, 2, 1.2);
    }

    @Test
    void anOpenEdgeIsAsWideAsTheRoom() {
        ground.noWall(6, 0, 6, 4);

        assertThat(Imported.of(building.rotated(17)).passages()).containsExactly("1-2 3.80");
    }

    @Test
    void roomsThatTouchWithinAWallAreNotJoined() {
        Imported imported = Imported.of(building.withSpacesToWallCentres());

        assertThat(imported.passages()).isEmpty();
        assertThat(imported.cutOff()).containsExactly("1");
        assertThat(imported.space("1").walkable().getArea()).isCloseTo(5.8 * 3.8, within(0.01));
    }

    @Test
    void aDoorIsNotAlsoAPassage() {
        west.door("D", 6, 2, 0.9);
        Imported imported = Imported.of(building.withSpacesToWallCentres());

        assertThat(imported.passages()).isEmpty();
        assertThat(imported.exits()).containsExactly("Exit");
        assertThat(imported.cutOff()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.4, 1.0})
    void anUnfilledOpeningHasItsOwnWidth(double wallM) {
        west.opening(6, 2, 1.5);

        assertThat(Imported.of(building.wallThickness(wallM)).passages()).containsExactly("1-2 1.50");
    }

    @ParameterizedTest
    @CsvSource({"1.5,0.9,1.2", "1.5,0,1.0", "0.3,0,2.1"})
    void aHatchAVentOrASlitIsNoWay(double widthM, double sillM, double heightM) {
        west.opening(6, 2, widthM, sillM, heightM);

        assertThat(Imported.of(building).passages()).isEmpty();
    }

    @Test
    void aColumnSplitsAnOpenEdge() {
        ground.noWall(6, 0, 6, 4).column(6, 1.5, 0.4);

        assertThat(Imported.of(building).passages()).containsExactlyInAnyOrder("1-2 1.20", "1-2 2.20");
    }

    @Test
    void aWindowInAWallThatIsAlreadyCutIsNoWay() {
        ground.noWall(6, 0, 6, 4);
        ground.element("IfcWall", "Cut").box(5.9, 0, 0, 6.1, 1, 3).box(5.9, 3, 0, 6.1, 4, 3);
        ground.element("IfcWindow", "Glazing").box(5.98, 1, 0, 6.02, 3, 3);

        assertThat(Imported.of(building).passages()).isEmpty();
    }

    @Test
    void columnsAndInnerWallsAreObstacles() {
        ground.column(2, 2, 0.5);
        ground.element("IfcWall", "Screen").box(4, 0.1, 0, 4.1, 2.1, 1.2);
        ground.element("IfcWall", "Downstand").box(5, 0.1, 2.2, 5.1, 3.9, 3);
        Space office = Imported.of(building).space("1");

        assertThat(office.areaM2()).isCloseTo(22.04, within(0.001));
        assertThat(office.walkable().getArea()).isCloseTo(22.04 - 0.25 - 0.2, within(0.001));
    }

    @Test
    void aWallRightAcrossARoomIsReported() {
        west.door("D", 6, 2, 0.9);
        ground.element("IfcWall", "Across").box(2, 0, 0, 2.1, 4, 3);

        assertThat(Imported.of(building).finding("space-split").guids()).containsExactly(west.guid());
    }

    @Test
    void anOpeningInAnOuterWallIsAWayOutAndAMissingFacadeIsNot() {
        ground.noWall(0, 0, 6, 0);
        assertThat(Imported.of(building).cutOff()).containsExactly("1");

        west.opening(0, 2, 1.4);
        Imported imported = Imported.of(building);

        assertThat(imported.passages()).containsExactly("1-outside 1.40");
        assertThat(imported.codes()).contains("exit-without-door");
    }
}
