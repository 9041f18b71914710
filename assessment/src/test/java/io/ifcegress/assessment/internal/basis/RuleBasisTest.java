package io.ifcegress.assessment.internal.basis;

import static io.ifcegress.assessment.internal.Runs.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings reach the rules. Expected values are worked by hand from the codes. Walls are 0.2 m thick, and a door's frame takes 0.1 m. */
class RuleBasisTest {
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

    @Test
    void theIbcSpeaksInFeetAndGrantsItsReliefsOnlyWhenTold() {
        ground.room("1", "Office", 0, 0, 20, 10).occupants(300).door("Exit", 0, 5, 0.8);
        assertThat(findings(check("ibc"), "door-width").get(0).message())
                .contains("0.70 m (27.6 in) clear and needs 1.53 m (60 in)");
        assertBreach(
                check("ibc\nprotection: {suppression: compliant, warning: type3}"), "door-width", 0.7, 1.143, 0.001);
        assertThat(findings(check("ibc"), "rules-unconfirmed").get(0).clause()).contains("1005.3.2");
    }

    @Test
    void aDoorCitesTheClauseOfItsFinding() {
        ground.room("1", "Office", 0, 0, 20, 10).occupants(49).door("Exit", 0, 5, 0.8);
        Results results = check("sp1");
        assertBreach(results, "door-width", 0.7, 0.8, 0.001);
        assertThat(Runs.door(results, "Exit").clause())
                .isEqualTo(findings(results, "door-width").get(0).clause());
    }

    @ParameterizedTest
    @CsvSource({"C0, 60", "C1, 40"})
    void theClassOfConstructionSetsTheDistance(String construction, double limitM) {
        Room corridor = ground.room("1", "Corridor", 0, 0, 140, 2.2);
        corridor.door("A", 0, 1.1, 1.4);
        corridor.door("B", 140, 1.1, 1.4);
        ground.room("2", "Office", 67, 2.2, 73, 6.2).occupants(4).door("D2", 70, 2.2, 1);
        assertBreach(check("sp1", "F4.3, construction: " + construction), "travel-distance", 70.4, limitM, 0.6);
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
