package io.ifcegress.report.internal.ifc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FireRooms;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.report.internal.Checks;
import io.ifcegress.report.internal.Tools;
import io.ifcegress.testmodels.internal.Room;
import io.ifcegress.testmodels.internal.Samples;
import io.ifcegress.testmodels.internal.Schema;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarkUpTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void webIfcFindsOurFigures(Schema schema) throws IOException, InterruptedException {
        Path model = School.withNarrowDoors().schema(schema).writeTo(folder.resolve("school.ifc"));
        Results results = Checks.write(model, folder, Checks.CHEAP_FIRES);
        SpaceResult hall = results.spaces().stream()
                .filter(space -> space.name().equals("115"))
                .findFirst()
                .orElseThrow();
        DoorResult door = results.doors().stream()
                .filter(each -> each.name().equals("D203"))
                .findFirst()
                .orElseThrow();

        JsonNode found = Tools.JSON.readTree(Tools.run(folder, "web-ifc-properties.js", "marked-up.ifc"));

        assertThat(found.at("/" + results.stairs().get(0).guid() + "/Egress_Stair/Width")
                        .doubleValue())
                .isEqualTo(1500);
        // The routes of three storeys, and two narrow doors.
        assertThat(found.at("/types/IfcAnnotation").intValue()).isEqualTo(5);
        assertThat(found.at("/" + hall.guid() + "/Egress_Space/Q_B").doubleValue())
                .isPositive()
                .isEqualTo(hall.risk());
        assertThat(found.at("/" + hall.guid() + "/Pset_SpaceOccupancyRequirements/OccupancyNumber")
                        .intValue())
                .isEqualTo(120);
        assertThat(found.at("/" + door.guid() + "/Egress_Door/TooNarrow").booleanValue())
                .isTrue();
        // The school is in millimetres: 800 less the frame's 100.
        assertThat(found.at("/" + door.guid() + "/Egress_Door/ClearWidth").doubleValue())
                .isEqualTo(700);
    }

    @Test
    void everyOriginalByteStays() throws IOException {
        String original = Samples.office().text().replace("\n", "\r\n");
        int end = original.lastIndexOf("ENDSEC;");

        Checks.write(Files.writeString(folder.resolve("model.ifc"), original), folder);

        assertThat(folder.resolve("marked-up.ifc"))
                .content()
                .startsWith(original.substring(0, end))
                .endsWith(original.substring(end))
                .contains("'Egress_Space'", "'Egress_Door'", "'Egress_Building'");
    }

    @Test
    void markingUpAgainReplacesTheEarlierAnswer() throws IOException {
        Path model = Samples.office().writeTo(folder.resolve("model.ifc"));
        String wider = "doors.D1.clearWidth=1.5";
        Checks.write(model, folder.resolve("first"));
        Checks.write(folder.resolve("first/marked-up.ifc"), folder.resolve("again"), wider);
        Checks.write(model, folder.resolve("direct"), wider);

        assertThat(withoutNumbers("again")).isEqualTo(withoutNumbers("direct")).isNotEqualTo(withoutNumbers("first"));
    }

    @ParameterizedTest
    @EnumSource
    void derivedRoomsBecomeSpacesThatTheNextCheckPassesOver(Schema schema) throws IOException {
        Path model = School.withNarrowDoors()
                .withoutSpaces()
                .schema(schema)
                .rotated(20)
                .movedTo(5000, -7000, 0)
                .writeTo(folder.resolve("model.ifc"));
        Results first = Checks.write(model, folder.resolve("first"), Checks.CHEAP_FIRES);
        Path marked = folder.resolve("first/marked-up.ifc");
        Results again = Checks.write(marked, folder.resolve("again"), Checks.CHEAP_FIRES);

        assertThat(again.spaces()).isEqualTo(first.spaces());
        assertThat(again.findings()).isEqualTo(first.findings());
        assertThat(withoutNumbers("again")).isEqualTo(withoutNumbers("first"));

        // Without our tag they are the user's own spaces, and must lie where the rooms do.
        Path adopted = Files.writeString(
                folder.resolve("adopted.ifc"), Files.readString(marked).replace("Egress_MarkUp", "Room"));
        List<SpaceResult> spaces = Checks.write(
                        List.of(adopted), folder, Options.usual().withFires(FireRooms.NONE))
                .spaces();
        assertThat(first.spaces())
                .hasSizeGreaterThan(30)
                .allSatisfy(room -> assertThat(spaces)
                        .filteredOn(space -> space.guid().equals(room.guid()))
                        .singleElement()
                        .matches(space ->
                                !space.derived() && space.reachable() && Math.abs(space.area() - room.area()) < 0.1));
    }

    @Test
    void aSpaceOverTheLimitIsPaintedAndKeepsOneStyle() throws IOException {
        Path model = Samples.office().writeTo(folder.resolve("model.ifc"));
        Checks.write(model, folder, "spaces.Office.blockingTime=1");
        String ifc = Files.readString(folder.resolve("marked-up.ifc"));
        assertThat(ifc).contains("IFCCOLOURRGB($,0.878,0.365,0.333)").doesNotContain("Office: Q_B");

        Files.writeString(model, ifc.replace("Egress_", "Theirs_"));
        Checks.write(model, folder, "spaces.Office.blockingTime=1");
        assertThat(folder.resolve("marked-up.ifc")).content().contains("1 Office: Q_B");
    }

    @Test
    void eachOfSeveralFilesGetsItsOwnFigures() {
        var annex = new TestBuilding("Annex");
        annex.storey("Ground", 0).room("9", "Office", 20, 0, 26, 4).occupants(7).door("Annex exit", 23, 0, 1.0);

        Checks.write(
                List.of(Samples.office().writeTo(folder.resolve("a.ifc")), annex.writeTo(folder.resolve("b.ifc"))),
                folder,
                Options.usual());

        String seven = "'Occupants',$,IFCINTEGER(7)";
        assertThat(folder.resolve("marked-up.ifc"))
                .content()
                .contains("'Egress_Space'")
                .doesNotContain(seven);
        assertThat(folder.resolve("marked-up-2.ifc")).content().contains(seven);
    }

    @Test
    void spacesThatShareAGlobalIdKeepTheirOwnFigures() throws IOException {
        var building = new TestBuilding("Twins");
        Storey ground = building.storey("Ground", 0);
        Room first = ground.room("B", "Office", 6, 0, 12, 4).occupants(7);
        first.door("D1", 9, 0, 1.0);
        ground.room("A", "Office", 0, 0, 6, 4)
                .occupants(2)
                .withGuid(first.guid())
                .door("D2", 3, 0, 1.0);

        Checks.write(building.writeTo(folder.resolve("model.ifc")), folder);

        String ifc = Files.readString(folder.resolve("marked-up.ifc"));
        String spaceB = ifc.lines()
                .filter(line -> line.contains("=IFCSPACE(") && line.contains("'B'"))
                .findFirst()
                .orElseThrow()
                .split("=", -1)[0];
        assertThat(ifc.substring(ifc.indexOf("'Occupants',$,IFCINTEGER(7)"))
                        .lines()
                        .filter(line -> line.contains("=IFCRELDEFINESBYPROPERTIES"))
                        .findFirst()
                        .orElseThrow())
                .contains("(" + spaceB + ")");
    }

    private List<String> withoutNumbers(String run) throws IOException {
        return Files.readString(folder.resolve(run).resolve("marked-up.ifc"))
                .replaceAll("#\\d+", "#")
                .lines()
                .toList();
    }
}
