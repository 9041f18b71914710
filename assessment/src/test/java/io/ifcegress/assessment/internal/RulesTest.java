package io.ifcegress.assessment.internal;

import static io.ifcegress.assessment.internal.Runs.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from the codes. Walls are 0.2 m thick, and a door's frame takes 0.1 m. */
class RulesTest {
    private final TestBuilding building = new TestBuilding("Rules").rotated(25);
    private final Storey ground = building.storey("Ground", 0);

    @ParameterizedTest
    @CsvSource({
        "sp1, Office, 25",
        "ibc, Office, 11",
        "adb, Office, 25",
        "ibc, Shop, 27",
        "adb, Shop, 75",
        "adb, Assembly hall, 300"
    })
    void eachSetHasItsOwnDensities(String set, String name, int people) {
        ground.room("1", name, 0, 0, 15.2, 10.2).door("Exit", 0, 5, 1.4);
        assertThat(check(set).evacuation().people()).isEqualTo(people);
    }

    @ParameterizedTest
    @CsvSource({
        "sp1, 49, 0.8", "sp1, 50, 1.2", "ibc, 100, 0.813", "ibc, 300, 1.524",
        "adb, 60, 0.75", "adb, 61, 0.85", "adb, 111, 1.05", "adb, 300, 1.5"
    })
    void aDoorIsAsWideAsItsLoadNeeds(String set, int people, double requiredM) {
        ground.room("1", "Office", 0, 0, 20, 10).occupants(people).door("Exit", 0, 5, 0.8);
        Results results = check(set);
        assertBreach(results, "door-width", 0.7, requiredM, 0.001);
        assertThat(Runs.door(results, "Exit").clause())
                .isEqualTo(findings(results, "door-width").get(0).clause());
    }

    @Test
    void theIbcSpeaksInFeetAndGrantsItsReliefsOnlyWhenTold() {
        ground.room("1", "Office", 0, 0, 20, 10).occupants(300).door("Exit", 0, 5, 0.8);
        assertThat(findings(check("ibc"), "door-width").get(0).message())
                .contains("0.70 m (2 ft 3.6 in) clear and needs 1.52 m (5 ft 0 in)");
        assertBreach(
                check("ibc\nprotection: {suppression: compliant, warning: type3}"), "door-width", 0.7, 1.143, 0.001);
        assertThat(findings(check("ibc"), "rules-unconfirmed").get(0).clause()).contains("1005.3.2");
    }

    @ParameterizedTest
    @CsvSource({
        "sp1, 49, 1",
        "sp1, 50, 2",
        "sp1, 501, 3",
        "ibc, 49, 1",
        "ibc, 50, 2",
        "adb, 60, 1",
        "adb, 61, 2",
        "adb, 601, 3"
    })
    void aFullRoomNeedsMoreExits(String set, int people, int exits) {
        ground.room("1", "Workshop", 0, 0, 12, 10).occupants(people).door("Exit", 0, 5, 1.4);
        assertThat(findings(check(set, "F5.1"), "exit-count").stream().map(FindingResult::required))
                .isEqualTo(exits == 1 ? List.of() : List.of((double) exits));
    }

    @Test
    void aDoorIntoAStoreIsNoSecondExit() {
        Room hall = ground.room("1", "Office", 0, 0, 12, 10).occupants(60);
        hall.door("Exit", 0, 5, 1.4);
        hall.door("D", 12, 5, 1.4);
        ground.room("2", "Store", 12, 0, 15, 10);
        assertThat(findings(check("sp1"), "exit-count"))
                .extracting(FindingResult::actual)
                .containsOnly(1.0);
    }

    @ParameterizedTest
    @CsvSource({"sp1, 12.5", "ibc, 12.5", "'ibc\nprotection: {suppression: compliant}', 8.333"})
    void exitsSideBySideAreTooClose(String set, double requiredM) {
        Room hall = ground.room("1", "Office", 0, 0, 20.2, 15.2).occupants(60);
        hall.door("A", 8, 0, 1.4);
        hall.door("B", 12, 0, 1.4);
        assertBreach(check(set), "exit-spacing", 2.6, requiredM, 0.01);
    }

