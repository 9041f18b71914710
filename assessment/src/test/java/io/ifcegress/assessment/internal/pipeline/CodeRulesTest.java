package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.door;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.space;
import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.ClauseResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case meets its rule at the limit that the code gives, and breaks that rule alone just past it. */
class CodeRulesTest {
    private final TestBuilding building = new TestBuilding("Rules");
    private final Storey ground = building.storey("Ground", 0);

    @ParameterizedTest
    @ValueSource(strings = {"sp1", "ibc", "adb", "de"})
    void aBuildingThatMeetsTheSetPasses(String set) {
        twoStoreys(3, 0.15, 0.3);
        Results results = results(set);
        assertThat(results.verdicts().rules()).isEqualTo(Verdicts.Part.PASS);
        assertThat(results.rulesCoverage())
                .extracting(ClauseResult::outcome)
                .contains(
                        ClauseResult.Outcome.PASSED,
                        ClauseResult.Outcome.NOT_APPLICABLE,
                        ClauseResult.Outcome.NOT_CHECKED)
                .doesNotContain(ClauseResult.Outcome.FAILED);
        assertThat(results.rulesCoverage())
                .allSatisfy(line -> assertThat(line.reason()).isNotBlank().doesNotContain("{"));
    }

    /** Eighteen risers. SP 1.13130 allows 5 % on its slope of 1:2. */
    @ParameterizedTest
    @CsvSource({
        "ibc, 0.177, 0.280, ", "ibc, 0.179, 0.280, riser", "ibc, 0.177, 0.278, tread",
        "adb, 0.190, 0.250, ", "adb, 0.192, 0.250, riser", "adb, 0.190, 0.248, tread",
        "de, 0.190, 0.260, ", "de, 0.192, 0.260, riser", "de, 0.190, 0.258, tread",
        "sp1, 0.157, 0.300, ", "sp1, 0.159, 0.300, stair-slope"
    })
    void steps(String set, double riserM, double treadM, String broken) {
        twoStoreys(18 * riserM, riserM + 1e-6, treadM);
        assertBreaksOnly(results(set), broken);
    }

