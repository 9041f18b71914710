package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.TEACHING_CASE;
import static io.ifcegress.assessment.internal.Runs.assumed;
import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.door;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.model;
import static io.ifcegress.assessment.internal.Runs.offices;
import static io.ifcegress.assessment.internal.Runs.settings;
import static io.ifcegress.assessment.internal.Runs.space;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.AssumptionResult;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
    @Test
    void theSchoolPassesWithNoSettingsButOnlyProvisionally() {
        Results results = check(School.passing(), "");
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.provisional()).isTrue();
        assertThat(assumed(results))
                .contains(
                        "building.class=F4.1",
                        "protection.alarm=compliant",
                        "protection.warning=type3",
                        "protection.smokeControl=compliant",
                        "protection.suppression=notRequired");
        // 0.0116 × 0.1 × 0.5 × 0.001 × 0.36².
        assertThat(results.risk().individual()).isCloseTo(7.517e-8, withinPercentage(0.01));
        assertThat(results.doors().stream()
                        .filter(DoorResult::exit)
                        .mapToInt(DoorResult::people)
                        .sum())
                .isEqualTo(results.evacuation().people());
        assertThat(results.spaces())
                .filteredOn(space -> space.occupants() > 0)
                .allMatch(space -> space.risk() != null && space.egressTime() > 90);
        assertThat(results.plan().storeys()).allMatch(storey -> !storey.routes().isEmpty());
        assertThat(check(School.passing(), "")).isEqualTo(results);
    }

    @Test
    void theSchoolFailsOnItsTwoNarrowDoors() {
        Results results = check(School.withNarrowDoors(), "");
        assertThat(results.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(results.doors())
                .filteredOn(DoorResult::tooNarrow)
                .extracting(DoorResult::name)
                .containsExactlyInAnyOrderElementsOf(School.NARROW_DOORS_M.keySet());
        assertThat(findings(results, "door-width"))
                .as("the greater shortfall first")
                .extracting(finding -> finding.guids().get(0))
                .containsExactly(
                        door(results, "Exit B").guid(), door(results, "D203").guid());
    }

    @Test
    void turningAndMovingTheSchoolHardlyChangesItsTime() {
        double plainS = check(School.passing(), "").evacuation().movementTime();
        assertThat(check(School.passing().rotated(37).movedTo(5e5, 6e6, 120), "")
                        .evacuation()
                        .movementTime())
                .isCloseTo(plainS, within(2.0));
    }

    @Test
    void timesAreTheWalkAndThenTheStartDelay() {
        Results results =
                check(offices(), TEACHING_CASE + "spaces: [{match: '1', occupants: 0}, {match: '2', occupants: 1}]");
        // The shortest way from (13.9, 7.9) touches the jambs at (9.5, 1.9) and (0, 1.7).
        assertThat(space(results, "2").travelDistance())
                .isCloseTo(Math.hypot(4.4, 6) + Math.hypot(9.5, 0.2), within(0.02));
        // People take the middle of each door, at (10, 2) and (0, 1). Standing clear of the doors adds a little.
        double movementS = results.evacuation().movementTime();
        assertThat(movementS / 0.6).isCloseTo(Math.hypot(3.9, 5.9) + Math.hypot(10, 1) + 0.3, within(0.4));
        assertThat(results.evacuation().totalTime()).isCloseTo(90 + movementS, within(0.01));
        assertThat(space(results, "2").egressTime())
                .isEqualTo(results.evacuation().totalTime());
    }

    @Test
    void theContractsExampleIsAcceptedInFull() {
        Results results = check(offices(), TEACHING_CASE + """
                rules: sp1
                doorFrameAllowance: 0.1
                evacuation: {model: individual, personArea: 0.1}
                fire: {model: zone}
                spaces:
                  - {match: "Office*", use: office, occupants: 4, fireLoad: office}
                  - {match: "Hall", blockingTime: 300}
                doors:
                  - {match: "Exit", clearWidth: 1.2, exit: true, closed: false, selfClosing: true}
                """);
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.provisional()).isFalse();
        assertThat(results.risk().individual()).isEqualTo(7.2e-7);
        assertThat(space(results, "2").blockingTime()).isEqualTo(300);
        assertThat(results.findings())
                .extracting(FindingResult::code)
                .doesNotContain("setting-no-effect", "other-rooms-not-assessed");
        assertThat(door(results, "Exit").clearWidthSource()).isEqualTo("settings");
        assertThat(door(results, "D1").clearWidthSource()).isEqualTo("frameAllowance");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spaces: [{match: Hall, fireLoad: ofice}]|Did you mean \"office\"",
                "spaces: [{match: Hal, occupants: 1}]|Did you mean \"Hall\""
            })
    void whatCannotBeDoneIsRefused(String yaml, String advice) {
        assertThatThrownBy(() -> check(offices(), yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void strandedPeopleMakeTheVerdictIncompleteEvenIfADoorFails() {
        TestBuilding building =
                offices(ground -> ground.room("4", "Back office", 14, 2, 18, 8).occupants(3));
        Results results = check(building, TEACHING_CASE + "doors: [{match: D2, clearWidth: 0.7}]");
        assertThat(results.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(List.of(
                        results.evacuation().people(),
                        results.evacuation().evacuated(),
                        results.evacuation().stranded()))
                .containsExactly(17, 14, 3);
        assertThat(findings(results, "no-way-out"))
                .singleElement()
                .matches(finding -> finding.message().contains("Back office"));
        assertThat(space(results, "4").risk()).isEqualTo(7.2e-4);
        assertThat(space(results, "1").risk()).isEqualTo(7.2e-7);
        assertThat(Pipeline.inspect(model(building), Settings.NONE, Locale.ENGLISH)
                        .findings())
                .extracting(FindingResult::code)
                .contains("no-way-out");
    }

    @Test
    void anEmptyStoreWithNoDoorOnlyWarns() {
        Results results = check(offices(ground -> ground.room("4", "Storage", 14, 2, 16, 8)), TEACHING_CASE);
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(findings(results, "no-way-out"))
                .extracting(FindingResult::severity)
                .containsExactly(FindingResult.Level.WARNING);
    }

    @Test
    void whatCouldNotBeReadLeavesTheVerdictIncompleteUntilItIsIgnored() {
        Building read = model(offices()).building();
        String office = read.spaces().stream()
                .filter(space -> space.name().equals("1"))
                .findFirst()
                .orElseThrow()
                .guid();
        Building flawed = new Building(
                read.name(),
                read.schema(),
                read.origin(),
                read.storeys(),
                read.spaces(),
                read.doors(),
                read.passages(),
                read.stairs(),
                "",
                null,
                List.of(Finding.of("assessment.fire-skipped", Severity.ERROR, List.of(office))));
        Function<String, Verdict> verdict = yaml -> Pipeline.check(
                        new ImportedModel(model(offices()).files(), flawed), settings(yaml), Scope.NO_FIRE)
                .verdict();
        assertThat(verdict.apply("")).isEqualTo(Verdict.INCOMPLETE);
        assertThat(verdict.apply("spaces: [{match: '2', ignore: true}]")).isEqualTo(Verdict.INCOMPLETE);
        assertThat(verdict.apply("spaces: [{match: '1', ignore: true}]")).isEqualTo(Verdict.PASS);
    }

    @Test
    void skippingTheFireLeavesRiskOut() {
        Results results = Pipeline.check(model(offices()), Settings.NONE, Scope.NO_FIRE);
        assertThat(results.risk()).isNull();
        assertThat(results.spaces()).allMatch(space -> space.risk() == null && space.blockingTime() == null);
        assertThat(findings(results, "fire-skipped")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "bedroom, living, F1.4",
        "ward, office, F1.1",
        "office, retail, F3.1",
        "classroom, office, F4.1",
        "unknown, unknown, F4.3"
    })
    void theClassIsInferredFromTheRooms(String first, String second, String expected) {
        Results results =
                check(offices(), "spaces: [{match: '1', use: " + first + "}, {match: '2', use: " + second + "}]");
        assertThat(assumed(results)).contains("building.class=" + expected);
    }

    @Test
    void recalledFiguresAreMarkedAndCanBeReplaced() {
        assertThat(check(offices(), "building: {class: F1.2}").assumptions())
                .filteredOn(each -> each.reason().contains("unconfirmed"))
                .extracting(AssumptionResult::key)
                .contains("building.fireFrequency", "evacuation.startTime", "evacuation.fireRoomStartTime");
        Results results = check(offices(), "evacuation: {startTime: 20}");
        assertThat(results.evacuation().totalTime() - results.evacuation().movementTime())
                .isCloseTo(20, within(0.011));
    }
}