    /** What is left is 0.9 m: 148 people at 165 a metre, 177 at 0.2 in each, and 110 by table 2.3. */
    @ParameterizedTest
    @CsvSource({"sp1, 148, 400", "ibc, 177, 200", "adb, 110, 400"})
    void theLargestExitMayBeLost(String set, int left, int needed) {
        Room hall = ground.room("1", "Dining room", 0, 0, 30, 15).occupants(400);
        hall.door("Wide", 0, 7, 3);
        hall.door("Slim", 30, 7, 1);
        Results results = check(set);
        assertBreach(results, "exit-loss", left, needed, 0);
        assertThat(findings(results, "exit-loss").get(0).guids())
                .contains(Runs.door(results, "Wide").guid());
    }

    @ParameterizedTest
    @CsvSource({"sp1, 0.5, 1.2", "ibc, 1, 1.118"})
    void aCorridorIsMeasuredAsItsCodeSays(String set, double widthM, double requiredM) {
        ground.room("1", "Corridor", 0, 0, 20, 1.2).door("Exit", 0, 0.6, 0.9);
        ground.room("2", "Office", 0, 1.2, 10, 8).occupants(30).door("D2", 5, 1.2, 1);
        ground.room("3", "Office", 10, 1.2, 20, 8).occupants(30).door("D3", 15, 1.2, 1);
        assertBreach(check(set), "corridor-width", widthM, requiredM, 0.01);
    }

