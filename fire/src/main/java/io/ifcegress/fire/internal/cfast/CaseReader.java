package io.ifcegress.fire.internal.cfast;

import io.ifcegress.core.internal.findings.Finding;
import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.fire.internal.network.Ambient;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Detector;
import io.ifcegress.fire.internal.network.Fire;
import io.ifcegress.fire.internal.network.Network;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the groups of a CFAST 7 input file into a network. Defaults are CFAST's. */
final class CaseReader {
    private static final Set<String> READ =
            Set.of("TIME", "INIT", "MISC", "MATL", "COMP", "VENT", "FIRE", "CHEM", "TABL", "DEVC");

    /** These only name the case or shape CFAST's own output. */
    private static final Set<String> IGNORED = Set.of("HEAD", "TAIL", "SLCF", "ISOF", "DUMP", "OUTP");

    /** Heat through a shared wall or floor comes minutes after the smoke, so a case is run without it, and says so. */
    private static final String CONDUCTION = "CONN";

    private static final double LONGEST_S = 86_400;
    private static final double MOST_SAMPLES = 5e6;

    private final List<Group> groups;
    private final String file;
    private final List<Finding> findings = new ArrayList<>();

    CaseReader(List<Group> groups, String file) {
        this.groups = groups;
        this.file = file;
    }

    CfastCase read() {
        for (Group group : groups) {
            if (!READ.contains(group.name) && !IGNORED.contains(group.name) && !group.name.equals(CONDUCTION)) {
                throw group.refusal("group");
            }
        }
        for (String needed : List.of("COMP", "FIRE")) {
            if (all(needed).isEmpty()) {
                throw new BadInputException("fire.case.lacks", file, needed);
            }
        }
        if (!all(CONDUCTION).isEmpty()) {
            findings.add(Finding.of("fire.no-conduction", Severity.WARNING, List.of()));
        }
        if (all("TAIL").isEmpty()) {
            findings.add(Finding.of("fire.no-tail", Severity.WARNING, List.of()));
        }
        Group time = only("TIME");
        time.ignore("PRINT", "SMOKEVIEW");
        Group misc = only("MISC");
        var rooms = new Rooms(all("MATL"), all("COMP"), misc.flag("ADIABATIC"));
        var vents = new Vents(all("VENT"), rooms);
        List<Fire> fires = all("FIRE").stream().map(group -> fire(group, rooms)).toList();
        List<Detector> detectors = new ArrayList<>();
        all("DEVC").forEach(group -> device(group, rooms).ifPresent(detectors::add));
        var network = new Network(
                ambient(only("INIT"), misc),
                rooms.compartments,
                vents.inWalls,
                vents.inFloors,
                vents.fans,
                fires,
                detectors);
        double durationS = time.number("SIMULATION", 1, LONGEST_S, 900);
        double intervalS = time.number("SPREADSHEET", 0, LONGEST_S, 15);
        if (intervalS > 0) {
            time.within("SPREADSHEET", intervalS, durationS * rooms.compartments.size() / MOST_SAMPLES, LONGEST_S);
        }
        // A definition that no fire uses changes nothing.
        Set<String> used =
                all("FIRE").stream().map(group -> group.text("FIRE_ID")).collect(Collectors.toSet());
        groups.stream()
                .filter(group -> READ.contains(group.name))
                .filter(group -> !List.of("CHEM", "TABL").contains(group.name) || isUsed(group, used))
                .forEach(Group::refuseOthers);
        return new CfastCase(network, durationS, intervalS, List.copyOf(findings));
    }

    /** Rows under an id that nothing defines are a slip, and would leave a gap in some fire's table. */
    private boolean isUsed(Group definition, Set<String> used) {
        String id = definition.text("ID");
        if (!used.contains(id) && withId("CHEM", id).isEmpty()) {
            throw definition.refusal("no-such", "ID", id, "CHEM");
        }
        return used.contains(id);
    }

    private List<Group> all(String name) {
        return groups.stream().filter(group -> group.name.equals(name)).toList();
    }

    private List<Group> withId(String name, String id) {
        return all(name).stream().filter(group -> group.text("ID").equals(id)).toList();
    }

    private Group only(String name) {
        List<Group> found = all(name);
        if (found.size() > 1) {
            throw found.get(1).refusal("group-twice");
        }
        return found.isEmpty() ? new Group(name, Text.verbatim(file)) : found.get(0);
    }

