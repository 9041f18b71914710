package io.ifcegress.fire.internal.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.fire.internal.Reference;
import io.ifcegress.fire.internal.cfast.CfastCase;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RobustnessTest {
    private static final int BUILDINGS = Integer.getInteger("buildings", 1000);

    @Test
    void randomBuildingsFinishAndConserveMassAndEnergy() {
        IntStream.range(0, BUILDINGS).parallel().forEach(seed -> assertSound(RandomBuilding.of(seed), "seed " + seed));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theCasesOnWhichCfastStallsFinish(int number) throws IOException {
        Path file = Reference.file("cfast-stalls/stall-" + number + ".in");
        assertSound(CfastCase.read(Files.readString(file), "stall.in").network(), file.toString());
    }

    @Test
    void aFireThatIsNotANumberFailsAndSaysWhen() {
        Network sound = RandomBuilding.of(1);
        Fire fire = sound.fires().get(0);
        var broken = new Fire(
                fire.compartment(), fire.x(), fire.y(), timeS -> fire.curve().at(timeS < 20 ? timeS : Double.NaN));
        var network = new Network(
                sound.ambient(),
                sound.compartments(),
                sound.wallVents(),
                sound.floorVents(),
                sound.fans(),
                List.of(broken),
                List.of());

        assertThatThrownBy(() -> ZoneModel.run(network, ZoneModel.Extent.of(600, 0)))
                .isInstanceOf(FireFailure.class)
                .hasMessageContaining("20.0 s");
    }

    private static void assertSound(Network network, String name) {
        ZoneResult result;
        try {
            result = ZoneModel.run(network, ZoneModel.Extent.of(600, 5));
        } catch (FireFailure failure) {
            throw new AssertionError(name, failure);
        }
        assertThat(result.endS()).as(name).isEqualTo(600);
        assertThat(result.balance().massError()).as(name).isCloseTo(0, within(1e-9));
        assertThat(result.balance().energyError()).as(name).isCloseTo(0, within(1e-9));
        // Gas that expands as a door opens cools a little. A swing of the solver would go far beyond these.
        assertThat(result.series().stream().flatMap(List::stream))
                .as(name)
                .allMatch(at -> Math.min(at.upperC(), at.lowerC()) > 5 && Math.max(at.upperC(), at.lowerC()) < 1400);
    }
}
