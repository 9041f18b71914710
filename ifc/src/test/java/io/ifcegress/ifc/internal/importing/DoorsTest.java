package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.testmodels.internal.Element;
import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Schema;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class DoorsTest {
    private final TestBuilding building = new TestBuilding("Doors");
    private final Storey ground = building.storey("Ground", 0);
    private final Room office = ground.room("1", "Office", 0, 0, 6, 4);

    DoorsTest() {
        ground.room("2", "Corridor", 6, 0, 8, 12).door("Exit", 7, 12, 1.2);
    }

    private Door inner() {
        Imported imported = Imported.of(building);
        assertThat(imported.sides("D")).containsExactlyInAnyOrder("1", "2");
        assertThat(imported.exits()).containsExactly("Exit");
        return imported.door("D");
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void isFoundWithOrWithoutItsOpeningAndBody(boolean opening, boolean body) {
        var door = office.door("D", 6, 2, 0.9);
        door = opening ? door : door.withoutOpening();
        door = body ? door : door.withoutBody();
        building.rotated(33);

        assertThat(inner().guid()).isEqualTo(door.guid());
        assertThat(inner().widthM()).isEqualTo(0.9);
        assertThat(inner().clearWidthM(0.1)).isCloseTo(0.8, within(1e-9));
    }

    @Test
    void withNoDeclaredSizeIsMeasured() {
        office.door("D", 6, 2, 0.9).declaredSize(null, null);

        assertThat(inner().widthM()).isEqualTo(0.9);
        assertThat(inner().size().heightM()).isEqualTo(2.1);
    }

    @ParameterizedTest
    @CsvSource({"2.1,0.9", "1.6,2.1", "900,2100", "0.0009,0.0021"})
    void aWrongDeclaredSizeGivesWayToTheOpening(double widthM, double heightM) {
        office.door("D", 6, 2, 0.9).declaredSize(widthM, heightM);

        assertThat(inner().widthM()).isEqualTo(0.9);
        assertThat(inner().size().heightM()).isCloseTo(2.1, within(0.1001));
        assertThat(Imported.of(building).codes()).containsOnly("door-size");
    }

    @Test
    void theClearWidthComesFromTheOpeningWhereThatIsNarrower() {
        office.door("D", 6, 2, 0.8).declaredSize(0.95, 2.1);

        assertThat(inner().widthM()).isEqualTo(0.95);
        assertThat(inner().clearWidthM(0.1)).isCloseTo(0.7, within(1e-9));
    }

    @Test
    void aGateWiderThanItIsHighIsNotSwapped() {
        office.door("D", 6, 2, 3);

        assertThat(inner().widthM()).isEqualTo(3);
    }

    @Test
    void aLeafDrawnOpenDoesNotMoveTheDoor() {
        ground.element("IfcDoorStandardCase", "D")
                .box(5.9, 1.5, 0, 6.1, 2.4, 2.1)
                .box(5, 1.5, 0, 5.9, 1.54, 2.1);

        assertThat(inner().widthM()).isEqualTo(0.9);
        assertThat(inner().threshold().midPoint().distance(new Coordinate(6, 1.95)))
                .isLessThan(0.02);
    }

    @Test
    void anOpeningDeeperThanItIsWideKeepsItsDirection() {
        Element opening = ground.element("IfcOpeningElement", "O").box(5, 1.5, 0, 7, 2.4, 2.1);
        ground.element("IfcDoor", "D").fills(opening);

        assertThat(inner().widthM()).isEqualTo(0.9);
    }

    @Test
    void inACurtainWallIsAnExitAndTheGlassIsNot() {
        office.door("D", 6, 2, 0.9);
        ground.noWall(0, 0, 6, 0);
        Element curtain = ground.element("IfcCurtainWall", "Front");
        ground.element("IfcPlate", "Left").box(0, -0.02, 0, 2, 0, 3).partOf(curtain);
        ground.element("IfcMember", "Mullion").box(2, -0.05, 0, 2.05, 0.05, 3).partOf(curtain);
        ground.element("IfcDoor", "Glass")
                .box(2.05, -0.03, 0, 3.85, 0.01, 2.2)
                .partOf(curtain)
                .property("Pset_DoorCommon", "IsExternal", false);
        ground.element("IfcPlate", "Right").box(3.85, -0.02, 0, 6, 0, 3).partOf(curtain);
        Imported imported = Imported.of(building);

        assertThat(imported.exits()).containsExactlyInAnyOrder("Exit", "Glass");
        assertThat(imported.door("Glass").widthM()).isEqualTo(1.8);
        assertThat(imported.passages()).isEmpty();
    }

    @Test
    void aCubicleDoorHasOneSpaceOnBothSides() {
        office.door("D", 6, 2, 0.9);
        ground.element("IfcWall", "Partition").box(1.5, 0.1, 0, 1.53, 3.9, 2);
        ground.element("IfcDoor", "Cubicle").box(1.5, 1, 0.3, 1.53, 1.7, 2);
        Imported imported = Imported.of(building);

        assertThat(imported.sides("Cubicle")).containsExactly("1", "1");
        assertThat(imported.derived()).isEmpty();
    }

    @Test
    void twoDoorsInOneDoorwayCountOnce() {
        office.door("D", 6, 2, 1.0);
        ground.element("IfcDoor", "Leaf").box(5.98, 1.55, 0, 6.02, 2.45, 2.05);
        Imported imported = Imported.of(building);

        assertThat(imported.door("D").closed()).isTrue();
        assertThat(imported.door("Leaf").closed()).isFalse();
        assertThat(imported.codes()).containsExactly("door-duplicate");
    }

    @Test
    void withNoShapeOrSizeIsListedAndReported() {
        Element door = ground.element("IfcDoor", "Lost");
        Imported imported = Imported.of(building);

        assertThat(imported.sides("Lost")).containsOnly("nowhere");
        assertThat(imported.finding("door-unplaced").guids()).containsExactly(door.guid());
    }

    @ParameterizedTest
    @CsvSource({
        "ClearWidth,820,0.82",
        "Lichte Breite,790,0.79",
        "Ширина в свету,850,0.85",
        "ClearWidth,1500,",
        "ClearWidth,0.82,"
    })
    void takesAPlausibleClearWidthFromTheModel(String name, String millimetres, Double clearM) {
        building.unit(LengthUnit.MILLIMETRE);
        office.door("D", 6, 2, 0.9).rawProperty("Dimensions", name, "IFCLENGTHMEASURE(" + millimetres + ")");

        assertThat(inner().size().clearWidthM()).isEqualTo(clearM);
    }

    @ParameterizedTest
    @CsvSource({
        "SINGLE_SWING_RIGHT,HINGED,1",
        "DOUBLE_DOOR_SINGLE_SWING,HINGED,2",
        "SLIDING_TO_LEFT,SLIDING,1",
        "DOUBLE_DOOR_FOLDING,FOLDING,2",
        "REVOLVING,REVOLVING,1",
        "ROLLINGUP,LIFTING,1",
        "NOTDEFINED,UNKNOWN,0"
    })
    void readsItsOperationInEverySchema(String operation, Door.Kind kind, int leaves) {
        office.door("D", 6, 2, 0.9).operation(operation).property("Pset_DoorCommon", "SelfClosing", true);
        for (Schema schema : Schema.values()) {
            building.schema(schema);

            assertThat(inner().operation())
                    .extracting("kind", "leaves", "selfClosing")
                    .containsExactly(kind, leaves, true);
        }
    }

    @Test
    void itsNameCanTellThatItSlides() {
        office.door("Schiebetür", 6, 2, 0.9);

        assertThat(Imported.of(building).door("Schiebetür").operation().kind()).isEqualTo(Door.Kind.SLIDING);
    }

    @Test
    void swingsTheWayItIsDrawn() {
        office.door("Outwards", 0, 1, 0.9);
        office.door("Inwards", 0, 3, 0.9).opensInwards();
        Imported imported = Imported.of(building.rotated(200));

        assertThat(imported.sides("Outwards")).containsExactly("1", "outside");
        assertThat(imported.door("Outwards").operation().swing()).isEqualTo(Door.Swing.INTO_TO);
        assertThat(imported.door("Inwards").operation().swing()).isEqualTo(Door.Swing.INTO_FROM);
    }
}
