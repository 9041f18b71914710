package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;

class SpacesTest {
    private static final String OCCUPANCY = "Pset_SpaceOccupancyRequirements";

    private final TestBuilding building = new TestBuilding("Spaces");
    private final Storey ground = building.storey("Ground", 0);
    private final Room office = ground.room("1", "Office", 0, 0, 6, 4);
    private final Room other = ground.room("2", "", 6, 0, 12, 4);

    SpacesTest() {
        office.door("D", 6, 2, 0.9);
        other.door("Exit", 12, 2, 1.2);
    }

    private void assertSetAside(String code) {
        Imported imported = Imported.of(building);
        assertThat(imported.building().spaces())
                .filteredOn(Space::isUsed)
                .extracting(Space::name)
                .containsExactly("1", "2");
        assertThat(imported.space("X").ignored()).isNotNull();
        assertThat(imported.codes()).containsExactly(code);
        assertThat(imported.sides("D")).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void aCopyIsSetAside() {
        ground.element("IfcSpace", "X").box(0.1, 0.1, 0, 5.9, 3.9, 2);
        assertSetAside("space-duplicate");
    }

    @Test
    void aZoneOverSeveralRoomsIsSetAside() {
        ground.element("IfcSpace", "X").longName("Flat 1").box(0, 0, 0, 12, 4, 3);
        assertSetAside("space-zone");
    }

    @Test
    void theGrossAreaOfOneRoomIsSetAside() {
        ground.element("IfcSpace", "X").box(-0.1, -0.1, 0, 6.1, 4.1, 3);
        assertSetAside("space-zone");
    }

    @Test
    void oneWithNoShapeIsListedAndReported() {
        ground.element("IfcSpace", "X");
        assertSetAside("space-no-shape");
    }

    @Test
    void aPlaceholderBoxIsAnError() {
        ground.element("IfcSpace", "X").box(0, 0, 0, 3000, 3000, 3);

        assertSetAside("space-implausible");
        assertThat(Imported.of(building).finding("space-implausible").severity())
                .isEqualTo(Severity.ERROR);
    }

    @Test
    void aModelOfPlaceholdersAloneIsRefused() {
        var empty = new TestBuilding("Placeholders");
        empty.storey("Ground", 0).element("IfcSpace", "X").box(0, 0, 0, 3000, 3000, 3);

        assertThatThrownBy(() -> Imported.of(empty))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("none of its 1 spaces");
    }

    @Test
    void anAreaWithinARoomIsCutOutOfItAndJoinedToIt() {
        ground.element("IfcSpace", "X").longName("Reception").box(0.1, 0.1, 0, 2.1, 2.1, 3);
        Imported imported = Imported.of(building);

        assertThat(imported.space("1").walkable().getArea()).isCloseTo(22.04 - 4, within(0.001));
        assertThat(imported.passages()).containsExactly("1-X 2.00", "1-X 2.00");
    }

    @Test
    void aNarrowSpaceThatManyRoomsOpenOntoIsACorridorWhateverItsName() {
        ground.room("3", "Floor 1", 0, 4, 30, 6);
        for (int i = 0; i < 5; i++) {
            ground.room("1" + i, "Office", 6 * i, 6, 6 * i + 6, 10).door("D" + i, 6 * i + 3, 6, 0.9);
        }
        Imported imported = Imported.of(building);

        assertThat(imported.space("3").use()).isEqualTo(SpaceUse.CORRIDOR);
        assertThat(imported.codes()).containsExactly("corridor-assumed");
    }

    @Test
    void belongsToTheStoreyOfItsFloor() {
        building.storey("Upper", 3);
        ground.element("IfcSpace", "X").box(0, 0, 3, 4, 4, 6);

        assertThat(Imported.of(building).space("X").storey()).isEqualTo(1);
    }

    @Test
    void readsUseAndOccupancyFromProperties() {
        office.occupants(7).rawProperty(OCCUPANCY, "OccupancyNumberPeak", "IFCCOUNTMEASURE(9.)");
        other.occupants(0)
                .property(OCCUPANCY, "OccupancyType", "Classroom")
                .rawProperty(OCCUPANCY, "AreaPerOccupant", "IFCAREAMEASURE(2.5)");
        building.unit(LengthUnit.MILLIMETRE)
                .property("Pset_BuildingCommon", "SprinklerProtection", true)
                .property("Pset_BuildingCommon", "OccupancyType", "School");
        Imported imported = Imported.of(building);

        assertThat(imported.space("1").occupancy()).isEqualTo(new Space.Occupancy(9, null));
        assertThat(imported.space("2").occupancy()).isEqualTo(new Space.Occupancy(null, 2.5));
        assertThat(imported.space("2").use()).isEqualTo(SpaceUse.CLASSROOM);
        assertThat(imported.building().sprinklered()).isTrue();
        assertThat(imported.building().useHint()).isEqualTo("School");
    }

    @Test
    void inheritsFromItsTypeAndIsKnownByItsClassification() {
        office.occupants(7);
        String text = building.text();
        String first = text.replaceAll("(?s).*\n(#\\d+)=IFCSPACE\\('\\Q" + office.guid() + "\\E.*", "$1");
        String second = text.replaceAll("(?s).*\n(#\\d+)=IFCSPACE\\('\\Q" + other.guid() + "\\E.*", "$1");
        Imported imported = Imported.of(text.replace("DATA;", """
                DATA;
                #9001=IFCPROPERTYSINGLEVALUE('OccupancyNumber',$,IFCCOUNTMEASURE(20),$);
                #9002=IFCPROPERTYSET('a',$,'Pset_SpaceOccupancyRequirements',$,(#9001));
                #9003=IFCSPACETYPE('b',$,'Type',$,$,(#9002),$,$,$,.SPACE.,$);
                #9004=IFCRELDEFINESBYTYPE('c',$,$,$,(%1$s,%2$s),#9003);
                #9005=IFCCLASSIFICATIONREFERENCE($,'SL_20_15_50','Meeting rooms',$,$,$);
                #9006=IFCRELASSOCIATESCLASSIFICATION('d',$,$,$,(%1$s,%2$s),#9005);""".formatted(first, second)));

        assertThat(imported.space("1").occupancy().people()).isEqualTo(7);
        assertThat(imported.space("1").use()).isEqualTo(SpaceUse.OFFICE);
        assertThat(imported.space("2").occupancy().people()).isEqualTo(20);
        assertThat(imported.space("2").use()).isEqualTo(SpaceUse.MEETING);
    }
}
