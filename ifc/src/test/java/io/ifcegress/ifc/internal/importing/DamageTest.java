package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.testmodels.internal.Element;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A damaged element is a finding on that element, and the rest of the building is read. */
class DamageTest {
    private final TestBuilding building = new TestBuilding("Damage");
    private final Storey ground = building.storey("Ground", 0);
    private final Room office = ground.room("1", "Office", 0, 0, 6, 4);

    DamageTest() {
        office.door("Exit", 6, 2, 0.9);
    }

    private static void assertReported(Imported imported, String guid, Severity severity, String cause) {
        Finding finding = imported.finding("shape-unreadable");
        assertThat(finding.guids()).containsExactly(guid);
        assertThat(finding.severity()).isEqualTo(severity);
        assertThat(finding.message().inEnglish()).contains(cause);
        assertThat(imported.exits()).containsExactly("Exit");
    }

    @ParameterizedTest
    @CsvSource({
        "IfcSpace,ERROR",
        "IfcWall,ERROR",
        "IfcCurtainWall,ERROR",
        "IfcColumn,WARNING",
        "IfcSlab,WARNING",
        "IfcStair,WARNING",
        "IfcRamp,WARNING",
        "IfcDoor,WARNING"
    })
    void anUnknownKindOfShape(String type, Severity severity) {
        Element element = ground.element(type, "X").shape("Any", "#1=IFCSECTIONEDSURFACE($,$,$);");

        assertReported(
                Imported.of(building),
                element.guid(),
                severity,
                "IFCSECTIONEDSURFACE is a kind of shape that is not read");
    }

    @Test
    void aDanglingReference() {
        Element element = ground.element("IfcColumn", "X").shape("Brep", "#1=IFCFACETEDBREP(#999999);");

        assertReported(Imported.of(building), element.guid(), Severity.WARNING, "#999999, which is not in the file");
    }

    @Test
    void aShapeWithinItself() {
        Element element = ground.element("IfcColumn", "X")
                .shape("CSG", "#1=IFCCSGSOLID(#2); #2=IFCBOOLEANRESULT(.UNION.,#2,#2);");

        assertReported(Imported.of(building), element.guid(), Severity.WARNING, "within itself");
    }

    @Test
    void aShapeThatDoublesSixtyTimes() {
        String doubling = IntStream.rangeClosed(1, 60)
                .mapToObj(i -> "#%d=IFCBOOLEANRESULT(.DIFFERENCE.,#%d,#%2$d);".formatted(i, i + 1))
                .collect(Collectors.joining());
        Element element = ground.element("IfcColumn", "X")
                .shape("CSG", doubling, "#61=IFCBOUNDINGBOX(#62,1.,1.,1.); #62=IFCCARTESIANPOINT((0.,0.,0.));");

        assertReported(Imported.of(building), element.guid(), Severity.WARNING, "limit of 3000000 corners");
    }

    @Test
    void aCycleOfPlacements() {
        Element element = ground.element("IfcSpace", "X").box(10, 0, 0, 14, 4, 3);
        String text = building.text()
                .replaceAll("(IFCSPACE\\('\\Q" + element.guid() + "\\E',[^,]*,'X',[^,]*,[^,]*,)#\\d+", "$1#9001")
                .replace("DATA;", "DATA;#9001=IFCLOCALPLACEMENT(#9002,$);#9002=IFCLOCALPLACEMENT(#9001,$);");

        assertReported(Imported.of(text), element.guid(), Severity.ERROR, "within itself");
    }

    @Test
    void aMissingProperty() {
        office.occupants(40);
        Imported imported =
                Imported.of(building.text().replaceAll("#\\d+=IFCPROPERTYSINGLEVALUE\\('OccupancyNumber'.*", ""));

        assertThat(imported.finding("record-damaged").guids()).containsExactly(office.guid());
    }

    @Test
    void missingUnitsAreAssumedAndDamagedOnesRefused() {
        String text = building.text();

        assertThat(Imported.of(text.replace(".LENGTHUNIT.", ".TIMEUNIT.")).codes())
                .containsExactly("units-assumed");
        assertThatThrownBy(() -> Imported.of(text.replace(".LENGTHUNIT.,$", ".LENGTHUNIT.,.MILI.")))
                .hasMessageContaining("units cannot be read");
    }
}
