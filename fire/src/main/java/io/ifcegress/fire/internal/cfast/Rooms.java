package io.ifcegress.fire.internal.cfast;

import io.ifcegress.fire.internal.hazards.Hazard;
import io.ifcegress.fire.internal.network.Compartment;
import io.ifcegress.fire.internal.network.Lining;
import io.ifcegress.fire.internal.network.WallVent;
import io.ifcegress.geometry.internal.plan.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The compartments of a CFAST case, by their ids. */
final class Rooms {
    private static final double LONGEST_M = 10_000;

    final List<Compartment> compartments = new ArrayList<>();
    final List<WallVent> leaks = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, Group> materials = new HashMap<>();
    private final boolean adiabatic;

    Rooms(List<Group> materials, List<Group> rooms, boolean adiabatic) {
        this.adiabatic = adiabatic;
        for (Group material : materials) {
            material.ignore("MATERIAL", "CONDUCTIVITY", "DENSITY", "SPECIFIC_HEAT", "THICKNESS", "EMISSIVITY");
            if (this.materials.put(material.text("ID"), material) != null) {
                throw material.refusal("id-twice", material.text("ID"));
            }
        }
        rooms.forEach(this::add);
    }

    private void add(Group group) {
        String id = group.text("ID");
        if (id.equals("OUTSIDE") || indices.put(id, compartments.size()) != null) {
            throw group.refusal("id-twice", id);
        }
        group.ignore("GRID");
        var size = new Vec(
                group.number("WIDTH", 0.1, LONGEST_M),
                group.number("DEPTH", 0.1, LONGEST_M),
                group.number("HEIGHT", 0.1, 1000));
        double[] origin = group.has("ORIGIN") ? group.numbers("ORIGIN", 3, -LONGEST_M, LONGEST_M) : new double[3];
        group.within("ORIGIN", origin[2], -1000, 1000);
        boolean hall = group.flag("HALL");
        var compartment = new Compartment(
                id,
                new Vec(origin[0], origin[1], origin[2]),
                size,
                group.flag("SHAFT")
                        ? Compartment.Kind.MIXED
                        : hall ? Compartment.Kind.CORRIDOR : Compartment.Kind.TWO_ZONE,
                new Compartment.Linings(lining(group, "CEILING"), lining(group, "WALL"), lining(group, "FLOOR")),
                Compartment.Criteria.usual(size, Hazard.VISIBILITY.limit()));
        addLeaks(group, compartment);
        compartments.add(compartment);
    }

    private void addLeaks(Group group, Compartment compartment) {
        double[] areasM2 = Arrays.copyOf(group.numbers("LEAK_AREA", 0, 100), 2);
        double[] ratios = Arrays.copyOf(group.numbers("LEAK_AREA_RATIO", 0, 0.1), 2);
        if (areasM2[0] + areasM2[1] > 0 && ratios[0] + ratios[1] > 0) {
            throw group.refusal("either", "LEAK_AREA", "LEAK_AREA_RATIO");
        }
        Vec size = compartment.size();
        double wallsM2 = areasM2[0] + ratios[0] * 2 * (size.x() + size.y()) * size.z();
        double floorM2 = areasM2[1] + ratios[1] * compartment.areaM2();
        if (wallsM2 > 0) {
            leaks.add(WallVent.wallLeak(compartments.size(), compartment, wallsM2));
        }
        if (floorM2 > 0) {
            leaks.add(WallVent.floorLeak(compartments.size(), compartment, floorM2));
        }
    }

    private Lining lining(Group room, String surface) {
        List<String> ids = room.texts(surface + "_MATL_ID");
        double[] thicknessesM = Arrays.copyOf(room.numbers(surface + "_THICKNESS", 0, 10), ids.size());
        List<Lining.Slab> slabs = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            Group material = materials.get(ids.get(i));
            if (material != null) {
                slabs.add(new Lining.Slab(
                        material.number("CONDUCTIVITY", 0.005, 1000),
                        material.number("DENSITY", 1, 25_000),
                        1000 * material.number("SPECIFIC_HEAT", 0.05, 20),
                        thicknessesM[i] > 0 ? thicknessesM[i] : material.number("THICKNESS", 1e-5, 10),
                        material.number("EMISSIVITY", 0, 1, 0.9)));
            } else if (!List.of("OFF", "NULL").contains(ids.get(i))) {
                throw room.refusal("no-such", surface + "_MATL_ID", ids.get(i), "MATL");
            }
        }
        return adiabatic ? Lining.ADIABATIC : new Lining(slabs);
    }

    int index(Group group, String key, String id) {
        Integer index = indices.get(id);
        if (index == null) {
            throw group.refusal("no-such", key, id, "COMP");
        }
        return index;
    }

    /** A point in a compartment. As in CFAST, a negative distance is from the far side. */
    Vec location(Group group, int compartment, int dimensions) {
        Vec size = compartments.get(compartment).size();
        double[] sides = {size.x(), size.y(), size.z()};
        double[] place = Arrays.copyOf(group.numbers("LOCATION", dimensions, -LONGEST_M, LONGEST_M), 3);
        for (int i = 0; i < dimensions; i++) {
            place[i] = group.within("LOCATION", place[i] < 0 ? sides[i] + place[i] : place[i], 0, sides[i]);
        }
        return new Vec(place[0], place[1], place[2]);
    }

    void placeGauge(int index, Vec gauge) {
        Compartment room = compartments.get(index);
        var criteria = new Compartment.Criteria(room.criteria().sightM(), 1, gauge);
        compartments.set(
                index, new Compartment(room.id(), room.origin(), room.size(), room.kind(), room.linings(), criteria));
    }
}
