package io.ifcegress.fire.internal.zone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.fire.internal.compartments.Finish;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Sample;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Formula;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.fire.internal.network.Lining;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts of the model against answers worked by hand. */
class PhysicsTest {
    private static final Fuel CLEAN = Formula.METHANE.fuel(50e6, 0, new Formula.Yields(0, 0, 0));
    private static final Compartment.Linings ADIABATIC =
            new Compartment.Linings(Lining.ADIABATIC, Lining.ADIABATIC, Lining.ADIABATIC);

    /** 10 kW for 100 s into 60 m³, or 71.7 kg, at constant volume: 1e6 / (71.7 × 1012 / 1.4) = 19.3 K. */
    @Test
    void aSealedAdiabaticRoomKeepsAllOfTheHeat() throws FireFailure {
        Network network = network(List.of(room(0, Compartment.Kind.MIXED)), List.of(), 10e3);
        // The fuel adds 0.02 kg that brings no enthalpy, which takes 0.09 K off.
        assertThat(last(network, 100, 0).upperC()).isCloseTo(20 + 19.29 - 0.09, within(0.02));
    }

    /** Kawagoe: a hot, stirred room draws about 0.5 A √H kg/s, so Q = 0.5 × 2 × √2 × c_p ΔT. */
    @Test
    void aStirredRoomDrawsKawagoesFlowThroughItsDoor() throws FireFailure {
        Network network = network(
                List.of(room(0, Compartment.Kind.MIXED)), List.of(WallVent.of(0, Network.OUTSIDE, 0, 2, 1)), 900e3);
        assertThat(last(network, 600, 0).upperC() - 20)
                .isCloseTo(900e3 / (0.5 * 2 * Math.sqrt(2) * 1012), withinPercentage(7));
    }

    @Test
    void aTowerWithNoFireStaysAtRest() throws FireFailure {
        List<Compartment> rooms = List.of(room(0, Compartment.Kind.TWO_ZONE), room(300, Compartment.Kind.TWO_ZONE));
        Network network = network(
                rooms,
                List.of(WallVent.of(0, Network.OUTSIDE, 0, 2, 1), WallVent.of(1, Network.OUTSIDE, 300, 302, 1)),
                0);
        assertThat(last(network, 600, 1).layerHeightM()).isCloseTo(3, within(0.001));
    }

    /** Heskestad in his own units: 0.071 × 700^(1/3) × (5 − z0)^(5/3) + 0.00192 × 700, with z0 = 0.083 × 1000^0.4 − 1.02. */
    @Test
    void aPlumeEntrainsAsHeskestadFound() {
        assertThat(Plume.entrainmentKgPerS(1e6, 0.7e6, Math.PI / 4, 5, 293.15)).isCloseTo(9.67, withinPercentage(1.5));
    }

    /** A thick slab under a steady flux warms by 2 q √(t / (π k ρ c)) at its face. */
    @ParameterizedTest
    @CsvSource({"1.75, 2200, 1", "1.75, 2200, 3", "0.09, 128, 1"})
    void aLiningWarmsAsASemiInfiniteSolid(double conductivity, double density, int slabs) {
        var slab = new Lining.Slab(conductivity, density, 1000, slabs == 1 ? 1 : 0.03, 0.9);
        var conduction = new Conduction(new Lining(Collections.nCopies(slabs, slab)), 293.15, 600);
        double[] rises = conduction.newProfile();
        for (int second = 0; second < 600; second++) {
            conduction.advance(rises, 1000, 0, 1.31);
        }
        assertThat(rises[0])
                .isCloseTo(2000 * Math.sqrt(600 / (Math.PI * conductivity * density * 1000)), withinPercentage(2));
    }

    @Test
    void aCubesFacesSeeAFifthOfEachOtherAndASixthOfItsCentre() {
        assertThat(Views.facing(2, 2, 2)).isCloseTo(0.1998, within(1e-4));
        assertThat(Views.ofPlan(new Vec(2, 2, 2), new Vec(1, 1, 1), 1)).isCloseTo(1.0 / 6, within(1e-9));
    }

    /** A ring of four equal nodes, which fills in: the right-hand side is that of the solution 1, 2, 3, 4. */
    @Test
    void theSparseSystemSolvesARing() {
        List<int[]> edges = List.of(new int[] {0, 1}, new int[] {1, 2}, new int[] {2, 3}, new int[] {3, 0});
        var system = new SparseSystem(4, edges);
        Arrays.fill(system.diagonal, 3);
        edges.forEach(edge -> system.add(system.entry(edge[0], edge[1]), -1));
        double[] values = {-3, 2, 3, 8};
        system.solve(values);
        assertThat(values).containsExactly(new double[] {1, 2, 3, 4}, within(1e-12));
    }

    /** A door of 0.5 × 2 m lets in 0.7 kg/s of air, which burns 2.1 MW. The rest of 5 MW can burn only next door. */
    @Test
    void unburntFuelBurnsWhereItSpillsIntoFreshAir() throws FireFailure {
        var size = new Vec(20, 20, 8);
        var hall = new Compartment(
                "hall", Vec.ZERO, size, Compartment.Kind.TWO_ZONE, ADIABATIC, Compartment.Criteria.usual(size, 20));
        Compartment small = room(0, Compartment.Kind.TWO_ZONE);
        var lined = new Compartment(
                "room", Vec.ZERO, small.size(), small.kind(), Finish.CONCRETE.linings(), small.criteria());
        List<WallVent> vents = List.of(WallVent.of(0, 1, 0, 2, 0.5), WallVent.of(1, Network.OUTSIDE, 0, 8, 10));
        Network starved = network(List.of(lined, hall), vents, 5e6);
        Network fed = network(List.of(lined, hall), vents, last(starved, 300, 0).heatReleaseW());

        assertThat(last(starved, 300, 0).heatReleaseW()).isLessThan(2.1e6);
        assertThat(last(starved, 300, 1).upperC() - 20)
                .isGreaterThan(2 * (last(fed, 300, 1).upperC() - 20));
    }

    private static Compartment room(double floorZ, Compartment.Kind kind) {
        var size = new Vec(5, 4, 3);
        return new Compartment(
                "room", new Vec(0, 0, floorZ), size, kind, ADIABATIC, Compartment.Criteria.usual(size, 20));
    }

    private static Network network(List<Compartment> rooms, List<WallVent> vents, double watts) {
        var fire = new Fire(0, 2.5, 2, timeS -> new Fire.Burning(watts, 1, 0, CLEAN));
        return new Network(Ambient.USUAL, rooms, vents, List.of(), List.of(), List.of(fire), List.of());
    }

    private static Sample last(Network network, int seconds, int room) throws FireFailure {
        return ZoneModel.run(network, ZoneModel.Extent.of(seconds, seconds))
                .series()
                .get(room)
                .get(1);
    }
}
