package io.ifcegress.fire.internal.fds;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.fire.internal.compartments.Opening;
import io.ifcegress.fire.internal.compartments.Part;
import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.exchange.Numbers;
import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Fan;
import io.ifcegress.fire.internal.network.Lining;
import io.ifcegress.fire.internal.network.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Writes scenarios of one building as FDS's input. */
public final class FdsWriter {
    private final Solids solids;

    /** What is the same whatever burns. */
    private final List<String> fabric = new ArrayList<>();

    public FdsWriter(Compartments rooms) {
        solids = new Solids(rooms);
        Box all = solids.grid.domain;
        for (Box mesh : solids.grid.meshes()) {
            fabric.add(Numbers.fill(
                    "&MESH IJK=%s,%s,%s, %s /",
                    mesh.x2() - mesh.x1(), mesh.y2() - mesh.y1(), mesh.z2() - mesh.z1(), Grid.xb(mesh)));
        }
        Stream.of(
                        new Box(0, 0, 0, all.y2(), 0, all.z2()),
                        new Box(all.x2(), all.x2(), 0, all.y2(), 0, all.z2()),
                        new Box(0, all.x2(), 0, 0, 0, all.z2()),
                        new Box(0, all.x2(), all.y2(), all.y2(), 0, all.z2()),
                        all.between(all.z2(), all.z2()))
                .forEach(side -> fabric.add("&VENT " + Grid.xb(side) + ", SURF_ID='OPEN' /"));
        Compartment.Linings linings = rooms.parts().get(0).compartment().linings();
        addLining("LINING", linings.walls().slabs().get(0), ", DEFAULT=T");
        addLining("SLAB", linings.floor().slabs().get(0), "");
        for (Box box : solids.obstructions()) {
            boolean sheet = box.cells() == 0;
            fabric.add("&OBST " + Grid.xb(box) + (sheet ? " /" : ", SURF_IDS='SLAB','LINING','LINING' /"));
        }
        solids.wells.forEach(well -> fabric.add("&HOLE " + Grid.xb(well) + " /"));
        for (Doorway doorway : solids.doorways) {
            (doorway.opening().state() == Opening.State.SHUT ? doorway.gap() : doorway.whole())
                    .forEach(hole -> fabric.add("&HOLE " + Grid.xb(hole) + " /"));
        }
    }

    /** The back of a board is not the far side of a cell, so it faces ambient air as in the zone model. */
    private void addLining(String id, Lining.Slab slab, String more) {
        fabric.add(Numbers.fill(
                "&MATL ID='%s', CONDUCTIVITY=%s, SPECIFIC_HEAT=%s, DENSITY=%s, EMISSIVITY=%s /",
                id,
                Numbers.plain(slab.conductivityWPerMK()),
                Numbers.plain(slab.specificHeatJPerKgK() / 1000),
                Numbers.plain(slab.densityKgPerM3()),
                Numbers.plain(slab.emissivity())));
        fabric.add(Numbers.fill(
                "&SURF ID='%s', MATL_ID='%s', THICKNESS=%s, BACKING='VOID'%s /",
                id, id, Numbers.plain(slab.thicknessM()), more));
    }

    public String text(Handover scenario) throws FireFailure {
        List<Double> trippedS = scenario.trippedS();
        List<String> lines = new ArrayList<>(List.of(
                Numbers.fill("&HEAD CHID='%s', TITLE='%s' /", scenario.name, scenario.title),
                Numbers.fill(
                        "! Run with: mpiexec -n %s fds %s.fds",
                        solids.grid.meshes().size(), scenario.name),
                "! The plan is turned by " + Message.fixed(solids.grid.degrees + 0.0, 1)
                        + " degrees, and measured from the corner of the meshes.",
                "&TIME T_END=" + scenario.durationS() + " /",
                "&DUMP DT_DEVC=1, DT_HRR=1, COLUMN_DUMP_LIMIT=F /",
                "&MISC TMPA=20, VISIBILITY_FACTOR=" + Numbers.plain(Figures.get("visibilityFactor"))
                        + ", MAXIMUM_VISIBILITY=30 /"));
        lines.addAll(Burner.reaction(scenario.burning(0).fuel()));
        lines.addAll(fabric);
        lines.addAll(Burner.rings(scenario, solids, trippedS));
        lines.add("&DEVC ID='CLOCK', XYZ=" + Grid.metres(0.5, 0.5, 0.5) + ", QUANTITY='TIME' /");
        for (int i = 0; i < solids.doorways.size(); i++) {
            if (solids.doorways.get(i).opening().state() == Opening.State.SELF_CLOSING) {
                lines.addAll(leaf("DOOR" + (i + 1), solids.doorways.get(i), scenario));
            }
        }
        for (int i = 0; i < scenario.network.fans().size(); i++) {
            lines.addAll(fan("FAN" + (i + 1), scenario.network.fans().get(i), scenario, trippedS));
        }
        Sensor.of(scenario).forEach(sensor -> lines.addAll(devices(sensor, scenario)));
        lines.add("&TAIL /");
        return String.join("\n", lines) + "\n";
    }

