package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of shape, as a space whose area and height can be worked out by hand. */
class ShapesTest {
    private static final String AXES = """
            #90=IFCCARTESIANPOINT((0.,0.,0.)); #91=IFCAXIS2PLACEMENT3D(#90,$,$); #92=IFCDIRECTION((0.,0.,1.));""";

    /** The profile #1, pushed 3 m up as #99. */
    private static final String RAISED = AXES + "#99=IFCEXTRUDEDAREASOLID(#1,#91,#92,3.);";

    private static final String RECTANGLE = "#1=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,5.);";

    /** The corners of a box 4 by 5 by 3. */
    private static final String CORNERS =
            "(0.,0.,0.),(4.,0.,0.),(4.,5.,0.),(0.,5.,0.),(0.,0.,3.),(4.,0.,3.),(4.,5.,3.),(0.,5.,3.)";

    private static final List<String> FACES = List.of("4,3,2,1", "5,6,7,8", "1,2,6,5", "2,3,7,6", "3,4,8,7", "4,1,5,8");

    private static Space space(String... records) {
        var building = new TestBuilding("Shape");
        building.storey("Ground", 0).element("IfcSpace", "S").shape("Any", records);
        Imported imported = Imported.of(building);
        assertThat(imported.codes()).isEmpty();
        return imported.space("S");
    }

    private static void assertSize(Space space, double areaM2, double heightM) {
        assertThat(space.areaM2()).isCloseTo(areaM2, within(0.006 * areaM2));
        assertThat(space.heightM()).isCloseTo(heightM, within(0.02));
    }

    /** The box's faces as #31 to #36. */
    private static String faces() {
        var records = new StringBuilder();
        List<String> corners = List.of(CORNERS.split("(?<=\\)),", -1));
        for (int i = 0; i < corners.size(); i++) {
            records.append("#%d=IFCCARTESIANPOINT(%s);".formatted(i + 1, corners.get(i)));
        }
        for (int i = 1; i <= FACES.size(); i++) {
            records.append(
                    "#1%1$d=IFCPOLYLOOP((#%2$s)); #2%1$d=IFCFACEOUTERBOUND(#1%1$d,.T.); #3%1$d=IFCFACE((#2%1$d));"
                            .formatted(i, FACES.get(i - 1).replace(",", ",#")));
        }
        return records.toString();
    }

    @Test
    void polylineWithAVoid() {
        Space space = space(RAISED, """
                #1=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#2,(#4));
                #2=IFCINDEXEDPOLYCURVE(#3,$,.F.); #3=IFCCARTESIANPOINTLIST2D(((0.,0.),(4.,0.),(4.,5.),(0.,5.),(0.,0.)));
                #4=IFCPOLYLINE((#5,#6,#7,#5)); #5=IFCCARTESIANPOINT((1.,1.)); #6=IFCCARTESIANPOINT((3.,1.)); #7=IFCCARTESIANPOINT((1.,3.));""");
        assertSize(space, 20 - 2, 3);
    }

    @Test
    void indexedArc() {
        assertSize(space(RAISED, """
                #1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2); #3=IFCCARTESIANPOINTLIST2D(((3.,0.),(0.,3.),(-3.,0.)));
                #2=IFCINDEXEDPOLYCURVE(#3,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),.F.);"""), Math.PI * 9 / 2, 3);
    }

