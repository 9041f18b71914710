package io.ifcegress.assessment.internal.mending;

import static io.ifcegress.assessment.internal.Runs.assumed;
import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.door;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.offices;
import static io.ifcegress.assessment.internal.Runs.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MendsTest {
    private static final TestBuilding WITH_SHUT_ROOM =
            offices(ground -> ground.room("4", "Back office", 14, 0, 18, 8).occupants(3));

    @Test
    void aClosedDoorStrandsThoseBehindIt() {
        Results results = check(offices(), "doors: [{match: D1, closed: true}]");
        assertThat(results.evacuation().stranded()).isEqualTo(4);
        assertThat(door(results, "D1").closed()).isTrue();
    }

    @Test
    void withItsOnlyExitTakenAwayABuildingHasNone() {
        Results results = check(offices(), "doors: [{match: Exit, exit: false}]");
        assertThat(results.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(findings(results, "no-exit").get(0).message()).contains("Hall");
        assertThat(results.evacuation().movementTime()).isNull();
        assertThat(results.evacuation().stranded()).isEqualTo(14);
    }

    @Test
    void aLaterEntryWins() {
        assertThat(check(offices(), "doors: [{match: '*', exit: false}, {match: Exit, exit: true}]")
                        .evacuation()
                        .stranded())
                .isZero();
    }

    @Test
    void aDoorBetweenRoomsBecomesAnExitFromTheInnerOne() {
        Results results = check(offices(), "doors: [{match: D2, exit: true}]");
        assertThat(door(results, "D2").exit()).isTrue();
        assertThat(List.of(door(results, "D2").people(), door(results, "Exit").people()))
                .containsExactly(10, 4);
        assertThat(findings(results, "exit-between-rooms")).hasSize(1);
    }

    @Test
    void aDoorIntoAnIgnoredSpaceCanBeAnExit() {
        Results results =
                check(offices(), "spaces: [{match: Corridor, ignore: true}]\ndoors: [{match: 'D*', exit: true}]");
        assertThat(results.evacuation().evacuated()).isEqualTo(14);
    }

    @Test
    void anAddedDoorLetsARoomOut() {
        Results results = check(
                WITH_SHUT_ROOM,
                "protection: {suppression: compliant, warning: type3}\naddDoors: [{from: '4', to: Corridor, clearWidth: 0.9}]");
        assertThat(door(results, "added-door-1").people()).isEqualTo(3);
        // From (17.9, 7.9) to the jamb at (14, 1.45) of a door in the middle of the shared wall, and on to the exit.
        assertThat(space(results, "4").travelDistance()).isCloseTo(Math.hypot(3.9, 6.45) + 14, within(0.1));
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void anAddedExitWithNoWidthIsGivenOneVisibly() {
        Results results = check(WITH_SHUT_ROOM, "addExits: [{from: Back office}]");
        DoorResult exit = door(results, "added-exit-1");
        assertThat(List.of(exit.exit(), exit.people(), exit.clearWidthSource())).containsExactly(true, 3, "assumed");
        assertThat(assumed(results)).contains("doors.clearWidth=0.8");
        // From a western corner to the nearer jamb of a door in the middle of the eastern wall.
        assertThat(space(results, "4").travelDistance()).isCloseTo(Math.hypot(3.8, 3.9 - 0.4), within(0.05));
    }

    @Test
    void anAddedStairJoinsTwoFloors() {
        TestBuilding building = offices();
        building.storey("Upper", 3.3).room("5", "Studio office", 0, 0, 14, 2).occupants(6);
        assertThat(check(building, "").evacuation().stranded()).isEqualTo(6);

        Results results = check(building, "addStairs: [{from: '5', to: Corridor, width: 1.2}]");
        assertThat(results.stairs())
                .extracting(StairResult::length, StairResult::fromZ, StairResult::toZ, StairResult::people)
                .containsExactly(tuple(9.9, 0.0, 3.3, 6));
        assertThat(results.evacuation().stranded()).isZero();
        assertThatThrownBy(() -> check(building, "addStairs: [{from: '5', to: Corridor, length: 2}]"))
                .hasMessageContaining("3.30 m apart");
        assertThatThrownBy(() -> check(building, "addDoors: [{from: '5', to: Corridor}]"))
                .hasMessageContaining("addStairs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "addDoors: [{from: '1', to: '4'}]|not side by side",
                "addDoors: [{from: '1', to: '1'}]|same space",
                "addExits: [{from: '*office'}]|matches 2 spaces"
            })
    void anAdditionThatCannotBeIsRefused(String yaml, String cause) {
        assertThatThrownBy(() -> check(WITH_SHUT_ROOM, yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anIgnoredSpaceHoldsNobody() {
        Results results = check(
                WITH_SHUT_ROOM,
                "protection: {suppression: compliant, warning: type3}\nspaces: [{match: '4', ignore: true}]");
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.evacuation().people()).isEqualTo(14);
        assertThat(space(results, "4").ignored()).contains("settings");
    }

    @Test
    void aSpaceMadeAShaftIsNoRoute() {
        assertThat(check(offices(), "spaces: [{match: Corridor, use: shaft}]")
                        .evacuation()
                        .stranded())
                .isEqualTo(14);
    }

    @Test
    void aLiftGivenAnotherUseComesBack() {
        TestBuilding building =
                offices(ground -> ground.room("4", "Lift", 14, 0, 17, 2).door("D4", 14, 1, 1));
        Results idle = check(building, "spaces: [{match: Lift, occupants: 2}]");
        assertThat(idle.evacuation().people()).isEqualTo(14);
        assertThat(findings(idle, "setting-no-effect")).hasSize(1);

        Results results = check(building, "spaces: [{match: Lift, use: office, occupants: 2}]");
        assertThat(door(results, "D4").people()).isEqualTo(2);
    }
}
