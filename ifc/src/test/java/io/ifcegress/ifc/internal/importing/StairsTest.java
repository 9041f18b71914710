package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.testmodels.internal.Element;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class StairsTest {
    /** One step of the builder's stairs along the slope: 0.15 m up and 0.3 m on. */
    private static final double PITCH_M = Math.hypot(0.15, 0.3);

    private final TestBuilding building = new TestBuilding("Stairs");
    private final Storey ground = building.storey("Ground", 0);
    private final Storey upper = building.storey("Upper", 3);
    private final Room hall = ground.room("1", "Lobby", 0, 0, 40, 10);
    private final Room above = upper.room("2", "Office", 0, 0, 40, 10);

    StairsTest() {
        hall.door("Exit", 0, 8, 1.2);
    }

    private Stair joining() {
        Imported imported = Imported.of(building);
        Stair stair = imported.onlyStair();
        assertThat(List.of(imported.name(stair.from()), imported.name(stair.to())))
                .containsExactly("1", "2");
        assertThat(List.of(stair.fromZ(), stair.toZ())).containsExactly(0.0, 3.0);
        assertThat(imported.cutOff()).isEmpty();
        return stair;
    }

    /** Treads 0.04 m thick between two radii, each turning further about (10, 5). */
    private static void wind(
            Element stair,
            double innerM,
            double outerM,
            double fromDegrees,
            double stepDegrees,
            int count,
            double firstZ,
            double riserM) {
        for (int i = 0; i < count; i++) {
            double a = Math.toRadians(fromDegrees + i * stepDegrees);
            double b = Math.toRadians(fromDegrees + (i + 1) * stepDegrees);
            double z = firstZ + i * riserM;
            stair.prism(
                    z - 0.04,
                    z,
                    10 + innerM * Math.cos(a),
                    5 + innerM * Math.sin(a),
                    10 + outerM * Math.cos(a),
                    5 + outerM * Math.sin(a),
                    10 + outerM * Math.cos(b),
                    5 + outerM * Math.sin(b),
                    10 + innerM * Math.cos(b),
                    5 + innerM * Math.sin(b));
        }
    }

    @Test
    void straight() {
        ground.straightStair("S", 4, 5, 0, 1.2);
        building.rotated(71);

        assertThat(joining().widthM()).isCloseTo(1.2, within(0.001));
        assertThat(joining().lengthM()).isCloseTo(20 * PITCH_M, within(0.01));
    }

    /** Over the landing: from 0.3 m to 0.6 m in, 1.4 m across, and 0.6 m out. */
    @ParameterizedTest
    @CsvSource({"false,false", "true,false", "true,true", "false,true"})
    void uShapedInPartsOrAsOneBodyWithItsHandrail(boolean oneBody, boolean handrail) {
        var drawn = ground.uStair("S", 4, 3, 0, 1.2);
        drawn = oneBody ? drawn.asOneBody() : drawn;
        drawn = handrail ? drawn.withHandrail() : drawn;
        Stair stair = joining();

        assertThat(stair.guid()).isEqualTo(drawn.guid());
        assertThat(stair.parts()).extracting(Stair.Part::landing).containsExactly(false, true, false);
        assertThat(stair.widthM()).isCloseTo(1.2, within(0.001));
        assertThat(stair.lengthM()).isCloseTo(20 * PITCH_M + 2.3, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void lShapedWithOrWithoutItsLanding(boolean landing) {
        Element stair = ground.element("IfcStair", "L");
        for (int i = 0; i < 9; i++) {
            stair.box(4 + 0.3 * i, 2, 0, 4.3 + 0.3 * i, 3, 0.15 * (i + 1));
            stair.box(6.7, 3 + 0.3 * i, 1.5, 7.7, 3.3 + 0.3 * i, 1.65 + 0.15 * i);
        }
        if (landing) {
            stair.box(6.7, 2, 1.3, 7.7, 3, 1.5);

            assertThat(joining().lengthM()).isCloseTo(20 * PITCH_M + 0.2 + 0.5, within(0.02));
        }
        assertThat(Imported.of(building).cutOff()).isEmpty();
    }

    /** 15 risers of 0.2 m. The middles of the risers lie 0.6 m from the pole and 24° apart. */
    @Test
    void spiral() {
        wind(ground.element("IfcStair", "Spiral"), 0.1, 1.1, 0, 24, 14, 0.2, 0.2);

        assertThat(joining().widthM()).isCloseTo(1.0, within(0.01));
        assertThat(joining().lengthM())
                .isCloseTo(15 * Math.hypot(0.2, 1.2 * Math.sin(Math.toRadians(12))), within(0.03));
    }

    @Test
    void withWindersAtTheTurn() {
        Element stair = ground.element("IfcStair", "Winder");
        for (int i = 0; i < 6; i++) {
            stair.box(10.05, 3.5 + 0.25 * i, 0, 10.95, 3.75 + 0.25 * i, 0.1875 * (i + 1));
            stair.box(9.75 - 0.25 * i, 5.05, 1.7, 10 - 0.25 * i, 5.95, 0.1875 * (i + 10));
        }
        wind(stair, 0.05, 0.95, 0, 30, 3, 0.1875 * 7, 0.1875);

        assertThat(joining().widthM()).isCloseTo(0.9, within(0.01));
        assertThat(joining().parts()).hasSize(1);
    }

    @Test
    void ramp() {
        ground.ramp("R", 2, 5, 0, 1.5, 36);

        assertThat(joining().ramp()).isTrue();
        assertThat(joining().widthM()).isCloseTo(1.5, within(0.001));
        assertThat(joining().lengthM()).isCloseTo(Math.hypot(36, 3), within(0.01));
    }

    @Test
    void flightsWithNoStairMeetOnASlab() {
        Element lower = ground.element("IfcStairFlight", "Lower");
        Element higher = ground.element("IfcStairFlight", "Higher");
        for (int i = 0; i < 9; i++) {
            lower.box(4 + 0.3 * i, 2, 0, 4.3 + 0.3 * i, 3, 0.15 * (i + 1));
            higher.box(6.4 - 0.3 * i, 3.2, 1.5, 6.7 - 0.3 * i, 4.2, 1.65 + 0.15 * i);
        }
        ground.element("IfcSlab", "Landing").box(6.7, 2, 1.3, 7.9, 4.2, 1.5);
        Imported imported = Imported.of(building);

        assertThat(imported.cutOff()).isEmpty();
        assertThat(imported.derived()).singleElement().satisfies(landing -> {
            assertThat(landing.use()).isEqualTo(SpaceUse.STAIR);
            assertThat(landing.areaM2()).isCloseTo(1.2 * 2.2, within(0.1));
        });
    }

    @Test
    void inNoSpace() {
        ground.uStair("S", 4, 3, 0, 1.2);
        hall.withoutSpace();
        above.withoutSpace();
        Imported imported = Imported.of(building);

        assertThat(imported.derived()).hasSize(2);
        assertThat(imported.cutOff()).isEmpty();
    }

    @Test
    void inAHallIsWalkedRound() {
        ground.straightStair("S", 4, 5, 0, 1.2);
        Imported imported = Imported.of(building);

        assertThat(Areas.holds(imported.space("1").walkable(), new Coordinate(6, 5)))
                .isFalse();
        assertThat(Areas.holds(imported.space("2").walkable(), new Coordinate(6, 5)))
                .isFalse();
    }

    @Test
    void sharingAGlobalIdAreBothKeptAndACopyIsNot() {
        String guid = ground.straightStair("A", 4, 2, 0, 1.2).guid();
        ground.straightStair("B", 20, 2, 0, 1.2).withGuid(guid);
        ground.straightStair("Copy", 20, 2, 0, 1.2).between(0, 3);

        assertThat(Imported.of(building).building().stairs())
                .extracting(Stair::name)
                .containsExactly("A", "B");
    }

    @Test
    void sketchedWithHugeStepsIsUsedWithAWarning() {
        ground.straightStair("S", 4, 5, 0, 1.2).steps(0.38, 0.25);

        assertThat(joining().widthM()).isCloseTo(1.2, within(0.001));
        assertThat(Imported.of(building).codes()).containsExactly("stair-steep");
    }

    @Test
    void thatIsEmptyStopsShortOrMovesIsNoRoute() {
        ground.element("IfcStair", "Empty");
        ground.straightStair("Short", 4, 2, 0, 1.2).between(0, 1.5);
        ground.straightStair("Escalator 1", 20, 2, 0, 1.2);
        Imported imported = Imported.of(building);

        assertThat(imported.cutOff()).containsExactly("2");
        assertThat(imported.codes()).containsExactlyInAnyOrder("stair-unused", "stair-unused", "stair-dead-end");
    }

    @Test
    void aLiftIsNoRoute() {
        hall.door("Lift 0", 40, 5, 0.9);
        above.door("Lift 1", 40, 5, 0.9);
        ground.element("IfcSpace", "L").longName("Lift").box(40.1, 4, 0, 42, 6, 6);
        Imported imported = Imported.of(building);

        assertThat(imported.sides("Lift 1")).containsExactly("2", "L");
        assertThat(imported.exits()).containsExactly("Exit");
        assertThat(imported.cutOff()).containsExactly("2");
    }
}
