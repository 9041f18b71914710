package io.ifcegress.assessment.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.internal.Runs;
import io.ifcegress.assessment.internal.pipeline.Pipeline;
import io.ifcegress.assessment.internal.pipeline.Scope;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.settings.internal.SettingsReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFileTest {
    private static final String HEADER = "rule;when;limit;clause\n";

    @TempDir
    Path folder;

    /** Ten people pass D2, for whom SP 1.13130 asks 0.8 m. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            door-width;people >= 10;1,1;Brief 2          | 1.1   | Brief 2
            door-width;people > 10;1.1;Brief 2           | 0.8   | SP 1.13130.2020, 4.2.19
            door-width;;0.7;Brief 2                      | 0.8   | SP 1.13130.2020, 4.2.19
            door-width;;9.5E-01;B                        | 0.95  | B
            door-width;;0.7;4.2.19                       | 0.7   | SP 1.13130.2020, 4.2.19
            Door width;not sprinklered;36 in;Brief 2     | 0.915 | Brief 2
            door-width;;500 mm + (people - 2) / 10;B     | 1.3   | B
            """)
    void aRowAddsToTheSetUnlessItCitesTheSameClause(String row, double requiredM, String clause) throws IOException {
        DoorResult door = Runs.door(check(HEADER + row), "D2");
        assertThat(door.requiredWidth()).isEqualTo(requiredM);
        assertThat(door.clause()).isEqualTo(clause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            door-wdth;;1;B             | row 3: "door-wdth" cannot stand in the column "rule"
            door-width;;900;B          | must be from 0.0 to 20.0, not 900
            door-width;;1,200;B        | could mean 1200 or 1.200
            door-width;;;B             | "limit" is empty
            door-width;persons > 5;1;B | "persons" is nothing that the rule door-width can go by
            door-width;people >;1;B    | "people >" cannot be read
            door-width;;1 cm;B         | "1 cm" cannot be read
            door-width;;1 / joining;B  | the limit comes to Infinity
            door-width;;1;B;more       | a column that has no title
            """)
    void aFaultIsNamedWithItsRow(String row, String cause) {
        assertThatThrownBy(() -> check(HEADER + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aMistypedTitleIsRefused() {
        assertThatThrownBy(() -> check("rule;wen;limit;clause\ndoor-width;people > 99;2;B"))
                .hasMessageContaining("\"wen\" is unknown");
    }

    @Test
    void settingsFromAServerCannotHaveAFileRead() throws IOException {
        Path rules = Files.writeString(folder.resolve("rules.csv"), HEADER + "door-width;;1;B");
        assertThatThrownBy(() -> Runs.settings("Rule file: " + rules)).hasMessageContaining("come from a server");
        assertThat(new SettingsReader()
                        .addOption("ruleFile=" + rules)
                        .read()
                        .ruleFile()
                        .rows())
                .hasSize(1);
    }

    private Results check(String table) throws IOException {
        Files.writeString(folder.resolve("rules.csv"), "Our rules\r\n" + table, StandardCharsets.UTF_16);
        Path settings = Files.writeString(folder.resolve("egress.yaml"), "ruleFile: rules.csv");
        return Pipeline.check(
                Runs.model(Runs.offices()),
                new SettingsReader().addFile(settings).read(),
                Scope.NO_FIRE);
    }
}
