package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.DeviationResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Order1140Test {
    private static final String ORDER =
            "jurisdiction: ru\nbuilding: {class: F4.3}\nprotection: {alarm: compliant, warning: type2, smokeControl: notRequired, suppression: notRequired}\n";
    private static final String ADULTS = "evacuation: {profile: 1140-M0-3}\n";

    /** Q_п (1 − K_ап) P_пр (1 − K_п.з) = 0.04 × 0.1 × 0.5 × 0.1296. */
    private static final double UNSAVED = 2.592e-4;

    private static TestBuilding oneRoom() {
        var building = new TestBuilding("One room");
        building.storey("Ground", 0)
                .room("1", "Office", 0, 0, 10.2, 5.2)
                .occupants(1)
                .door("Exit", 0, 2.6, 1.1);
        return building;
    }

    private static TestBuilding corridor(double doorM) {
        var building = new TestBuilding("Corridor");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 5, 6).occupants(1).door("D1", 2.5, 2, 1);
        ground.room("2", "Office", 5, 2, 10, 6).occupants(1).door("D2", 7.5, 2, doorM);
        ground.room("C", "Corridor", 0, 0, 10, 2).door("Exit", 0, 1, 1.4);
        return building;
    }

    @Test
    void oneRoomAsWorkedByHand() {
        Results results = check(oneRoom(), ORDER + ADULTS + "spaces: [{match: Office, blockingTime: 12}]");
        RiskResult.Scenario fire = results.risk().scenarios().get(0);

        // t_нэ = 5 + 0.01 × 50. The farthest corner is 10.2 m from the door, at 100 m/min.
        assertThat(results.risk().method()).isEqualTo("order1140");
        assertThat(fire.governing().startTime()).isEqualTo(5.5);
        assertThat(fire.governing().movementTime()).isCloseTo(6.15, within(0.15));
        // P_э = 0.999 × (9.6 − 6.15) / 5.5.
        assertThat(fire.evacuationProbability()).isCloseTo(0.627, within(0.03));
        assertThat(fire.individual()).isCloseTo(UNSAVED * (1 - 0.627), withinPercentage(8));
    }

    @Test
    void aCorridorAsWorkedByHand() {
        Results results = check(
                corridor(1),
                ORDER + ADULTS
                        + "risk: {automaticScenarios: false, scenarios: [{origin: '1'}]}\nspaces: [{match: C, blockingTime: 60}]");
        RiskResult.Scenario fire = results.risk().scenarios().get(0);

        // t_нэ = t_пор + 20 + 30. The way is 4.4 m to the nearer jamb and 8.0 m from there, at 100 m/min.
        double startS = fire.fire().detectionTime() + 50;
        double chance = 0.999 * (48 - 7.44) / startS;
        assertThat(fire.governing().startTime()).isCloseTo(startS, within(0.01));
        assertThat(fire.governing().movementTime()).isCloseTo(7.44, within(0.3));
        assertThat(fire.individual()).isCloseTo(UNSAVED * (1 - chance), withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"notRequired, 3.37e-7", "none, 3.37e-6"})
    void flatsHaveTheOneFormula(String suppression, double expected) {
        // 0.026 × (1 − K_ап) × 0.001 × 0.1296.
        Results results = check(
                oneRoom(),
                ORDER.replace("F4.3", "F1.3").replace("suppression: notRequired", "suppression: " + suppression)
                        + ADULTS);
        assertThat(results.risk().individual()).isCloseTo(expected, withinPercentage(0.1));
    }

    @Test
    void withNoAlarmTheTableHolds() {
        Results results = check(corridor(1), ORDER.replace("alarm: compliant", "alarm: none") + ADULTS);
        assertThat(results.risk().scenarios().get(0).governing().startTime()).isEqualTo(180);
    }

    @Test
    void fireDoorsAreOpenThreeTimesInTen() {
        Results results = check(
                corridor(1),
                ORDER
                        + "evacuation: {profile: 1140-M0-3, startTime: 120}\ndoors: [{match: D1, inFire: shut}]\nspaces: [{match: '1', occupants: 0}]\nrisk: {automaticScenarios: false, scenarios: [{origin: '1'}]}");
        RiskResult.Scenario fire = results.risk().scenarios().get(0);

        assertThat(fire.groups())
                .extracting(RiskResult.Group::doorsOpen, RiskResult.Group::weight)
                .containsExactly(tuple(false, 0.7), tuple(true, 0.3));
        assertThat(fire.groups().get(1).evacuationProbability())
                .isLessThan(fire.groups().get(0).evacuationProbability());
        assertThat(fire.individual())
                .isCloseTo(
                        UNSAVED
                                * fire.groups().stream()
                                        .mapToDouble(group -> group.weight() * (1 - group.evacuationProbability()))
                                        .sum(),
                        withinPercentage(0.1));
        assertThat(results.verdicts().risk()).isEqualTo(Verdicts.Part.FAIL);
    }

    @Test
    void aShopHasItsGroups() {
        Results results = check(oneRoom(), ORDER.replace("F4.3", "F3.1") + "spaces: [{match: Office, occupants: 40}]");
        assertThat(results.risk().scenarios().get(0).groups())
                .extracting(RiskResult.Group::name)
                .containsExactlyInAnyOrder(
                        "1140-M0-5", "1140-elderly", "1140-blind", "1140-two-supports", "1140-wheelchair");
    }

    @Test
    void thoseWhoCannotMoveAreCarried() {
        String ward = ORDER + "spaces: [{match: Office, immobile: 4}]\n";
        RiskResult.Scenario fire = check(oneRoom(), ward + "evacuation: {profile: 1140-M0-3, staff: 4}")
                .risk()
                .scenarios()
                .get(0);

        // Two trips of 18 s + 10.2 m at 70 m/min + 10.2 m at 100 m/min, less the last way back.
        assertThat(fire.groups())
                .filteredOn(group -> group.name().equals("immobile"))
                .singleElement()
                .satisfies(group -> assertThat(group.worst().movementTime()).isCloseTo(59.6, within(0.6)));
        assertThatThrownBy(() -> check(oneRoom(), ward)).hasMessageContaining("evacuation.staff");
    }

    @Test
    void aReplacedFigureCountsAndIsShown() {
        Results results = check(
                oneRoom(),
                ORDER + ADULTS
                        + "risk: {figures: [{name: suppression, value: 0.5, source: My copy}, {name: 1140-M0-3.level.v0, value: 50, source: Mine}, {name: temperature, value: 40, source: Mine}]}");
        RiskResult.Scenario fire = results.risk().scenarios().get(0);

        assertThat(fire.individual()).isCloseTo(5 * UNSAVED * 0.001, withinPercentage(0.1));
        assertThat(fire.governing().movementTime()).isCloseTo(12.3, within(0.3));
        assertThat(results.risk().figures())
                .contains(new RiskResult.Figure("suppression", 0.5, 0.9, "My copy", "replaced"));
        assertThat(findings(results, "figure-replaced")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "risk: {figures: [{name: alarn, value: 0.5, source: x}]}|nearest is",
                "risk: {figures: [{name: alarm, value: 8, source: x}]}|alarm is 8",
                "deviations: [{code: dead-end, reason: x}]|no finding has the code dead-end",
                "deviations: [{code: door-width, match: Nothing, reason: x}]|Nothing"
            })
    void whatFitsNothingIsRefusedByName(String yaml, String cause) {
        assertThatThrownBy(() -> check(corridor(0.85), ORDER + yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.85|evacuation: {startTime: 10}|JUSTIFIED|PASS",
                "0.85|evacuation: {startTime: 900}|REFUSED|FAIL",
                "0.75|evacuation: {startTime: 10}|REFUSED|FAIL",
                "0.85|rules: ibc|VARIANCE|PASS"
            })
    void aDeviationStandsOnlyOnItsGround(
            double doorM, String yaml, DeviationResult.Outcome outcome, Verdicts.Part rules) {
        Results results = check(
                corridor(doorM),
                ORDER + yaml
                        + "\nspaces: [{match: Office, occupants: 6}]\ndeviations: [{code: door-width, match: D2, reason: Listed building}]");

        assertThat(results.deviations()).extracting(DeviationResult::outcome).containsExactly(outcome);
        assertThat(results.verdicts().rules()).isEqualTo(rules);
        assertThat(findings(results, "door-width"))
                .singleElement()
                .matches(finding -> finding.message().contains("Listed building"));
    }
}
