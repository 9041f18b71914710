package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.TEACHING_CASE;
import static io.ifcegress.assessment.internal.Runs.door;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.fireIn;
import static io.ifcegress.assessment.internal.Runs.offices;
import static io.ifcegress.assessment.internal.Runs.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;

class RiskTest {
    /** By the analytical formulas, whose figures can be worked by hand. */
    private static Results check(TestBuilding building, String yaml) {
        return Runs.check(building, "fire: {model: analytical}\n" + yaml);
    }

    @Test
    void aRoomOfTheWorkedExampleBlocksWhenItShould() {
        var building = new TestBuilding("One office");
        building.storey("Ground", 0).room("1", "Office", 0, 0, 10.2, 10.2).door("Exit", 0, 5, 1.2);
        RiskResult.Scenario fire = fireIn(check(building, TEACHING_CASE), "1");
        assertThat(fire.blockingTime()).isCloseTo(139.52, within(0.02));
        assertThat(fire.fire().hazard()).isEqualTo("hcl");
        assertThat(fire.governing().startTime()).isEqualTo(5 + 0.01 * 100);
        assertThat(fire.blockedExit()).isNull();
        assertThat(fire.individual()).isEqualTo(7.2e-7);
    }

    @Test
    void theResultsNameTheBlockedExitAndLeaveOutWhatNothingAssessed() {
        Results results = check(
                offices(ground -> {
                    var hall = ground.room("4", "Office", 14, 0, 20, 8).occupants(2);
                    hall.door("Wide", 20, 2, 2.5);
                    hall.door("Narrow", 20, 6, 0.9);
                }),
                TEACHING_CASE);

        assertThat(fireIn(results, "4").blockedExit())
                .isEqualTo(door(results, "Wide").guid());
        assertThat(space(results, "3").risk()).isNull();
    }

    @Test
    void aCorridorsBlockingTimeGovernsAndTheFigureCanBeRetraced() {
        Results results = check(offices(), TEACHING_CASE + "spaces: [{match: Corridor, blockingTime: 100}]");
        RiskResult.Scenario worst = results.risk().scenarios().get(0);
        assertThat(worst.governing().cause()).isEqualTo("blocking");
        assertThat(worst.governing().place()).isEqualTo(space(results, "3").guid());
        assertThat(worst.governing().movementTime())
                .isCloseTo(results.evacuation().movementTime(), within(0.01));
        double probability = 0.999 * (0.8 * 100 - worst.governing().movementTime()) / 90;
        assertThat(worst.evacuationProbability()).isCloseTo(probability, within(1e-4));
        assertThat(results.risk().individual())
                .isCloseTo(0.04 * 0.1 * 0.5 * (1 - probability) * 0.36, withinPercentage(0.1));
        assertThat(results.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(findings(results, "risk-limit")).hasSize(1);
    }

    @Test
    void theResultsGiveEachSpaceItsOwnRiskAndNameTheOneThatGoverns() {
        TestBuilding building = offices(ground ->
                ground.room("4", "Inner office", 0, 8, 6, 12).occupants(2).door("D4", 3, 8, 1));
        Results results = check(building, TEACHING_CASE);
        RiskResult.Scenario fire = fireIn(results, "1");
        assertThat(fire.blockedExit()).isNull();
        assertThat(fire.governing().space()).isEqualTo(space(results, "4").guid());
        assertThat(space(results, "4").risk()).isEqualTo(results.risk().individual());
        assertThat(space(results, "1").risk()).isEqualTo(7.2e-7);
    }

    @Test
    void aJamOfOverSixMinutesLeavesNoChance() {
        // 500 people at 1.04 a second take 8 minutes.
        Results results = check(
                offices(),
                TEACHING_CASE
                        + "spaces: [{match: Hall, occupants: 500, blockingTime: 9000}]\ndoors: [{match: D2, clearWidth: 1}]");
        assertThat(results.evacuation().congestionTime()).isCloseTo(480, withinPercentage(2));
        assertThat(results.risk().individual()).isEqualTo(7.2e-4);
        assertThat(results.risk().scenarios())
                .allMatch(fire -> fire.governing().cause().equals("congestion"));
    }

    @Test
    void flatsGoByTheHeadCount() {
        String flats = "building: {class: F1.3, hoursOccupied: 10}\nprotection: {smokeControl: none}\n";
        Results safe = check(offices(), flats);
        assertThat(safe.risk().individual()).isEqualTo(2.34e-8);
        assertThat(findings(safe, "setting-no-effect").get(0).message()).contains("hoursOccupied");

        // One person in ten is too late: P_э = 0.8991.
        Results late = check(
                offices(), flats + "spaces: [{match: '1', occupants: 1, blockingTime: 5}, {match: '2', occupants: 9}]");
        assertThat(late.risk().individual()).isCloseTo(2.3611e-6, within(1e-10));
        assertThat(space(late, "1").risk()).isCloseTo(0.026 * 0.0009, withinPercentage(1e-3));
    }

    @Test
    void theResultsGiveTheHeightThatTheFormulasTook() {
        var building = new TestBuilding("Atrium");
        building.storey("Ground", 0).room("1", "Office", 0, 0, 12, 12).height(9).door("Exit", 0, 6, 1.2);

        assertThat(fireIn(check(building, TEACHING_CASE), "1").fire().height()).isEqualTo(6);
    }

    @Test
    void weakProtectionFailsThoughEveryoneGetsOut() {
        Results results = check(offices(), "building: {class: F4.3}\nprotection: {suppression: none}");
        assertThat(results.risk().individual()).isEqualTo(7.2e-6);
        assertThat(findings(results, "risk-limit").get(0).message()).contains("Even if everyone");
    }
}
