package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.assumed;
import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.door;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.offices;
import static io.ifcegress.assessment.internal.Runs.space;
import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SegmentResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mobility groups, refuges, phases and blockages, and the widths that the scheme is cut with. */
class CrowdsTest {
    private static final String WHEELCHAIR_UPSTAIRS =
            "spaces:\n  - {match: '201', groups: [{profile: М4, count: 2}]}\n";

    @Test
    void aFrailPersonWalksAtThirtyMetresAMinute() {
        String alone = "spaces: [{match: '1', occupants: 0}, {match: '2', occupants: 1, profile: %s}]";
        Results frail = withoutFire(offices(), alone.formatted("M2"));
        assertThat(frail.evacuation().movementTime()
                        / withoutFire(offices(), alone.formatted("M1"))
                                .evacuation()
                                .movementTime())
                .isCloseTo(100 / 30.0, within(0.01));
        assertThat(assumed(frail)).contains("evacuation.profile=M2");
    }

    @Test
    void aShareIsRoundedUpForTheBuildingAndNotForEachRoom() {
        // 14 × 0.2 = 2.8, so three take 0.3 m² and eleven 0.1 m².
        var segments = withoutFire(offices(), "evacuation: {model: analytical, groups: [{profile: M3, share: 0.2}]}")
                .evacuation()
                .segments();
        assertThat(segments)
                .filteredOn(each -> each.people() == 14)
                .singleElement()
                .satisfies(
                        corridor -> assertThat(corridor.working().peopleArea()).isEqualTo(2.0));
    }

    @Test
    void wheelchairUsersWithNoRefugeAreStranded() {
        Results results = check(School.passing(), WHEELCHAIR_UPSTAIRS);
        assertThat(results.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(results.evacuation().stranded()).isEqualTo(2);
        assertThat(findings(results, "no-refuge"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.guids())
                        .containsExactly(space(results, "201").guid()));
        assertThat(results.risk().scenarios()).allMatch(scenario -> scenario.evacuationProbability() == 0);
    }

    @Test
    void wheelchairUsersWaitInARefugeAndTakeNoStair() {
        Results results = withoutFire(School.passing(), WHEELCHAIR_UPSTAIRS + "  - {match: 'Stair*', refuge: true}");
        assertThat(List.of(results.evacuation().inRefuge(), results.evacuation().stranded()))
                .containsExactly(2, 0);
        assertThat(onStairs(results)).isEqualTo(onStairs(withoutFire(School.passing(), "")) - 2);
    }

    @Test
    void wheelchairUsersWhoCanGetOutDoNotWait() {
        Results results =
                withoutFire(offices(), "spaces: [{match: '1', profile: M4}, {match: Corridor, refuge: true}]");
        assertThat(door(results, "Exit").people()).isEqualTo(14);
        assertThat(results.evacuation().inRefuge()).isZero();
    }

    @Test
    void aPhaseDelaysItsStoreyAlone() {
        Results plain = withoutFire(School.passing(), "");
        Results phased = withoutFire(School.passing(), "evacuation: {phases: [{storey: Second floor, delay: 300}]}");
        assertThat(phased.evacuation().movementTime())
                .isEqualTo(plain.evacuation().movementTime());
        assertThat(space(phased, "301").egressTime()).isGreaterThan(390);
        assertThat(space(phased, "201").egressTime())
                .isLessThanOrEqualTo(space(plain, "201").egressTime());
    }

    @Test
    void peopleWhoseOnlyWayIsBlockedAreStranded() {
        Results results = withoutFire(offices(), "spaces: [{match: Corridor, blockedAt: 10}]");
        assertThat(results.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(results.evacuation().stranded()).isEqualTo(14);
        assertThat(findings(results, "no-way-out")).hasSize(2);
        assertThat(withoutFire(offices(), "spaces: [{match: Corridor, blockedAt: 200}]")
                        .evacuation()
                        .stranded())
                .isZero();
    }

    @Test
    void peopleTurnOnceFromEachBlockedDoor() {
        var building = new TestBuilding("Three exits");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 4, 4).occupants(1).door("D", 2, 2, 1);
        var corridor = ground.room("2", "Corridor", 0, 0, 40, 2);
        corridor.door("West", 0, 1, 1);
        corridor.door("Middle", 20, 0, 1);
        corridor.door("East", 40, 1, 1);
        Results results = withoutFire(
                building,
                "evacuation: {startTime: 0}\ndoors: [{match: West, blockedAt: 0}, {match: Middle, blockedAt: 5}]");
        assertThat(door(results, "East").people()).isEqualTo(1);
        // 2.7 m to the room's door, 2.2 m to the west exit, and then the corridor's 40 m, by way of the middle exit.
        assertThat(results.evacuation().movementTime()).isCloseTo(45 * 0.6, within(1.0));
    }

    @Test
    void aCorridorThatNarrowsLimitsTheFlow() {
        var building = new TestBuilding("Neck");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Hall", -20, -8, 0, 12).occupants(400).door("D", 0, 2, 3.5);
        ground.polygonRoom("2", "Corridor", 0, 0, 30, 0, 30, 4, 20, 4, 20, 1.2, 10, 1.2, 10, 4, 0, 4)
                .door("Exit", 30, 2, 3.5);
        // The neck is 1 m clear, and jammed passes 13.5 m²/min. The walk after it takes 12 s, and that before it 6.
        assertThat(withoutFire(building, "").evacuation().movementTime())
                .isCloseTo(60 * 40 / 13.5 + 18, withinPercentage(3));
    }

    @Test
    void anOpenLeafNarrowsACorridorAndALandingIsASegment() {
        // The corridor is 1.8 m clear, and 1 m doors open into it from one side.
        assertThat(withoutFire(offices(), "").evacuation().segments())
                .filteredOn(each -> each.people() == 14)
                .extracting(SegmentResult::width)
                .containsExactly(1.3);
        assertThat(withoutFire(School.passing(), "").evacuation().segments())
                .extracting(SegmentResult::kind)
                .containsSequence("stairDown", "level", "stairDown");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "evacuation: {profile: M5}|M1, M2",
                "evacuation: {groups: [{profile: M2, share: 0.7}, {profile: M3, share: 0.6}]}|add up to 1.3",
                "evacuation: {groups: [{profile: M2, share: 5}]}|evacuation.groups.share",
                "evacuation: {phases: [{storey: Grund, delay: 5}]}|Did you mean \"Ground\"",
                "spaces: [{match: Office, groups: [{profile: M4, count: 5}]}]|has 4 occupants",
                "spaces: [{match: Office, exit: D1}]|one open exit"
            })
    void whatCannotBeMeantIsRefused(String yaml, String advice) {
        assertThatThrownBy(() -> withoutFire(offices(), yaml))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    private static int onStairs(Results results) {
        return results.stairs().stream().mapToInt(StairResult::people).sum();
    }
}
