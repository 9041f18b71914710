package io.ifcegress.fire.internal.cfast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Lining;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.WallVent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CfastCaseTest {
    private static final String CASE = """
            &HEAD VERSION = 7700, TITLE = 'Rooms & a slash / in a title' /
            !! Fires & the like
            &TIME SIMULATION = 120 SPREADSHEET = 10 /
            &MATL ID = 'board', CONDUCTIVITY = 0.16, DENSITY = 790, SPECIFIC_HEAT = 0.9, THICKNESS = 0.016 /
            &COMP ID = 'Room', WIDTH = 5, DEPTH = 4, HEIGHT = 3, ORIGIN = 0, 0, 3,   ! upstairs
                  WALL_MATL_ID = 'board' /
            &VENT TYPE = 'WALL', ID = 'Door', COMP_IDS = 'Room', 'OUTSIDE', BOTTOM = 0, HEIGHT = 2, WIDTH = 0.9 /
            &FIRE ID = 'Fire', COMP_ID = 'Room', FIRE_ID = 'Curve', LOCATION = 2, 2 /
            &CHEM ID = 'Curve', CARBON = 1, HYDROGEN = 4, HEAT_OF_COMBUSTION = 50000 /
            &TABL ID = 'Curve', LABELS = 'TIME', 'HRR', 'SOOT_YIELD' /
            &TABL ID = 'Curve', DATA = 0, 0, 0 /
            &TABL ID = 'Curve', DATA = 100, 500, 0.1 /
            &TAIL /
            """;

    private static CfastCase read(String from, String to) {
        assertThat(CASE).contains(from);
        return CfastCase.read(CASE.replace(from, to), "case.in");
    }

    @Test
    void unitsAndHeightsAreCfasts() {
        Network network = read("", "").network();

        assertThat(network.wallVents()).containsExactly(WallVent.of(0, Network.OUTSIDE, 3, 5, 0.9));
        Compartment.Linings linings = network.compartments().get(0).linings();
        assertThat(linings.walls().slabs()).containsExactly(new Lining.Slab(0.16, 790, 900, 0.016, 0.9));
        assertThat(linings.floor().isAdiabatic()).isTrue();
        Fire.Burning halfWay = network.fires().get(0).curve().at(50);
        assertThat(halfWay.heatReleaseW()).isEqualTo(250e3);
        assertThat(halfWay.fuel().soot()).isEqualTo(0.05);
        // CH4 + 2 O2: 64 g of oxygen for 16.04 g.
        assertThat(network.fires().get(0).curve().at(0).fuel().oxygen()).isCloseTo(3.99, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "WIDTH = 5|width=5.D0",
                "ORIGIN = 0, 0, 3|ORIGIN = 2*0. 3",
                "ORIGIN = 0, 0, 3|ORIGIN(1) = 0, ORIGIN(2:3) = 0, +3e0",
                "ID = 'Room', WIDTH|ID = \"Room\" GRID = 50 50 50 SHAFT = F WIDTH",
                "HEIGHT = 2,|TOP = -1,",
                "'Room', 'OUTSIDE'|'OUTSIDE' 'Room'",
                "&TAIL /|&SLCF DOMAIN = '2-D' /"
            })
    void otherSpellingsReadTheSame(String from, String to) {
        Network network = read(from, to).network();

        assertThat(network.compartments()).isEqualTo(read("", "").network().compartments());
        assertThat(network.wallVents()).isEqualTo(read("", "").network().wallVents());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "&TAIL /|&DIAG F = 0, 1 /|line 13: &DIAG is not modelled",
                "WIDTH = 5|WIDTH = 5 CROSS_SECT_AREAS = 20, 10|line 5: CROSS_SECT_AREAS in &COMP",
                "WIDTH = 0.9|WIDTH = 0.9 CRITERION = 'FLUX'|CRITERION = \"FLUX\"",
                "LOCATION = 2, 2|LOCATION = 2, 2 IGNITION_CRITERION = 'TEMPERATURE'|IGNITION_CRITERION",
                "CARBON = 1|CARBON = 1 FLAMING_TRANSITION_TIME = 60|FLAMING_TRANSITION_TIME",
                "WIDTH = 0.9|WIDTH = 0,9|Decimals take a point",
                "WIDTH = 5|WIDTH = 5m|must be a number",
                "WIDTH = 5|WIDTH = 5 WIDTH = 6|WIDTH twice",
                "WIDTH = 5,| |needs WIDTH",
                "ORIGIN = 0, 0, 3|ORIGIN = 0, , 3|cannot be read",
                "LOCATION = 2, 2|LOCATION = 2, 7|from 0 to 4",
                "HEIGHT = 2,|HEIGHT = 20,|TOP in &VENT is 20",
                "COMP_ID = 'Room'|COMP_ID = 'Rom'|no &COMP has that id",
                "WALL_MATL_ID = 'board'|WALL_MATL_ID = 'bord'|no &MATL",
                "'Curve', DATA = 100|'Curv', DATA = 100|no &CHEM",
                "DATA = 100, 500, 0.1|DATA = 100, 500|needs 3",
                "DATA = 0, 0, 0|DATA = 200, 0, 0|TIME in &TABL is 100",
                "500, 0.1|500, 0.9|cannot give its yields",
                "WIDTH = 0.9 /|WIDTH = 0.9|line 7: &VENT is not closed",
                "WIDTH = 0.9 /|WIDTH = 0.9 / &VENT /|its own line",
                "&VENT|\u200b&VENT|line 7: an invisible character",
                "&FIRE|FIRE|no &FIRE"
            })
    void whatIsNotModelledOrIsMistypedIsRefusedByName(String from, String to, String cause) {
        assertThatThrownBy(() -> read(from, to == null ? "" : to))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void whatCfastWouldPassOverInSilenceGetsAWarning() {
        assertThat(read("&TAIL /", "").findings()).extracting(Finding::code).containsExactly("no-tail");
        assertThat(read("CARBON = 1", "CARBON = 1 HCL_YIELD = 0.01").findings())
                .extracting(Finding::code)
                .containsExactly("hcl-yield");
    }

    @Test
    void aFireWaitsForItsIgnitionTime() {
        Fire.Curve curve = read("LOCATION = 2, 2", "LOCATION = 2, 2 SETPOINT = 30")
                .network()
                .fires()
                .get(0)
                .curve();
        assertThat(curve.at(80).heatReleaseW()).isEqualTo(250e3);
    }

    @Test
    void conductionBetweenCompartmentsIsLeftOutWithAWarning() {
        assertThat(read("&TAIL /", "&CONN TYPE = 'WALL' /\n&TAIL /").findings())
                .extracting(Finding::code)
                .containsExactly("no-conduction");
    }
}
