package io.ifcegress.fire.internal.cfast;

import io.ifcegress.fire.internal.exchange.Chemistry;
import io.ifcegress.fire.internal.exchange.Handover;
import io.ifcegress.fire.internal.exchange.Numbers;
import io.ifcegress.fire.internal.figures.Figures;
import io.ifcegress.fire.internal.hazards.FireFailure;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Detector;
import io.ifcegress.fire.internal.network.Fan;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.FloorVent;
import io.ifcegress.fire.internal.network.Formula;
import io.ifcegress.fire.internal.network.Fuel;
import io.ifcegress.fire.internal.network.Lining;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.fire.internal.network.Schedule;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a scenario as CFAST's input. */
public final class CfastWriter {
    private static final int MOST_COMPARTMENTS = 100;
    private static final int MOST_POINTS = 190;

    /** CFAST takes a floor and a ceiling to touch within 0.01 m, and heights are written to the millimetre. */
    private static final double TOUCHING_M = 0.008;

    private final Handover scenario;
    private final Network network;
    private final List<Integer> kept;
    private final List<String> lines = new ArrayList<>();
    private int vents;

    private CfastWriter(Handover scenario) {
        this.scenario = scenario;
        network = stacked(scenario.network);
        kept = kept(network);
    }

    /**
     * CFAST joins two compartments by a level opening only if the one's ceiling is the other's floor. So each compartment
     * under a stair's well reaches up to the highest floor that it opens into, and a mixed one keeps its volume.
     */
    private static Network stacked(Network network) {
        List<Compartment> rooms = new ArrayList<>(network.compartments());
        network.floorVents().stream()
                .collect(Collectors.toMap(
                        FloorVent::below, well -> rooms.get(well.above()).floorZ(), Math::max))
                .forEach((below, ceilingZ) -> {
                    Compartment room = rooms.get(below);
                    double heightM = Math.max(room.size().z(), ceilingZ - room.floorZ());
                    double shrink = room.kind() == Compartment.Kind.MIXED
                                    && network.fires().get(0).compartment() != below
                            ? Math.sqrt(room.size().z() / heightM)
                            : 1;
                    rooms.set(
                            below,
                            new Compartment(
                                    room.id(),
                                    room.origin(),
                                    new Vec(
                                            shrink * room.size().x(),
                                            shrink * room.size().y(),
                                            heightM),
                                    room.kind(),
                                    room.linings(),
                                    room.criteria()));
                });
        return new Network(
                network.ambient(),
                rooms,
                network.wallVents(),
                network.floorVents(),
                network.fans(),
                network.fires(),
                network.detectors());
    }

    public static String text(Handover scenario) throws FireFailure {
        return new CfastWriter(scenario).write();
    }

    /** The compartments that are written, in order: all, or the hundred that are fewest openings from the fire. */
    static List<Integer> kept(Network network) {
        int count = network.compartments().size();
        if (count <= MOST_COMPARTMENTS) {
            return IntStream.range(0, count).boxed().toList();
        }
        List<int[]> links = Stream.concat(
                        network.wallVents().stream().map(vent -> new int[] {vent.from(), vent.to()}),
                        network.floorVents().stream().map(vent -> new int[] {vent.below(), vent.above()}))
                .toList();
        List<Integer> reached = new ArrayList<>(List.of(network.fires().get(0).compartment()));
        for (int i = 0; i < reached.size() && reached.size() < MOST_COMPARTMENTS; i++) {
            int from = reached.get(i);
            for (int[] link : links) {
                int other = link[0] == from ? link[1] : link[1] == from ? link[0] : Network.OUTSIDE;
                if (other != Network.OUTSIDE && !reached.contains(other)) {
                    reached.add(other);
                }
            }
        }
        return reached.stream().limit(MOST_COMPARTMENTS).sorted().toList();
    }

