package io.ifcegress.report.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ifcegress.assessment.Options;
import io.ifcegress.assessment.internal.handles.Handles;
import io.ifcegress.assessment.internal.pipeline.Trials;
import io.ifcegress.report.internal.Checks;
import io.ifcegress.report.internal.Tools;
import io.ifcegress.testmodels.internal.Samples;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The outputs that other programs read as data: the CSV files, and JSON by its schemas. */
class TablesTest {
    @TempDir
    Path folder;

    @Test
    void theCsvFilesHoldTheFiguresAndNoFormula() throws IOException {
        var building = new TestBuilding("Office");
        Samples.groundFloor(building, "=HYPERLINK(\"x\"),\n;=1 Зал");
        Checks.write(building.writeTo(folder.resolve("model.ifc")), folder);

        CSVRecord office = rows("spaces.csv").get(0);
        assertThat(office.get("longName")).isEqualTo("'=HYPERLINK(\"x\"), ;'=1 Зал");
        assertThat(office.get("area")).isEqualTo("22.04");
        assertThat(office.get("ignored")).isEmpty();
        assertThat(rows("doors.csv"))
                .map(door -> door.get("name") + " " + door.get("clearWidth") + " " + door.get("people"))
                .containsExactly("D1 0.9 4", "Exit 1.1 4");
    }

    @Test
    void resultsFitTheirSchema() throws IOException, InterruptedException {
        Checks.write(
                List.of(Samples.office().writeTo(folder.resolve("model.ifc"))),
                folder,
                Handles.changed(Options.usual(), scope -> scope.with(new Trials(20, 1, 1, Trials.Log.NONE))));
        String results = Files.readString(folder.resolve("results.json"));

        assertThat(faults("results", results)).isEmpty();
        assertThat(faults("results", results.replace("\"pass\"", "\"passed\""))).contains("verdict");
    }

    @Test
    void settingsFitTheirSchema() throws IOException, InterruptedException {
        String settings = """
                {"rules": "ibc", "building": {"class": "F4.3"}, "spaces": [{"match": 101, "occupants": 4}],
                 "doors": [{"match": "D*", "clearWidth": 1.2}]}""";

        assertThat(faults("settings", settings)).isEmpty();
        assertThat(faults("settings", settings.replace("1.2", "1200"))).contains("clearWidth");
        assertThat(faults("settings", settings.replace("rules", "rule"))).contains("additional");
    }

    @ParameterizedTest
    @ValueSource(strings = {"results", "settings"})
    void theCommittedSchemaIsThatOfTheRecords(String kind) throws IOException {
        JsonNode schema = kind.equals("results") ? JsonSchemas.ofResults() : JsonSchemas.ofSettings();
        var text = new ByteArrayOutputStream();
        Json.write(schema, text);
        if (System.getProperty("write") != null) {
            Files.write(schemaFile(kind), text.toByteArray());
        }

        assertThat(Files.readString(schemaFile(kind)).equals(text.toString(StandardCharsets.UTF_8)))
                .as("%s is up to date; to write it, run this test with -Dwrite", schemaFile(kind))
                .isTrue();
    }

    private static Path schemaFile(String kind) {
        return Tools.ROOT.resolve("docs/schemas/" + kind + ".schema.json");
    }

    private String faults(String kind, String json) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("data.json"), json);
        return Tools.run(folder, "validate-json.js", schemaFile(kind), "data.json");
    }

    private List<CSVRecord> rows(String file) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).startsWith("\uFEFF");
        return CSVParser.parse(
                        text.substring(1), CSVFormat.EXCEL.builder().setHeader().get())
                .getRecords();
    }
}
