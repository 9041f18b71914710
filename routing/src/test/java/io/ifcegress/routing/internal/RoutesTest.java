package io.ifcegress.routing.internal;

import static io.ifcegress.geometry.internal.model.SpaceUse.CORRIDOR;
import static io.ifcegress.geometry.internal.model.SpaceUse.OFFICE;
import static io.ifcegress.routing.internal.Sketch.OUTSIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.geometry.internal.model.Side;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.graph.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class RoutesTest {
    private final Sketch sketch = new Sketch();

    @Test
    void theFarthestPointOfARoomIsItsFarCorner() {
        sketch.door(sketch.room(OFFICE, 1, 0, 0, 8, 6), OUTSIDE, 0, 0, 1);
        assertThat(sketch.plan().travelDistanceM(0)).isCloseTo(10, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0", "17", "90", "233"})
    void aRouteBendsRoundACornerHoweverThePlanIsTurned(double degrees) throws ParseException {
        var turn = AffineTransformation.rotationInstance(Math.toRadians(degrees));
        var floor =
                (Polygon) turn.transform(new WKTReader().read("POLYGON((0 0, 12 0, 12 12, 10 12, 10 2, 0 2, 0 0))"));
        Coordinate door = turn.transform(new Coordinate(0, 1), new Coordinate());
        sketch.door(sketch.room(CORRIDOR, 20, floor), OUTSIDE, door.x, door.y, 1);

        // From (12, 12) by (10, 2) to (0, 1).
        assertThat(sketch.plan().travelDistanceM(0)).isCloseTo(Math.hypot(2, 10) + Math.hypot(10, 1), within(0.01));
        assertThat(RouteLines.of(sketch.plan()))
                .isNotEmpty()
                .allMatch(line -> floor.buffer(0.001)
                        .covers(floor.getFactory()
                                .createLineString(line.points().toArray(Coordinate[]::new))));
    }

    @Test
    void aRouteGoesRoundAnObstacle() {
        int room = sketch.room(OFFICE, 1, "POLYGON((0 0, 10 0, 10 10, 0 10, 0 0), (4 1, 6 1, 6 9, 4 9, 4 1))");
        sketch.door(room, OUTSIDE, 0, 5, 1);
        // From (10, 5) by (6, 9) and (4, 9) to (0, 5).
        assertThat(sketch.plan().travelDistanceM(room)).isCloseTo(2 * Math.hypot(4, 4) + 2, within(0.01));
    }

    @Test
    void peopleTakeTheNearestExitAndTheOtherWhenItIsBlocked() {
        int hall = sketch.room(OFFICE, 100, 0, 0, 20, 6);
        int west = sketch.door(hall, OUTSIDE, 0, 3, 1);
        int east = sketch.door(hall, OUTSIDE, 20, 3, 1);
        EvacuationPlan plan = sketch.plan();
        assertThat(List.of(plan.peopleThrough(west), plan.peopleThrough(east))).containsExactly(50, 50);
        assertThat(plan.travelDistanceM(hall)).isCloseTo(Math.hypot(10, 3), within(0.01));

        EvacuationPlan blocked = plan.rerouted(new Routes.Limits(west, hall, true));
        assertThat(blocked.peopleThrough(east)).isEqualTo(100);
        assertThat(blocked.travelDistanceM(hall)).isCloseTo(Math.hypot(20, 3), within(0.01));
    }

    @Test
    void anOpenEdgeIsCrossedWhereItIsNearest() {
        int back = sketch.room(OFFICE, 1, 0, 0, 2, 12);
        int front = sketch.room(OFFICE, 0, 2, 0, 4, 12);
        sketch.passage(back, front, 2, 0, 2, 12);
        int store = sketch.room(OFFICE, 1, -0.1, 0.95, 0, 1.05);
        sketch.door(store, back, 0, 1, 1);
        sketch.door(front, OUTSIDE, 4, 1, 1);
        // 4.1 m straight across; by the edge's middle it would be 10.9 m.
        assertThat(sketch.plan().travelDistanceM(store)).isCloseTo(4.1, within(0.1));
    }

    @Test
    void peopleInACorridorDoNotCutThroughARoom() {
        int corridor = sketch.room(CORRIDOR, 10, 0, 0, 30, 2);
        int office = sketch.room(OFFICE, 0, 0, 2, 4, 5);
        sketch.door(office, corridor, 2, 2, 1);
        sketch.door(office, OUTSIDE, 2, 5, 1);
        int end = sketch.door(corridor, OUTSIDE, 30, 1, 1);
        assertThat(sketch.plan().peopleThrough(end)).isEqualTo(10);
    }

    @Test
    void peopleDoNotLeaveThroughAStore() {
        int hall = sketch.room(OFFICE, 10, 0, 0, 30, 10);
        int store = sketch.room(SpaceUse.STORAGE, 0, -2, 0, 0, 10);
        sketch.door(store, hall, 0, 5, 1);
        sketch.door(store, OUTSIDE, -2, 5, 1);
        int main = sketch.door(hall, OUTSIDE, 30, 5, 1);
        assertThat(sketch.plan().peopleThrough(main)).isEqualTo(10);
    }

    @Test
    void peopleWithNoWayOutAreStranded() {
        sketch.door(sketch.room(OFFICE, 3, 0, 0, 4, 4), OUTSIDE, 0, 2, 1);
        int shut = sketch.room(OFFICE, 5, 4, 0, 8, 4);
        sketch.door(shut, Side.NOWHERE, 8, 2, 1);
        Evacuation evacuation = sketch.evacuate();
        assertThat(List.of(evacuation.plan().people(), evacuation.plan().stranded()))
                .containsExactly(8, 5);
        assertThat(evacuation.plan().travelDistanceM(shut)).isNull();
        assertThat(evacuation.lastOutS(shut)).isNull();
    }

    /** A floor 10 m long, then 10 m along the slope, then 10 m more: 12 s on the level, at 100 m/min. */
    @ParameterizedTest
    @CsvSource({"8, 6, false, false, 18", "8, 6, false, true, 22", "9.95, 1, true, true, 18", "9.8, 2, true, true, 22"})
    void stairsAndRampsAreWalkedAlongTheSlope(double runM, double riseM, boolean ramp, boolean up, double expectedS) {
        int low = sketch.room(CORRIDOR, up ? 1 : 0, -10, -0.05, 0, 0.05);
        int high = sketch.room(CORRIDOR, up ? 0 : 1, runM, -0.05, runM + 10, 0.05);
        sketch.stair(low, high, 0, 0, runM, riseM, 1.2, ramp);
        sketch.door(up ? high : low, OUTSIDE, up ? runM + 10 : -10, 0, 1);
        assertThat(sketch.evacuate().lastOutS()).isCloseTo(expectedS, within(0.02));
    }

    @Test
    void aStairMayEndOutsideAndOneWithinASpaceIsPassedOver() {
        int room = sketch.room(OFFICE, 4, 4, -3, 8, 3);
        sketch.stair(room, room, 5, 0, 1, 0.5, 1, false);
        sketch.stair(OUTSIDE, room, 0, 0, 4, 3, 1, false);
        assertThat(sketch.plan().travelDistanceM(room)).isCloseTo(5 + 5, within(0.01));
        assertThat(sketch.plan().peopleThrough(1)).isEqualTo(4);
    }

    /** RiMEA 9. A jammed 1 m door passes 6.25 m²/min, or 1.042 people a second, so 250 take 240 s. */
    @ParameterizedTest
    @CsvSource({"2, 240", "1, 480"})
    void aThousandPeopleLeaveAHallAtTheJammedRate(int wallsWithDoors, double expectedS) {
        int hall = sketch.room(OFFICE, 1000, 0, 0, 30, 20);
        for (int wall = 0; wall < wallsWithDoors; wall++) {
            sketch.door(hall, OUTSIDE, 4, 20 * wall, 1);
            sketch.door(hall, OUTSIDE, 26, 20 * wall, 1);
        }
        assertThat(sketch.evacuate().lastOutS()).isCloseTo(expectedS, withinPercentage(4));
    }

    @Test
    void nobodyIsLostInRandomBuildings() {
        var random = new Random(382);
        for (int trial = 0; trial < 40; trial++) {
            var grid = new Sketch();
            List<Integer> exits = new ArrayList<>();
            for (int i = 0; i < 16; i++) {
                int x = 5 * (i % 4);
                int y = 5 * (i / 4);
                grid.room(
                        random.nextBoolean() ? OFFICE : CORRIDOR,
                        random.nextInt(3) * random.nextInt(80),
                        x,
                        y,
                        x + 5,
                        y + 5);
                if (x > 0 && random.nextInt(4) > 0) {
                    grid.door(i, i - 1, x, y + 1 + 3 * random.nextDouble(), 1.5 * random.nextDouble());
                }
                if (y > 0 && random.nextBoolean()) {
                    grid.passage(i, i - 4, x + 4 * random.nextDouble(), y, x + 5, y);
                }
                if (x == 0 && random.nextBoolean()) {
                    exits.add(grid.door(i, OUTSIDE, 0, y + 2, 0.5 + random.nextDouble()));
                }
            }
            Evacuation evacuation = grid.evacuate();
            EvacuationPlan plan = evacuation.plan();
            assertThat(exits.stream().mapToInt(plan::peopleThrough).sum() + plan.stranded())
                    .isEqualTo(plan.people());
            for (int exit : exits) {
                double peakPerS = 19.6 * plan.routes().graph().ways().clearWidthM(exit) / 60 / 0.1;
                assertThat(evacuation.lastOutS()).isGreaterThanOrEqualTo((plan.peopleThrough(exit) - 1) / peakPerS);
            }
            for (int space = 0; space < 16; space++) {
                assertThat(plan.hasWayOut(space))
                        .isEqualTo(grid.building().reachableSpaces().get(space));
            }
        }
    }
}
