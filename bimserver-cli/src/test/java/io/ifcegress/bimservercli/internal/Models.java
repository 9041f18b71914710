package io.ifcegress.bimservercli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ifcegress.assessment.Results;
import io.ifcegress.cli.internal.Main;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Models to check in, and what the command line makes of them. */
final class Models {
    /** Valid IFC, which BIMserver takes, with no building in it. */
    static final byte[] EMPTY = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION((''),'2;1');
            FILE_NAME('empty','2026-01-01T00:00:00',(''),(''),'','','');
            FILE_SCHEMA(('IFC4'));
            ENDSEC;
            DATA;
            #1=IFCPROJECT('0YvctVUKr0kugbFTf53O9L',$,'Nothing yet',$,$,$,$,$,$);
            ENDSEC;
            END-ISO-10303-21;
            """.getBytes(UTF_8);

    private Models() {}

    static byte[] office(int people) {
        var building = new TestBuilding("Office");
        building.storey("Ground", 0)
                .room("1", "Кабинет", 0, 0, 8, 6)
                .occupants(people)
                .door("Exit", 4, 0, 1.2);
        return building.bytes();
    }

    static Results read(byte[] json) throws IOException {
        return new ObjectMapper().readValue(json, Results.class);
    }

    /** All but the file's name and checksum, and the order of the lists, since BIMserver writes the file anew. */
    static void assertAsOnTheCommandLine(byte[] json, byte[] model, Path folder, String... options) throws IOException {
        String file = Files.write(folder.resolve("model.ifc"), model).toString();
        var out = new ByteArrayOutputStream();
        Main.run(
                out,
                System.err,
                Stream.concat(Stream.of("check", file, "--json", "--out", folder.toString()), Stream.of(options))
                        .toArray(String[]::new));

        assertThat(read(json))
                .usingRecursiveComparison()
                .ignoringFields("model.file", "model.sha256", "plan")
                .ignoringCollectionOrder()
                .isEqualTo(read(out.toByteArray()));
    }
}
