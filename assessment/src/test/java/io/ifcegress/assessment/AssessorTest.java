package io.ifcegress.assessment;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.CheckModel;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessorTest {
    private static final Path PAGE = Path.of("../docs/api.md");

    @TempDir
    Path folder;

    private static byte[] office() {
        var building = new TestBuilding("Office");
        building.storey("Ground", 0)
                .room("1", "Office", 0, 0, 6, 6)
                .occupants(4)
                .door("Exit", 3, 0, 1.2);
        return building.bytes();
    }

    @Test
    void filesBytesAndTextGiveTheSameResults() throws IOException, InvalidInputException {
        String settings = "spaces:\r\n  - {match: Office, occupants: 7}\r\n";
        Path model = Files.write(folder.resolve("office.ifc"), office());

        Results fromFiles = Assessor.withSettingsFile(Files.writeString(folder.resolve("s.yaml"), settings, UTF_16))
                .check(model);

        assertThat(fromFiles.evacuation().people()).isEqualTo(7);
        assertThat(fromFiles.risk()).isNotNull();
        // Files.readString leaves a byte-order mark in the text.
        assertThat(Assessor.withSettingsText("\uFEFF" + settings).check("office.ifc", office()))
                .usingRecursiveComparison()
                .isEqualTo(fromFiles);
        assertThat(Assessor.withDefaults().check(model).evacuation().people()).isEqualTo(4);
    }

    @Test
    void settingsComeFromSeveralPlacesAndTheLaterWin() throws IOException, InvalidInputException {
        Assessor assessor = Assessor.builder()
                .settingsText("rules: ibc\nspaces: [{match: Office, occupants: 7}]", "text")
                .schedule(Files.writeString(folder.resolve("rooms.csv"), "Number,Occupants\n1,8\n"))
                .setting("rules", "adb", "form")
                .set("doors.Exit.clearWidth=1")
                .build();
        Model model = Model.of("office.ifc", office());

        Results results = assessor.check(model, Options.usual().withFires(FireRooms.NONE));

        assertThat(results.evacuation().people()).isEqualTo(8);
        assertThat(results.risk()).isNull();
        assertThat(assessor.inspect(model, Locale.ENGLISH).doors().get(0).clearWidth())
                .isEqualTo(1);
        assertThat(assessor.settingsYaml()).startsWith("rules: adb\n");
    }

    @Test
    void aCheckTellsItsProgressAndCanBeCancelled() throws InvalidInputException {
        Model model = Model.of("office.ifc", office());
        List<String> told = Collections.synchronizedList(new ArrayList<>());
        Options options = Options.usual().withTrials(3, 1);

        Results results = Assessor.withDefaults()
                .check(model, options.withProgress((stage, done, total) -> told.add(stage + " " + done + "/" + total)));

        assertThat(told).startsWith("FIRES 0/1", "FIRES 1/1", "TRIALS 3/3");
        assertThat(told.subList(3, told.size())).allMatch(step -> step.startsWith("ALTERNATIVES"));
        assertThat(results.risk().monteCarlo().trials()).isEqualTo(3);
        assertThatThrownBy(
                        () -> Assessor.withDefaults().check(model, options.withProgress((stage, done, total) -> false)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void allBadInputIsOneExceptionThatNamesTheCause() {
        assertRefused(() -> Assessor.withSettingsFile(folder.resolve("lost.yaml")), "lost.yaml");
        assertRefused(() -> Assessor.withSettingsText("rulez: ibc"), "rulez");
        assertRefused(() -> Assessor.withSettingsText("ruleFile: rules.csv"), "ruleFile");
        assertRefused(() -> Assessor.withDefaults().check(folder.resolve("lost.ifc")), "lost.ifc");
        assertRefused(() -> Assessor.withDefaults().check("empty.ifc", new byte[0]), "empty.ifc");
        assertRefused(
                () -> Assessor.withSettingsText("spaces: [{match: Attic, occupants: 1}]")
                        .check("office.ifc", office()),
                "Attic");
    }

    @Test
    void theExampleRunsAndIsTheOneInTheManual() throws IOException, InvalidInputException {
        var printed = new ByteArrayOutputStream();
        PrintStream usual = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            CheckModel.main(new String[] {"../test-models/school-narrow-doors.ifc"});
        } finally {
            System.setOut(usual);
        }

        assertThat(printed.toString(UTF_8)).startsWith("FAIL, 615 people").contains("door-width: ");
        assertThat(Files.readString(Path.of("src/test/java/example/CheckModel.java")))
                .containsIgnoringWhitespaces(inPage("(?s)```java\n(.*?)```").get(0));
    }

    @Test
    void theManualListsExactlyThePublicTypes() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/java/io/ifcegress/assessment"))) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("package-info.java"))
                            .map(file -> file.getFileName().toString().replace(".java", "")))
                    .containsExactlyInAnyOrderElementsOf(inPage("(?m)^\\| `([A-Z]\\w+)` \\|"));
        }
    }

    private static List<String> inPage(String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(PAGE))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static void assertRefused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
    }
}
