package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.TEACHING_CASE;
import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.door;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.fireIn;
import static io.ifcegress.assessment.internal.Runs.offices;
import static io.ifcegress.assessment.internal.Runs.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.MonteCarloResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.risk.internal.order382.FireFrequency;
import io.ifcegress.settings.internal.BuildingType;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios, the event tree and the trials, from a model to results. */
class ProbabilisticRiskTest {
    private static final String FORMULAS = "fire: {model: analytical}\n";

    @Test
    void theRegulationsRoomsAreChosenAndAllRoomsAddsTheRest() {
        Results chosen = check(School.passing(), FORMULAS + "doors: [{match: 'Exit*', clearWidth: 0.8}]", false, null);
        assertThat(chosen.spaces())
                .filteredOn(space -> space.occupants() >= 50)
                .isNotEmpty()
                .allSatisfy(hall ->
                        assertThat(fireIn(chosen, hall.name()).reasons()).contains("crowd"));
        assertThat(chosen.risk().scenarios())
                .flatMap(RiskResult.Scenario::reasons)
                .contains("nearExit", "fastLoad", "longQueue", "leastMargin");
        assertThat(chosen.risk().tree().coverage()).isLessThan(1);
        assertThat(findings(chosen, "some-rooms")).hasSize(1);

        Results all = check(School.passing(), FORMULAS, true, null);
        assertThat(all.spaces())
                .filteredOn(space -> space.occupants() > 0)
                .allMatch(space -> space.originRisk() != null);
        assertThat(all.risk().tree().coverage()).isEqualTo(1);
        assertThat(all.risk().scenarios().stream()
                        .mapToDouble(RiskResult.Scenario::share)
                        .sum())
                .isCloseTo(1, within(1e-5));
        assertThat(findings(all, "some-rooms")).isEmpty();
    }

    @Test
    void theSettingsAddAndReplaceScenarios() {
        assertThat(fireIn(check(offices(), "risk: {scenarios: [{origin: Corridor}]}"), "3")
                        .reasons())
                .containsExactly("settings");
        Results replaced =
                check(offices(), "risk: {automaticScenarios: false, scenarios: [{origin: Office, blockedExit: D2}]}");
        assertThat(replaced.risk().scenarios()).singleElement().satisfies(fire -> {
            assertThat(fire.blockedExit()).isEqualTo(door(replaced, "D2").guid());
            assertThat(fire.caught())
                    .containsExactly(new RiskResult.Caught(space(replaced, "2").guid(), 10));
        });
        assertThat(space(replaced, "2").originRisk()).isNull();
        assertThat(space(replaced, "1").originRisk()).isEqualTo(replaced.risk().individual());
    }

    /**
     * The corridor is blocked at 200 s. The warned, who set off at 90 s, are out by then, and the unwarned, at 360 s, are
     * not. So a fire in the office (33.64 m²) catches the hall's 10 people, and one in the hall (45.24 m²) the office's 4,
     * whenever detection or warning fails: 0.36 of the time.
     */
    @Test
    void theTreeOfASmallOfficeByHand() {
        RiskResult risk = check(offices(), TEACHING_CASE + FORMULAS + "spaces: [{match: Corridor, blockingTime: 200}]")
                .risk();
        double inOffice = 33.64 / (33.64 + 45.24);
        double perYear = 0.04 * 0.5 * 0.36;
        assertThat(risk.tree().perFire())
                .isCloseTo(0.36 * (10 * inOffice + 4 * (1 - inOffice)), withinPercentage(0.01));
        assertThat(risk.collective()).isCloseTo(0.02 * risk.tree().perFire(), withinPercentage(0.01));
        assertThat(risk.eventTree()).isCloseTo(risk.collective() / 14, withinPercentage(0.01));
        assertThat(risk.fn()).extracting(RiskResult.FnPoint::n).containsExactly(4, 10);
        assertThat(risk.fn().get(0).frequency()).isCloseTo(perYear, withinPercentage(0.01));
        assertThat(risk.tree().societal().frequency()).isCloseTo(perYear * inOffice, withinPercentage(0.01));
        assertThat(risk.tree().areaBased())
                .isCloseTo(
                        perYear * (45.24 * inOffice + 33.64 * (1 - inOffice)) / (33.64 + 45.24 + 24.84),
                        withinPercentage(0.01));
    }

    @Test
    void sprinklersAndSmokeExhaustAreSimulatedOnTheirBranches() {
        var branches = check(offices(), Runs.FIRE_BESIDE_A_HALL).risk().tree().branches();
        assertThat(branches).hasSize(8);
        double[] unwarned = branches.stream()
                .filter(branch -> !branch.warning())
                .mapToDouble(RiskResult.Branch::casualties)
                .toArray();
        assertThat(unwarned[0]).as("both work").isLessThan(unwarned[3]);
        assertThat(unwarned[1]).as("sprinklers alone").isLessThan(unwarned[3]);
        assertThat(unwarned[2]).as("exhaust alone").isLessThan(unwarned[3]);
    }

