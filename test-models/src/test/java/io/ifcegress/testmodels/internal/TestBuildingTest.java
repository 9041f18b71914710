package io.ifcegress.testmodels.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TestBuildingTest {
    private final TestBuilding building = new TestBuilding("Test");
    private final Storey ground = building.storey("Ground", 0);

    @Test
    void theCommittedSamplesAreWhatTheBuilderWrites() {
        assertThat(Path.of("school.ifc")).hasBinaryContent(School.passing().bytes());
        assertThat(Path.of("school-narrow-doors.ifc"))
                .hasBinaryContent(School.withNarrowDoors().bytes());
    }

    @ParameterizedTest
    @EnumSource
    void everyReferenceIsDefinedAndEveryGlobalIdIsUnique(Schema schema) {
        String ifc = School.passing().schema(schema).text();

        assertThat(all("(?m)^(#\\d+)=", ifc)).containsAll(all("[(,](#\\d+)", ifc));
        assertThat(all("\\('([0-3][\\w$]{21})',", ifc)).hasSizeGreaterThan(500).doesNotHaveDuplicates();
    }

    @Test
    void aSpaceReachesToTheFacesOfItsWallsAndToAnOpenEdge() {
        Room room = ground.room("1", "Office", 0, 0, 6, 4);
        ground.room("2", "Lobby", 6, 0, 9, 4);
        ground.noWall(6, 0, 6, 4);

        var layout = new Layout(ground, 0.2);

        assertThat(layout.inside(room).corners())
                .map(at -> Point.snapped(at.x(), at.y()))
                .isEqualTo(Ring.rectangle(0.1, 0.1, 6, 3.9).corners());
        assertThat(layout.walls()).map(wall -> wall.line().length()).containsExactlyInAnyOrder(9.0, 9.0, 4.0, 4.0);
    }

    @Test
    void rawRecordsAreNumberedAfreshAndTheirRootIsTheShape() {
        ground.element("IfcColumn", "C").shape("CSG", "#1=IFCSPHERE(#2,1.);", "#2=IFCAXIS2PLACEMENT3D(#99999,$,$);");

        String ifc = building.text();

        assertThat(all("(#\\d+)=IFCSPHERE", ifc)).hasSize(1).isEqualTo(all("'CSG',\\((#\\d+)\\)", ifc));
        assertThat(ifc).contains("IFCAXIS2PLACEMENT3D(#99999,$,$);");
    }

    @Test
    void namesAreEscaped() {
        ground.room("1", "Зал 'A'", 0, 0, 6, 4);

        assertThat(building.text()).contains("'\\X2\\04170430043B\\X0\\ ''A'''");
    }

    @Test
    void aDoorOffTheWallIsRefused() {
        Room room = ground.room("1", "Office", 0, 0, 6, 4);

        assertThatIllegalArgumentException().isThrownBy(() -> room.door("D", 3, 2, 0.9));
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
