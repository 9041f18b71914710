package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.TEACHING_CASE;
import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.findings;
import static io.ifcegress.assessment.internal.Runs.fireIn;
import static io.ifcegress.assessment.internal.Runs.offices;
import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.Doubt;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ways in which a building could look safer than it is. The teaching case's Q_B is 7.2e-4 when P_э is 0. */
class UnearnedCreditTest {
    private static final String LATE_LOBBY =
            TEACHING_CASE + "spaces: [{match: Lobby, fireLoad: furniture, blockingTime: 20}]\n";

    /** A hall whose one lawful way out is through a lobby, and perhaps a second door in its outer wall. */
    private static TestBuilding hall(String operation, double widthM) {
        var building = new TestBuilding("Hall");
        Storey ground = building.storey("Ground", 0);
        Room hall = ground.room("1", "Office", 0, 0, 12, 10).occupants(40);
        hall.door("Inner", 12, 5, 1.6);
        ground.room("2", "Lobby", 12, 0, 18, 10).door("Exit", 18, 5, 1.6);
        if (operation != null) {
            hall.door("Other", 0, 5, widthM).operation(operation);
        }
        return building;
    }

    @ParameterizedTest
    @CsvSource({
        "ROLLINGUP, 3",
        "REVOLVING, 3",
        "SLIDING_TO_LEFT, 1.2",
        "DOUBLE_DOOR_SLIDING, 2",
        "SINGLE_SWING_LEFT, 0.7"
    })
    void aDoorThatDoesNotCountIsNoExitInAFire(String operation, double widthM) {
        Results with = check(hall(operation, widthM), LATE_LOBBY);
        Results without = check(hall(null, 0), LATE_LOBBY);

        assertThat(with.risk().individual()).isEqualTo(7.2e-4);
        assertThat(fireIn(with, "2").governing())
                .usingRecursiveComparison()
                .ignoringFields("space", "place")
                .isEqualTo(fireIn(without, "2").governing());
        assertThat(fireIn(with, "1").blockingTime())
                .as("it lets no smoke out either")
                .isEqualTo(fireIn(without, "1").blockingTime());
    }

    @Test
    void theSettingsSayWhatKindADoorIs() {
        Results swings = check(hall("ROLLINGUP", 3), LATE_LOBBY + "doors: [{match: Other, kind: hinged}]");
        Results turns =
                check(hall("DOUBLE_DOOR_SINGLE_SWING", 3), LATE_LOBBY + "doors: [{match: Other, kind: turnstile}]");

        assertThat(fireIn(swings, "2").individual()).isEqualTo(7.2e-7);
        assertThat(fireIn(turns, "2").individual()).isEqualTo(7.2e-4);
        assertThat(findings(turns, "uncounted-door"))
                .singleElement()
                .matches(finding -> finding.message().contains("Other"));
    }