    /** A rise of 0.6 m. */
    @ParameterizedTest
    @CsvSource({
        "ibc, 7.2, ",
        "ibc, 7.0, ramp-slope",
        "adb, 7.2, ",
        "adb, 7.0, ramp-slope",
        "de, 10, ",
        "de, 9.7, ramp-slope",
        "sp1, 3.6, ",
        "sp1, 3.3, ramp-slope"
    })
    void ramps(String set, double runM, String broken) {
        ground.room("1", "Lobby", 0, 0, 3 + runM, 3).door("Exit", 0, 1.5, 1.4);
        ground.ramp("Ramp", 2.9, 1.5, 0, 1.5, runM).between(0, 0.6);
        building.storey("Raised", 0.6)
                .room("2", "Office", 3 + runM, 0, 8 + runM, 3)
                .occupants(2)
                .door("D2", 3 + runM, 1.5, 1.1);
        assertThat(findings(results(set), "ramp-slope")).hasSize(broken == null ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource({
        "ibc, Kitchen, 2, through-room",
        "ibc, Storage, 2, through-room",
        "ibc, Office, 2, ",
        "adb, Office, 59, ",
        "adb, Plant room, 2, inner-room"
    })
    void aWayThroughAnotherRoom(String set, String passed, int people, String broken) {
        ground.room("1", "Meeting room", 0, 0, 5, 5).occupants(people).door("D1", 5, 2.5, 1.1);
        ground.room("2", passed, 5, 0, 9, 5).occupants(1).door("Exit", 9, 2.5, 1.1);
        assertBreaksOnly(results(set), broken);
    }

    @ParameterizedTest
    @CsvSource({"ibc, 2, ", "ibc, 3, open-stair", "de, 2, open-stair"})
    void anOpenStair(String set, int storeys, String broken) {
        for (int level = 0; level < storeys; level++) {
            Storey storey = level == 0 ? ground : building.storey("L" + level, 3 * level);
            Room hall = storey.room("H" + level, "Lobby", 0, 0, 16, 14);
            storey.room("O" + level, "Office", 16, 0, 20, 4).occupants(2).door("D" + level, 16, 2, 1.1);
            if (level == 0) {
                hall.door("Exit", 0, 2, 1.4);
            }
            if (level + 1 < storeys) {
                storey.uStair("S" + level, 8, 5, 0, 1.4);
            }
        }
        assertThat(findings(results(set), "open-stair")).hasSize(broken == null ? 0 : 1);
    }

    /** The IBC lets half the stairs of a sprinklered building end indoors. */
    @ParameterizedTest
    @CsvSource({"none, 1, exit-discharge", "compliant, 1, ", "compliant, 2, exit-discharge"})
    void stairsThatEndIndoors(String sprinklers, int indoors, String broken) {
        twoStoreys(3, 0.15, 0.3);
        String closed = indoors == 1 ? "West" : "*st";
        assertBreaksOnly(
                withoutFire(
                        building,
                        "rules: ibc\nbuilding: {class: B}\nprotection: {suppression: %s}\ndoors: [{match: '%s', closed: true}]\naddExits: [{from: C0, clearWidth: 1.2}, {from: O0, clearWidth: 1.2}]"
                                .formatted(sprinklers, closed)),
                broken,
                "exit-spacing",
                "dead-end");
    }

    /** 20 in and 450 mm clear, and two frames of 50 mm. */
    @ParameterizedTest
    @CsvSource({"ibc, 0.608, ", "ibc, 0.6, escape-window", "adb, 0.55, ", "adb, 0.54, escape-window"})
    void aBedroomsEscapeWindow(String set, double widthM, String broken) {
        ground.room("1", "Bedroom", 0, 0, 4, 4).window(0, 2, widthM).door("D1", 4, 2, 0.9);
        ground.room("2", "Living room", 4, 0, 9, 4).door("Exit", 9, 2, 1);
        assertBreaksOnly(withoutFire(building, "rules: " + set + "\nbuilding: {class: F1.4}"), broken);
    }

    @ParameterizedTest
    @CsvSource({"ibc, 1 hr, ", "ibc, 45 min, stair-door-rating", "adb, FD30S, ", "adb, E20, stair-door-rating"})
    void aStatedRating(String set, String rating, String broken) {
        twoStoreys(3, 0.15, 0.3).property("Pset_DoorCommon", "FireRating", rating);
        assertBreaksOnly(results(set), broken);
    }

    /** A stair of 1.4 m takes 280 people, so the loss of either leaves that many. */
    @ParameterizedTest
    @CsvSource({"280, 0", "281, 1"})
    void theLossOfOneStair(int people, int count) {
        twoStoreys(3, 0.15, 0.3);
        Results results = withoutFire(
                building,
                "rules: adb\nbuilding: {class: F4.3}\nspaces: [{match: O1, occupants: %d}]".formatted(people));
        assertThat(findings(results, "stair-loss")).hasSize(count);
        assertThat(results.stairs()).extracting(StairResult::capacity).contains(280);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 0.8, ",
        "6, 0.8, door-width",
        "50, 0.9, ",
        "51, 0.9, door-width",
        "100, 1.0, ",
        "101, 1.0, door-width",
        "250, 1.35, ",
        "251, 1.35, door-width"
    })
    void doorsOfAGermanWorkplace(int people, double clearM, String broken) {
        ground.room("1", "Office", 0, 0, 20, 15).occupants(people).door("Exit", 0, 7, clearM + 0.1);
        assertBreaksOnly(results("de"), broken);
    }

    /** Two doors 4 m apart in the end wall lie 45° apart only from within 3.8 m of the nearer, on the way from a far corner. */
    @ParameterizedTest
    @CsvSource({"21.7, ", "22.2, common-path"})
    void doorsUnder45DegreesApartAreOneWay(double depthM, String broken) {
        Room room = ground.room("1", "Office", 0, 0, depthM, 6).occupants(10);
        room.door("A", 0, 1, 1);
        room.door("B", 0, 5, 1);
        assertBreaksOnly(results("adb"), broken);
    }

    /** The spur is 15 m long. Joined to the main corridor again, it is a ring. */
    @ParameterizedTest
    @CsvSource({"false, 1", "true, 0"})
    void aRingIsNoDeadEnd(boolean ring, int count) {
        Room main = ground.room("1", "Corridor", 0, 0, 40, 2);
        main.door("West", 0, 1, 1.4);
        main.door("East", 40, 1, 1.4);
        ground.room("2", "Corridor", 10, 2, 12, 17);
        ground.noWall(10, 2, 12, 2);
        ground.room("3", "Office", 0, 2, 10, 17).occupants(45).door("D3", 10, 15, 1.1);
        ground.room("4", "Office", 30, 2, 40, 10).occupants(20).door("D4", 35, 2, 1.1);
        if (ring) {
            ground.room("5", "Corridor", 12, 15, 28, 17);
            ground.room("6", "Corridor", 26, 2, 28, 15);
            ground.noWall(12, 15, 12, 17).noWall(26, 15, 28, 15).noWall(26, 2, 28, 2);
        }
        assertThat(findings(results("ibc"), "dead-end")).hasSize(count);
    }

    /** 36 in less a frame of 0.1 m is 32.06 in, which at 0.2 in each takes 160. */
    @Test
    void capacitiesLoadsAndPathsAreReportedInFeet() {
        ground.room("1", "Office", 0, 0, 10.2, 10.2).door("Exit", 0, 5.1, 0.9144);
        ground.room("2", "Toilet", 10.2, 0, 15.4, 10.2).door("D2", 10.2, 5, 0.9144);
        Results results = withoutFire(
                building, "jurisdiction: us\nbuilding: {class: B}\ndoors: [{match: D2, clearWidth: 30 in}]");
        assertThat(door(results, "Exit").capacity()).isEqualTo(160);
        assertThat(door(results, "D2").clearWidth()).isEqualTo(0.762);
        // 152 m² gross is 1,636 ft², or 11 people at 150 ft². The office's own 100 m² would give 8.
        assertThat(results.storeys())
                .singleElement()
                .satisfies(storey -> assertThat(storey.load()).isEqualTo(11));
        assertThat(space(results, "1").commonPath()).isCloseTo(Math.hypot(10, 5), within(0.3));
        assertThat(findings(results, "door-width"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message())
                        .contains("30 in clear and needs 32 in")
                        .doesNotContain(" m "));
        assertThat(results.code().occupancy()).isEqualTo("B");
    }

    /** S-2 may travel 300 ft and S-1 200 ft. Group H is not permitted without sprinklers. */
    @ParameterizedTest
    @CsvSource({"S-2, 0", "S-1, 1", "H-3, 1"})
    void anOccupancyGroupSetsItsOwnLimits(String group, int count) {
        Room store = ground.room("1", "Storage", 0, 0, 150, 6).occupants(3);
        store.door("West", 0, 3, 1.1);
        store.door("East", 150, 3, 1.1);
        assertThat(findings(
                        withoutFire(building, "rules: ibc\nbuilding: {occupancy: " + group + "}"), "travel-distance"))
                .hasSize(count);
    }

    @Test
    void aGroupThatNoClassStandsForIsRefusedAsAClass() {
        assertThatThrownBy(() -> Runs.settings("building: {class: H-2}")).hasMessageContaining("occupancy: H-2");
    }

    @ParameterizedTest
    @CsvSource({"50, ", "51, row-seats"})
    void seatsInARow(int seats, String broken) {
        Room hall = ground.room("1", "Auditorium", 0, 0, 30, 6);
        hall.door("West", 0, 3, 1.7);
        hall.door("East", 30, 3, 1.7);
        for (int seat = 0; seat < 3 * seats; seat++) {
            double x = 2 + 0.5 * (seat % seats);
            int y = 2 + seat / seats;
            ground.element("IfcFurniture", "Seat").box(x, y, 0, x + 0.48, y + 0.5, 0.9);
        }
        Results results = withoutFire(building, "building: {class: F2.1}");
        assertThat(space(results, "1").occupants()).isEqualTo(3 * seats);
        assertThat(findings(results, "row-seats")).hasSize(broken == null ? 0 : 1);
    }

    /** A hundred diners need two exits, and the IBC counts none that leads through a kitchen or a store. */
    @ParameterizedTest
    @CsvSource({"Lobby, ", "Kitchen, exit-count", "Store, exit-count"})
    void aSecondExitThroughAnotherRoom(String through, String broken) {
        Room hall = ground.room("1", "Dining", 0, 0, 14, 10).occupants(100);
        hall.door("Main", 0, 5, 1.4);
        hall.door("Side", 14, 5, 1.4);
        ground.room("2", through, 14, 0, 18, 10).occupants(0).door("Back", 18, 5, 1.4);

        assertThat(findings(results("ibc"), "exit-count")).hasSize(broken == null ? 0 : 1);
    }

    /** The last 13 m lead nowhere, and may be 6.1 m. */
    @ParameterizedTest
    @ValueSource(strings = {"Corridor", "Lobby"})
    void aDeadEndByEitherName(String name) {
        Room way = ground.room("1", name, 0, 0, 45, 2.2);
        way.door("West", 0, 1.1, 1.4);
        way.door("South", 32, 0, 1.4);
        Room office = ground.room("2", "Office", 0, 2.2, 45, 8).occupants(60);
        office.door("A", 3, 2.2, 1.1);
        office.door("B", 30, 2.2, 1.1);

        assertThat(findings(results("ibc"), "dead-end")).hasSize(1);
    }

    /** Both exits are on the south side, so the shortest ways from the north start alike. Yet one can go either way round. */
    @Test
    void aRingThatIsOneSpaceIsNoDeadEnd() {
        Room ring = ground.room("1", "Corridor", 0, 0, 30, 20);
        ring.door("A", 3, 0, 1.4);
        ring.door("B", 22, 0, 1.4);
        ground.column(15, 10, 15);
        ground.column(7, 10, 9);
        ground.column(23, 10, 9);
        Room office = ground.room("2", "Office", 0, 20, 30, 26).occupants(60);
        office.door("C", 3, 20, 1.1);
        office.door("D", 27, 20, 1.1);

        assertThat(findings(results("ibc"), "dead-end")).isEmpty();
    }

    /** The stairs' own exits jam, and a wide exit from the corridor would be quicker. */
    @Test
    void thoseWhoShareTheExitsStayInTheirStair() {
        twoStoreys(3, 0.15, 0.3);
        Results results = withoutFire(
                building,
                "rules: ibc\nevacuation: {exitChoice: balanced}\nspaces: [{match: O1, occupants: 200}, {match: O0, occupants: 0}, {match: C0, occupants: 0}]\ndoors: [{match: West, clearWidth: 0.75}, {match: East, clearWidth: 0.75}]\naddExits: [{from: C0, clearWidth: 2.4}]");

        assertThat(results.doors())
                .filteredOn(door -> door.name().equals("added-exit-1"))
                .singleElement()
                .satisfies(door -> assertThat(door.people()).isLessThan(10));
    }

    @Test
    void aRevolvingDoorIsNoOnlyExitInEngland() {
        ground.room("1", "Office", 0, 0, 10, 8).occupants(8).door("Exit", 0, 4, 1.4);

        assertBreaksOnly(
                withoutFire(building, "rules: adb\nbuilding: {class: F4.3}\ndoors: [{match: Exit, kind: revolving}]"),
                "door-kind");
    }

    @Test
    void anAddedExitLiesApartFromTheFirst() {
        ground.room("1", "Dining", 0, 0, 14, 10).occupants(100).door("Main", 0, 5, 1.4);

        assertBreaksOnly(withoutFire(building, "rules: ibc\naddExits: [{from: '1', clearWidth: 1.2}]"), null);
    }

    private Results results(String set) {
        return withoutFire(building, "rules: " + set + "\nbuilding: {class: F4.3}");
    }

    private static void assertBreaksOnly(Results results, String code, String... aside) {
        assertThat(results.findings().stream()
                        .filter(finding -> finding.severity() == FindingResult.Level.ERROR)
                        .map(FindingResult::code)
                        .filter(each -> !List.of(aside).contains(each))
                        .distinct())
                .containsExactlyElementsOf(Stream.ofNullable(code).toList());
        assertThat(code == null
                        || results.rulesCoverage().stream()
                                .anyMatch(line -> line.outcome() == ClauseResult.Outcome.FAILED))
                .isTrue();
    }

    /** A corridor between two enclosed stairs, and an office with two doors on each storey. Returns an upper stair door. */
    private io.ifcegress.testmodels.internal.Door twoStoreys(double riseM, double riserM, double treadM) {
        io.ifcegress.testmodels.internal.Door last = null;
        for (int level = 0; level < 2; level++) {
            Storey storey = level == 0 ? ground : building.storey("Upper", riseM);
            Room corridor = storey.room("C" + level, "Corridor", 3.6, 0, 23.6, 2.6);
            Room office =
                    storey.room("O" + level, "Office", 3.6, 2.6, 23.6, 7.6).occupants(20);
            office.door("A" + level, 5.5, 2.6, 1.1);
            office.door("B" + level, 21.5, 2.6, 1.1);
            Room west = storey.room("W" + level, "Stair", 0, 0, 3.6, 7.6);
            Room east = storey.room("E" + level, "Stair", 23.6, 0, 27.2, 7.6);
            corridor.door("SW" + level, 3.6, 1.3, 1.3);
            last = corridor.door("SE" + level, 23.6, 1.3, 1.3);
            if (level == 0) {
                west.door("West", 1.8, 0, 1.6);
                east.door("East", 25.4, 0, 1.6);
                storey.uStair("West stair", 2.6, 2.8, 90, 1.4).steps(riserM, treadM);
                storey.uStair("East stair", 26.2, 2.8, 90, 1.4).steps(riserM, treadM);
            }
        }
        return last;
    }
}
