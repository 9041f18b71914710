package io.ifcegress.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.ifcegress.testmodels.internal.Offices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexTest {
    @TempDir
    Path folder;

    /** An office of 40 by 20 m, worked by hand from the method's formulas: R 0.3228, R1 0.5289 and R2 0.3655. */
    @Test
    void frameGivesTheHandCalculation() throws IOException {
        JsonNode rating = rate(
                "frame",
                "contentsLoad: 600, buildingLoad: 100, harmTemperature: 200, contentsSize: 0.3, surfaceClass: 2, length: 40, width: 20, height: 3, level: 1, levelHeight: 3.5, sides: 2, venting: 0.0075,"
                        + " ignition: 0.1, evacuation: 0.0692, worth: 0, dependence: 0.3, waterFaults: 2, normalFaults: 4, specialPoints: 20, escapePoints: 28, salvagePoints: 2, resistance: 48.75");

        assertThat(rating.get("index").asDouble()).isCloseTo(0.5289, within(0.001));
        assertThat(rating.get("acceptable").asBoolean()).isTrue();
    }

    /** A published warehouse, whose 18 scores add up to 53, and whose watched protection gives 18. */
    @Test
    void meseriGivesThePublishedWarehouse() throws IOException {
        JsonNode rating = rate(
                "meseri",
                "storeyPoints: 1, compartmentPoints: 0, structure: 5, falseCeilings: 5, brigadeDistance: 8, access: 3, ignitionHazard: 5, loadPoints: 2, flammability: 3, housekeeping: 5, storageHeight: 0,"
                        + " valuePoints: 3, verticalSpread: 0, horizontalSpread: 3, heatDamage: 0, smokeDamage: 0, corrosionDamage: 5, waterDamage: 5, watched: 1, extinguishers: 1, hoseReels: 1, hydrants: 0, detectors: 1, sprinklers: 1, gasSystem: 0, ownBrigade: 0");

        assertThat(rating.get("index").asDouble()).isCloseTo(5.52, within(0.005));
        assertThat(rating.get("tables").fieldNames()).toIterable().contains("secondary", "recalled");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
   # 1.3 × 0.8 × 2 × 1.2 / (0.85 × 1.3 × 1.2 × 1.1)
   gretener; q: 1.3, c: 1.2, r: 1, k: 1, i: 1, e: 1, g: 1.1, normalMeasures: 0.8, specialMeasures: 2, structuralMeasures: 1.2, activation: 0.85, peopleFactor: 1; 1.7112
   # 16 × 1.5 × 3
   dow; materialFactor: 16, generalPenalties: 0.5, specialPenalties: 2; 72
   # The greater of 3 / 2 and 4 / 5
   eric; peopleHazard: 3, peopleProtection: 2, propertyHazard: 4, propertyProtection: 5; 1.5
   # 20 − 3.2 × 1.5 × 1.2 × 1.5 × 1.2
   fses; mobility: 3.2, patients: 1.5, location: 1.2, attendance: 1.5, age: 1.2, newness: 1, safetyTotal: 20, containmentMargin: 1, extinguishmentMargin: 1, movementMargin: 1; 9.632
   # The weights add up to 1, so 5 − 3
   frim; linings: 3, suppression: 3, fireService: 3, compartmentSize: 3, separations: 3, escapeDoors: 3, windows: 3, facade: 3, attic: 3, nextBuilding: 3, smokeGrade: 3, detectionGrade: 3, warningGrade: 3, escapeRoutes: 3, frameGrade: 3, upkeep: 3, ventilation: 3; 2
   """)
    void eachOtherMethodGivesAHandCalculation(String method, String factors, double index) throws IOException {
        assertThat(rate(method, factors).get("index").asDouble()).isCloseTo(index, within(0.002));
    }

    @Test
    void missingFactorsGiveARangeAndAQuestionnaire() throws IOException {
        JsonNode rating = rate("dow", "materialFactor: 10");
        assertThat(rating.get("index").isNull()).isTrue();
        assertThat(List.of(rating.get("low").asDouble(), rating.get("high").asDouble()))
                .containsExactly(10.0, 80.0);

        Path questionnaire = Path.of(Run.egress("index", model(), "--method", "meseri", "--init", "--out", folder)
                .out()
                .strip());
        assertThat(questionnaire).content().contains("housekeeping");
        assertThat(Run.egress("index", model(), "--method", "meseri", "--config", questionnaire)
                        .exitCode())
                .isZero();
    }

    @Test
    void aUsersOwnMethodIsATable() throws IOException {
        Path table = Files.writeString(
                folder.resolve("mine.csv"), "name;formula;least;most\nupkeep;;0;10\nindex;upkeep * headCount;;\n");

        assertThat(rate(table.toString(), "upkeep: 2").get("index").asDouble()).isEqualTo(28);
    }

    @Test
    void aBadFactorIsRefusedWithTheNearestNameOrTheRange() {
        Run.egress("index", model(), "--method", "meseri", "--set", "index.factors={housekeping: 5}")
                .assertRefused("housekeeping");
        Run.egress("index", model(), "--method", "meseri", "--set", "index.factors={housekeeping: 11}")
                .assertRefused("10");
    }

    private JsonNode rate(String method, String factors) throws IOException {
        Run run =
                Run.egress("index", model(), "--method", method, "--json", "--set", "index.factors={" + factors + "}");
        assertThat(run.err()).isEmpty();
        return Run.JSON.readTree(run.out());
    }

    private Path model() {
        return Offices.with(ground -> {}).writeTo(folder.resolve("offices.ifc"));
    }
}
