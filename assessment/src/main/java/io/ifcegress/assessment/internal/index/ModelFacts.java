package io.ifcegress.assessment.internal.index;

import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.fire.internal.compartments.Compartments;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.geometry.internal.zoning.Zoning;
import io.ifcegress.settings.internal.Settings;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;

/** What the model and the design basis tell an index method. The compartment is the largest storey. */
public final class ModelFacts {
    static final List<String> NAMES = List.of(
            "storeyArea",
            "storeyLength",
            "ceilingHeight",
            "storeyCount",
            "topStorey",
            "topHeight",
            "headCount",
            "wardPatients",
            "egressTime",
            "enclosedStairs",
            "meanFireLoad",
            "hasSprinklers",
            "hasDetection",
            "hasVoiceAlarm",
            "hasSmokeControl");

    /** Means in MJ/m², from the JCSS Probabilistic Model Code, part 2.20. */
    private static final Map<String, Double> FIRE_LOADS = Map.of(
            "F1.1", 450.0, "F1.2", 300.0, "F1.3", 500.0, "F1.4", 500.0, "F4.1", 350.0, "F4.2", 350.0, "F4.3", 600.0);

    private final Map<String, Fact> facts = new HashMap<>();

    /** The origin is {@code given}, {@code read} or {@code assumed}. */
    record Fact(DoubleSupplier value, String origin) {}

    /** The supplier gives the time in which the building empties, or NaN if somebody has no way out. */
    public ModelFacts(BuildingBasis basis, Settings.Protection stated, DoubleSupplier egressS) {
        Building building = basis.mended;
        List<Integer> indoors = IntStream.range(0, building.spaces().size())
                .filter(i -> Compartments.holdsSmoke(building.spaces().get(i)))
                .boxed()
                .toList();
        Collection<List<Space>> storeys = indoors.stream()
                .map(building.spaces()::get)
                .collect(Collectors.groupingBy(Space::storey, TreeMap::new, Collectors.toList()))
                .values();
        storeys.stream()
                .max(Comparator.comparingDouble(ModelFacts::areaM2))
                .ifPresent(largest -> measure(largest, storeys, building));

        String counted = basis.occupants.assumptions().isEmpty() ? "read" : "assumed";
        put(
                "headCount",
                basis.occupants.counts().stream().mapToInt(people -> people).sum(),
                counted);
        indoors.stream()
                .filter(i -> building.spaces().get(i).use() == SpaceUse.WARD)
                .collect(Collectors.groupingBy(
                        i -> building.spaces().get(i).storey(), Collectors.summingInt(basis.occupants.counts()::get)))
                .values()
                .stream()
                .max(Integer::compare)
                .ifPresent(people -> put("wardPatients", people, counted));
        facts.put("egressTime", new Fact(egressS, "assumed"));
        Zoning zoning = Zoning.of(building);
        put(
                "enclosedStairs",
                (double) building.stairs().stream()
                        .filter(stair -> zoning.isEnclosedStairwell(stair.from().space())
                                && Zoning.climbsAStorey(stair)
                                && building.stairs().stream()
                                        .noneMatch(below -> below.to().space()
                                                == stair.from().space()))
                        .count(),
                "read");
        Optional.ofNullable(FIRE_LOADS.get(basis.classKey())).ifPresent(load -> put("meanFireLoad", load, "assumed"));
        // A system that is only assumed earns no points, and is asked for.
        if (stated.suppression() != null || building.sprinklered() != null) {
            put(
                    "hasSprinklers",
                    basis.protection.statesSprinklers() ? 1 : 0,
                    stated.suppression() != null ? "given" : "read");
        }
        Optional.ofNullable(stated.alarm())
                .ifPresent(alarm -> put("hasDetection", alarm == Settings.Provision.COMPLIANT ? 1 : 0, "given"));
        Optional.ofNullable(stated.warning())
                .ifPresent(warning -> put("hasVoiceAlarm", warning.hasVoice() ? 1 : 0, "given"));
        Optional.ofNullable(stated.smokeControl())
                .ifPresent(control -> put("hasSmokeControl", control == Settings.Provision.COMPLIANT ? 1 : 0, "given"));
    }

    private void measure(List<Space> largest, Collection<List<Space>> storeys, Building building) {
        double groundZ = building.doors().stream()
                .filter(Door::exit)
                .mapToDouble(door -> door.from().point().getZ())
                .min()
                .orElse(0);
        double[] aboveM = storeys.stream()
                .mapToDouble(
                        rooms -> rooms.stream().mapToDouble(Space::floorZ).min().orElseThrow() - groundZ)
                .filter(heightM -> heightM > Zoning.LEAST_STOREY_RISE_M)
                .toArray();
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(Areas.hull(largest.stream()
                        .flatMap(room -> Stream.of(room.footprint().getCoordinates()))
                        .toList()))
                .getCoordinates();
        put("storeyArea", areaM2(largest), "read");
        put("storeyLength", Math.max(box[0].distance(box[1]), box[1].distance(box[2])), "read");
        put(
                "ceilingHeight",
                largest.stream()
                                .mapToDouble(room -> room.areaM2() * room.heightM())
                                .sum()
                        / areaM2(largest),
                "read");
        put("storeyCount", aboveM.length + 1, "read");
        put("topStorey", aboveM.length, "read");
        put("topHeight", Arrays.stream(aboveM).max().orElse(0), "read");
    }

    /** Empty if it is not known. */
    Optional<Fact> get(String name) {
        return Optional.ofNullable(facts.get(name))
                .filter(fact -> !Double.isNaN(fact.value().getAsDouble()));
    }

    private void put(String name, double value, String origin) {
        facts.put(name, new Fact(() -> value, origin));
    }

    private static double areaM2(List<Space> rooms) {
        return rooms.stream().mapToDouble(Space::areaM2).sum();
    }
}
