package io.ifcegress.fire.internal.fds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.fire.internal.Reference;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.exchange.Chemistry;
import io.ifcegress.fire.internal.exchange.Readings;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.network.Fuel;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class FdsResultsTest {
    /** NIST's own result for Steckler's test 10 has 68.35 °C at 90.01 s and 73.45 °C at 100.0 s. */
    @Test
    void aRealFileIsRead() throws IOException, FireFailure {
        String text = Files.readString(Reference.file("samples/Steckler_010_devc.csv"));
        for (String variant :
                List.of(text, text.replace(',', ';').replace('.', ','), text.replace(',', '\t') + "\t\t\n")) {
            Readings readings = FdsResults.readings(variant, "devc.csv", 300);
            assertThat(readings.criticalS(Hazard.TEMPERATURE, readings.column("HGL Temp"), 70))
                    .isCloseTo(93.24, within(0.01));
        }
    }

    @Test
    void everyLoadHasAFuelThatBalancesAndKeepsItsHazardsForEachJoule() {
        for (String name : FireLoad.names()) {
            Fuel load = FireLoad.find(name).orElseThrow().fuel();
            Chemistry chemistry = Chemistry.of(load);
            Fuel made = chemistry.formula().fuel(chemistry.heatJPerKg(), 0.35, chemistry.yields());
            double scale = load.heatJPerKg() / made.heatJPerKg();

            assertThat(chemistry.formula().oxygen()).as(name).isNotNegative();
            assertThat(DoubleStream.of(made.oxygen(), made.co2(), made.co(), made.hcl(), made.soot())
                            .map(each -> each * scale)
                            .toArray())
                    .as(name)
                    .containsExactly(
                            new double[] {load.oxygen(), load.co2(), load.co(), load.hcl(), load.soot()}, within(1e-5));
        }
    }
}
