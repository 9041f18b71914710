package io.ifcegress.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand from the codes. Walls are 0.2 m thick, and a door's frame takes 0.1 m. */
class RuleSetsTest {
    private final TestBuilding building = new TestBuilding("Rules").rotated(25);
    private final Storey ground = building.storey("Ground", 0);

    @ParameterizedTest
    @CsvSource({
        "sp1, 49, 0.8", "sp1, 50, 1.2", "ibc, 100, 0.813", "ibc, 300, 1.524",
        "adb, 60, 0.75", "adb, 61, 0.85", "adb, 111, 1.05", "adb, 300, 1.5"
    })
    void aDoorIsAsWideAsItsLoadNeeds(String set, int people, double requiredM) {
        ground.room("1", "Office", 0, 0, 20, 10).occupants(people).door("Exit", 0, 5, 0.8);
        RouteChecks checks = check(set);
        assertBreach(checks, "door-width", 0.7, requiredM, 0.001);
        assertThat(checks.widthClause(0))
                .isEqualTo(findings(checks, "door-width").get(0).clause());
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
        assertThat(findings(check(set, "F5.1"), "exit-count").stream()
                        .map(finding -> finding.measure().required()))
                .isEqualTo(exits == 1 ? List.of() : List.of((double) exits));
    }

    @Test
    void aDoorIntoAStoreIsNoSecondExit() {
        Room hall = ground.room("1", "Office", 0, 0, 12, 10).occupants(60);
        hall.door("Exit", 0, 5, 1.4);
        hall.door("D", 12, 5, 1.4);
        ground.room("2", "Store", 12, 0, 15, 10);
        assertThat(findings(check("sp1"), "exit-count"))
                .extracting(finding -> finding.measure().actual())
                .containsOnly(1.0);
    }

    @ParameterizedTest
    @CsvSource({"sp1, false, 12.5", "ibc, false, 12.5", "ibc, true, 8.333"})
    void exitsSideBySideAreTooClose(String set, boolean sprinklered, double requiredM) {
        Room hall = ground.room("1", "Office", 0, 0, 20.2, 15.2).occupants(60);
        hall.door("A", 8, 0, 1.4);
        hall.door("B", 12, 0, 1.4);
        assertBreach(
                check(set, new RuleBook.WholeBuilding("F4.3", 0, sprinklered, false)),
                "exit-spacing",
                2.6,
                requiredM,
                0.01);
    }

    /** What is left is 0.9 m: 148 people at 165 a metre, 177 at 0.2 in each, and 110 by table 2.3. */
    @ParameterizedTest
    @CsvSource({"sp1, 148, 400", "ibc, 177, 200", "adb, 110, 400"})
    void theLargestExitMayBeLost(String set, int left, int needed) {
        Room hall = ground.room("1", "Dining room", 0, 0, 30, 15).occupants(400);
        String wideGuid = hall.door("Wide", 0, 7, 3).guid();
        hall.door("Slim", 30, 7, 1);
        RouteChecks checks = check(set);
        assertBreach(checks, "exit-loss", left, needed, 0);
        assertThat(findings(checks, "exit-loss").get(0).guids()).contains(wideGuid);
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
        RouteChecks checks = check(set);
        assertThat(findings(checks, "stair-width"))
                .filteredOn(finding -> finding.message().inEnglish().contains("pass: 300"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.measure().actual()).isCloseTo(1, within(0.01));
                    assertThat(finding.measure().required()).isCloseTo(requiredM, within(0.001));
                });
        assertThat(findings(checks, "exit-count"))
                .filteredOn(finding -> finding.message().inEnglish().startsWith("Room"))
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
    @CsvSource({"sp1, 0, 70.4, 60", "sp1, 1, 70.4, 40", "ibc, 0, 75.1, 60.96", "adb, 0, 75.1, 45"})
    void aRoomBetweenTwoExitsCanStillBeTooFar(String set, int construction, double actualM, double limitM) {
        Room corridor = ground.room("1", "Corridor", 0, 0, 140, 2.2);
        corridor.door("A", 0, 1.1, 1.4);
        corridor.door("B", 140, 1.1, 1.4);
        ground.room("2", "Office", 67, 2.2, 73, 6.2).occupants(4).door("D2", 70, 2.2, 1);
        RouteChecks checks = check(set, new RuleBook.WholeBuilding("F4.3", construction, false, false));
        assertBreach(checks, "travel-distance", actualM, limitM, 0.6);
        assertThat(findings(checks, "common-path")).isEmpty();
        assertThat(findings(checks, "dead-end")).isEmpty();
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
        RouteChecks checks = check("sp1", "F5.1");
        assertThat(findings(checks, "rule-not-applied"))
                .singleElement()
                .satisfies(
                        finding -> assertThat(finding.message().inEnglish()).contains("travel-distance", "Workshop"));
        assertThat(findings(checks, "rules-not-checked"))
                .anySatisfy(finding -> assertThat(finding.clause().inEnglish()).contains("4.3.6"));
    }

    private static void assertBreach(RouteChecks checks, String code, double actual, double required, double margin) {
        assertThat(findings(checks, code)).singleElement().satisfies(finding -> {
            assertThat(finding.measure().actual()).isCloseTo(actual, within(margin));
            assertThat(finding.measure().required()).isCloseTo(required, within(0.001));
            assertThat(finding.severity()).isEqualTo(Severity.ERROR);
            assertThat(finding.clause().inEnglish()).isNotBlank();
            assertThat(finding.message().inEnglish() + finding.remedy().inEnglish())
                    .doesNotContain("{");
        });
    }

    private RouteChecks check(String set) {
        return check(set, "F4.3");
    }

    private RouteChecks check(String set, String buildingClass) {
        return check(set, new RuleBook.WholeBuilding(buildingClass, 0, false, false));
    }

    private RouteChecks check(String set, RuleBook.WholeBuilding whole) {
        return new RouteChecks(Sketch.plan(building), new RuleBook(set, List.of(), whole));
    }

    private static List<Finding> findings(RouteChecks checks, String code) {
        return Stream.concat(checks.findings().stream(), checks.gaps().stream())
                .filter(finding -> finding.code().equals(code))
                .toList();
    }
}
