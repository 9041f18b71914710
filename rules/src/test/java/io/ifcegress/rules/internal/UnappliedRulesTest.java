package io.ifcegress.rules.internal;

import static io.ifcegress.rules.internal.Sketch.OUTSIDE;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.routing.internal.EvacuationPlan;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.Storey;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A rule that should apply is either applied or reported. Expected values are worked by hand from the codes. */
class UnappliedRulesTest {
    private static final List<String> CLASSES = List.of(
            "F1.1", "F1.2", "F1.3", "F1.4", "F2.1", "F2.2", "F2.3", "F2.4", "F3.1", "F3.2", "F3.3", "F3.4", "F3.5",
            "F3.6", "F3.7", "F4.1", "F4.2", "F4.3", "F4.4", "F5.1", "F5.2", "F5.3");

    private final Sketch sketch = new Sketch();

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"LIFT", "SHAFT"})
    void noSetPassesAVastRoomInSilence(SpaceUse use) {
        hall(use, 2400, 400, 200, 1.2);
        EvacuationPlan plan = sketch.plan();
        for (String set : List.of("sp1", "ibc", "adb")) {
            for (String buildingClass : CLASSES) {
                List<String> said = all(plan, set, buildingClass).stream()
                        .filter(finding -> finding.severity() != Severity.NOTE)
                        .map(finding -> finding.code() + " " + finding.message().inEnglish())
                        .toList();
                assertThat(said).as("%s %s", set, buildingClass).anyMatch(text -> text.contains("door-width"));
                assertThat(said).as("%s %s", set, buildingClass).anyMatch(text -> text.contains("-distance"));
            }
        }
    }

    /** 3,600 m³: 75 people a metre by table 7, 30 m by table 5, and 2 minutes by table 9. */
    @ParameterizedTest
    @CsvSource({"F2.1", "F4.1", "F1.1", "F5.1"})
    void anAssemblyHallKeepsToItsTables(String buildingClass) {
        hall(SpaceUse.ASSEMBLY, 900, 120, 10, 1.2);
        List<Finding> findings = all(sketch.plan(), "sp1", buildingClass);
        assertThat(required(findings, "travel-distance")).containsExactly(30.0);
        assertThat(required(findings, "hall-time")).containsExactly(120.0);
        assertThat(required(findings, "door-width")).hasSize(4).allMatch(widthM -> widthM > 2.5 && widthM < 3.5);
    }

    @ParameterizedTest
    @CsvSource({"adb, F1.3, 1", "adb, F1.4, 0", "sp1, F1.4, 0", "sp1, F1.3, 0", "ibc, F1.3, 0", "sp1, F5.2, 1"})
    void aDistanceWithNoFigureIsReportedWithItsRooms(String set, String buildingClass, int count) {
        sketch.door(sketch.room(SpaceUse.BEDROOM, 2, 0, 0, 4, 4), OUTSIDE, 0, 2, 0.9);
        sketch.door(sketch.room(SpaceUse.BEDROOM, 2, 4, 0, 8, 4), OUTSIDE, 8, 2, 0.9);
        assertThat(unapplied(sketch.plan(), set, buildingClass)).hasSize(count).allSatisfy(finding -> {
            assertThat(finding.severity()).isEqualTo(Severity.WARNING);
            assertThat(finding.guids()).containsExactly("R0", "R1");
            assertThat(Objects.requireNonNull(finding.clause()).inEnglish()).isNotBlank();
            assertThat(finding.message().inEnglish() + finding.remedy().inEnglish())
                    .doesNotContain("{");
        });
    }

    /** No place for the flat's entrance makes over 16.5 m in one direction lawful. */
    @Test
    void aFlatFarFromItsOnlyStairFailsApprovedDocumentB() {
        var building = new TestBuilding("Flats");
        for (int level = 0; level < 3; level++) {
            Storey storey = building.storey("L" + level, 3 * level);
            var well = storey.room("W" + level, "Stair", 0, 0, 7.2, 3.4);
            well.door("DW" + level, 0, 1.7, 1.2);
            storey.room("C" + level, "Corridor", -30, 0, 0, 3.4);
            storey.room("B" + level, "Bedroom", -30, 3.4, -25, 8).door("DB" + level, -28, 3.4, 1);
            if (level == 0) {
                well.door("Exit", 1.2, 0, 1.4);
            }
            if (level < 2) {
                storey.uStair("Stair" + level, 2.3, 0.85, 0, 1.5);
            }
        }
        assertThat(required(all(Sketch.plan(building), "adb", "F1.3"), "dead-end"))
                .containsExactly(16.5);
    }

    @Test
    void whatTheModelHidesIsReported() {
        int open = sketch.room(SpaceUse.OFFICE, 60, 0, 0, 10, 10);
        int lobby = sketch.room(SpaceUse.LOBBY, 0, 10, 0, 14, 10);
        sketch.passage(open, lobby, 10, 0, 10, 10);
        sketch.door(lobby, OUTSIDE, 14, 5, 1.4, 0, Door.Kind.HINGED);
        assertThat(unapplied(sketch.plan(), "sp1", "F4.3"))
                .map(Finding::guids)
                .containsExactly(List.of("R1"), List.of("R0"));
    }

    @Test
    void everyRuleIsAppliedToTheSchool() {
        assertThat(unapplied(Sketch.plan(School.passing()), "sp1", "F4.1")).isEmpty();
    }

    /** With an exit near each corner. */
    private void hall(SpaceUse use, int people, double lengthM, double widthM, double doorM) {
        int hall = sketch.room(use, people, 0, 0, lengthM, widthM);
        for (double x : new double[] {2, lengthM - 2}) {
            sketch.wideDoor(hall, OUTSIDE, x, 0, doorM);
            sketch.wideDoor(hall, OUTSIDE, x, widthM, doorM);
        }
    }

    private static List<Double> required(List<Finding> findings, String code) {
        return findings.stream()
                .filter(finding -> finding.code().equals(code))
                .flatMap(finding -> Stream.ofNullable(finding.measure()))
                .map(Finding.Measure::required)
                .toList();
    }

    private static List<Finding> unapplied(EvacuationPlan plan, String set, String buildingClass) {
        return all(plan, set, buildingClass).stream()
                .filter(finding -> finding.code().equals("rule-not-applied"))
                .toList();
    }

    private static List<Finding> all(EvacuationPlan plan, String set, String buildingClass) {
        var checks = new RouteChecks(
                plan, new RuleBook(set, List.of(), new RuleBook.WholeBuilding(buildingClass, 0, false, false)));
        return Stream.concat(checks.findings().stream(), checks.gaps().stream()).toList();
    }
}
