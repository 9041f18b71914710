package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Inspection;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.testmodels.internal.Samples;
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
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
    @TempDir
    Path folder;

    @Test
    void theSchoolPassesProvisionally() throws IOException {
        Run run = egress("check", Run.SCHOOL, "--out", folder, "--json");

        Results results = run.results();
        assertThat(results.verdict()).isEqualTo(Verdict.PASS);
        assertThat(run.exitCode()).isZero();
        assertThat(results.provisional()).isTrue();
        assertThat(results.evacuation().stranded()).isZero();
        assertThat(results.doors().stream().filter(DoorResult::exit).map(DoorResult::name))
                .containsExactlyInAnyOrder("Main entrance", "Exit A", "Exit B", "Hall exit west", "Hall exit east");
        assertThat(folder.toFile().list()).contains("report.html", "results.json", "issues.bcf", "marked-up.ifc");
        assertThat(folder.resolve("results.json")).hasContent(run.out());
    }

    @Test
    void theNarrowCopyFailsOnExactlyItsTwoDoors() throws IOException {
        Run run = egress("check", Run.NARROW_SCHOOL, "--out", folder, "--json");

        Results results = run.results();
        List<DoorResult> narrow =
                results.doors().stream().filter(DoorResult::tooNarrow).toList();
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(narrow).map(DoorResult::name).containsExactlyInAnyOrderElementsOf(School.NARROW_DOORS_M.keySet());
        assertThat(results.findings())
                .filteredOn(finding -> finding.severity() == FindingResult.Level.ERROR)
                .allMatch(finding -> finding.code().equals("door-width"))
                .map(finding -> finding.guids().get(0))
                .containsExactlyInAnyOrderElementsOf(
                        narrow.stream().map(DoorResult::guid).toList());
    }

    @Test
    void theSummaryFitsOneScreenWhenEverythingIsWrong() {
        Run run = egress(
                "check",
                Run.SCHOOL,
                "--out",
                folder,
                "--set",
                "doors.*.clearWidth=0.5",
                "--set",
                "doors.D20*.closed=true");

        assertThat(run.out()).contains("Incomplete", "0.50 m clear", "Q_B", "no way out", folder.toString());
        assertThat(run.out().lines().filter(line -> !line.contains(folder.toString())))
                .hasSizeLessThan(24)
                .allMatch(line -> line.length() <= 100);
    }

    @Test
    void theTeachingCaseGivesItsRisk() throws IOException {
        Path settings = Files.writeString(folder.resolve("teaching.yaml"), """
                building: {class: F4.3, fireFrequency: 0.04, hoursOccupied: 12}
                protection: {alarm: compliant, warning: type3, smokeControl: none, suppression: compliant}
                spaces:
                  - {match: "*", blockingTime: 600}
                """);

        Results results = egress("check", write(Samples.office()), "--config", settings, "--out", folder, "--json")
                .results();

        // Q_B = 0.04 × (1 − 0.9) × 12/24 × (1 − 0.999) × (1 − 0.8 × 0.8)
        assertThat(results.risk().individual()).isCloseTo(7.2e-7, withinPercentage(0.01));
        assertThat(results.provisional()).isFalse();
    }

    @Test
    void strandedPeopleMakeItIncompleteAndTheirRoomIsNamed() throws IOException {
        Run run = egress("check", write(Samples.withSealedRoom()), "--out", folder);

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out()).contains("Incomplete", "3 with no way out", "3 Meeting room");
        assertThat(Files.readString(folder.resolve("report.html"))).contains("<path class=\"unreachable\" d=\"M");
    }

    @Test
    void skippingTheFireIsSaidInTheVerdict() {
        Run run = egress("check", write(Samples.office()), "--skip-fire", "--out", folder);

        assertThat(run.out()).contains("Passes (fire risk not assessed)");
        assertThat(folder.resolve("marked-up.ifc")).content().contains("'Provisional',$,IFCBOOLEAN(.T.)");
    }

    @Test
    void aHouseThatPassesSaysOnTheFirstScreenWhoIsNotOutInTime() {
        Run run = egress(
                "check",
                write(Samples.twoOffices()),
                "--out",
                folder,
                "--set=building.class=F1.4",
                "--set=protection.smokeControl=notRequired",
                "--set=spaces.Office.occupants=5",
                "--set=spaces.2.blockingTime=1",
                "--set=spaces.1.blockingTime=900",
                "--set=spaces.3.blockingTime=900",
                "--set=building.fireFrequency=0.001");

        assertThat(run.out()).contains("Passes", "5 of 10 people are not out in time");
        assertThat(folder.resolve("report.html")).content().contains("5 of 10 people are not out in time");
    }

    @Test
    void aQuickCheckSaysHowManyRoomsItLeftOut() throws IOException {
        Run run = egress("check", Run.SCHOOL, "--quick", "--out", folder);

        Results results = Run.JSON.readValue(folder.resolve("results.json").toFile(), Results.class);
        // The school has 24 rooms that can burn: eight on each storey, and the hall in the lobby's stead.
        assertThat(results.risk().roomsNotTried())
                .isPositive()
                .isEqualTo(24 - results.risk().scenarios().size());
        assertThat(run.out())
                .contains("(provisional)", "got no fire: " + results.risk().roomsNotTried());
        egress("check", Run.SCHOOL, "--quick", "--all-rooms").assertRefused("--quick");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "# building: {class: F4.1}\n", "{}", "spaces:\n"})
    void aSettingsFileThatSaysNothingIsNamed(String content) throws IOException {
        Path settings = Files.writeString(folder.resolve("mine.yaml"), content);

        assertThat(egress("check", write(Samples.office()), "--config", settings, "--out", folder)
                        .out())
                .contains("mine.yaml gives no setting");
    }

    @Test
    void setWinsOverTheScheduleWhichWinsOverTheFile() throws IOException {
        Path config = Files.writeString(folder.resolve("s.yaml"), "spaces: [{match: '*', occupants: 1}]");
        Path schedule = Files.writeString(folder.resolve("s.csv"), "Number;Occupants\n1;2\n2;2");

        Run run = egress(
                "check",
                write(Samples.withSealedRoom()),
                "--set",
                "spaces.1.occupants=5",
                "--schedule",
                schedule,
                "--config",
                config,
                "--out",
                folder,
                "--json");

        assertThat(run.results().spaces()).map(SpaceResult::occupants).containsExactly(5, 2, 1);
    }

    @Test
    void theSameInputGivesTheSameBytes() {
        egress("check", Run.NARROW_SCHOOL, "--out", folder.resolve("a"));
        egress("check", Run.NARROW_SCHOOL, "--out", folder.resolve("b"));

        for (String name : List.of("report.html", "results.json", "issues.bcf", "marked-up.ifc")) {
            assertThat(folder.resolve("a/" + name)).hasSameBinaryContentAs(folder.resolve("b/" + name));
        }
    }

    @Test
    void namesFromTheModelStayText() throws IOException {
        String name = "</title></svg><script>alert('\"')</script>\u001b[2J\n{0}";
        var building = new TestBuilding(name);
        Storey ground = Samples.groundFloor(building, name);
        ground.room(name, name, 0, 4, 6, 8).occupants(3);

        Run run = egress("check", write(building), "--out", folder);

        assertThat(run.out()).contains("<script>").doesNotContain("\u001b");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("&lt;script&gt;")
                .doesNotContain("<script>alert");
    }

    @Test
    void inspectListsWhatWasReadAndHasNoVerdict() throws IOException {
        Path model = write(Samples.withSealedRoom());
        Run run = egress("inspect", model, "--json");

        assertThat(run.exitCode()).isZero();
        assertThat(Run.JSON.readValue(run.out(), Inspection.class).spaces())
                .map(SpaceResult::reachable)
                .containsExactly(true, true, false);
        assertThat(egress("inspect", model).out()).contains("3 spaces, 2 doors, 1 exit door", "3 Meeting room");
    }

    private Path write(TestBuilding building) {
        return building.writeTo(folder.resolve("model.ifc"));
    }
}