    private String write() throws FireFailure {
        add("&HEAD VERSION = 7700, TITLE = '%s' /", scenario.title);
        if (kept.size() < network.compartments().size()) {
            add(
                    "!! Only the %s compartments nearest to the fire are here. Openings to the others are shut.",
                    kept.size());
        }
        add("&TIME SIMULATION = %s, PRINT = 0, SMOKEVIEW = 0, SPREADSHEET = 1 /", scenario.durationS());
        add("&INIT PRESSURE = 101325, RELATIVE_HUMIDITY = 50, INTERIOR_TEMPERATURE = 20, EXTERIOR_TEMPERATURE = 20 /");
        Compartment.Linings linings = network.compartments().get(0).linings();
        addMaterial("LINING", linings.walls().slabs().get(0));
        addMaterial("SLAB", linings.floor().slabs().get(0));
        addMaterial("GAUGE", new Lining.Slab(0.2, 1000, 2000, 0.02, 1));
        kept.forEach(this::addCompartment);
        network.wallVents().stream()
                .filter(vent -> !vent.leak() && has(vent.from()) && has(vent.to()))
                .forEach(this::addWallVent);
        for (FloorVent well : network.floorVents()) {
            if (has(well.above())
                    && has(well.below())
                    && Math.abs(network.compartments().get(well.below()).ceilingZ()
                                    - network.compartments().get(well.above()).floorZ())
                            >= TOUCHING_M) {
                Compartment below = network.compartments().get(well.below());
                double floorZ = network.compartments().get(well.above()).floorZ();
                addWallVent(WallVent.of(
                        well.below(),
                        well.above(),
                        floorZ,
                        below.ceilingZ(),
                        Math.min(
                                well.areaM2() / (below.ceilingZ() - floorZ),
                                Math.max(below.size().x(), below.size().y()))));
            } else if (has(well.above()) && has(well.below())) {
                Vec size = network.compartments().get(well.below()).size();
                add(
                        "&VENT TYPE = 'CEILING', ID = 'V%s', COMP_IDS = '%s', '%s', AREA = %s, SHAPE = 'SQUARE', OFFSETS = %s /",
                        ++vents,
                        id(well.above()),
                        id(well.below()),
                        metres(well.areaM2()),
                        metres(size.x() / 2, size.y() / 2));
            }
        }
        List<Double> trippedS = scenario.trippedS();
        network.fans().stream().filter(fan -> has(fan.intake().compartment())).forEach(fan -> addFan(fan, trippedS));
        addDevices();
        addFire();
        add("&TAIL /");
        return String.join("\n", lines) + "\n";
    }

    private void addMaterial(String id, Lining.Slab slab) {
        add(
                "&MATL ID = '%s', MATERIAL = '%s', CONDUCTIVITY = %s, DENSITY = %s, SPECIFIC_HEAT = %s, THICKNESS = %s, EMISSIVITY = %s /",
                id,
                id,
                Numbers.plain(slab.conductivityWPerMK()),
                Numbers.plain(slab.densityKgPerM3()),
                Numbers.plain(slab.specificHeatJPerKgK() / 1000),
                Numbers.plain(slab.thicknessM()),
                Numbers.plain(slab.emissivity()));
    }

    /** CFAST takes no negative origin. */
    private void addCompartment(int index) {
        Compartment room = network.compartments().get(index);
        Vec origin = room.origin().minus(new Vec(least(Vec::x), least(Vec::y), least(Vec::z)));
        add(
                "!! %s",
                Handover.plain(scenario.rooms
                        .building()
                        .spaces()
                        .get(scenario.rooms.parts().get(index).space())
                        .label()));
        add(
                "&COMP ID = '%s', WIDTH = %s, DEPTH = %s, HEIGHT = %s, ORIGIN = %s,%s",
                room.id(),
                metres(room.size().x()),
                metres(room.size().y()),
                metres(room.size().z()),
                metres(origin.x(), origin.y(), origin.z()),
                switch (room.kind()) {
                    case MIXED -> " SHAFT = .TRUE.,";
                    case CORRIDOR -> " HALL = .TRUE.,";
                    case TWO_ZONE -> "";
                });
        add(
                "      CEILING_MATL_ID = 'LINING', WALL_MATL_ID = 'LINING', FLOOR_MATL_ID = 'SLAB', LEAK_AREA_RATIO = %s, 0 /",
                Numbers.plain(Figures.get("wallLeak")));
    }

    private double least(ToDoubleFunction<Vec> axis) {
        return network.compartments().stream()
                .map(Compartment::origin)
                .mapToDouble(axis)
                .min()
                .orElseThrow();
    }

    /** The face is for the picture only. */
    private void addWallVent(WallVent vent) {
        Compartment room = network.compartments().get(vent.from());
        Vec towards = vent.to() == Network.OUTSIDE
                ? Vec.ZERO
                : middle(network.compartments().get(vent.to())).minus(middle(room));
        String face = Math.abs(towards.x()) > Math.abs(towards.y())
                ? (towards.x() > 0 ? "RIGHT" : "LEFT")
                : towards.y() > 0 ? "REAR" : "FRONT";
        double topM = Math.min(vent.topZ() - room.floorZ(), room.size().z());
        add(
                "&VENT TYPE = 'WALL', ID = 'V%s', COMP_IDS = '%s', '%s', BOTTOM = %s, TOP = %s, WIDTH = %s, FACE = '%s', OFFSET = 0%s /",
                ++vents,
                room.id(),
                id(vent.to()),
                metres(Math.min(vent.sillZ() - room.floorZ(), topM - 0.1)),
                metres(topM),
                metres(vent.widthM()),
                face,
                schedule(vent.open()));
    }

    private static Vec middle(Compartment room) {
        return room.origin().plus(room.size().times(0.5));
    }

