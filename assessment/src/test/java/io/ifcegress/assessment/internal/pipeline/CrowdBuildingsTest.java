package io.ifcegress.assessment.internal.pipeline;

import static io.ifcegress.assessment.internal.Runs.check;
import static io.ifcegress.assessment.internal.Runs.space;
import static io.ifcegress.assessment.internal.Runs.withoutFire;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SegmentResult;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Halls with raked floors, and ramps and stairs that come in pieces. */
class CrowdBuildingsTest {
    private final TestBuilding building = new TestBuilding("Crowds");
    private final Storey ground = building.storey("Ground", 0);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTheatreIsOneRoomWithDoorsAtTwoLevels(boolean stepped) {
        theatre(stepped);
        Results results = withoutFire(building, "");
        assertThat(results.evacuation().people()).isEqualTo(110);
        assertThat(results.evacuation().stranded()).isZero();
        assertThat(space(results, "2").reachable()).isTrue();
        assertThat(results.evacuation().segments())
                .extracting(SegmentResult::kind)
                .contains("stairDown");
    }

    /** Heads on the top row are 2.4 m nearer to the smoke. */
    @Test
    void smokeReachesTheTopRowFirst() {
        var flat = new TestBuilding("Flat");
        flat.storey("Ground", 0)
                .room("1", "Lecture theatre", 0, 0, 14, 12)
                .height(5.9)
                .occupants(110)
                .door("Front", 2, 0, 1.4);
        theatre(true);
        String settings = "building: {class: F2.1}\nrisk: {eventTree: false}";
        assertThat(space(check(building, settings), "1").blockingTime())
                .isLessThan(0.8 * space(check(flat, settings), "1").blockingTime());
    }

    @ParameterizedTest
    @ValueSource(strings = {"IfcRamp", "IfcSlab"})
    void aRampInPiecesIsOneRamp(String everyOther) {
        hallBelowAnOffice(1);
        for (int piece = 0; piece < 12; piece++) {
            wedge(
                    piece % 2 == 0 ? "IfcRamp" : everyOther,
                    2 + piece,
                    3 + piece,
                    0.75,
                    2.25,
                    piece / 12.0,
                    (piece + 1) / 12.0);
        }
        assertOneWayUp(Math.hypot(12, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"IfcStair", "IfcSlab"})
    void aStairOfSeparateTreadsIsOneStair(String type) {
        hallBelowAnOffice(1.2);
        for (int tread = 1; tread <= 8; tread++) {
            ground.element(type, "Part")
                    .box(11.3 + 0.3 * tread, 0.75, 0.15 * tread - 0.1, 11.6 + 0.3 * tread, 2.25, 0.15 * tread);
        }
        // The pitch line runs one going past the last of the eight risers.
        assertOneWayUp(Math.hypot(2.7, 1.2));
    }

    @Test
    void theStepsOfAPorchAreWalked() {
        Storey raised = building.storey("Raised", 0.9);
        raised.room("1", "Office", 0, 0, 6, 6).occupants(5).door("Exit", 6, 3, 1.1);
        raised.element("IfcSlab", "Porch").box(6.1, 1.5, -0.2, 8, 4.5, 0);
        ground.straightStair("Steps", 9.5, 3, 180, 1.5).between(0, 0.9);
        Results results = withoutFire(building, "");
        assertThat(results.stairs())
                .singleElement()
                .satisfies(steps -> assertThat(steps.people()).isEqualTo(5));
        assertThat(results.doors()).singleElement().matches(DoorResult::exit);
    }

    @Test
    void aDoorIsKnownByItsMark() {
        ground.room("1", "Office", 0, 0, 6, 6)
                .occupants(5)
                .door("Single-Flush:0915 x 2134mm:184606", 6, 3, 1.1)
                .property("Identity Data", "Mark", "S101A");
        Results results = withoutFire(building, "doors: [{match: S101A, clearWidth: 0.75}]");
        assertThat(results.doors())
                .singleElement()
                .satisfies(door -> assertThat(door.mark()).isEqualTo("S101A"));
        assertThat(results.findings()).anyMatch(finding -> finding.message().startsWith("Door \"S101A\""));
    }

    private void assertOneWayUp(double lengthM) {
        Results results = withoutFire(building, "");
        assertThat(results.evacuation().evacuated()).isEqualTo(20);
        assertThat(results.evacuation().stranded()).isZero();
        assertThat(results.stairs())
                .singleElement()
                .satisfies(way -> assertThat(way.length()).isCloseTo(lengthM, within(0.3)));
    }

    private void hallBelowAnOffice(double riseM) {
        ground.room("1", "Lobby", 0, 0, 14.1, 3).height(3.6).door("Exit", 0, 1.5, 1.2);
        building.storey("Raised", riseM)
                .room("2", "Office", 14.1, 0, 22, 6)
                .occupants(20)
                .door("D2", 14.1, 1.5, 1.2);
    }

    private void theatre(boolean stepped) {
        ground.room("1", "Lecture theatre", 0, 0, 14, 12)
                .height(5.9)
                .occupants(110)
                .door("Front", 2, 0, 1.4);
        if (stepped) {
            for (int row = 0; row < 8; row++) {
                ground.element("IfcSlab", "Row").box(4 + row, 0.1, 0, row == 7 ? 13.9 : 5 + row, 11.9, 0.3 * (row + 1));
            }
        } else {
            wedge("IfcSlab", 4, 11, 0.1, 11.9, 0, 2.4);
            ground.element("IfcSlab", "Top").box(11, 0.1, 0, 13.9, 11.9, 2.4);
        }
        building.storey("Foyer", 2.4).room("2", "Foyer", 10, 12, 14, 16).door("Back", 12.8, 12, 1.4);
    }

    /** A slab of 0.1 m whose top rises along x. */
    private void wedge(String type, double x0, double x1, double y0, double y1, double z0, double z1) {
        ground.element(type, "Part")
                .shape("SweptSolid", """
            #1=IFCCARTESIANPOINTLIST2D(((%s,%s),(%s,%s),(%s,%s),(%s,%s),(%1$s,%2$s)));
            #2=IFCINDEXEDPOLYCURVE(#1,$,.F.);
            #3=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);
            #4=IFCCARTESIANPOINT((0.,%9$s,0.));
            #5=IFCDIRECTION((0.,-1.,0.));
            #6=IFCDIRECTION((1.,0.,0.));
            #7=IFCAXIS2PLACEMENT3D(#4,#5,#6);
            #8=IFCDIRECTION((0.,0.,1.));
            #9=IFCEXTRUDEDAREASOLID(#3,#7,#8,%10$s);
            """.formatted(x0, z0 - 0.1, x1, z1 - 0.1, x1, z1, x0, z0, y1, y1 - y0));
    }
}
