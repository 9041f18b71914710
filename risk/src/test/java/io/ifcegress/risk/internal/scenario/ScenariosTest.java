package io.ifcegress.risk.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.risk.internal.Case;
import io.ifcegress.risk.internal.method.FireReason;
import io.ifcegress.routing.internal.graph.Routes;
import io.ifcegress.testmodels.internal.Offices;
import io.ifcegress.testmodels.internal.School;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScenariosTest {
    @Test
    void anAtriumGetsAFireThoughItIsALobby() {
        var offices = new Case(Offices.with(
                ground -> ground.room("4", "Lobby", 14, 0, 24, 8).height(9).door("D4", 14, 1, 1.4)));

        assertThat(offices.scenarios().of(Scenarios.Extent.ALL_UNLESS_MANY, List.of()))
                .filteredOn(fire -> fire.origin() == offices.space("4"))
                .singleElement()
                .satisfies(fire -> assertThat(fire.reasons()).containsExactly(FireReason.ATRIUM));
    }

    /** The office has 33.64 m² and the hall 45.24. */
    @Test
    void roomsShareTheFiresByAreaAndACorridorHasNone() {
        Case offices = Case.offices();
        List<Scenario> fires = offices.scenarios().of(Scenarios.Extent.ALL_ROOMS, List.of());

        assertThat(fires).map(Scenario::origin).containsExactly(offices.space("1"), offices.space("2"));
        assertThat(fires.get(0).share()).isCloseTo(33.64 / (33.64 + 45.24), within(1e-6));
        assertThat(fires.get(0).share() + fires.get(1).share()).isCloseTo(1, within(1e-12));
    }

    @Test
    void twoListedFiresInOneRoomDivideItsShare() {
        Case offices = Case.offices();
        int corridor = offices.space("3");
        var listed = List.of(new Scenarios.Listed(corridor, null), new Scenarios.Listed(corridor, offices.door("D2")));

        assertThat(offices.scenarios().of(Scenarios.Extent.NO_OTHERS, listed))
                .allMatch(fire -> fire.origin() == corridor
                        && fire.share() == 0.5
                        && fire.reasons().equals(Set.of(FireReason.SETTINGS)))
                .map(Scenario::blockedLink)
                .containsExactly(Routes.NONE, offices.door("D2"));
    }

    @Test
    void theCriteriaChooseFewerRoomsThanThereAreAndEveryCrowd() {
        var school = new Case(School.passing());
        Scenarios maker = school.scenarios();
        List<Scenario> chosen = maker.of(Scenarios.Extent.BY_CRITERIA, List.of());

        assertThat(chosen).hasSizeLessThan(maker.rooms().size());
        assertThat(chosen)
                .filteredOn(fire -> fire.reasons().contains(FireReason.CROWD))
                .map(Scenario::origin)
                .isNotEmpty()
                .containsAll(maker.rooms().stream()
                        .filter(room -> school.plan.occupants(room) >= 50)
                        .toList());
        assertThat(maker.of(Scenarios.Extent.ALL_UNLESS_MANY, List.of()))
                .map(Scenario::origin)
                .containsAll(maker.rooms());
    }
}
