package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.door;
import static io.ifcegress.assessment.internal.Runs.space;
import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.Results;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard cases of RiMEA, IMO MSC.1/Circ.1533 and NIST TN 1822 that need a plan, from IFC to results. */
class PlanVerificationTest {
    /** RiMEA 9, IMO 9. Doors of 1.1 m are 1 m clear. */
    @ParameterizedTest
    @ValueSource(strings = {"individual", "analytical", "stochastic"})
    void aThousandPeopleTakeTwiceAsLongThroughHalfTheDoors(String model) {
        var building = new TestBuilding("Hall");
        Room hall = building.storey("Ground", 0)
                .room("1", "Hall", -0.1, -0.1, 30.1, 20.1)
                .occupants(1000);
        for (int x : new int[] {4, 26}) {
            hall.door("South " + x, x, -0.1, 1.1);
            hall.door("North " + x, x, 20.1, 1.1);
        }
        String settings = "evacuation: {personArea: 0.1, model: " + model + "}\n";
        double fourS = movementS(building, settings);
        assertThat(fourS).isBetween(200.0, 290.0);
        assertThat(movementS(building, settings + "doors: [{match: 'North*', closed: true}]") / fourS)
                .isBetween(1.8, 2.2);
    }

    /** RiMEA 10, IMO 10, NIST 3.1. */
    @Test
    void peopleTakeTheExitThatTheyAreAssigned() {
        var building = new TestBuilding("Cabins");
        Storey deck = building.storey("Deck", 0);
        Room corridor = deck.room("C", "Corridor", 0, 5, 18, 6.1);
        corridor.door("Main", 0, 5.55, 0.85);
        corridor.door("End", 18, 5.55, 0.85);
        for (int i = 0; i < 12; i++) {
            double x = 3 * (i % 6);
            deck.room((i % 6 < 4 ? "M" : "E") + i, "Bedroom", x, i < 6 ? 0 : 6.1, x + 3, i < 6 ? 5 : 11.1)
                    .occupants(i == 2 ? 1 : 2)
                    .door("D" + i, x + 1.5, i < 6 ? 5 : 6.1, 0.9);
        }
        assertThat(door(withoutFire(building, ""), "Main").people()).isEqualTo(11);
        Results results = withoutFire(building, "spaces: [{match: 'M*', exit: Main}, {match: 'E*', exit: End}]");
        assertThat(List.of(door(results, "Main").people(), door(results, "End").people()))
                .containsExactly(15, 8);
        assertThat(space(results, "M3").exit()).isEqualTo(door(results, "Main").guid());
    }

    /** RiMEA 11. Two jammed 1 m doors pass 1000 people in 480 s, and one in 960 s. */
    @Test
    void withBalancedExitsSomeTurnToTheFartherOne() {
        var building = new TestBuilding("Hall");
        Room hall = building.storey("Ground", 0).room("1", "Hall", 0, 0, 30, 20).occupants(1000);
        hall.door("Near", 24, 20, 1.1);
        hall.door("Far", 29, 20, 1.1);
        assertThat(door(withoutFire(building, ""), "Far").people()).isLessThan(150);
        Results results = withoutFire(building, "evacuation: {exitChoice: balanced}");
        assertThat(door(results, "Far").people()).isBetween(450, 500);
        assertThat(results.evacuation().movementTime()).isCloseTo(480, withinPercentage(4));
    }

    /** RiMEA 14. The way over the bridge is the shorter in both cases, but its climb takes as long as 4 m more on the level. */
    @ParameterizedTest
    @CsvSource({"20, Level", "26, Bridge"})
    void routesAreChosenByTime(double levelM, String expected) {
        var building = new TestBuilding("Bridge");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Office", 0, 0, 2, 2).occupants(1);
        ground.room("2", "Corridor", -levelM, 0, 0, 2).opening(0, 1, 1.6).door("Level", -levelM, 1, 1.2);
        ground.room("3", "Stair", 2, 0, 9, 2).opening(2, 1, 1.6);
        ground.room("4", "Stair", 9, 0, 17, 2).door("Bridge", 17, 1, 1.2);
        ground.straightStair("Up", 3, 1, 0, 1.2);
        ground.straightStair("Down", 15, 1, 180, 1.2);
        building.storey("Upper", 3).room("5", "Corridor", 2, 0, 17, 2);
        Results results = withoutFire(building, "");
        assertThat(space(withoutFire(building, "doors: [{match: Level, closed: true}]"), "1")
                        .travelDistance())
                .isBetween(16.0, 21.0);
        assertThat(door(results, expected).people()).isEqualTo(1);
    }

    /** RiMEA 6 and 15, IMO 6, NIST 2.3. */
    @Test
    void aCornerLiesBetweenAShortAndALongStraight() {
        var corner = new TestBuilding("Corner");
        Storey ground = corner.storey("Ground", 0);
        ground.room("1", "Hall", -20, 0, 0, 20).occupants(500);
        ground.polygonRoom("2", "Corridor", 0, 0, 34, 0, 34, 34, 14, 34, 14, 20, 0, 20)
                .door("Exit", 24, 34, 19);
        ground.noWall(0, 0, 0, 20);
        assertThat(movementS(corner, "")).isStrictlyBetween(straightS(24), straightS(55.4));
    }

    /** NIST 4.1. */
    @ParameterizedTest
    @ValueSource(strings = {"individual", "analytical", "stochastic"})
    void peopleTurnFromAnExitThatCloses(String model) {
        var building = new TestBuilding("Room");
        Room room =
                building.storey("Ground", 0).room("1", "Office", 0, 0, 10, 15).occupants(20);
        room.door("First", 1, 15, 1.1);
        room.door("Second", 9, 15, 1.1);
        Results results = withoutFire(
                building, "evacuation: {startTime: 0, model: " + model + "}\ndoors: [{match: First, blockedAt: 1}]");
        assertThat(door(results, "Second").people()).isGreaterThanOrEqualTo(19);
        assertThat(results.evacuation().evacuated()).isEqualTo(20);
    }

    private static double straightS(double lengthM) {
        var building = new TestBuilding("Straight");
        Storey ground = building.storey("Ground", 0);
        ground.room("1", "Hall", -20, 0, 0, 20).occupants(500);
        ground.room("2", "Corridor", 0, 0, lengthM, 20).door("Exit", lengthM, 10, 19);
        ground.noWall(0, 0, 0, 20);
        return movementS(building, "");
    }

    private static double movementS(TestBuilding building, String settings) {
        return withoutFire(building, settings).evacuation().movementTime();
    }
}
