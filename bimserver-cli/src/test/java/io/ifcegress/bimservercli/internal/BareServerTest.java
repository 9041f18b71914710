package io.ifcegress.bimservercli.internal;

import static io.ifcegress.bimservercli.internal.Host.API;
import static io.ifcegress.bimservercli.internal.Host.egress;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ifcegress.bimservercli.internal.FaultyLine.Fault;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.plugin.internal.CheckIn;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SUser;
import org.bimserver.interfaces.objects.SUserType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The commands on a server that has no plugin of ours. It ends by installing it. */
@Order(1)
class BareServerTest {
    private static SProject office;

    @TempDir
    Path folder;

    @BeforeAll
    static void checkInTwoRevisions() throws Exception {
        office = API.addProject("Bare office", "ifc4");
        Host.checkIn(office, Models.office(4));
        Host.checkIn(office, Models.office(9));
    }

    @AfterAll
    static void installCanBeRepeated() {
        egress("install").assertSays("Installed the plugin");
        egress("install").assertSays("already", "ifc-egress-plugin.jar");
    }

    @Test
    void checkAssessesTheLatestRevisionAndChangesNothing() throws Exception {
        Run run = egress("check", "--project", "Bare office", "--out", folder.resolve("out"), "--json");

        assertThat(run.err()).isEmpty();
        Models.assertAsOnTheCommandLine(run.out().getBytes(UTF_8), Models.office(9), folder);
        assertThat(folder.resolve("out").toFile().list())
                .containsOnly(
                        "report.html",
                        "results.json",
                        "issues.bcf",
                        "marked-up.ifc",
                        "spaces.csv",
                        "doors.csv",
                        "life-safety.pdf",
                        "life-safety.dxf");
        assertThat(Host.attached(Host.revisions(office).get(1))).isEmpty();
    }

    @Test
    void anOrdinaryUserPushesTheResultsOfAChosenRevision() throws Exception {
        SUser user = API.addUserWithPassword(
                "architect@example.org", "drawing-board", "Architect", SUserType.USER, false, "");
        API.addUserToProject(user.getOid(), office.getOid());
        Map<String, String> environment = Map.of("BIMSERVER_PASSWORD", "drawing-board");

        Run run = Run.of(
                environment,
                "check",
                "--server",
                Host.CONNECTION.address + "/",
                "--user",
                user.getUsername(),
                "--project",
                "Bare office",
                "--revision",
                1,
                "--push",
                "--out",
                folder.resolve("out"),
                "--set",
                "building.class=F4.3");

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("to revision 1");
        Map<String, Host.Attached> attached =
                Host.attached(Host.revisions(office).get(0));
        assertThat(attached).containsOnlyKeys("report.html", "issues.bcf", "life-safety.pdf", "results.json");
        attached.forEach(
                (name, file) -> assertThat(folder.resolve("out").resolve(name)).hasBinaryContent(file.bytes));
        Models.assertAsOnTheCommandLine(
                attached.get("results.json").bytes, Models.office(4), folder, "--set", "building.class=F4.3");
    }

    @Test
    void eitherKindOfTokenLogsIn() throws Exception {
        for (String token : List.of(
                Host.CLIENT.getToken(),
                Host.CLIENT.getAuthInterface().getLoggedInUser().getToken())) {
            Run run = Run.of(
                    Map.of("BIMSERVER_TOKEN", token, "BIMSERVER_URL", Host.CONNECTION.address),
                    "check",
                    "--project",
                    "Bare office",
                    "--out",
                    folder);

            assertThat(run.err()).isEmpty();
            assertThat(run.out()).contains("Bare_office-2.ifc");
        }
    }

    @Test
    void aWrongPasswordOrTokenIsRefused() {
        String address = Host.CONNECTION.address;
        Run.of(Map.of("BIMSERVER_PASSWORD", "not-this-one"), "install", "--server", address, "--user", DemoServer.USER)
                .assertRefused("refused the login");
        Run.of(Map.of("BIMSERVER_TOKEN", "0123456789abcdef"), "install", "--server", address)
                .assertRefused("refused the login");
    }

    @Test
    void aWrongProjectOrRevisionIsRefused() throws Exception {
        API.addProject("Unstarted", "ifc4");

        egress("check", "--project", "Bare ofice").assertRefused("no project \"Bare ofice\"", "Bare office");
        egress("check", "--project", "Bare office", "--revision", 7).assertRefused("no revision 7", "latest is 2");
        egress("check", "--project", "Unstarted").assertRefused("no revision yet");
    }

    @Test
    void subprojectsOfOneNameAreToldApartByTheirParents() throws Exception {
        for (String parent : List.of("North", "South")) {
            API.addProjectAsSubProject("Hall", API.addProject(parent, "ifc4").getOid(), "ifc4");
        }

        egress("check", "--project", "Hall").assertRefused("North/Hall", "South/Hall");
        egress("check", "--project", "South/Hall").assertRefused("no revision yet");
    }

    @Test
    void attachAsksForInstallFirst() {
        egress("attach", "--project", "Bare office").assertRefused("egress bimserver install");
    }

    @ParameterizedTest
    @EnumSource(names = {"SHORT_DOWNLOAD", "DROPPED_DOWNLOAD"})
    void aDownloadThatIsCutShortIsNotAssessed(Fault fault) throws Exception {
        try (var line = new FaultyLine(fault)) {
            egress("check", "--server", line.address(), "--project", "Bare office", "--push", "--out", folder)
                    .assertRefused("cut short");
        }

        assertThat(folder).isEmptyDirectory();
        assertThat(Host.attached(Host.revisions(office).get(1))).isEmpty();
    }

    @Test
    void aServerThatStopsDuringThePushIsLeftWithNothing() throws Exception {
        try (var line = new FaultyLine(Fault.DROPPED_PUSH)) {
            egress("check", "--server", line.address(), "--project", "Bare office", "--push", "--out", folder)
                    .assertRefused("broke off");
        }

        assertThat(folder.resolve("results.json")).isNotEmptyFile();
        assertThat(Host.attached(Host.revisions(office).get(1))).isEmpty();
    }

    @Test
    void aCheckInThatIsCutShortLeavesNoRevision() throws Exception {
        SProject project = API.addProject("Cut short", "ifc4");
        try (var line = new FaultyLine(Fault.SHORT_CHECK_IN)) {
            var connection = new Connection(line.address(), DemoServer.USER, Host.SERVER.password);

            assertThatThrownBy(() -> connection.run(client -> {
                        new CheckIn("model.ifc", "").onto(client, project.getOid(), -1, Models.office(4));
                        return project;
                    }))
                    .isInstanceOf(BadInputException.class);
        }

        assertThat(Host.revisions(project)).isEmpty();
        Host.checkIn(project, Models.office(4));
        assertThat(Host.revisions(project)).hasSize(1);
    }

    @Test
    void aModelIsNotCheckedInOverNewerWork() throws Exception {
        long first = Host.revisions(office).get(0);

        assertThatThrownBy(
                        () -> new CheckIn("model.ifc", "").onto(Host.CLIENT, office.getOid(), first, Models.office(4)))
                .hasMessageContaining("A later revision");
        assertThat(Host.revisions(office)).hasSize(2);
    }
}