    private static Ambient ambient(Group init, Group misc) {
        init.allowOnly("INTERIOR_O2_MASS_FRACTION", 0.23);
        init.allowOnly("EXTERIOR_O2_MASS_FRACTION", 0.23);
        misc.ignore("MAX_TIME_STEP", "MAX_ITERATION", "OVERWRITE");
        double[] extinctions = misc.numbers("SPECIFIC_EXTINCTION", 100, 100_000);
        return new Ambient(
                Ambient.ZERO_C + init.number("INTERIOR_TEMPERATURE", -60, 60, 20),
                Ambient.ZERO_C + init.number("EXTERIOR_TEMPERATURE", -60, 60, 20),
                init.number("PRESSURE", 50_000, 200_000, Ambient.USUAL.pressurePa()),
                init.number("RELATIVE_HUMIDITY", 0, 100, 50) / 100,
                misc.number("LOWER_OXYGEN_LIMIT", 0, 0.22, Ambient.USUAL.oxygenLimit()),
                extinctions.length > 0 ? extinctions[0] : Ambient.USUAL.extinctionM2PerKg(),
                true);
    }

    private Fire fire(Group group, Rooms rooms) {
        group.ignore("ID");
        group.word("IGNITION_CRITERION", "TIME");
        double ignitionS = group.number("SETPOINT", 0, LONGEST_S, 0);
        String id = group.text("FIRE_ID");
        List<Group> chemistry = withId("CHEM", id);
        if (chemistry.size() != 1) {
            throw chemistry.isEmpty()
                    ? group.refusal("no-such", "FIRE_ID", id, "CHEM")
                    : chemistry.get(1).refusal("id-twice", id);
        }
        var table = new FireTable(chemistry.get(0), withId("TABL", id));
        if (table.asksForHclInVain()) {
            findings.add(Finding.of("fire.hcl-yield", Severity.WARNING, List.of(), id));
        }
        int room = rooms.index(group, "COMP_ID", group.text("COMP_ID"));
        group.within(
                "HEIGHT",
                table.greatest("HEIGHT"),
                0,
                0.99 * rooms.compartments.get(room).size().z());
        Vec place = rooms.location(group, room, 2);
        return new Fire(room, place.x(), place.y(), timeS -> table.at(timeS - ignitionS));
    }

    /** A target changes nothing, but a plate that faces up at head height becomes its compartment's gauge. */
    private static Optional<Detector> device(Group group, Rooms rooms) {
        String type = group.among(
                "TYPE", group.text("TYPE"), "SMOKE_DETECTOR", "HEAT_DETECTOR", "SPRINKLER", "PLATE", "CYLINDER");
        int room = rooms.index(group, "COMP_ID", group.text("COMP_ID"));
        Vec place = rooms.location(group, room, 3);
        String id = group.text("ID");
        group.ignore(
                "MATL_ID",
                "NORMAL",
                "THICKNESS",
                "TEMPERATURE_DEPTH",
                "DEPTH_UNITS",
                "SURFACE_ORIENTATION",
                "SURFACE_TEMPERATURE",
                "ADIABATIC_TARGET",
                "CONVECTION_COEFFICIENTS",
                "RTI",
                "SPRAY_DENSITY");
        switch (type) {
            case "SMOKE_DETECTOR" -> {
                // The first of two set points is for smouldering, which is refused elsewhere.
                double setting = group.has("SETPOINTS")
                        ? group.numbers("SETPOINTS", 2, 0, 99)[1]
                        : group.number("SETPOINT", 0.01, 99, 23.93);
                return Optional.of(new Detector(id, Detector.Kind.SMOKE, room, place, setting, 0, 0));
            }
            case "HEAT_DETECTOR", "SPRINKLER" -> {
                boolean sprays = type.equals("SPRINKLER");
                return Optional.of(new Detector(
                        id,
                        sprays ? Detector.Kind.SPRINKLER : Detector.Kind.HEAT,
                        room,
                        place,
                        group.number("SETPOINT", 0, 1000),
                        group.number("RTI", 0.1, 10_000, 50),
                        sprays ? 1000 * group.number("SPRAY_DENSITY", 0, 0.01, 0) : 0));
            }
            default -> {
                double headM = Compartment.headHeightM(
                        rooms.compartments.get(room).size().z());
                boolean facesUp = Arrays.equals(group.numbers("NORMAL", -1e6, 1e6), new double[] {0, 0, 1});
                if (facesUp && Math.abs(place.z() - headM) < 0.01) {
                    rooms.placeGauge(room, place);
                }
                return Optional.empty();
            }
        }
    }
}
