package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a model states in words is read, or gets a finding. */
class StatedFactsTest {
    private final TestBuilding building = new TestBuilding("Stated");
    private final Storey ground = building.storey("Ground", 0);
    private final Room hall = ground.room("1", "Hall", 0, 0, 30, 20);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "600 persons|600",
                "600 чел.|600",
                "ca. 1 200 Personen|1200",
                "1,200|1200",
                "400-600|600",
                "up to 600|600",
                "не более 600 человек|600"
            })
    void readsANumberOfPeopleInWords(String text, int people) {
        hall.property("Any", "OccupancyNumber", text);

        assertThat(Imported.of(building).space("1").occupancy().people()).isEqualTo(people);
    }

    @ParameterizedTest
    @ValueSource(strings = {"six hundred", "6 per table", "2 x 300", "20 + 580", "see sheet 5", "-5", "2k"})
    void reportsOneThatItCannotRead(String text) {
        hall.property("Any", "OccupancyNumber", text);
        Imported imported = Imported.of(building);

        assertThat(imported.space("1").occupancy().people()).isNull();
        assertThat(imported.codes()).contains("occupancy-unreadable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BOUNDEDVALUE('OccupancyNumber',$,IFCCOUNTMEASURE(600),IFCCOUNTMEASURE(50),$)",
                "LISTVALUE('OccupancyNumber',$,(IFCINTEGER(50),IFCINTEGER(600)),$)"
            })
    void takesTheGreatestOfARangeOrAList(String record) {
        hall.occupants(7);
        String text = building.text().replace("SINGLEVALUE('OccupancyNumber',$,IFCCOUNTMEASURE(7),$)", record);

        assertThat(Imported.of(text).space("1").occupancy().people()).isEqualTo(600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5 m²/person", "1.500", "1.5-3 м2"})
    void readsAnAreaInWords(String text) {
        hall.property("Any", "AreaPerOccupant", text);

        assertThat(Imported.of(building).space("1").occupancy().areaPerPersonM2())
                .isEqualTo(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Number of People", "Occupant_Load", "Вместимость", "Occupancy"})
    void aCountOfAnotherNameOnlyRaises(String name) {
        hall.property("Any", name, "1000");

        assertThat(Imported.of(building).space("1").occupancy().totals())
                .containsExactly(new Space.Total(hall.guid(), "1 Hall", 1000, false));
    }

    @Test
    void aUseOrABlankInSuchAFieldIsNoFault() {
        hall.property("Any", "Occupancy", "Assembly").property("Any", "OccupancyNumber", "n/a");

        assertThat(Imported.of(building).codes()).doesNotContain("occupancy-unreadable");
    }

    @ParameterizedTest
    @CsvSource({"2,true", "200,false"})
    void aNearlyEmptyHallIsReported(int people, boolean reported) {
        hall.occupants(people);

        assertThat(Imported.of(building).codes().contains("occupancy-low")).isEqualTo(reported);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IFCLABEL('Нет')",
                "IFCLABEL('nein')",
                "IFCLABEL('Non')",
                "IFCINTEGER(0)",
                "IFCLABEL('0')",
                "IFCLOGICAL(.U.)",
                "IFCLABEL('partly')"
            })
    void sprinklersEarnNothingUnlessTheModelSaysYes(String value) {
        building.rawProperty("Any", "SprinklerProtection", value);
        assertThat(Imported.of(building).building().sprinklered()).isFalse();

        building.property("Any", "SprinklerProtection", "Да");
        assertThat(Imported.of(building).building().sprinklered()).isTrue();

        hall.rawProperty("Any", "SprinklerProtectionAutomatic", value);
        assertThat(Imported.of(building).building().sprinklered()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "Karusselltür,2,REVOLVING",
        "Drehtür,1,HINGED",
        "Draaideur,1,HINGED",
        "Drehtür,2,HINGED",
        "Drehtür,3,REVOLVING",
        "Draaideur,3,REVOLVING",
        "Drehtür 2-flg,2.6,HINGED",
        "Porta scorrevole,1,SLIDING",
        "Drzwi przesuwne,1,SLIDING",
        "Drzwi obrotowe,2,REVOLVING",
        "Brama segmentowa,3,LIFTING",
        "Movable partition,3,SLIDING",
        "Door with overhead closer,1,HINGED",
        "Door with Roller Latch,1,HINGED",
        "Overhead door with roller latch,3,LIFTING"
    })
    void aDoorsKindIsReadFromAnyOfItsWords(String words, double widthM, Door.Kind kind) {
        hall.door(words, 5, 0, widthM);
        hall.door("A", 10, 0, widthM).property("Pset_DoorCommon", "Reference", words);
        hall.door("B", 15, 0, widthM).property("Other", "Family", words);
        hall.door("C", 20, 0, widthM);
        Imported imported = Imported.of(building.text().replace("'C',$", "'C','" + words + "'"));

        assertThat(imported.building().doors())
                .hasSize(4)
                .allSatisfy(door -> assertThat(door.operation().kind()).isEqualTo(kind));
    }

    @ParameterizedTest
    @CsvSource({"Exit,3,NOTDEFINED,true", "Exit,1.2,NOTDEFINED,false", "Drehtür,2,DOUBLE_DOOR_SINGLE_SWING,true"})
    void aWideExitOfDoubtfulKindIsReported(String name, double widthM, String operation, boolean reported) {
        hall.door(name, 5, 0, widthM).operation(operation);

        assertThat(Imported.of(building).codes().contains("door-kind-unsure")).isEqualTo(reported);
    }

    @Test
    void anExitThatIsDeniedIsNotUsed() {
        hall.door("A", 5, 0, 1).property("Pset_DoorCommon", "FireExit", false);
        hall.door("B", 10, 0, 1);
        Imported imported = Imported.of(building);

        assertThat(imported.building().doors())
                .filteredOn(Door::closed)
                .extracting(Door::name)
                .containsExactly("A");
        assertThat(imported.codes()).contains("exit-closed").doesNotContain("exit-denied");
    }

    @ParameterizedTest
    @CsvSource({"true,WARNING", "false,NOTE"})
    void aRoomKeepsItsOnlyExitThoughItIsDenied(boolean other, Severity severity) {
        hall.door("A", 5, 0, 1).property("Pset_DoorCommon", "FireExit", false);
        ground.room("2", "Plant", 30, 0, 34, 4).door("B", 32, 0, 1).property("Pset_DoorCommon", "FireExit", other);
        Imported imported = Imported.of(building);

        assertThat(imported.building().doors()).noneMatch(Door::closed);
        assertThat(imported.finding("exit-denied").severity()).isEqualTo(severity);
    }

    @ParameterizedTest
    @CsvSource({
        "IfcBuildingElementProxy,30,3,3",
        "IfcPlate,30,3,3",
        "IfcBuildingElementPart,30,3,3",
        "IfcSlab,25.43,3,3.75",
        "IfcBuildingElementProxy,10,3,8",
        "IfcBuildingElementProxy,30,0,8"
    })
    void whateverCoversASpaceLowersIt(String type, double lengthM, double bottomZ, double heightM) {
        hall.height(8);
        building.storey("Roof", 8.3);
        ground.element(type, "Cover").box(0, 0, bottomZ, lengthM, 20, 3.2);

        assertThat(Imported.of(building).space("1").heightM()).isCloseTo(heightM, within(0.01));
    }
}
