package io.ifcegress.assessment.internal.basis;

import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Schema;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nobody is lost to a room's name, or to a number that is given for several rooms. */
class HeadCountTest {
    private static final String SET = "Pset_SpaceOccupancyRequirements";
    private static final String SETTINGS = "building: {class: F4.3}\n";

    private final TestBuilding building = new TestBuilding("Heads");
    private final Storey ground = building.storey("Ground", 0);

    /** Each is 120 m², so 20 people at the 6 m² of an office. */
    private final Room west = room("1", "Office", 0);

    private final Room east = room("2", "Office", 1);

    @ParameterizedTest
    @EnumSource(Schema.class)
    void aZonesPeopleAreSharedAmongItsRooms(Schema schema) {
        building.schema(schema).zone("Z", west, east).occupants(601);

        assertThat(people("")).containsExactlyInAnyOrder(300, 301);
    }

    @Test
    void innerZonesAndARoomsOwnNumberComeFirst() {
        Room third = room("3", "Office", 2).occupants(50);
        building.zone("Outer", building.zone("Inner", west).occupants(100), east, third)
                .occupants(600);

        assertThat(people("")).containsExactly(100, 450, 50);
    }

    @Test
    void theSettingsComeFirst() {
        building.zone("Z", west, east).occupants(600);

        assertThat(people("spaces: [{match: '1', occupants: 100}]")).containsExactly(100, 500);
    }

    @Test
    void aZoneMayGiveADensity() {
        building.zone("Z", west, east).rawProperty(SET, "AreaPerOccupant", "IFCAREAMEASURE(2.)");

        assertThat(people("")).containsExactly(60, 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IfcSpatialZone", "IfcSpace"})
    void aShapeDrawnOverRoomsIsAZone(String type) {
        room("3", "Office", 2);
        ground.element(type, "Zone")
                .box(0, 0, 0, 24.4, 10.2, 3)
                .rawProperty(SET, "OccupancyNumberPeak", "IFCCOUNTMEASURE(600)");

        assertThat(people("")).startsWith(300, 300, 20);
    }

    @Test
    void aZoneLowersACountOnlyWithAWarning() {
        building.zone("Z", west, east).occupants(10);

        assertThat(people("")).containsExactly(5, 5);
        assertThat(warnings("")).contains("total-shared");
    }

    @ParameterizedTest
    @CsvSource({"600,300", "10,20"})
    void aStoreyOrABuildingOnlyRaisesIt(int total, int each) {
        building.rawProperty(SET, "OccupancyNumber", "IFCCOUNTMEASURE(" + total + ")");
        assertThat(people("")).containsExactly(each, each);

        ground.rawProperty(SET, "OccupancyNumber", "IFCCOUNTMEASURE(" + total + ")");
        assertThat(people("")).containsExactly(each, each);
    }

    @Test
    void aZoneWithNoRoomsIsReported() {
        building.zone("Z").occupants(600);

        assertThat(warnings("")).contains("occupancy-unplaced");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Room", "Winter garden", "Pool deck", "Балкон зала", "Roof", "Void"})
    void aWalledRoomHasPeopleWhateverItIsCalled(String name) {
        room("3", name, 2);

        assertThat(people("")).containsExactly(20, 20, 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lobby", "Store", "Plant", "Attic", "Corridor", "Cloakroom", "Stair"})
    void aNameDoesNotEmptyALargeRoomSilently(String name) {
        room("3", name, 2);

        assertThat(warnings("")).contains("room-emptied");
        assertThat(warnings("spaces: [{match: '3', occupants: 0}]")).doesNotContain("room-emptied");
    }

    @Test
    void aLongCorridorIsNoLargeRoom() {
        ground.room("3", "Corridor", 0, 10.2, 60, 13.2).door("End", 60, 12, 1.2);

        assertThat(warnings("")).doesNotContain("room-emptied");
    }

    private Room room(String number, String name, int place) {
        Room room = ground.room(number, name, 12.2 * place, 0, 12.2 * (place + 1), 10.2);
        room.door("Exit " + number, 12.2 * place + 6, 0, 2);
        return room;
    }

    private List<Integer> people(String settings) {
        return withoutFire(building, SETTINGS + settings).spaces().stream()
                .map(SpaceResult::occupants)
                .toList();
    }

    private List<String> warnings(String settings) {
        return withoutFire(building, SETTINGS + settings).findings().stream()
                .filter(finding -> finding.severity().toString().equalsIgnoreCase("warning"))
                .map(finding -> finding.code())
                .toList();
    }
}