    private void addFan(Fan fan, List<Double> trippedS) {
        Fan.Grille grille = fan.intake();
        Vec size = network.compartments().get(grille.compartment()).size();
        add(
                "&VENT TYPE = 'MECHANICAL', ID = 'V%s', COMP_IDS = '%s', 'OUTSIDE', FLOW = %s, AREAS = %s, HEIGHTS = %s,",
                ++vents,
                id(grille.compartment()),
                metres(fan.flowM3PerS()),
                Numbers.list(grille.areaM2(), grille.areaM2()),
                metres(grille.heightM(), grille.heightM()));
        add(
                "      ORIENTATIONS = 'HORIZONTAL', 'HORIZONTAL', CUTOFFS = %s, OFFSETS = %s%s /",
                Numbers.list(fan.fadePa(), fan.stallPa()),
                metres(size.x() / 2, size.y() / 2),
                schedule(Handover.running(fan, trippedS)));
    }

    /** A door that swings more often than a table can hold stays open from then on. */
    private String schedule(Schedule open) {
        double[] timesS = open.timesS();
        double[] shares = open.values();
        if (shares.length == 1 && shares[0] == 1) {
            return "";
        }
        int count = Math.min(timesS.length, MOST_POINTS);
        double lastShare = count < timesS.length ? 1 : shares[count - 1];
        for (int i = 1; i < count; i++) {
            timesS[i] = Math.max(timesS[i], timesS[i - 1] + 0.01);
        }
        return ",\n      CRITERION = 'TIME', T = " + metres(Arrays.copyOf(timesS, count)) + ", "
                + metres(Math.max(timesS[count - 1] + 1, count < timesS.length ? 0 : scenario.durationS()))
                + ",\n      F = " + Numbers.list(Arrays.copyOf(shares, count)) + ", " + Numbers.plain(lastShare);
    }

    /** The gauges are in the compartments' order, by which their columns are found. */
    private void addDevices() {
        for (int index : kept) {
            Vec gauge = network.compartments().get(index).criteria().gauge();
            add(
                    "&DEVC ID = 'G_%s', COMP_ID = '%s', TYPE = 'PLATE', MATL_ID = 'GAUGE', LOCATION = %s, NORMAL = 0, 0, 1 /",
                    id(index), id(index), metres(gauge.x(), gauge.y(), gauge.z()));
        }
        for (Detector device : network.detectors()) {
            if (has(device.compartment())) {
                add(
                        "&DEVC ID = '%s', COMP_ID = '%s', LOCATION = %s, SETPOINT = %s, TYPE = %s /",
                        device.id(),
                        id(device.compartment()),
                        metres(
                                device.place().x(),
                                device.place().y(),
                                device.place().z()),
                        Numbers.plain(device.setting()),
                        device.kind() == Detector.Kind.SMOKE
                                ? "'SMOKE_DETECTOR'"
                                : "'SPRINKLER', RTI = " + Numbers.plain(device.rti()) + ", SPRAY_DENSITY = "
                                        + Numbers.plain(device.sprayMmPerS() / 1000));
            }
        }
    }

    private void addFire() {
        Fire fire = network.fires().get(0);
        Fuel fuel = scenario.burning(0).fuel();
        Chemistry chemistry = Chemistry.of(fuel);
        Formula atoms = chemistry.formula();
        add(
                "&FIRE ID = 'FIRE', COMP_ID = '%s', FIRE_ID = 'CURVE', LOCATION = %s /",
                id(fire.compartment()), metres(fire.x(), fire.y()));
        add(
                "&CHEM ID = 'CURVE', CARBON = 1, HYDROGEN = %s, OXYGEN = %s, NITROGEN = 0, CHLORINE = %s, HEAT_OF_COMBUSTION = %s, RADIATIVE_FRACTION = %s /",
                Numbers.plain(atoms.hydrogen()),
                Numbers.plain(atoms.oxygen()),
                Numbers.plain(atoms.chlorine()),
                Numbers.plain(chemistry.heatJPerKg() / 1000),
                Numbers.plain(fuel.radiativeShare()));
        add(
                "&TABL ID = 'CURVE', LABELS = 'TIME', 'HRR', 'HEIGHT', 'AREA', 'CO_YIELD', 'SOOT_YIELD', 'HCN_YIELD', 'TRACE_YIELD' /");
        for (double timeS : scenario.timesS(MOST_POINTS)) {
            Fire.Burning burning = scenario.burning(timeS);
            add(
                    "&TABL ID = 'CURVE', DATA = %s /",
                    Numbers.list(
                            timeS,
                            burning.heatReleaseW() / 1000,
                            burning.baseM(),
                            Math.max(0.0314, burning.areaM2()),
                            chemistry.yields().co(),
                            chemistry.yields().soot(),
                            0,
                            0));
        }
    }

    private boolean has(int compartment) {
        return compartment == Network.OUTSIDE || kept.contains(compartment);
    }

    private String id(int compartment) {
        return compartment == Network.OUTSIDE
                ? "OUTSIDE"
                : network.compartments().get(compartment).id();
    }

    private static String metres(double... values) {
        return Numbers.list(Arrays.stream(values)
                .map(value -> Math.round(1000 * value) / 1000.0)
                .toArray());
    }

    private void add(String template, Object... values) {
        lines.add(Numbers.fill(template, values));
    }
}
