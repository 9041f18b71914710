package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.core.internal.findings.Severity;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What kind a door is, and how much of it opens. */
class DoorLeavesTest {
    private final TestBuilding building = new TestBuilding("Leaves").rotated(25);
    private final Storey ground = building.storey("Ground", 0);
    private final Room hall = ground.room("1", "Office", 0, 0, 10, 6);

    @ParameterizedTest
    @CsvSource({
        "Roller shutter,3,LIFTING", "Rolltor,3,LIFTING", "Ворота,3,GATE", "Garage door,2.5,GATE",
        "Garage door,0.9,HINGED", "Garden gate,1,HINGED", "Турникет,0.9,TURNSTILE", "Drehkreuz,0.9,TURNSTILE",
        "Roof hatch,0.9,HATCH", "Door with hatch,0.9,HINGED", "Karusselltür,2,REVOLVING", "Drehtür,0.9,HINGED"
    })
    void aNameTellsTheKind(String name, double widthM, Door.Kind kind) {
        hall.door(name, 5, 0, widthM);

        assertThat(Imported.of(building).door(name).operation().kind()).isEqualTo(kind);
    }

    @ParameterizedTest
    @CsvSource({"GATE,3,GATE", "GATE,1,HINGED", "TRAPDOOR,1,HATCH", "TURNSTILE,1,TURNSTILE", "BOOM_BARRIER,2,GATE"})
    void aPredefinedTypeTellsTheKind(String type, double widthM, Door.Kind kind) {
        building.schema(Schema.IFC4X3);
        hall.door("D", 5, 0, widthM).predefinedType(type);

        assertThat(door().operation().kind()).isEqualTo(kind);
    }

    @Test
    void anOperationInWordsTellsTheKind() {
        hall.door("D", 5, 0, 1.2).userDefinedOperation("Sectional");

        assertThat(door().operation().kind()).isEqualTo(Door.Kind.LIFTING);
    }

    @ParameterizedTest
    @EnumSource(Schema.class)
    void aPanelTellsTheKind(Schema schema) {
        building.schema(schema);
        hall.door("D", 5, 0, 1.2).panel("ROLLINGUP", 1);

        assertThat(door().operation().kind()).isEqualTo(Door.Kind.LIFTING);
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3,MILLIMETRE", "IFC4,METRE", "IFC4X3,FOOT"})
    void fixedPanelsAndLiningsAreNoClearWidth(Schema schema, LengthUnit unit) {
        building.schema(schema).unit(unit);
        hall.door("Fixed", 2, 0, 1.8).panel("SWINGING", 0.5).panel("FIXEDPANEL", 0.5);
        hall.door("Lined", 5, 0, 1.2).lining(0.15);
        hall.door("Both", 8, 0, 1.8).lining(0.15).panel("SWINGING", 0.6).panel("FIXEDPANEL", 0.4);
        hall.door("Usual", 2, 6, 1.8).lining(0.05).panel("SWINGING", 0.5).panel("SWINGING", 0.5);
        Imported imported = Imported.of(building);

        assertThat(imported.door("Fixed").clearWidthM(0.1)).isCloseTo((1.8 - 0.1) / 2, within(1e-3));
        assertThat(imported.door("Lined").clearWidthM(0.1)).isCloseTo(1.2 - 2 * 0.15, within(1e-3));
        assertThat(imported.door("Both").clearWidthM(0.1)).isCloseTo(0.6 * (1.8 - 2 * 0.15), within(1e-3));
        assertThat(imported.door("Usual").clearWidthM(0.1)).isCloseTo(1.8 - 0.1, within(1e-3));
    }

    @Test
    void aFixedPartOfUnknownWidthIsHalf() {
        hall.door("D", 5, 0, 1.8).operation("SWING_FIXED_LEFT");

        assertThat(door().clearWidthM(0.1)).isCloseTo(0.85, within(1e-3));
        assertThat(Imported.of(building).finding("door-leaf").severity()).isEqualTo(Severity.WARNING);
    }

    @Test
    void aStatedClearWidthCannotIncludeAFixedPanel() {
        hall.door("D", 5, 0, 1.8)
                .panel("SWINGING", 0.5)
                .panel("FIXEDPANEL", 0.5)
                .rawProperty("Sizes", "ClearWidth", "IFCLENGTHMEASURE(1.7)");

        assertThat(door().clearWidthM(0.1)).isLessThanOrEqualTo(0.9);
    }

    @Test
    void aDoorOfFixedPanelsIsClosed() {
        hall.door("D", 5, 0, 1).panel("FIXEDPANEL", 1);

        assertThat(door().closed()).isTrue();
        assertThat(door().exit()).isFalse();
    }

    @Test
    void aSingleLeafCannotBeAsWideAsAScreen() {
        hall.door("D", 5, 0, 2.92).operation("SINGLE_SWING_LEFT");

        assertThat(door().clearWidthM(0.1)).isEqualTo(1.2);
        assertThat(Imported.of(building).finding("door-leaf").severity()).isEqualTo(Severity.WARNING);
    }

    @ParameterizedTest
    @CsvSource({"$,0.005", ".SINGLE_SWING_LEFT.,0.005", ".SWING_FIXED_LEFT.,0.02", "$,0.02"})
    void theLeafIsFoundInAGlazedScreen(String operation, double halfSideM) {
        screen(operation)
                .box(3.05, -halfSideM, 0, 4.05, halfSideM, 2.1)
                .box(4.06, -0.02, 0, 4.86, 0.02, 2.1)
                .box(4.87, -halfSideM, 0, 5.87, halfSideM, 2.1);

        assertThat(door().clearWidthM(0.1)).isCloseTo(0.8, within(1e-3));
    }

    @Test
    void theLeafIsFoundInAScreenThatIsOneSolid() {
        ground.element("IfcDoor", "D").prism(0, 2.1, 3, 0, 5.92, 0, 5.92, 0.01, 3.8, 0.01, 3.8, 0.05, 3, 0.05);

        assertThat(door().clearWidthM(0.1)).isCloseTo(0.8, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"$", ".DOUBLE_DOOR_SINGLE_SWING."})
    void bothLeavesOfAPairCountAndTheirSideLightsDoNot(String operation) {
        screen(operation)
                .box(3.05, -0.02, 0, 3.65, 0.02, 2.1)
                .box(3.66, -0.02, 0, 4.46, 0.02, 2.1)
                .box(4.46, -0.02, 0, 5.26, 0.02, 2.1)
                .box(5.27, -0.02, 0, 5.87, 0.02, 2.1);

        assertThat(door().clearWidthM(0.1)).isCloseTo(1.6, within(1e-3));
    }

    private Element screen(String operation) {
        return ground.element("IfcDoor", "D")
                .attributes("$,2.1,2.92,.DOOR.," + operation + ",$")
                .box(3, -0.05, 0, 3.05, 0.05, 2.1)
                .box(5.87, -0.05, 0, 5.92, 0.05, 2.1);
    }

    private Door door() {
        return Imported.of(building).door("D");
    }
}