    @Test
    void aBuildingWhoseOnlyExitSlidesFailsAndSaysWhy() {
        Results results = check(offices(), TEACHING_CASE + "doors: [{match: Exit, kind: sliding}]");

        assertThat(results.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(results.risk().individual()).isEqualTo(7.2e-4);
        assertThat(findings(results, "uncounted-door"))
                .singleElement()
                .matches(finding -> finding.severity() == FindingResult.Level.ERROR
                        && finding.message().endsWith("14."));
    }

    @Test
    void aFewPeopleMayLeaveTheirRoomByASlidingDoorButNotACrowd() {
        String sliding = TEACHING_CASE + "doors: [{match: D1, kind: sliding}]\n";

        assertThat(check(offices(), sliding).doubts()).contains(Doubt.SLIDING_DOOR);
        assertThat(fireIn(check(offices(), sliding), "1").governing().cause()).isNotEqualTo("noWayOut");
        assertThat(fireIn(check(offices(), sliding + "spaces: [{match: Office, occupants: 11}]"), "1")
                        .governing()
                        .cause())
                .isEqualTo("noWayOut");
    }

    @Test
    void ofEqualExitsTheOneThatDoesMostHarmIsBlocked() {
        var building = new TestBuilding("Two ways");
        Storey ground = building.storey("Ground", 0);
        Room hall = ground.room("1", "Office", 0, 0, 12, 10).occupants(20);
        hall.door("Inner", 12, 5, 1.2);
        hall.door("Outer", 11, 0, 1.2);
        ground.room("2", "Lobby", 12, 0, 18, 10).door("Exit", 18, 5, 1.6);

        Results results = check(building, TEACHING_CASE + "spaces: [{match: Lobby, blockingTime: 5}]");

        assertThat(fireIn(results, "1").blockedExit())
                .isEqualTo(Runs.door(results, "Outer").guid());
        assertThat(results.risk().scenarios()).hasSize(1);
    }

    @Test
    void everyRoomBurnsUnlessTheCheckIsQuickAndThenItIsProvisional() {
        var building = new TestBuilding("Row");
        Storey ground = building.storey("Ground", 0);
        for (int i = 0; i < 12; i++) {
            ground.room("R" + i, "Office", 4 * i, 0, 4 * i + 4, 5).occupants(2).door("Exit" + i, 4 * i + 2, 0, 1);
        }

        Results usual = check(building, TEACHING_CASE);
        Results quick = check(building, TEACHING_CASE, false, null);

        assertThat(usual.risk().scenarios()).hasSize(12);
        assertThat(usual.risk().roomsNotTried()).isZero();
        assertThat(usual.provisional()).isFalse();
        assertThat(quick.risk().roomsNotTried())
                .isPositive()
                .isEqualTo(12 - quick.risk().scenarios().size());
        assertThat(quick.doubts()).containsExactly(Doubt.ROOMS_NOT_TRIED);
        assertThat(quick.risk().provisional()).isTrue();
    }

    @Test
    void assumedSprinklersEarnTheirCoefficientAndSlowNoFire() {
        Results assumed = check(offices(), "");
        Results none = check(offices(), "protection: {suppression: none}");
        Results stated = check(offices(), "protection: {suppression: compliant}");

        assertThat(fireIn(assumed, "1").factors().suppression()).isEqualTo(0.9);
        assertThat(fireIn(assumed, "1").blockingTime())
                .isEqualTo(fireIn(none, "1").blockingTime())
                .isLessThan(fireIn(stated, "1").blockingTime());
        assertThat(assumed.risk().eventTree()).isEqualTo(none.risk().eventTree());
    }

    @Test
    void aVerdictThatNeedsAnOpeningWithNoDoorIsProvisional() {
        var building = new TestBuilding("Shed");
        building.storey("Ground", 0)
                .room("1", "Office", 0, 0, 6, 6)
                .occupants(4)
                .opening(3, 0, 1.2);

        Results results = check(building, TEACHING_CASE);

        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(results.doubts()).containsExactly(Doubt.DOORLESS_EXIT);
        assertThat(findings(results, "exit-without-door")).hasSize(1);
        assertThat(findings(results, "doorless-exit"))
                .as("the same is not said twice")
                .isEmpty();
    }

    @Test
    void aVerdictWithNoFireIsProvisional() {
        assertThat(withoutFire(offices(), TEACHING_CASE).doubts()).containsExactly(Doubt.FIRE_SKIPPED);
    }

    @Test
    void aWidthBeyondTheDrawnOneIsNamed() {
        Results proposed = withoutFire(offices(), "doors: [{match: D1, clearWidth: 1.2}]");
        Results slip = withoutFire(offices(), "doors: [{match: D1, clearWidth: 20}]");

        assertThat(findings(withoutFire(offices(), "doors: [{match: D1, clearWidth: 0.95}]"), "wider-than-drawn"))
                .isEmpty();
        assertThat(findings(proposed, "wider-than-drawn"))
                .singleElement()
                .matches(finding -> finding.message().contains("1.00 m"));
        assertThat(proposed.doubts()).doesNotContain(Doubt.IMPOSSIBLE_WIDTH);
        assertThat(findings(slip, "wider-than-drawn"))
                .singleElement()
                .matches(finding -> finding.message().contains("5.80 m"));
        assertThat(slip.doubts()).contains(Doubt.IMPOSSIBLE_WIDTH);
        assertThat(withoutFire(offices(), "addExits: [{from: Office, clearWidth: 12}]")
                        .doubts())
                .contains(Doubt.IMPOSSIBLE_WIDTH);
    }

    @Test
    void aStartBeforeTheDetectorTripsIsNamedAndMattersIfWaitingWouldMakePeopleLate() {
        String early = TEACHING_CASE + "evacuation: {startTime: 1}\n";

        Results tight = check(offices(), early + "spaces: [{match: Corridor, blockingTime: 40}]");

        assertThat(findings(check(offices(), early), "late-detection")).hasSize(1);
        assertThat(findings(check(offices(), TEACHING_CASE + "evacuation: {startTime: 500}"), "late-detection"))
                .isEmpty();
        assertThat(tight.verdict()).isEqualTo(Verdict.PASS);
        assertThat(findings(tight, "late-detection"))
                .singleElement()
                .matches(finding -> finding.severity() == FindingResult.Level.WARNING);
    }
}
