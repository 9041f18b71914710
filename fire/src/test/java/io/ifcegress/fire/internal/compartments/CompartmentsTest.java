package io.ifcegress.fire.internal.compartments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ifcegress.fire.internal.design.DesignFire;
import io.ifcegress.fire.internal.design.FireCase;
import io.ifcegress.fire.internal.design.FireLoad;
import io.ifcegress.fire.internal.design.FireSystems;
import io.ifcegress.fire.internal.engine.FireModel;
import io.ifcegress.fire.internal.engine.ModelRange;
import io.ifcegress.fire.internal.hazards.CriticalTimes;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.FireSpread;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.zone.ZoneModel;
import io.ifcegress.fire.internal.zone.ZoneResult;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.ifc.internal.importing.Importer;
import io.ifcegress.ifc.internal.step.ModelFile;
import io.ifcegress.testmodels.internal.School;
import io.ifcegress.testmodels.internal.TestBuilding;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class CompartmentsTest {
    private static Compartments of(TestBuilding building) {
        return Compartments.of(Importer.read(List.of(ModelFile.of("test.ifc", building.bytes()))), 0.1, Finish.GYPSUM);
    }

    private static int space(Compartments rooms, String name) {
        return rooms.building().spaces().stream().map(Space::name).toList().indexOf(name);
    }

    private static FireCase fireIn(Compartments rooms, String name, Map<Integer, List<Double>> passingsS) {
        return new FireCase(
                space(rooms, name),
                DesignFire.circular(FireLoad.find("furniture").orElseThrow()),
                FireSystems.CLOSERS_ONLY,
                passingsS,
                600);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 90})
    void aLongCorridorIsCutAndSmokeTakesTimeToTravelAlongIt(int degrees) throws FireFailure {
        var building = new TestBuilding("Corridor").rotated(degrees);
        var ground = building.storey("Ground", 0);
        ground.room("C", "Corridor", 0, 0, 60.2, 2.2).door("Exit", 60.2, 1.1, 1.2);
        ground.room("1", "Office", 0, 2.2, 6, 8).door("D1", 3, 2.2, 1);
        Compartments rooms = of(building);
        List<Integer> lengths = rooms.of(space(rooms, "C"));

        assertThat(lengths)
                .hasSize(5)
                .allSatisfy(i ->
                        assertThat(rooms.parts().get(i).compartment().areaM2()).isCloseTo(24, within(0.05)));
        assertThat(rooms.openings().stream().filter(opening -> opening.door() == Opening.NO_DOOR))
                .hasSize(4)
                .allSatisfy(cut -> assertThat(cut.vent().widthM()).isCloseTo(2, within(0.011)));
        ZoneResult result =
                ZoneModel.run(Networks.of(rooms, fireIn(rooms, "1", Map.of()), false), ZoneModel.Extent.of(120, 1));
        Geometry office = rooms.building().spaces().get(space(rooms, "1")).footprint();
        List<Long> clearS = lengths.stream()
                .sorted(Comparator.comparingDouble(
                        i -> rooms.parts().get(i).outline().distance(office)))
                .map(i -> result.series().get(i).stream()
                        .filter(at -> at.upperC() < 22)
                        .count())
                .toList();
        assertThat(clearS).isSorted();
        assertThat(clearS.get(4)).isGreaterThan(clearS.get(0) + 20);
    }

    @Test
    void aBranchingCorridorIsCutAcrossAndStaysInOnePiece() {
        Geometry tee = Areas.union(List.of(
                Areas.FACTORY.toGeometry(new Envelope(0, 40, 0, 2)),
                Areas.FACTORY.toGeometry(new Envelope(19, 21, 2, 30))));

        List<Geometry> pieces = Corridors.pieces(tee);

        assertThat(pieces.stream().mapToDouble(Geometry::getArea).sum()).isCloseTo(136, within(0.01));
        List<Double> cutsM = IntStream.range(0, pieces.size())
                .boxed()
                .flatMap(i -> pieces.subList(0, i).stream().map(other -> Corridors.sharedM(pieces.get(i), other)))
                .filter(metres -> metres > 0.1)
                .toList();
        assertThat(cutsM)
                .hasSize(pieces.size() - 1)
                .allSatisfy(metres -> assertThat(metres).isCloseTo(2, within(0.05)));
    }

    @Test
    void smokeClimbsAStairwellOnlyWhileItsDoorsAreOpen() throws FireFailure {
        Compartments rooms = of(School.passing());
        FireCase shut = fireIn(rooms, "101", Map.of());
        var failed = new FireCase(shut.origin(), shut.fire(), shut.systems().working(true, true, false), Map.of(), 600);
        FireSpread open = FireModel.ZONE.run(rooms, failed);

        assertThat(rooms.wells()).hasSize(4);
        assertThat(Stream.of("101", "112", "113", "213", "313").map(name -> open.blockingS(space(rooms, name))))
                .isSorted()
                .allMatch(Double::isFinite);
        assertThat(FireModel.ZONE.run(rooms, shut).blockingS(space(rooms, "113")))
                .isGreaterThan(1.3 * open.blockingS(space(rooms, "113")));
    }

    @Test
    void aSelfClosingDoorIsOpenWhilePeoplePass() {
        Compartments rooms = of(School.passing());
        Opening door = rooms.openings().stream()
                .filter(each -> each.state() == Opening.State.SELF_CLOSING)
                .findFirst()
                .orElseThrow();
        Schedule open = door.schedule(fireIn(rooms, "101", Map.of(door.door(), List.of(104.0, 10.0, 100.0, 108.0))));

        assertThat(DoubleStream.of(5, 11, 50, 100, 103.9, 110, 120)
                        .map(open::at)
                        .toArray())
                .containsExactly(0.011, 1, 0.011, 1, 1, 1, 0.011);
    }

    /** The formulas are the integral model of a room that takes in no air, with a fixed share of the heat lost. */
    @Test
    void theIntegralModelOfAShutRoomIsNearTheAnalyticalFormulas() throws FireFailure {
        var building = new TestBuilding("Shut");
        building.storey("Ground", 0)
                .room("1", "Office", 0, 0, 15, 15)
                .door("Exit", 0, 5, 1.2)
                .property("Pset_DoorCommon", "SelfClosing", true);
        Compartments rooms = of(building);
        FireCase fire = fireIn(rooms, "1", Map.of());
        CriticalTimes formulas = FireModel.ANALYTICAL.run(rooms, fire).criticalTimes(0);
        CriticalTimes integral = FireModel.INTEGRAL.run(rooms, fire).criticalTimes(0);

        for (Hazard hazard : List.of(Hazard.VISIBILITY, Hazard.HCL)) {
            assertThat(integral.timeS(hazard)).as(hazard.key()).isCloseTo(formulas.timeS(hazard), withinPercentage(7));
        }
    }

    @Test
    void anUpperFloorThatIsOpenToAHallTakesItsSmoke() throws FireFailure {
        var building = new TestBuilding("Gallery");
        var ground = building.storey("Ground", 0);
        ground.room("H", "Exhibition", 0, 0, 12, 12).height(6.5).door("Exit", 0, 6, 1.5);
        ground.room("1", "Office", 12, 0, 17, 12);
        Building imported = of(building).building();
        Space under = imported.spaces().stream()
                .filter(space -> space.name().equals("1"))
                .findFirst()
                .orElseThrow();
        var gallery = new Space(
                "g",
                "G",
                "",
                1,
                under.footprint(),
                under.walkable(),
                3.5,
                3,
                SpaceUse.OFFICE,
                Space.Occupancy.NOT_GIVEN,
                false,
                false,
                null);
        var upper = new io.ifcegress.geometry.internal.model.Storey("u", "Upper", 3.5, Areas.EMPTY);
        Compartments rooms = Compartments.of(
                new Building(
                        "",
                        "",
                        imported.origin(),
                        List.of(imported.storeys().get(0), upper),
                        Stream.concat(imported.spaces().stream(), Stream.of(gallery))
                                .toList(),
                        imported.doors(),
                        List.of(),
                        List.of(),
                        "",
                        null,
                        List.of()),
                0.1,
                Finish.GYPSUM);
        FireSpread spread = FireModel.ZONE.run(rooms, fireIn(rooms, "H", Map.of()));

        assertThat(ModelRange.of(rooms, space(rooms, "H"), FireModel.ZONE)).contains(ModelRange.ATRIUM);
        assertThat(spread.blockingS(space(rooms, "G"))).isLessThan(spread.blockingS(space(rooms, "H")));
    }

    /** C/VM2 gives a shut door a gap of 10 mm over its height. */
    @Test
    void aShutDoorLeaksByTenMillimetres() {
        var building = new TestBuilding("Shut");
        var ground = building.storey("Ground", 0);
        ground.room("C", "Corridor", 0, 0, 12, 2.2);
        ground.room("1", "Office", 0, 2.2, 6, 8).door("D1", 3, 2.2, 1).property("Pset_DoorCommon", "SelfClosing", true);
        Compartments rooms = of(building);
        Opening door = rooms.openings().get(0);

        assertThat(door.vent().widthM()
                        * door.schedule(fireIn(rooms, "1", Map.of())).at(100))
                .isCloseTo(0.010, within(0.0005));
    }
}
