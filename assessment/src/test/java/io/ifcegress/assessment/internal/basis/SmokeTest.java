package io.ifcegress.assessment.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.RiskResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.fire.internal.engine.FireEngine;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.testmodels.internal.School;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Smoke beyond the fire room, and the settings that act on it. */
class SmokeTest {
    private static final String UNSPRINKLERED = "building: {class: F4.3}\nprotection: {suppression: notRequired}\n";

    private static Results check(String yaml) {
        return Runs.check(Runs.offices(), UNSPRINKLERED + yaml);
    }

    private static double blockingS(Results results, String space) {
        return Objects.requireNonNullElse(Runs.space(results, space).blockingTime(), Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({"'', zone", "'fire: {model: integral}', integral"})
    void theCorridorIsBlockedAfterTheSmokiestRoomAndEverySpaceHasARisk(String yaml, String model) {
        Results results = check(yaml);

        assertThat(results.risk().scenarios())
                .allMatch(fire -> fire.fire().model().equals(model));
        assertThat(blockingS(results, "3")).isBetween(blockingS(results, "2"), 600.0);
        assertThat(results.spaces()).allMatch(space -> space.risk() != null);
        assertThat(Runs.findings(results, "other-rooms-not-assessed")).isEmpty();
    }

    @Test
    void aFastFireTrapsTheNeighboursUnlessItsDoorClosesBehindItsPeople() {
        String fast = "spaces: [{match: '1', fireLoad: furniture, fire: {growthTime: 150}}]\n";
        Results open = check(fast);
        RiskResult.Governing worst = open.risk().scenarios().get(0).governing();

        assertThat(open.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(worst.space()).isEqualTo(Runs.space(open, "2").guid());
        assertThat(worst.place()).isEqualTo(Runs.space(open, "3").guid());
        assertThat(worst.hazard()).isEqualTo("visibility");
        assertThat(blockingS(check(fast + "doors: [{match: D1, selfClosing: true}]"), "3"))
                .isGreaterThan(1.3 * blockingS(open, "3"));
    }

    @Test
    void sprinklersAndExhaustEachHoldTheSmokeBack() {
        double plainS = blockingS(check(""), "3");
        Results heads = check("fire: {sprinklers: {rti: 50}}");
        Results halved = Runs.check(Runs.offices(), Runs.TEACHING_CASE);

        assertThat(Runs.fireIn(heads, "1").fire().sprinklerTime())
                .isGreaterThan(Runs.fireIn(heads, "1").fire().detectionTime());
        assertThat(Runs.fireIn(heads, "1").fire().criticalTimes().heatFlux()).isNull();
        assertThat(Runs.fireIn(check(""), "1").fire().criticalTimes().heatFlux())
                .isNotNull();
        assertThat(blockingS(halved, "3")).isGreaterThan(1.1 * plainS);
        assertThat(Runs.assumed(halved)).contains("fire.sprinklers=halved burning");
        assertThat(blockingS(check("fire: {fanDelay: 10}\nspaces: [{match: Corridor, smokeExhaust: 8}]"), "3"))
                .isGreaterThan(1.3 * plainS);
    }

    @Test
    void aUsersLoadAndTableActAsTheBuiltInOnesThatTheyCopy() {
        Results own = check("""
                fire:
                  loads: [{name: Mine, heat: 14, burningRate: 0.0137, smoke: 47.7, oxygen: 1.369, co2: 1.478, co: 0.03, hcl: 0.0058}]
                spaces: [{match: '1', fireLoad: mine, fire: {table: [{time: 0, heatRelease: 172.2364}]}}]
                """);
        assertThat(blockingS(own, "1"))
                .isCloseTo(blockingS(check("spaces: [{match: '1', fire: {pool: 1}}]"), "1"), within(0.02));
        assertThat(Runs.fireIn(own, "1").fire().load()).isEqualTo("Mine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spaces: [{match: Hall, fireLoad: petrol}]|does not spread",
                "spaces: [{match: Hall, fire: {pool: 1, strip: 2}}]|one of strip",
                "spaces: [{match: Hall, fire: {table: []}}]|must be above 0",
                "spaces: [{match: Hall, fire: {table: [{time: 9, heatRelease: 1}, {time: 3, heatRelease: 1}]}}]|must rise",
                "fire: {loads: [{name: Office, heat: 9, burningRate: 1, smoke: 9, oxygen: 1, co2: 1, co: 0, hcl: 0}]}|taken"
            })
    void aFireThatCannotBeIsRefused(String yaml, String cause) {
        assertThatThrownBy(() -> check(yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSolverFailureNamesTheScenarioAndTheTimeAndIsNeverReadAsClear() {
        FireEngine failing = (model, rooms, fire) -> {
            if (rooms.building().spaces().get(fire.origin()).name().equals("2")) {
                throw FireFailure.ofSolver(123);
            }
            return model.run(rooms, fire);
        };
        Results results =
                Pipeline.check(Runs.model(Runs.offices()), Runs.settings(UNSPRINKLERED), Scope.USUAL.with(failing));

        assertThat(results.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(Runs.findings(results, "fire-unknown").get(0).message()).contains("2 Hall", "123.0 s");
        assertThat(Runs.fireIn(results, "2").blockingTime()).isZero();
        assertThat(Runs.fireIn(results, "2").evacuationProbability()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"compliant", "notRequired"})
    void theSampleSchoolPassesWithOrWithoutSprinklers(String suppression) {
        assertThat(Runs.check(School.passing(), "protection: {suppression: " + suppression + "}")
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }
}
