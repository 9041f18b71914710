package io.ifcegress.fire.internal.fds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FdsWriterTest {
    private static final int OFFICE = 0;
    private static final int CORRIDOR = 1;

    @ParameterizedTest
    @ValueSource(ints = {0, 30})
    void anFdsCaseJoinsTheRoomsThroughTheirOpeningsOnly(int degrees) throws FireFailure {
        Compartments rooms = rooms(degrees);
        String text = deck(rooms, Map.of(CORRIDOR, 2.0));
        var open = new FdsDeck(text, false);
        var shut = new FdsDeck(text, true);
        List<Integer> sensors = open.all("DEVC").stream()
                .skip(1)
                .map(device -> open.cellAt(FdsDeck.numbers(device, "XYZ")))
                .toList();
        int office = open.cellAt(FdsDeck.numbers(open.one("DEVC", "temperature_R1_1"), "XYZ"));
        int corridor = open.cellAt(FdsDeck.numbers(open.one("DEVC", "temperature_R2_1"), "XYZ"));
        int outside = open.cellAt(new double[] {0.1, 0.1, 3});

        assertThat(open.groups.get(open.groups.size() - 1)).isEqualTo("&TAIL /");
        assertThat(open.all("MESH")).hasSizeGreaterThan(1);
        assertThat(sensors).hasSize(7 * 6).allMatch(shut::isGas).allMatch(open.reachedFrom(office, 0)::get);
        assertThat(open.reachedFrom(office, 0).get(outside))
                .as("through the exit")
                .isTrue();
        assertThat(open.reachedFrom(open.cellAt(FdsDeck.numbers(open.one("DEVC", "temperature_R3_1"), "XYZ")), 2.6)
                        .get(outside))
                .as("above the exit")
                .isFalse();
        assertThat(shut.reachedFrom(office, 0.4).get(corridor))
                .as("past the leaf")
                .isFalse();
        assertThat(shut.reachedFrom(office, 0).get(corridor))
                .as("under the leaf")
                .isTrue();
        // The office above its lowest cells, less what the leaf takes.
        assertThat(shut.reachedFrom(office, 0.4).cardinality() * 0.008)
                .isCloseTo(5.8 * 5.8 * (rooms.fireRoom(OFFICE).heightM() - 0.2), withinPercentage(8));
        assertThat(open.one("SURF", "FAN1")).contains("VOLUME_FLOW=2,");
    }

    /** The office load: 0.898 × 14 MJ/kg × 0.0137 kg/(m² s) over a circle that grows at 0.0045 m/s. */
    @Test
    void anFdsFireFollowsItsCurveAndGivesItsLoadsYields() throws FireFailure {
        var deck = new FdsDeck(deck(rooms(0), Map.of()), false);
        for (double timeS : new double[] {60, 300, 600}) {
            assertThat(deck.heatReleaseKw(timeS))
                    .isCloseTo(0.898 * 14e3 * 0.0137 * Math.PI * Math.pow(0.0045 * timeS, 2), withinPercentage(1));
        }
        double[] atoms = Pattern.compile("[A-Za-z]+")
                .splitAsStream(deck.one("SPEC", "LOAD").replaceAll(".*FORMULA='C(.*)'.*", "$1"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] nu = FdsDeck.numbers(deck.all("REAC").get(0), "NU");
        double[] air = Arrays.stream(FdsDeck.numbers(deck.one("SPEC", "AIR"), "VOLUME_FRACTION"))
                .map(share -> -share * nu[1])
                .toArray();
        double[] made = Arrays.stream(FdsDeck.numbers(deck.one("SPEC", "PRODUCTS"), "VOLUME_FRACTION"))
                .map(share -> share * nu[2])
                .toArray();
        double grams = 12.01 * atoms[0] + 1.008 * atoms[1] + 16 * atoms[2] + 35.45 * atoms[3];

        assertThat(new double[] {
                    made[0] + made[1] + made[3],
                    2 * made[2] + made[5],
                    2 * made[0] + made[1] + made[2] - 2 * air[0],
                    made[5],
                    made[4]
                })
                .as("C, H, O, Cl and N")
                .containsExactly(new double[] {atoms[0], atoms[1], atoms[2], atoms[3], air[1]}, within(1e-5));
        assertThat(DoubleStream.of(32 * air[0], 44.01 * made[0], 28.01 * made[1], 36.458 * made[5], 12.01 * made[3])
                        .map(mass -> mass / grams)
                        .toArray())
                .containsExactly(new double[] {1.369, 1.478, 0.03, 0.0058, 47.7 / 8700}, within(1e-4));
    }

    /** An office with a self-closing door, off a corridor with the exit. Upstairs is a lobby. */
    private static Compartments rooms(int degrees) {
        var building = new TestBuilding("Two storeys").rotated(degrees);
        var ground = building.storey("Ground", 0);
        ground.room("1", "Office' / &TAIL", 0, 0, 6, 6)
                .occupants(4)
                .door("D1", 6, 3, 1)
                .property("Pset_DoorCommon", "SelfClosing", true);
        ground.room("2", "Corridor", 6, 0, 14, 6).door("Exit", 14, 3, 1.4);
        ground.uStair("Stair", 8.5, 3.5, 0, 1.1);
        building.storey("Upper", 3).room("3", "Lobby", 6, 0, 14, 6);
        return Compartments.of(Importer.read(List.of(ModelFile.of("model.ifc", building.bytes()))), 0.1, Finish.GYPSUM);
    }

    /** A fire in the office, whose people pass its door after 10 s. */
    private static String deck(Compartments rooms, Map<Integer, Double> exhaustM3PerS) throws FireFailure {
        var systems = new FireSystems(null, exhaustM3PerS, FireSystems.SmokeDetectors.USUAL, true);
        var fire = new FireCase(
                OFFICE,
                DesignFire.circular(FireLoad.usualFor(SpaceUse.OFFICE)),
                systems,
                Map.of(0, List.of(10.0)),
                600);
        return new FdsWriter(rooms).text(new Handover(rooms, fire));
    }
}