    /** A quarter of a disc one way round, and three quarters the other. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.5707963)),.T.  | 0.25
            (IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),.T.        | 0.25
            (#6),(#7),.T.                                               | 0.25
            (#6),(#7),.F.                                               | 0.75
            (#7),(#6),.F.                                               | 0.25
            """)
    void compositeCurveWithATrimmedArc(String trim, double share) {
        Space space = space(RAISED, "#11=IFCTRIMMEDCURVE(#10," + trim + ",.UNSPECIFIED.);", """
                #1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2); #2=IFCCOMPOSITECURVE((#3,#4),.F.);
                #3=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#11); #4=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#8);
                #5=IFCCARTESIANPOINT((0.,0.)); #6=IFCCARTESIANPOINT((4.,0.)); #7=IFCCARTESIANPOINT((0.,4.));
                #8=IFCPOLYLINE((#7,#5,#6)); #9=IFCAXIS2PLACEMENT2D(#5,$); #10=IFCCIRCLE(#9,4.);""");
        assertSize(space, share * Math.PI * 16, 3);
    }

    /** Archimedes: a parabola's segment is two thirds of its control triangle. */
    @Test
    void spline() {
        Space space = space(RAISED, """
                #1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);
                #2=IFCBSPLINECURVEWITHKNOTS(2,(#3,#4,#5),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.);
                #3=IFCCARTESIANPOINT((0.,0.)); #4=IFCCARTESIANPOINT((3.,6.)); #5=IFCCARTESIANPOINT((6.,0.));""");
        assertThat(space.areaM2()).isCloseTo(12, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IFCCIRCLEPROFILEDEF(.AREA.,$,$,2.); | 12.566
            IFCELLIPSEPROFILEDEF(.AREA.,$,$,3.,2.); | 18.85
            IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,6.,2.,3.,1.); | 12
            IFCISHAPEPROFILEDEF(.AREA.,$,$,2.,3.,0.1,0.1,$); | 6
            """)
    void parametricProfiles(String profile, double areaM2) {
        assertSize(space(RAISED, "#1=" + profile), areaM2, 3);
    }

    /** A gable 4 m wide and 3 m high, pushed 5 m along: the mean height is half the ridge's. */
    @Test
    void extrudedSideways() {
        assertSize(space("""
                #1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2); #2=IFCINDEXEDPOLYCURVE(#3,$,$);
                #3=IFCCARTESIANPOINTLIST2D(((0.,0.),(4.,0.),(2.,3.))); #4=IFCCARTESIANPOINT((0.,0.,0.));
                #5=IFCDIRECTION((0.,-1.,0.)); #6=IFCAXIS2PLACEMENT3D(#4,#5,$); #7=IFCDIRECTION((0.,0.,1.));
                #8=IFCEXTRUDEDAREASOLID(#1,#6,#7,5.);"""), 20, 1.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#40=IFCCLOSEDSHELL((#31,#32,#33,#34,#35,#36)); #41=IFCFACETEDBREP(#40);",
                "#40=IFCOPENSHELL((#31,#32,#33,#34,#35,#36)); #41=IFCSHELLBASEDSURFACEMODEL((#40));",
                "#40=IFCCONNECTEDFACESET((#31,#32,#33,#34,#35,#36)); #41=IFCFACEBASEDSURFACEMODEL((#40));"
            })
    void facesOfPoints(String solid) {
        assertSize(space(faces(), solid), 20, 3);
    }

    @Test
    void polygonalFaceSet() {
        String faces = IntStream.range(0, 6)
                .mapToObj(i -> "#1%d=IFCINDEXEDPOLYGONALFACE((%s));".formatted(i, FACES.get(i)))
                .collect(Collectors.joining());
        assertSize(
                space(
                        "#1=IFCCARTESIANPOINTLIST3D((" + CORNERS + "));",
                        faces,
                        "#2=IFCPOLYGONALFACESET(#1,.T.,(#10,#11,#12,#13,#14,#15),$);"),
                20,
                3);
    }

    @Test
    void triangulatedFaceSet() {
        String triangles = FACES.stream()
                .map(face -> face.replaceAll("(.),(.),(.),(.)", "($1,$2,$3),($1,$3,$4)"))
                .collect(Collectors.joining(","));
        assertSize(
                space(
                        "#1=IFCCARTESIANPOINTLIST3D((" + CORNERS + "));",
                        "#2=IFCTRIANGULATEDFACESET(#1,$,.T.,(" + triangles + "),$);"),
                20,
                3);
    }

    /** A drum of radius 2, whose side is one face with a seam. */
    @Test
    void advancedBrep() {
        assertSize(space(AXES.replace("#92=IFCDIRECTION((0.,0.,1.));", ""), """
                #1=IFCCARTESIANPOINT((2.,0.,0.)); #2=IFCCARTESIANPOINT((2.,0.,3.)); #3=IFCVERTEXPOINT(#1); #4=IFCVERTEXPOINT(#2);
                #5=IFCCARTESIANPOINT((0.,0.,3.)); #6=IFCAXIS2PLACEMENT3D(#5,$,$); #7=IFCCIRCLE(#91,2.); #8=IFCCIRCLE(#6,2.);
                #9=IFCPOLYLINE((#1,#2)); #10=IFCEDGECURVE(#3,#3,#7,.T.); #11=IFCEDGECURVE(#4,#4,#8,.T.); #12=IFCEDGECURVE(#3,#4,#9,.T.);
                #13=IFCORIENTEDEDGE(*,*,#10,.F.); #14=IFCORIENTEDEDGE(*,*,#11,.T.); #15=IFCORIENTEDEDGE(*,*,#10,.T.);
                #16=IFCORIENTEDEDGE(*,*,#12,.T.); #17=IFCORIENTEDEDGE(*,*,#11,.F.); #18=IFCORIENTEDEDGE(*,*,#12,.F.);
                #20=IFCEDGELOOP((#13)); #21=IFCEDGELOOP((#14)); #22=IFCEDGELOOP((#15,#16,#17,#18));
                #23=IFCFACEOUTERBOUND(#20,.T.); #24=IFCFACEOUTERBOUND(#21,.T.); #25=IFCFACEOUTERBOUND(#22,.T.);
                #26=IFCPLANE(#91); #27=IFCPLANE(#6); #28=IFCCYLINDRICALSURFACE(#91,2.);
                #30=IFCADVANCEDFACE((#23),#26,.F.); #31=IFCADVANCEDFACE((#24),#27,.T.); #32=IFCADVANCEDFACE((#25),#28,.T.);
                #33=IFCCLOSEDSHELL((#30,#31,#32)); #34=IFCADVANCEDBREP(#33);"""), Math.PI * 4, 3);
    }

    /** Twice as wide, and as high as before. */
    @Test
    void mappedItemWithAScale() {
        assertSize(space(RAISED, RECTANGLE, """
                #2=IFCSHAPEREPRESENTATION(#context,'Body','SweptSolid',(#99)); #3=IFCREPRESENTATIONMAP(#91,#2);
                #4=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,#90,2.,$,1.,1.); #5=IFCMAPPEDITEM(#3,#4);"""), 40, 3);
    }

    /** The roof falls from 3 m to 1 m across the room's 4 m. */
    @Test
    void clippedByARoof() {
        assertSize(space(RAISED, RECTANGLE, """
                #2=IFCCARTESIANPOINT((0.,0.,2.)); #3=IFCDIRECTION((1.,0.,2.)); #4=IFCAXIS2PLACEMENT3D(#2,#3,$); #5=IFCPLANE(#4);
                #6=IFCHALFSPACESOLID(#5,.F.); #7=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#99,#6);"""), 20, 2);
    }

    /** The bound takes the quarter of the room in which x and y are positive. */
    @Test
    void clippedWithinABound() {
        assertSize(space(RAISED, RECTANGLE, """
                #2=IFCCARTESIANPOINT((0.,0.,9.)); #4=IFCAXIS2PLACEMENT3D(#2,$,$); #5=IFCPLANE(#4);
                #8=IFCINDEXEDPOLYCURVE(#9,$,$); #9=IFCCARTESIANPOINTLIST2D(((0.,0.),(9.,0.),(9.,9.),(0.,9.)));
                #6=IFCPOLYGONALBOUNDEDHALFSPACE(#5,.T.,#91,#8); #7=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#99,#6);"""), 15, 3);
    }

    /** A block 4 by 4 that overlaps the room by 2 by 2.5. */
    @ParameterizedTest
    @CsvSource({"UNION,31", "DIFFERENCE,15", "INTERSECTION,5"})
    void booleanResult(String operator, double areaM2) {
        assertSize(
                space(
                        RAISED,
                        RECTANGLE,
                        "#2=IFCBLOCK(#91,4.,4.,3.); #3=IFCBOOLEANRESULT(." + operator
                                + ".,#99,#2); #4=IFCCSGSOLID(#3);"),
                areaM2,
                3);
    }

    /** A section from 2 m to 4 m off the axis, turned through a quarter. */
    @Test
    void revolved() {
        assertSize(space("""
                #1=IFCRECTANGLEPROFILEDEF(.AREA.,$,#3,2.,3.); #2=IFCCARTESIANPOINT((3.,1.5)); #3=IFCAXIS2PLACEMENT2D(#2,$);
                #4=IFCCARTESIANPOINT((0.,0.,0.)); #5=IFCDIRECTION((0.,-1.,0.)); #6=IFCAXIS2PLACEMENT3D(#4,#5,$);
                #7=IFCDIRECTION((0.,1.,0.)); #8=IFCAXIS1PLACEMENT(#4,#7); #9=IFCREVOLVEDAREASOLID(#1,#6,#8,1.5707963);"""), Math.PI * 12 / 4, 3);
    }

    /** 3 m along the reference direction, which is up, and 2 m across, led 6 m. */
    @Test
    void ledAlongACurve() {
        assertSize(space(AXES, """
                #1=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,3.,2.); #2=IFCCARTESIANPOINT((6.,0.,0.)); #3=IFCPOLYLINE((#90,#2));
                #4=IFCFIXEDREFERENCESWEPTAREASOLID(#1,#91,#3,$,$,#92);"""), 12, 3);
    }

    @Test
    void representationWithNoIdentifier() {
        var building = new TestBuilding("Shape");
        building.storey("Ground", 0)
                .element("IfcSpace", "S")
                .box(0, 0, 0, 4, 5, 3)
                .identifier(null);

        assertSize(Imported.of(building).space("S"), 20, 3);
    }

    @Test
    void outlineAlone() {
        var building = new TestBuilding("Shape");
        building.storey("Ground", 0)
                .element("IfcSpace", "S")
                .identifier("FootPrint")
                .shape("GeometricCurveSet", """
                #1=IFCGEOMETRICCURVESET((#2)); #2=IFCINDEXEDPOLYCURVE(#3,$,$);
                #3=IFCCARTESIANPOINTLIST2D(((0.,0.),(4.,0.),(4.,5.),(0.,5.),(0.,0.)));""");

        assertSize(Imported.of(building).space("S"), 20, 2.5);
    }
}