    /** The leaf is there while its ramp is positive. */
    private static List<String> leaf(String id, Doorway doorway, Handover scenario) {
        Schedule open = doorway.opening().schedule(scenario.fire);
        double[] timesS = rampTimesS(open, scenario);
        List<String> lines = new ArrayList<>(Burner.ramp(
                id,
                timesS,
                Arrays.stream(timesS)
                        .map(timeS -> open.at(timeS) < 0.5 ? 1 : -1)
                        .toArray()));
        lines.add(Numbers.fill(
                "&CTRL ID='%s', FUNCTION_TYPE='CUSTOM', INPUT_ID='CLOCK', RAMP_ID='%s', LATCH=F /", id, id));
        doorway.leaf().forEach(box -> lines.add("&OBST " + Grid.xb(box) + ", PERMIT_HOLE=F, CTRL_ID='" + id + "' /"));
        return lines;
    }

    /** FDS samples a ramp at 5,000 even steps from its first time to its last, so it must end with the run. */
    private static double[] rampTimesS(Schedule schedule, Handover scenario) {
        return DoubleStream.concat(
                        DoubleStream.of(0, scenario.durationS()),
                        Arrays.stream(schedule.timesS()).filter(timeS -> timeS < scenario.durationS()))
                .map(timeS -> Math.round(100 * timeS) / 100.0)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The grille is the largest square up to its size that fits the ceiling there. */
    private List<String> fan(String id, Fan fan, Handover scenario, List<Double> trippedS) {
        int room = fan.intake().compartment();
        Box.Cells ceiling = (x, y, z) -> solids.owner(x, y, z) == room && solids.staysSolid(x, y, z + 1);
        Coordinate middle = solids.grid.inCells(
                scenario.rooms.parts().get(room).outline().getInteriorPoint().getCoordinate());
        Box extent = solids.extent(room);
        Box grille = solids.nearest(room, middle, extent.z2() - 1, ceiling)
                .or(() -> solids.nearest(room, middle, extent.z2() - 2, ceiling))
                .orElseThrow(() -> tooSmall(scenario, room));
        while (grille.cells() * Grid.CELL_M * Grid.CELL_M < fan.intake().areaM2()
                && grille.grown(1).between(grille.z1(), grille.z2()).all(ceiling)) {
            grille = grille.grown(1).between(grille.z1(), grille.z2());
        }
        Schedule running = Handover.running(fan, trippedS);
        double[] timesS = rampTimesS(running, scenario);
        List<String> lines = new ArrayList<>(
                Burner.ramp(id, timesS, Arrays.stream(timesS).map(running::at).toArray()));
        lines.add(Numbers.fill(
                "&SURF ID='%s', VOLUME_FLOW=%s, RAMP_V='%s', COLOR='BLUE' /", id, Numbers.plain(fan.flowM3PerS()), id));
        lines.add("&VENT " + Grid.xb(grille.between(grille.z2(), grille.z2())) + ", SURF_ID='" + id + "' /");
        return lines;
    }

    /** A sensor within a solid would read as fresh air for ever, so each is moved to a cell of its own room's gas. */
    private List<String> devices(Sensor sensor, Handover scenario) {
        Part part = scenario.rooms.parts().get(sensor.compartment());
        int level = solids.floor(part) + (int) (part.compartment().headM(Figures.get("headHeight")) / Grid.CELL_M);
        List<Box> leaves = solids.doorways.stream()
                .filter(doorway -> doorway.opening().state() == Opening.State.SELF_CLOSING)
                .flatMap(doorway -> doorway.leaf().stream())
                .toList();
        Coordinate point = solids.grid.inCells(sensor.point());
        Box.Cells clear = (x, y, z) -> leaves.stream().noneMatch(leaf -> leaf.holds(x, y, z));
        Box cell = IntStream.iterate(level, z -> z >= solids.floor(part), z -> z - 1)
                .mapToObj(z -> solids.nearest(sensor.compartment(), point, z, clear))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> solids.gasAt(point, level))
                .orElseThrow(() -> tooSmall(scenario, sensor.compartment()));
        String place = Grid.metres(cell.x1() + 0.5, cell.y1() + 0.5, cell.z1() + 0.5);
        return Stream.of(Hazard.values())
                .map(hazard -> Numbers.fill(
                        "&DEVC ID='%s', XYZ=%s, QUANTITY=%s /", sensor.column(hazard), place, Sensor.quantity(hazard)))
                .toList();
    }

    static BadInputException tooSmall(Handover scenario, int compartment) {
        return new BadInputException(
                "fire.export.too-small",
                scenario.rooms
                        .building()
                        .spaces()
                        .get(scenario.rooms.parts().get(compartment).space())
                        .label());
    }
}