    /**
     * One person in a room that is blocked at 100 s sets off at 100 s times a factor that is uniform from 0.5 to 1.5. The
     * walk takes 0.5 s on average, so they are in time with probability 0.495.
     */
    @Test
    void trialsReproduceAClosedForm() {
        var building = new TestBuilding("Booth");
        building.storey("Ground", 0)
                .room("1", "Office", 0, 0, 1.7, 1.2)
                .occupants(1)
                .door("Exit", 0, 0.6, 0.9);
        Results results = check(building, FORMULAS + """
                evacuation: {fireRoomStartTime: 100}
                protection: {suppression: compliant}
                spaces: [{match: Office, blockingTime: 100}]
                risk: {reliability: {firstAid: 0.3}, inputs: {startTime: {min: 0.5, max: 1.5}, occupancy: {min: 1, max: 1}}}
                """, false, trials(4000, 1));
        MonteCarloResult found = results.risk().monteCarlo();
        assertThat(0.495).isBetween(found.low(), found.high());
        assertThat(found.high() - found.low()).isCloseTo(2 * 1.96 * Math.sqrt(0.25 / 4000), withinPercentage(3));
        assertThat(found.failureFrequency()).isCloseTo(0.04 * 0.7 * 0.1 * 0.505, withinPercentage(5));
        assertThat(found.evacuationTime().sd()).isCloseTo(100 / Math.sqrt(12), withinPercentage(3));
        assertThat(found.evacuationTime().p95()).isCloseTo(145.5, within(1.5));
        assertThat(found.inputs().get(0).name()).isEqualTo("startTime");
        assertThat(found.inputs().get(0).correlation()).isCloseTo(-1, within(0.01));
        assertThat(found.branches().get(1).trials() / 4000.0).isCloseTo(0.64, within(0.025));
        assertThat(findings(results, "too-few-trials")).isEmpty();
    }

    @Test
    void aTrialDependsOnItsSeedAndNumberAlone() {
        MonteCarloResult forty =
                check(offices(), "", false, trials(40, 7)).risk().monteCarlo();
        MonteCarloResult.Trial worst = forty.worst().get(0);
        Results replayed = check(offices(), "", false, new Trials(worst.number(), 7, worst.number(), Trials.Log.NONE));
        MonteCarloResult.Replay replay = replayed.risk().monteCarlo().replay();
        assertThat(replay.trial()).isEqualTo(worst);
        assertThat(replay.spaces().stream()
                        .mapToInt(MonteCarloResult.Space::caught)
                        .sum())
                .isEqualTo(worst.caught())
                .isPositive();
        assertThat(check(offices(), "", false, trials(40, 8))
                        .risk()
                        .monteCarlo()
                        .worst())
                .isNotEqualTo(forty.worst());
        assertThat(findings(replayed, "too-few-trials")).hasSize(1);
    }

    /** The same flats have 2.34e-8 by Order 382. Order 1140 has no rescue term, and credits sprinklers. */
    @ParameterizedTest
    @CsvSource({"none, 3.4e-6", "notRequired, 3.4e-7"})
    void thePreviewByOrder1140HasOneFormula(String suppression, double expected) {
        Results results = check(offices(), FORMULAS + """
                building: {class: F1.3}
                protection: {alarm: compliant, warning: type1, smokeControl: notRequired, suppression: %s}
                risk: {order1140: true}
                """.formatted(suppression));
        assertThat(results.risk().order1140().individual()).isCloseTo(expected, withinPercentage(1));
        assertThat(results.risk().order1140().startTime()).isEqualTo(360);
        assertThat(findings(results, "superseded").get(0).message()).contains("does not conform");
    }

    @Test
    void byOrder1140PeopleSetOffFiftySecondsAfterDetection() {
        Results results = check(
                offices(),
                "spaces: [{match: Office, fire: {growthTime: 150}}]\nrisk: {order1140: true, automaticScenarios: false, scenarios: [{origin: Office}]}");
        assertThat(results.risk().order1140().startTime())
                .isCloseTo(fireIn(results, "1").fire().detectionTime() + 50, within(0.011));
    }

    @Test
    void everyTypeOfBuildingHasAFrequency() {
        for (BuildingType type : BuildingType.values()) {
            assertThat(FireFrequency.of("F4.3", type.key()).perYear()).isBetween(1e-3, 4e-2);
        }
        assertThat(check(offices(), "building: {type: pre-school}")
                        .risk()
                        .scenarios()
                        .get(0)
                        .factors()
                        .fireFrequency())
                .isEqualTo(1.3e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "risk: {reliability: {detection: 1.2}}|risk.reliability.detection",
                "risk: {reliability: {firstAid: -0.1}}|risk.reliability.firstAid",
                "building: {hoursOccupied: 25}|building.hoursOccupied",
                "risk: {periods: [{hours: 16}, {hours: 10}]}|risk.periods add up to 26",
                "risk: {inputs: {burningRate: {min: 2, max: 1}}}|risk.inputs.burningRate",
                "risk: {inputs: {walkingSpeed: {min: 0, max: 1}}}|risk.inputs.walkingSpeed",
                "risk: {inputs: {smokeYield: {min: 1, mode: 3, max: 2}}}|risk.inputs.smokeYield",
                "risk: {inputs: {startTime: {min: 0, mean: 1, sd: 0, max: 2}}}|risk.inputs.startTime",
                "risk: {inputs: {startTime: {min: 0, mean: 1, max: 2}}}|risk.inputs.startTime",
                "risk: {inputs: {occupancy: {max: 2}}}|risk.inputs.occupancy.min",
                "risk: {automaticScenarios: false}|risk.scenarios",
                "risk: {scenarios: [{origin: Hall, blockedExit: 'D*'}]}|matches 2 doors"
            })
    void whatIsImpossibleIsRefusedByName(String yaml, String name) {
        assertThatThrownBy(() -> check(offices(), yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(name);
    }

    private static Trials trials(int count, long seed) {
        return new Trials(count, seed, null, Trials.Log.NONE);
    }
}
