package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A doorless hole in an outer wall is a way out only if it looks like a doorway. */
class OuterGapsTest {
    private final TestBuilding building = new TestBuilding("Gaps").rotated(40).unit(LengthUnit.MILLIMETRE);
    private final Storey ground = building.storey("Ground", 0);
    private final Room hall = ground.room("1", "Office", 0, 0, 14, 6);

    @ParameterizedTest
    @CsvSource({"2,0.2,2.2", "2,0.4,2.2", "2,0,1.6", "0.55,0,2.1", "6,0,2.6"})
    void aHoleOfAnotherShapeIsNone(double widthM, double sillM, double heightM) {
        hall.opening(5, 0, widthM, sillM, heightM);

        assertNoWayOut();
    }

    @ParameterizedTest
    @CsvSource({"IfcWindow,0.2", "IfcWindow,0", "IfcDoor,0"})
    void theOpeningOfSomethingThatStandsElsewhereIsNone(String type, double sillM) {
        hall.opening(5, 0, 2, sillM, 2.2);
        ground.element(type, "Displaced").box(7, -0.03, sillM, 9, 0.03, sillM + 2.2);

        assertNoWayOut();
    }

    @Test
    void aFrenchWindowWithARailingIsNone() {
        hall.opening(5, 0, 1.2);
        ground.element("IfcRailing", "Rail").box(4.3, -0.2, 0, 5.7, -0.15, 1.1);

        assertNoWayOut();
    }

    @Test
    void aWindowsHoleDoesNotLeadOntoATerrace() {
        hall.opening(5, 0, 2, 0.2, 2.2);
        ground.element("IfcSpace", "T").longName("Terrace").box(2, -4, 0, 9, -0.1, 2.5);

        assertThat(Imported.of(building).cutOff()).contains("1");
    }

    @Test
    void aDoorwayCountsThoughTheWallHasOtherWindows() {
        hall.opening(5, 0, 1.2, 0.05, 2.1).window(8, 0, 1.2);
        ground.element("IfcWindow", "Loose").box(10, -0.03, 0.9, 11.2, 0.03, 2.1);

        assertThat(Imported.of(building).passages()).containsExactly("1-outside 1.20");
    }

    private void assertNoWayOut() {
        Imported imported = Imported.of(building);
        assertThat(imported.passages()).isEmpty();
        assertThat(imported.codes()).contains("opening-no-exit").doesNotContain("exit-without-door");
    }
}
