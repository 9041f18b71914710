package io.ifcegress.assessment.internal.basis;

import static io.ifcegress.assessment.internal.Runs.TEACHING_CASE;
import static io.ifcegress.assessment.internal.Runs.assumed;
import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.door;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.fireIn;
import static io.ifcegress.assessment.internal.Runs.offices;
import static io.ifcegress.assessment.internal.Runs.space;
import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** What is taken for granted where neither the model nor the settings speak. */
class LawfulDesignTest {
    private static TestBuilding house() {
        var building = new TestBuilding("Plain");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Hall", 0, 0, 4, 8).door("Front", 2, 0, 1);
        ground.room("2", "Living room", 4, 0, 9, 5).door("D2", 4, 1, 0.9);
        ground.room("3", "Kitchen", 4, 5, 9, 8).door("D3", 4, 7, 0.9);
        ground.straightStair("Stair", 0.6, 1.5, 90, 0.65);
        Storey upper = building.storey("Upper", 3);
        upper.room("4", "Landing", 0, 0, 4, 8);
        upper.room("5", "Bedroom", 4, 0, 9, 8).door("D5", 4, 7, 0.9);
        return building;
    }

    @Test
    void aHouseNeedsNoSystemAndItsStairMayHaveAnyWidth() {
        Results results = check(house(), "");

        assertThat(results.building().functionalClass()).isEqualTo("F1.4");
        assertThat(assumed(results)).contains("protection.alarm=notRequired", "protection.smokeControl=notRequired");
        // Even with nobody out in time: 1.9e-3 × (1 − 0.8704) × 0.05 × 0.25 × 0.2.
        assertThat(results.risk().individual()).isLessThanOrEqualTo(6.16e-7);
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.provisional()).isTrue();
    }

    @Test
    void theSystemsThatAreRequiredAreNamed() {
        Results results = check(offices(), "building: {class: F4.3}");

        assertThat(assumed(results))
                .contains(
                        "protection.alarm=compliant", "protection.warning=type2", "protection.suppression=notRequired");
        assertThat(findings(results, "systems-counted-on"))
                .singleElement()
                .matches(finding -> finding.message().contains("a fire alarm")
                        && !finding.message().contains("sprinklers"));
    }

    @Test
    void aStoreThatNobodyLeavesIsShutUnlessTheSettingsOpenIt() {
        TestBuilding building =
                offices(ground -> ground.room("4", "Storage", 14, 0, 18, 4).door("D4", 14, 1, 1));
        String onlyStore =
                TEACHING_CASE + "risk: {automaticScenarios: false, scenarios: [{origin: Storage}], eventTree: false}\n";
        Results shut = check(building, onlyStore);
        Results open = check(building, onlyStore + "doors: [{match: D4, inFire: open}]");

        assertThat(assumed(shut)).contains("doors.inFire=shut");
        assertThat(assumed(open)).doesNotContain("doors.inFire=shut");
        assertThat(Objects.requireNonNullElse(space(shut, "3").blockingTime(), 600.0))
                .isGreaterThan(1.5 * space(open, "3").blockingTime());
    }

    @Test
    void aSpaceMayHaveAStartTimeOfItsOwnEvenWhenItBurns() {
        Results results = check(offices(), TEACHING_CASE + "spaces: [{match: Office, startTime: 400}]");

        assertThat(space(results, "1").egressTime()).isBetween(400.0, 415.0);
        assertThat(space(results, "2").egressTime()).isBetween(90.0, 115.0);
        assertThat(fireIn(results, "1").governing().startTime()).isEqualTo(400);
    }

    @Test
    void aWorkplaceCountsItsPeopleOnceAndSizesEachDoorForItsOwnCrowd() {
        var building = new TestBuilding("Firm");
        Storey ground = building.storey("Ground", 0);
        // 120 m² at 6 m² a person, and 20 m² at 1.39.
        ground.room("1", "Office", 0, 2, 12.2, 12.2).door("D1", 3, 2, 1);
        ground.room("2", "Meeting room", 12.2, 2, 16.4, 7.2).door("D2", 14, 2, 1);
        ground.room("3", "Corridor", 0, 0, 16.4, 2).door("Exit", 0, 1, 1.4);
        Results once = withoutFire(building, "building: {class: F4.3}");

        assertThat(once.evacuation().people()).isEqualTo(20);
        assertThat(List.of("D1", "D2", "Exit"))
                .extracting(name -> door(once, name).people())
                .containsExactly(20, 15, 20);
        assertThat(withoutFire(building, "building: {class: F4.3, headCount: everyRoom}")
                        .evacuation()
                        .people())
                .isEqualTo(35);
    }

    @Test
    void aRefugeWithOneDoorTakesInWheelchairUsers() {
        var building = new TestBuilding("Two storeys");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Lobby", 0, 0, 8, 6).door("Exit", 4, 0, 1.6);
        ground.uStair("Stair", 2.5, 3.5, 0, 1.2);
        Storey upper = building.storey("Upper", 3);
        upper.room("2", "Office", 0, 0, 8, 6).occupants(4);
        upper.room("3", "Refuge", 8, 0, 11, 3).occupants(0).door("D3", 8, 1, 1.1);
        Results results = withoutFire(
                building,
                "spaces: [{match: Office, groups: [{profile: M4, count: 1}]}, {match: Refuge, refuge: true}]");

        assertThat(results.evacuation().stranded()).isZero();
        assertThat(results.evacuation().inRefuge()).isEqualTo(1);
    }

    @Test
    void theRoomsOfOneDeadEndShareOneFinding() {
        var building = new TestBuilding("Long");
        Storey ground = building.storey("Ground", 0);
        ground.room("C", "Corridor", 0, 0, 60, 2).door("Exit", 0, 1, 1.4);
        for (int i = 0; i < 10; i++) {
            ground.room("R" + i, "Office", 6 * i, 2, 6 * i + 6, 6).occupants(1).door("D" + i, 6 * i + 3, 2, 1);
        }
        Results results = withoutFire(building, "building: {class: F4.3}");

        // The limit is 30 m, and the doors stand at 3, 9, … 57 m.
        assertThat(findings(results, "dead-end")).singleElement().satisfies(finding -> {
            assertThat(finding.guids())
                    .contains(space(results, "R5").guid(), space(results, "R9").guid())
                    .doesNotContain(space(results, "R4").guid());
            assertThat(finding.actual()).isCloseTo(57, within(0.5));
        });
    }
}
