package io.ifcegress.ifc.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.testmodels.internal.LengthUnit;
import io.ifcegress.testmodels.internal.Schema;
import io.ifcegress.testmodels.internal.School;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However the school is saved, placed or split, it is the same building. */
class SavedFormsTest {
    private static final List<String> CLEAN = Imported.of(School.passing()).summary();

    @ParameterizedTest
    @EnumSource(Schema.class)
    void inAnySchema(Schema schema) {
        assertThat(Imported.of(School.passing().schema(schema)).summary()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @EnumSource(LengthUnit.class)
    void inAnyUnit(LengthUnit unit) {
        assertThat(Imported.of(School.passing().unit(unit)).summary()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({"0.3,0,0,0", "37,1586000,6200000,151.4", "90,-40,7,-12", "211.7,-399999.5,500.2,0"})
    void turnedAndFarAway(double degrees, double x, double y, double z) {
        assertThat(Imported.of(School.passing().rotated(degrees).movedTo(x, y, z))
                        .summary())
                .containsExactlyInAnyOrderElementsOf(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "", "\n/* a 'comment'; */\n"})
    void withAnyLineEndsAndComments(String lineEnd) {
        String text = "\ufeff" + School.passing().text().replace("\n", lineEnd).replace("=IFC", " = IFC");

        assertThat(Imported.of(text).summary()).isEqualTo(CLEAN);
        assertThat(Imported.of(text.getBytes(StandardCharsets.UTF_16LE)).summary())
                .isEqualTo(CLEAN);
    }

    @Test
    void withItsRecordsInAnyOrder() {
        List<String> lines = new ArrayList<>(School.passing().text().lines().toList());
        Collections.shuffle(lines.subList(lines.indexOf("DATA;") + 1, lines.lastIndexOf("ENDSEC;")), new Random(382));

        assertThat(Imported.of(String.join("\n", lines)).summary()).containsExactlyInAnyOrderElementsOf(CLEAN);
    }

    @Test
    void withItsStructureInAnotherFileOfOtherUnits() {
        String architecture = School.passing().text().replaceAll("=IFC(STAIR|STAIRFLIGHT|SLAB)\\(", "=IFCFURNITURE(");
        byte[] structure =
                School.passing().unit(LengthUnit.MILLIMETRE).withoutSpaces().bytes();
        assertThat(Imported.of(architecture).cutOff()).isNotEmpty();

        Building both = Importer.read(List.of(
                ModelFile.of("a.ifc", architecture.getBytes(StandardCharsets.UTF_8)),
                ModelFile.of("s.ifc", structure)));

        assertThat(new Imported(both).summary()).containsExactlyElementsOf(CLEAN);
    }
}
