package io.ifcegress.cli.internal;

import static io.ifcegress.cli.internal.Run.egress;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual to the product. */
class ManualTest {
    @Test
    void theExampleSettingsSuitTheSampleSchool(@TempDir Path folder) throws IOException {
        List<String> examples = all("(?s)```yaml\n(.*?)```", page("settings.md"));

        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            Path settings = Files.writeString(folder.resolve("example.yaml"), example);
            assertThat(egress("check", Run.SCHOOL, "--config", settings, "--quick", "--out", folder)
                            .err())
                    .isEmpty();
        }
    }

    @Test
    void theExampleSchemeRuns(@TempDir Path folder) throws IOException {
        Path scheme = Files.writeString(
                folder.resolve("scheme.yaml"),
                all("(?s)```yaml\n(.*?)```", page("schemes.md")).get(0));

        // The room's D is 20 × 0.125 / (4.2 × 1.8).
        assertThat(egress("flow", scheme).out()).contains("0.331", "22 people, analytical model");
        assertThat(egress("flow", scheme, "--model", "Stochastic", "--json").out())
                .contains("\"model\": \"stochastic\"");
    }

    @Test
    void anExportedSchemeRunsAndIsNotOverwritten(@TempDir Path folder) {
        assertThat(egress("export", Run.SCHOOL, "--to", "scheme", "--out", folder)
                        .err())
                .isEmpty();
        assertThat(egress("flow", folder.resolve("scheme.yaml")).out()).contains("615 people");
        assertThat(egress("export", Run.SCHOOL, "--to", "scheme", "--out", folder)
                        .err())
                .contains("--force");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"check", "inspect", "init", "advise", "compare", "serve", "flow", "export", "index", "merge"})
    void everyOptionIsInTheManual(String command) throws IOException {
        List<String> options =
                all("(?m)^ +(--(?!lang)[a-z-]+)", egress(command, "--help").out());

        assertThat(options).isNotEmpty();
        assertThat(all("(?s)\n## " + command + "\n(.*?)\n## ", page("commands.md"))
                        .get(0))
                .contains(options);
    }

    @Test
    void theExampleRuleFileIsTaken(@TempDir Path folder) throws IOException {
        Path rules = Files.writeString(
                folder.resolve("rules.csv"),
                all("(?s)```csv\n(.*?)```", page("rules.md")).get(0));

        assertThat(egress("check", Run.SCHOOL, "--set", "ruleFile=" + rules, "--out", folder, "--skip-fire")
                        .out())
                .contains("needs 1.10 m");
    }

    /** A finding's message is the one that has a remedy, and its key starts with the code. */
    @Test
    void everyFindingCodeIsExplainedOnOnePage() throws IOException {
        Set<String> codes = new TreeSet<>();
        for (Path file : Run.mainSources()) {
            if (file.endsWith("messages.properties") && !file.startsWith(Run.ROOT.resolve("report"))) {
                codes.addAll(all("(?m)^([a-z-]+)(?:\\.[\\w-]+)*\\.remedy=", Files.readString(file)));
            }
        }

        assertThat(codes).contains("door-width", "shape-unreadable", "risk-limit");
        assertThat(all(
                        "(?m)^\\| `([a-z-]+)` \\| (?:error|warning|note)[^|]*\\|[^|]+\\|[^|]+\\|$",
                        page("preparing-a-model.md")))
                .containsExactlyInAnyOrderElementsOf(codes);
    }

    private static String page(String name) throws IOException {
        return Files.readString(Run.ROOT.resolve("docs").resolve(name));
    }

    private static List<String> all(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
