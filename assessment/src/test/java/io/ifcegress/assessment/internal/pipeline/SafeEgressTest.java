package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SafeEgressResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.Verdicts;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeEgressTest {
    private static final String CVM2 =
            "jurisdiction: england\nrules: none\nbuilding: {class: F4.3}\nrisk: {eventTree: false}\n";

    private static TestBuilding hall(int people, boolean twoExits) {
        var building = new TestBuilding("Hall");
        Room hall = building.storey("Ground", 0)
                .room("1", "Office", 0, 0, 30.2, 20.2)
                .height(6)
                .occupants(people);
        hall.door("West", 0, 10, 1.1);
        if (twoExits) {
            hall.door("East", 30.2, 10, 1.1);
        }
        return building;
    }

    @Test
    void theRequiredTimeIsTheSumOfItsParts() {
        Results results = check(hall(200, true), CVM2 + "safeEgress: {method: cvm2}");
        SafeEgressResult.Outcome hall = results.safeEgress().spaces().get(0);

        // 100 people at each door of 1 m, which passes 1.3 × 0.7 a second.
        assertThat(List.of(hall.alarm(), hall.preMovement())).containsExactly(30.0, 30.0);
        assertThat(hall.travel()).isCloseTo(110, withinPercentage(4));
        assertThat(hall.rset()).isCloseTo(hall.detection() + 60 + hall.travel(), within(0.02));
        assertThat(results.evacuation().model()).isEqualTo("hydraulic");
    }

    @Test
    void aCrowdThatIsTooSlowFailsAndAMarginCanBeAskedFor() {
        assertThat(check(hall(30, true), CVM2 + "safeEgress: {method: cvm2}").verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(check(hall(30, true), CVM2 + "safeEgress: {method: cvm2, margin: 600}")
                        .verdict())
                .isEqualTo(Verdict.FAIL);

        Results crowded = check(hall(900, true), CVM2 + "safeEgress: {method: cvm2}");
        assertThat(crowded.verdicts().safeEgress()).isEqualTo(Verdicts.Part.FAIL);
        assertThat(crowded.safeEgress().spaces().get(0))
                .matches(hall ->
                        hall.margin() < 0 && hall.dose() > 0.3 && hall.governs().equals("visibility"));
    }

    @ParameterizedTest
    @CsvSource({"50, 0", "51, 1"})
    void oneRouteServesFiftyPeople(int people, int faults) {
        assertThat(findings(check(hall(people, false), CVM2 + "safeEgress: {method: cvm2}"), "blocked-exit"))
                .hasSize(faults);
    }

    @Test
    void pd7974LosesTheLargestExitAndRunsTwoCases() {
        Results results = check(hall(200, true), CVM2 + "safeEgress: {method: pd7974}");

        assertThat(results.safeEgress().scenarios())
                .extracting(SafeEgressResult.Outcome::scenario)
                .containsExactlyInAnyOrder("full", "sparse");
        assertThat(results.safeEgress().scenarios())
                .filteredOn(each -> each.scenario().equals("full"))
                .singleElement()
                .satisfies(full -> assertThat(full.travel()).isCloseTo(220, withinPercentage(4)));
    }

    @Test
    void sprinklersLeaveOnlyTheDoseOfGases() {
        Results results =
                check(hall(600, true), CVM2 + "protection: {suppression: compliant}\nsafeEgress: {method: cvm2}");
        assertThat(results.safeEgress().spaces().get(0).governs()).isIn(null, "gases");
    }
}