    /** Two storeys send 150 each: 150 / 165 is under 1.2 m; 150 × 0.3 in; and (300 + 15) / 250. */
    @ParameterizedTest
    @CsvSource({"sp1, 1.2", "ibc, 1.143", "adb, 1.26"})
    void aStairIsAsWideAsItsLoadNeeds(String set, double requiredM) {
        for (int level = 0; level < 3; level++) {
            Storey storey = level == 0 ? ground : building.storey("L" + level, 3 * level);
            Room well = storey.room(level + "1", "Stair", 0, 0, 3, 7);
            well.door("S" + level, level == 0 ? 0 : 3, 1, 1.6);
            storey.room(level + "2", "Office", 3, 0, 20, 7).occupants(level == 0 ? 0 : 150);
            if (level < 2) {
                storey.uStair("Stair " + level, 2.2, 2.5, 90, 1);
            }
        }
        Results results = check(set);
        assertThat(findings(results, "stair-width"))
                .filteredOn(finding -> finding.message().contains("pass: 300"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.actual()).isCloseTo(1, within(0.01));
                    assertThat(finding.required()).isCloseTo(requiredM, within(0.001));
                });
        assertThat(findings(results, "exit-count"))
                .filteredOn(finding -> finding.message().startsWith("Room"))
                .hasSize(2);
    }

    /**
     * <pre>
     *                               +-------+------+
     *                               | Office| Far  |
     *   +---------------------------+--D2---+--D3--+
     *   A           corridor                       |     A at x = 0, B at x = 40, D2 at 45, D3 at 75
     *   +-----------------------B------------------+
     * </pre>
     */
    @Test
    void distancesRunToTheNearestExitAndDeadEndsToWhereWaysPart() {
        Room corridor = ground.room("1", "Corridor", 0, 0, 80, 2.2);
        corridor.door("A", 0, 1.1, 1.4);
        corridor.door("B", 40, 0, 1.4);
        ground.room("2", "Office", 42, 2.2, 48, 6.2).occupants(45).door("D2", 45, 2.2, 1);
        ground.room("3", "Office", 72, 2.2, 78, 6.2).occupants(40).door("D3", 75, 2.2, 1);
        // From door to exit 35 m; the room's far corner adds the diagonal of 2.9 m by 3.9 m.
        assertBreach(check("sp1"), "dead-end", 35.3, 30, 0.6);
        assertBreach(check("ibc"), "dead-end", 39.9, 6.096, 0.6);
        assertBreach(check("ibc"), "common-path", 39.9, 22.86, 0.8);
        assertBreach(check("adb"), "common-path", 39.9, 18, 0.8);
        assertThat(findings(check("adb"), "travel-distance")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"sp1, C0, 70.4, 60", "sp1, C1, 70.4, 40", "ibc, C0, 75.1, 60.96", "adb, C0, 75.1, 45"})
    void aRoomBetweenTwoExitsCanStillBeTooFar(String set, String construction, double actualM, double limitM) {
        Room corridor = ground.room("1", "Corridor", 0, 0, 140, 2.2);
        corridor.door("A", 0, 1.1, 1.4);
        corridor.door("B", 140, 1.1, 1.4);
        ground.room("2", "Office", 67, 2.2, 73, 6.2).occupants(4).door("D2", 70, 2.2, 1);
        Results results = check(set, "F4.3, construction: " + construction);
        assertBreach(results, "travel-distance", actualM, limitM, 0.6);
        assertThat(findings(results, "common-path")).isEmpty();
        assertThat(findings(results, "dead-end")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"sp1, 15, 0", "sp1, 16, 1", "ibc, 49, 0", "ibc, 50, 1", "adb, 60, 0", "adb, 61, 1"})
    void aBusyDoorOpensOutwards(String set, int people, int breaches) {
        ground.room("1", "Office", 0, 0, 12, 10)
                .occupants(people)
                .door("Exit", 0, 5, 1.4)
                .opensInwards();
        assertThat(findings(check(set), "door-swing")).hasSize(breaches);
    }

    @Test
    void aDoorCanBeHighEnoughForOneCodeOnly() {
        ground.room("1", "Office", 0, 0, 6, 6)
                .occupants(4)
                .door("Exit", 0, 3, 1)
                .height(2);
        assertThat(findings(check("sp1"), "door-height")).isEmpty();
        assertBreach(check("ibc"), "door-height", 2, 2.032, 0.001);
    }

    @Test
    void whatCannotBeCheckedIsListed() {
        Room room = ground.room("1", "Workshop", 0, 0, 12, 10).occupants(20);
        room.door("Exit", 0, 5, 1.4);
        Results results = check("sp1", "F5.1");
        assertThat(findings(results, "rule-not-applied"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("travel-distance", "Workshop"));
        assertThat(findings(results, "rules-not-checked"))
                .anySatisfy(finding -> assertThat(finding.clause()).contains("4.4.3"));
    }

    @Test
    void theSchoolMeetsItsCodeAndItsNarrowCopyDoesNot() {
        Results results = Runs.check(School.passing(), "");
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.findings()).noneMatch(finding -> finding.actual() != null);
        // In a school a stair's exit is as wide as its flight.
        assertThat(Runs.check(School.withNarrowDoors(), "").findings())
                .filteredOn(finding -> finding.actual() != null)
                .extracting(finding -> finding.code() + " " + finding.actual() + " " + finding.required())
                .containsExactly("door-width 0.9 1.5", "door-width 0.7 0.9");
    }

    private Results check(String set) {
        return check(set, "F4.3");
    }

    private Results check(String set, String buildingClass) {
        return Pipeline.check(
                Runs.model(building),
                Runs.settings("building: {class: " + buildingClass + "}\nrules: " + set),
                Scope.NO_FIRE);
    }

    private static void assertBreach(Results results, String code, double actual, double required, double margin) {
        assertThat(findings(results, code)).singleElement().satisfies(finding -> {
            assertThat(finding.actual()).isCloseTo(actual, within(margin));
            assertThat(finding.required()).isCloseTo(required, within(0.001));
            assertThat(finding.severity()).isEqualTo(FindingResult.Level.ERROR);
            assertThat(finding.clause()).isNotBlank();
            assertThat(finding.message() + finding.remedy()).doesNotContain("{");
        });
    }
}
