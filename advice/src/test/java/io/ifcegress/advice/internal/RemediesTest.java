package io.ifcegress.advice.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.testmodels.internal.Offices;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemediesTest {
    private static final String ONLY = "protection: {warning: type3}\nadvice: {exclude: [%s]}\n";

    /** The corridor's 40 m are a dead end, and the storey has one way out for 30 people. */
    @Test
    void anUpperStoreyWithOneWayOutGetsASecondStair() {
        var building = new TestBuilding("Offices");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Lobby", 0, 0, 4, 2).door("Exit", 0, 1, 1.4);
        var upper = building.storey("Upper", 3);
        upper.room("2", "Corridor", 0, 0, 40, 2);
        upper.room("3", "Office", 0, 2, 40, 8).occupants(30).door("D3", 36, 2, 1);
        String given = "addStairs: [{from: '1', to: '2', width: 1.2}]\n" + ONLY.formatted("occupants");

        Advice advice = Designs.advise(building, given, FireRooms.NONE);

        assertThat(advice.before().errors()).extracting(FindingResult::code).contains("exit-count");
        assertThat(measures(advice)).contains("secondStair");
        assertThat(Designs.check(building, advice.options().get(0).settings(), FireRooms.NONE)
                        .verdict())
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void aRevolvingDoorIsReplaced() {
        Advice advice = Designs.advise(
                Offices.with(ground -> {}),
                "spaces: [{match: Hall, occupants: 5}, {match: Office, occupants: 5}]\ndoors: [{match: Exit, kind: revolving}]\n"
                        + ONLY.formatted("occupants"),
                FireRooms.NONE);

        assertThat(measures(advice)).containsExactly("hinged");
    }

    /** No measure makes a door higher, and the risk is mended all the same. */
    @Test
    void theRiskIsMendedWhileARuleStaysBroken() {
        var building = new TestBuilding("Offices");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 2, 6, 8).occupants(8).door("D1", 3, 2, 1);
        ground.room("2", "Corridor", 0, 1.2, 14, 2).door("Exit", 0, 1.6, 0.8);
        ground.room("3", "Office", 0, 20, 6, 28).occupants(2);

        Advice advice = Designs.advise(
                building, "protection: {warning: type3, suppression: none}\nadvice: {exclude: [exit, occupants]}");

        assertThat(measures(advice)).contains("sprinklers");
        assertThat(advice.best().errors())
                .extracting(FindingResult::code)
                .contains("no-way-out")
                .doesNotContain("risk-limit");
    }

    @Test
    void aDoorAcrossACorridorTakesThePlaceOfTheOpening() {
        var building = new TestBuilding("Offices");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 10, 2, 20, 8).occupants(9).door("D1", 15, 2, 1);
        ground.room("2", "Corridor", 0, 0, 10, 2).door("Exit", 0, 1, 1.4);
        ground.room("3", "Corridor", 10, 0, 20, 2);
        ground.noWall(10, 0, 10, 2);

        Results results = Designs.check(
                building, "addDoors: [{from: '2', to: '3', clearWidth: 1.2, inOpening: true}]", FireRooms.NONE);

        assertThat(Designs.door(results, "added-door-1").people()).isEqualTo(9);
    }

    /** A narrow exit that is nearer draws all 80 from a wide one. */
    @Test
    void aRiseInTimeIsExplainedAndNeverProposed() {
        var building = new TestBuilding("Hall");
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 0, 12, 12).occupants(80).door("D1", 12, 6, 2.4);
        ground.room("2", "Corridor", 12, 4, 30, 8).door("Exit", 30, 6, 2.4);
        Results before = Designs.check(building, "", FireRooms.NONE);

        assertThat(Slowdown.between(
                                before,
                                Designs.check(building, "addExits: [{from: '1', clearWidth: 0.8}]", FireRooms.NONE))
                        .orElseThrow()
                        .inEnglish())
                .contains("nearest way", "added-exit-1");
        assertThat(Designs.advise(building, "", FireRooms.NONE).options())
                .isNotEmpty()
                .allSatisfy(option -> assertThat(
                                Slowdown.between(before, Designs.check(building, option.settings(), FireRooms.NONE)))
                        .isEmpty());
    }

    private static List<String> measures(Advice advice) {
        return advice.options().get(0).changes().stream()
                .map(Advice.Change::measure)
                .toList();
    }
}
