package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.ifc.internal.words.SpaceUses;
import io.ifcegress.testmodels.internal.Schema;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** Languages, code pages, classifications, lifts, furniture, grids and map conversions. */
class WiderGroundTest {
    private final TestBuilding building = new TestBuilding("Wider");
    private final Storey ground = building.storey("Ground", 0);

    @ParameterizedTest
    @CsvSource({
        "Ascenseur hall, LOBBY", "Hall ascenseur, LOBBY", "Ascenseur, LIFT", "エレベーターホール, LOBBY", "Corridoio, CORRIDOR",
                "Ufficio 2, OFFICE",
        "Sala de aula, CLASSROOM", "Escritório, OFFICE", "Klatka schodowa, STAIR", "Łazienka, TOILET",
                "Їдальня, DINING", "Sovrum 1, BEDROOM",
        "Kjøkken, KITCHEN", "Käytävä, CORRIDOR", "第一会议室, MEETING", "办公室走廊, CORRIDOR", "男子トイレ, TOILET",
                "SL_25_10_14, CLASSROOM",
        "SL_90_50_99, STORAGE", "13-85 21 11, STAIR", "13-99 99, UNKNOWN"
    })
    void aNameOrACodeGivesTheUse(String name, SpaceUse use) {
        assertThat(SpaceUses.of(List.of(name), 10)).isEqualTo(use);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-31j, 会議室, true",
        "windows-31j, 表ソ事務室, true",
        "GBK, 办公室, true",
        "windows-1250, Łazienka, true",
        "windows-1251, Кабинет, true",
        "windows-1252, Büro, true",
        "EUC-KR, 사무실, false"
    })
    void aCodePageIsReadOrReported(String page, String name, boolean read) {
        ground.room("1", "@NAME@", 0, 0, 6, 6).door("Exit", 0, 3, 1);
        Imported imported = Imported.of(building.text().replace("@NAME@", name).getBytes(Charset.forName(page)));
        assertThat(imported.space("1").longName().equals(name)).isEqualTo(read);
        assertThat(imported.codes().contains("text-guessed")).isEqualTo(!read);
    }

    /** By the standard these escapes mean Latin-1, but exporters put their own code page's bytes through them. */
    @ParameterizedTest
    @CsvSource({"windows-31j, 会議室", "GBK, 办公室", "windows-1251, Кабинет", "UTF-8, Küche", "ISO-8859-1, Größe 2 m²"})
    void bytesThatAreEscapedOneByOneAreReadInTheirCodePage(String page, String name) {
        var escaped = new StringBuilder();
        for (byte each : name.getBytes(Charset.forName(page))) {
            escaped.append(each < 0 ? "\\X\\%02X".formatted(each) : String.valueOf((char) each));
        }
        ground.room("1", "@NAME@", 0, 0, 6, 6).door("Exit", 0, 3, 1);
        Imported imported = Imported.of(building.text().replace("@NAME@", escaped));
        assertThat(imported.space("1").longName()).isEqualTo(name);
        assertThat(imported.codes()).doesNotContain("text-guessed");
    }

    /** As Windows-1252, "ドア" is "ƒhƒA", whose last letter would pass for an English word. */
    @Test
    void aLetterIsNoWordThatConfirmsACodePage() {
        ground.room("1", "@NAME@", 0, 0, 6, 6).door("Exit", 0, 3, 1);
        byte[] bytes = building.text().replace("@NAME@", "ドア 耐火等級").getBytes(Charset.forName("windows-31j"));
        assertThat(Imported.of(bytes).codes()).contains("text-guessed");
    }

    @Test
    void aCorridorWithAWideBayIsACorridor() {
        ground.polygonRoom("C", "", 0, 0, 30, 0, 30, 2, 18, 2, 18, 6, 12, 6, 12, 2, 0, 2)
                .door("Exit", 0, 1, 1.2);
        for (int i = 0; i < 6; i++) {
            ground.room("O" + i, "Office", 5 * i, -4, 5 * i + 5, 0).door("D" + i, 5 * i + 2.5, 0, 0.9);
        }
        assertThat(Imported.of(building).space("C").use()).isEqualTo(SpaceUse.CORRIDOR);
    }

    @Test
    void liftsAndEscalatorsAreNoWayOut() {
        ground.room("1", "Lobby", 0, 0, 12, 6).door("Exit", 0, 3, 1.2);
        ground.room("2", "", 12, 0, 14, 2.5).door("Lift door", 12, 1.2, 0.9);
        ground.element("IfcTransportElement", "Car").attributes("$,.ELEVATOR.").box(12.3, 0.3, 0, 13.7, 2.2, 2.2);
        ground.element("IfcTransportElement", "Up").attributes("$,.ESCALATOR.").box(2, 4, 0, 10, 5, 3);
        Imported imported = Imported.of(building);
        assertThat(imported.space("2").use()).isEqualTo(SpaceUse.LIFT);
        assertThat(imported.building().stairs()).isEmpty();
        assertThat(imported.codes()).contains("stair-unused");
    }

    @Test
    void lockersNarrowACorridorAndChairsDoNot() {
        ground.room("1", "Corridor", 0, 0, 20, 2.2).door("Exit", 0, 1.1, 1.2);
        ground.element("IfcFurniture", "Lockers").box(5, 0.1, 0, 10, 0.6, 1.8);
        ground.element("IfcFurniture", "Chair").box(15, 0.1, 0, 15.5, 0.6, 0.9);
        Space corridor = Imported.of(building).space("1");
        assertThat(corridor.areaM2() - corridor.walkable().getArea()).isCloseTo(5 * 0.5, within(0.01));
    }

    @Test
    void stepsAndHandrailsAreMeasured() {
        ground.room("1", "Lobby", 0, 0, 12, 6).door("Exit", 0, 3, 1.2);
        ground.straightStair("Stair", 2, 3, 0, 1.2)
                .steps(0.15, 0.3)
                .rawProperty("Pset_StairCommon", "RiserHeight", "IFCPOSITIVELENGTHMEASURE(0.18)");
        ground.element("IfcRailing", "Guard").box(2, 2.4, 0, 8, 2.52, 4);
        building.storey("Upper", 3).room("2", "Office", 0, 0, 12, 6);
        Imported imported = Imported.of(building);
        Stair.Build build = imported.onlyStair().build();
        assertThat(List.of(build.riserM(), build.treadM(), build.handrailsM().getAsDouble()))
                .containsExactly(0.15, 0.3, 0.12);
        assertThat(imported.finding("stair-stated").message().inEnglish()).contains("0.180", "0.150");
    }

    /** The axes x = 10 and y = 20 cross at (10, 20). One metre to the left of the first, which runs along y, is x = 9. */
    @ParameterizedTest
    @CsvSource({"IFC4, ''", "IFC4X3, '$,'"})
    void anElementStandsOnItsGrid(Schema schema, String relativeTo) {
        ground.room("1", "Office", 0, 0, 6, 6).door("Exit", 0, 3, 1);
        String text = building.schema(schema)
                .text()
                .replaceFirst("(=IFCSPACE\\((?:[^,]*,){5})#\\d+", "$1#90010")
                .replaceFirst("DATA;", Matcher.quoteReplacement("""
            DATA;
            #90001=IFCCARTESIANPOINT((10.,0.));#90002=IFCCARTESIANPOINT((10.,50.));#90003=IFCPOLYLINE((#90001,#90002));
            #90004=IFCCARTESIANPOINT((0.,20.));#90005=IFCCARTESIANPOINT((50.,20.));#90006=IFCPOLYLINE((#90004,#90005));
            #90007=IFCGRIDAXIS('A',#90003,.T.);#90008=IFCGRIDAXIS('1',#90006,.T.);
            #90009=IFCVIRTUALGRIDINTERSECTION((#90007,#90008),(1.,0.));
            #90010=IFCGRIDPLACEMENT(%s#90009,$);
            #90011=IFCGRID('0000000000000000000001',$,$,$,$,$,$,(#90007),(#90008),$,$);
            """.formatted(relativeTo)));
        assertThat(Imported.of(text)
                        .space("1")
                        .footprint()
                        .getCentroid()
                        .getCoordinate()
                        .distance(new Coordinate(12, 23)))
                .isLessThan(1e-6);
    }

    @Test
    void aSectionedSolidHasTheVolumeOfItsProfiles() {
        ground.room("1", "Office", 0, 10, 6, 16).door("Exit", 0, 13, 1);
        ground.element("IfcSpace", "2").shape("SweptSolid", """
            #1=IFCCARTESIANPOINT((0.,0.,1.5));#2=IFCCARTESIANPOINT((20.,0.,1.5));#3=IFCPOLYLINE((#1,#2));
            #4=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,3.);
            #5=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(2.),$,$,$,#3);#6=IFCAXIS2PLACEMENTLINEAR(#5,$,$);
            #7=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(12.),$,$,$,#3);#8=IFCAXIS2PLACEMENTLINEAR(#7,$,$);
            #9=IFCSECTIONEDSOLIDHORIZONTAL(#3,(#4,#4),(#6,#8));
            """);
        Space space = Imported.of(building.schema(Schema.IFC4X3)).space("2");
        assertThat(space.areaM2() * space.heightM()).isCloseTo(10 * 4 * 3, within(0.01));
    }

    /** The second file is drawn turned by 90° and 500 m away, and its map conversion says so. */
    @Test
    void federatedFilesAreAlignedWhereTheySayHow() {
        String first = mapped(
                School.passing().text().replaceAll("=IFC(STAIR|STAIRFLIGHT)\\(", "=IFCBEAM("), "1000.,2000.,0.,1.,0.");
        String moved =
                School.passing().withoutSpaces().rotated(90).movedTo(500, 0, 0).text();
        Imported aligned = both(first, mapped(moved, "1000.,2500.,0.,0.,-1."));
        assertThat(aligned.cutOff()).isEmpty();
        assertThat(aligned.codes()).doesNotContain("files-apart");
        assertThat(both(first, moved).codes()).contains("files-apart");
    }

    private static String mapped(String text, String conversion) {
        return text.replace(
                "DATA;",
                "DATA;\n#990001=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#990003);#990003=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);\n#990002=IFCMAPCONVERSION($,#990001,"
                        + conversion + ",$);");
    }

    private static Imported both(String first, String second) {
        return new Imported(Importer.read(List.of(
                ModelFile.of("a.ifc", first.getBytes(StandardCharsets.UTF_8)),
                ModelFile.of("b.ifc", second.getBytes(StandardCharsets.UTF_8)))));
    }
}
