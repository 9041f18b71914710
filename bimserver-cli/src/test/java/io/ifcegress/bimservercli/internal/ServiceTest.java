package io.ifcegress.bimservercli.internal;

import static io.ifcegress.bimservercli.internal.Host.API;
import static io.ifcegress.bimservercli.internal.Host.CLIENT;
import static io.ifcegress.bimservercli.internal.Host.egress;
import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.Verdict;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.ImportedModel;
import io.ifcegress.bimservercli.internal.Host.Attached;
import io.ifcegress.ifc.internal.step.Entity;
import io.ifcegress.ifc.internal.step.StepFile;
import io.ifcegress.plugin.internal.Parameters;
import io.ifcegress.plugin.internal.Revision;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.Schema;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.bimserver.interfaces.objects.SProject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugin's jar at work in a real BIMserver. */
@Order(2)
class ServiceTest {
    private static final String[] RESULTS = {"report.html", "issues.bcf", "life-safety.pdf", "results.json"};

    @TempDir
    Path folder;

    @BeforeAll
    static void install() {
        egress("install").assertSays("plugin");
    }

    @AfterAll
    static void theServersLogHoldsNoSecret() throws Exception {
        assertThat(Host.SERVER.log()).doesNotContain(Host.SERVER.password, CLIENT.getToken());
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3, ifc2x3tc1, MILLIMETRE", "IFC4, ifc4, METRE"})
    void aRevisionGetsTheCommandLinesFiguresAndAMarkedUpSuccessor(Schema schema, String name, LengthUnit unit)
            throws Exception {
        byte[] model = School.withNarrowDoors().schema(schema).unit(unit).bytes();
        Path oneFire = Files.writeString(
                folder.resolve("one-fire.yaml"), "risk: {automaticScenarios: false, scenarios: [{origin: '115'}]}");
        SProject project = attachedProject("School in " + schema, name, "--check-in", "--config", oneFire);

        long roid = Host.checkIn(project, model);
        Set<Integer> progress = watchProgress(project, roid);
        Map<String, Attached> attached = Host.outcome(project, roid);

        assertThat(attached).containsOnlyKeys(RESULTS);
        Models.assertAsOnTheCommandLine(
                attached.get("results.json").bytes, model, folder, "--config", oneFire.toString());
        Results results = Models.read(attached.get("results.json").bytes);
        assertThat(results.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(attached.get("report.html").title).contains("Fails");
        assertThat(attached.get("report.html").text()).contains("D203", "</html>");
        try (var zip = new ZipInputStream(new ByteArrayInputStream(attached.get("issues.bcf").bytes))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("bcf.version");
        }
        assertThat(progress).anyMatch(percent -> percent > 0 && percent < 100);

        assertThat(Host.revisions(project)).hasSize(2);
        long markedUp = Host.revisions(project).get(1);
        ImportedModel downloaded = Handles.open(new Revision(CLIENT, markedUp).download());
        assertThat(riskBySpace(downloaded.files().get(0).step()))
                .hasSizeGreaterThan(10)
                .isEqualTo(results.spaces().stream()
                        .filter(space -> space.risk() != null)
                        .collect(Collectors.toMap(SpaceResult::guid, SpaceResult::risk)));

        // Revisions take turns, so a run on the marked-up one would be over by the end of the next.
        egress("attach", "--project", project.getName(), "--no-check-in").assertSays("not checked in");
        byte[] next = School.passing().schema(schema).bytes();
        assertThat(Host.outcome(project, Host.checkIn(project, next))).containsOnlyKeys(RESULTS);
        assertThat(Host.attached(markedUp)).isEmpty();
        assertThat(Host.revisions(project)).hasSize(3);
    }

    @Test
    void aBrokenModelGetsItsReasonAndTheNextIsAssessed() throws Exception {
        SProject project = attachedProject("Broken", "ifc4", "--check-in");

        Map<String, Attached> broken = Host.outcome(project, Host.checkIn(project, Models.EMPTY));

        assertThat(broken).containsOnlyKeys("reason.txt");
        assertThat(broken.get("reason.txt").title).isEqualTo("Egress: not assessed");
        assertThat(broken.get("reason.txt").text()).contains("Broken-1.ifc").doesNotContain("fault in ifc-egress");
        assertThat(Host.revisions(project)).hasSize(1);
        assertThat(Host.outcome(project, Host.checkIn(project, Models.office(4))))
                .containsOnlyKeys(RESULTS);
    }

    @Test
    void twoCheckInsAtOnceEachGetTheirOwnResults() throws Exception {
        Path config = Files.writeString(folder.resolve("crowd.yaml"), "spaces: [{match: Кабинет, occupants: 31}]");
        SProject plain = attachedProject("Plain", "ifc4", "--check-in");
        SProject crowded = attachedProject("Crowded", "ifc4", "--check-in", "--config", config);

        ExecutorService architects = Executors.newFixedThreadPool(2);
        List<Future<Long>> roids = architects.invokeAll(
                List.of(() -> Host.checkIn(plain, Models.office(5)), () -> Host.checkIn(crowded, Models.office(7))));
        architects.shutdown();

        assertThat(people(plain, roids.get(0).get())).isEqualTo(5);
        assertThat(people(crowded, roids.get(1).get())).isEqualTo(31);
        assertThat(Host.revisions(plain)).hasSize(2);
        assertThat(Host.revisions(crowded)).hasSize(2);
    }

    @Test
    void aParentProjectIsAssessedWithTheModelsOfAllItsSubprojects() throws Exception {
        SProject campus = API.addProject("Campus", "ifc4");
        SProject north = API.addProjectAsSubProject("North wing", campus.getOid(), "ifc4");
        SProject south = API.addProjectAsSubProject("South wing", campus.getOid(), "ifc4");
        var wing = new TestBuilding("South").unit(LengthUnit.MILLIMETRE);
        wing.storey("Ground", 0)
                .room("2", "Office", 20, 0, 28, 6)
                .withGuid("2southwingroom00000000")
                .occupants(6)
                .door("South", 24, 0, 1.2)
                .withGuid("2southwingdoor00000000");
        egress("attach", "--project", "Campus").assertSays("will assess");

        Host.checkIn(north, Models.office(4));
        assertThat(people(campus, Host.revisions(campus).get(0))).isEqualTo(4);
        long own = Host.checkIn(south, wing.bytes());

        assertThat(people(campus, Host.revisions(campus).get(1))).isEqualTo(10);
        assertThat(Host.attached(own)).isEmpty();
    }

    @Test
    void revisionsInQuickSuccessionEachGetTheirOwnResults() throws Exception {
        SProject project = attachedProject("Busy", "ifc4");

        long first = Host.checkIn(project, Models.office(3));
        long second = Host.checkIn(project, Models.office(8));

        assertThat(people(project, first)).isEqualTo(3);
        assertThat(people(project, second)).isEqualTo(8);
    }

    @Test
    void attachCanBeRepeatedAndKeepsWhatIsNotGiven() throws Exception {
        String settings = "# Кабинет\n".repeat(8000) + "building: {class: F4.3}\n";
        Path config = Files.writeString(folder.resolve("long.yaml"), settings);
        SProject project = attachedProject("Twice", "ifc4", "--config", config, "--check-in");

        egress("attach", "--project", "Twice", "--rules", "ibc").assertSays("Twice", "ibc");
        egress("install").assertSays("already");

        assertThat(API.getProjectByPoid(project.getOid()).getServices()).hasSize(1);
        assertThat(Parameters.of(CLIENT.getPluginInterface().getPluginSettings(profile(project))))
                .isEqualTo(new Parameters("ibc", "en", settings, true));
        byte[] json =
                Host.outcome(project, Host.checkIn(project, Models.office(4))).get("results.json").bytes;
        Models.assertAsOnTheCommandLine(
                json, Models.office(4), folder, "--config", config.toString(), "--set", "rules=ibc");
    }

    @ParameterizedTest
    @CsvSource({"sp2, en, '', Rule set", "'', xx, '', '\"xx\"'", "'', en, 'bilding: {}', bilding"})
    void aWrongParameterIsGivenAsTheReason(String rules, String language, String settings, String reason)
            throws Exception {
        SProject project = attachedProject("Wrong " + rules + language, "ifc4");
        CLIENT.getPluginInterface()
                .setPluginSettings(profile(project), new Parameters(rules, language, settings, false).toStored());

        Map<String, Attached> attached = Host.outcome(project, Host.checkIn(project, Models.office(4)));

        assertThat(attached).containsOnlyKeys("reason.txt");
        assertThat(attached.get("reason.txt").text()).contains(reason);
    }

    @Test
    void theDemoShowsTheSchoolsResults() throws Exception {
        List<String> lines = Demo.furnish(Host.SERVER, Host.CONNECTION, Words.ENGLISH);

        assertThat(String.join("\n", lines)).contains("http://127.0.0.1:", Host.SERVER.password, "Passes");
        byte[] json = Files.readAllBytes(Host.SERVER.folder.resolve("attached/results.json"));
        Models.assertAsOnTheCommandLine(json, Files.readAllBytes(Path.of("../test-models/school.ifc")), folder);
    }

    private static SProject attachedProject(String name, String schema, Object... options) throws Exception {
        SProject project = API.addProject(name, schema);
        Object[] arguments = Stream.concat(Stream.of("attach", "--project", name), Stream.of(options))
                .toArray();
        egress(arguments).assertSays("will assess");
        return project;
    }

    private static long profile(SProject project) throws Exception {
        return new Installation(CLIENT)
                .findService(API.getProjectByPoid(project.getOid()))
                .orElseThrow()
                .getInternalServiceId();
    }

    private static int people(SProject project, long roid) throws Exception {
        Map<String, Attached> attached = Host.outcome(project, roid);
        assertThat(attached).containsOnlyKeys(RESULTS);
        return Models.read(attached.get("results.json").bytes).evacuation().people();
    }

    /** The percentages that the host shows until the marked-up model is in. */
    private static Set<Integer> watchProgress(SProject project, long roid) throws Exception {
        Set<Integer> seen = new TreeSet<>();
        Host.await(() -> {
            Optional<Integer> percent = Host.progress(project, roid);
            percent.ifPresent(seen::add);
            return percent.isEmpty() && !API.getAllExtendedDataOfRevision(roid).isEmpty();
        });
        return seen;
    }

    private static Map<String, Double> riskBySpace(StepFile model) {
        Map<String, Double> risks = new HashMap<>();
        for (Entity relation : model.all("IFCRELDEFINESBYPROPERTIES")) {
            Entity set = model.find(relation.ids(5).get(0));
            if (set.text(2).equals("Egress_Space")) {
                set.ids(4).stream()
                        .map(model::find)
                        .filter(property -> property.text(0).equals("Q_B"))
                        .forEach(risk ->
                                risks.put(model.find(relation.ids(4).get(0)).text(0), risk.number(2)));
            }
        }
        return risks;
    }
}
