package io.ifcegress.risk.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.risk.internal.Case;
import io.ifcegress.risk.internal.order382.Order382;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.testmodels.internal.Offices;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.Map;
import java.util.Set;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskStudyTest {
    /** Rounding in the formula's products, and no more. */
    private static final Percentage EXACT = withinPercentage(1e-6);

    @Test
    void aSpaceThatNothingAssessedHasNoFigure() {
        Case offices = Case.offices();
        RiskStudy study = offices.study();
        int corridor = offices.space("3");

        assertThat(study.individualIn(corridor)).isNull();
        assertThat(offices.findings(study, "risk-not-assessed").get(0).guids())
                .containsExactly(offices.building.spaces().get(corridor).guid());
    }

    @Test
    void theStartTimeCountsOnlyAsFarAsThereIsTimeForIt() {
        Case offices = Case.offices().blocking("3", 100);
        RiskStudy study = offices.study();
        Outcome worst = study.outcomes().get(0);

        assertThat(worst.governing().place()).isEqualTo(offices.space("3"));
        assertThat(worst.probability())
                .isCloseTo(0.999 * (0.8 * 100 - worst.governing().movementS()) / Case.WARNED_S, EXACT);
        assertThat(study.criteria().isAcceptable(study.individual())).isFalse();
        assertThat(Case.offices().blocking("3", 200).study().individual()).isCloseTo(7.2e-7, EXACT);
    }

    /** 200 people would pass the 2.4 m door in a minute. The jammed 0.8 m door takes 200 / 0.733 = 273 s. */
    @ParameterizedTest
    @CsvSource({"200, 273", "40, 55"})
    void theFireBlocksTheLargestExit(int people, double expectedS) {
        var building = new TestBuilding("Hall");
        var room =
                building.storey("Ground", 0).room("1", "Office", 0, 0, 12, 12).occupants(people);
        room.door("Wide", 0, 6, 2.5);
        room.door("Narrow", 12, 6, 0.9);
        var hall = new Case(building);
        Outcome fire = hall.fireIn(hall.study(), "1");

        assertThat(fire.scenario().blockedLink()).isEqualTo(hall.door("Wide"));
        // The first few pass before the door jams.
        assertThat(fire.governing().movementS()).isBetween(expectedS - 10, expectedS + 2);
    }

    @Test
    void anInnerRoomIsAtRiskFromTheRoomThatItLeavesThrough() {
        var offices = new Case(Offices.with(ground ->
                ground.room("4", "Inner office", 0, 8, 6, 12).occupants(2).door("D4", 3, 8, 1)));
        RiskStudy study = offices.study();
        Outcome fire = offices.fireIn(study, "1");

        assertThat(fire.scenario().blockedLink())
                .as("a door to a dead end is no exit")
                .isEqualTo(Routes.NONE);
        assertThat(fire.governing().space()).isEqualTo(offices.space("4"));
        assertThat(fire.governing().cause()).isEqualTo(Exposure.Cause.BLOCKING);
        assertThat(study.individualIn(offices.space("4")))
                .isEqualTo(study.individual())
                .isGreaterThan(1e-6);
        assertThat(study.individualIn(offices.space("1"))).isCloseTo(7.2e-7, EXACT);
    }

    /** The office's 4 people are too late and the hall's 10 are not, wherever the fire is. */
    @Test
    void flatsLoseOnlyTheShareOfTheirPeopleWhoAreLate() {
        Case flats =
                Case.offices().blocking("1", 5).by(Order382.METHOD.formula("F1.3", Case.FIRES_PER_YEAR, 24, Set.of()));

        assertThat(flats.study().outcomes()).hasSize(2).allSatisfy(fire -> {
            assertThat(fire.notEvacuated()).isEqualTo(4);
            assertThat(fire.probability()).isCloseTo(0.999 * 10 / 14, EXACT);
        });
    }

    @Test
    void peopleTurnFromABlockedLobbyAndTheRegulationGivesThemNoCredit() {
        var building = new TestBuilding("Two ways");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Office", 4, 2, 10, 8).occupants(4).door("D1", 5, 2, 1);
        ground.room("2", "Storage", 24, 2, 28, 6).door("D2", 26, 2, 1);
        ground.room("3", "Corridor", 4, 0, 30, 2).door("East", 30, 1, 1.2);
        var lobby = ground.room("4", "Lobby", 0, 0, 4, 2);
        lobby.door("West", 0, 1, 1.2);
        lobby.door("D4", 4, 1, 1.2);
        Case twoWays = new Case(building).blocking("4", 30);
        Outcome fire = twoWays.fireIn(twoWays.study(), "2");

        assertThat(fire.notEvacuated()).isEqualTo(4);
        assertThat(fire.beside().caught()).isEmpty();
        // They set off at 90 s, and the other way takes 15 s.
        assertThat(twoWays.fireIn(twoWays.blocking("3", 100).study(), "2")
                        .beside()
                        .caught())
                .isEqualTo(Map.of(twoWays.space("1"), 4));
    }

    @Test
    void aFireThatCannotBeSolvedBlocksEverythingAtOnce() {
        Case offices = Case.offices().by(FireModel.ZONE).runBy((model, rooms, fire) -> {
            throw FireFailure.ofSolver(123);
        });
        RiskStudy study = offices.study();

        assertThat(study.isIncomplete()).isTrue();
        assertThat(study.blockingS(offices.space("3"))).isZero();
        assertThat(study.individual()).isCloseTo(7.2e-4, EXACT);
    }

    @Test
    void aHallOverSixMetresHighIsOutsideTheFormulas() {
        var building = new TestBuilding("Atrium");
        building.storey("Ground", 0).room("1", "Office", 0, 0, 12, 12).height(9).door("Exit", 0, 6, 1.2);
        var atrium = new Case(building);

        assertThat(atrium.findings(atrium.study(), "fire-room-range")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"20, 20, 15, atria", "40, 30, 3, five times", "60, 2.4, 3, cut into lengths"})
    void aRoomOutsideTheModelsRangeIsPointedToFds(double lengthM, double widthM, double heightM, String words) {
        var building = new TestBuilding("Odd");
        building.storey("Ground", 0)
                .room("1", "Office", 0, 0, lengthM, widthM)
                .height(heightM)
                .door("Exit", 0, 1.2, 1.2);
        Case odd = new Case(building).by(FireModel.ZONE);

        assertThat(odd.findings(odd.study(), "fire-room-range")).singleElement().satisfies(finding -> {
            assertThat(finding.message().inEnglish()).contains(words);
            assertThat(finding.remedy().inEnglish()).contains("FDS");
        });
    }
}
