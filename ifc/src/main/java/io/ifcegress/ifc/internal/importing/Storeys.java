package io.ifcegress.ifc.internal.importing;

import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Transform;
import io.ifcegress.ifc.internal.step.GlobalIds;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The model's storeys, lowest first, with those at one height taken as one. */
final class Storeys {

    /** Storeys this near are one, which several buildings or disciplines each declare. */
    private static final double SAME_HEIGHT_M = 0.05;

    /** How far below its storey's elevation a floor may lie. */
    private static final double SUNK_M = 0.7;

    /** How far from the project's zero the entrance storey may lie, if nothing else marks it. */
    private static final double NEAR_ZERO_M = 2;

    /**
     * A storey.
     *
     * @param z in world coordinates
     * @param aboveZeroM the elevation as the drawings give it
     * @param upper its name says that it lies above the ground floor
     */
    record Entry(
            String guid, String name, double z, double aboveZeroM, boolean entrance, boolean basement, boolean upper) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Element, Integer> indexes = new HashMap<>();

    Storeys(Products products) {
        List<Element> storeys = products.all(Kind.STOREY);
        // Some exporters leave every storey's placement at zero, and place the elements absolutely.
        boolean placed = storeys.size() < 2
                || storeys.stream().map(Storeys::placedZ).distinct().count() > 1;
        storeys.sort(Comparator.comparingDouble(storey -> heightOf(storey, placed)));
        for (Element storey : storeys) {
            double z = heightOf(storey, placed);
            if (entries.isEmpty() || z - entries.get(entries.size() - 1).z() > SAME_HEIGHT_M) {
                entries.add(entry(storey, z));
            }
            indexes.put(storey, entries.size() - 1);
        }
        if (entries.isEmpty()) {
            entries.add(new Entry(GlobalIds.from("storey"), "", 0, 0, false, false, false));
        }
    }

    List<Entry> all() {
        return entries;
    }

    /** The storey that the model names, unless the floor's height contradicts it. */
    int of(Element element, double floorZ) {
        Integer named = indexOf(element.within(Kind.STOREY));
        boolean agrees = named != null
                && (Double.isNaN(floorZ)
                        || (floorZ >= entries.get(named).z() - 2 * SUNK_M
                                && (named + 1 == entries.size()
                                        || floorZ < entries.get(named + 1).z() - SUNK_M
                                        || Math.abs(floorZ - entries.get(named).z()) < SUNK_M)));
        return named != null && agrees ? named : at(floorZ);
    }

    int at(double floorZ) {
        int storey = 0;
        for (int i = 1; i < entries.size(); i++) {
            double z = entries.get(i).z();
            if (z <= floorZ + SUNK_M
                    && z - floorZ < floorZ - entries.get(storey).z()) {
                storey = i;
            }
        }
        return storey;
    }

    /** The height of the storey that is marked or named as the ground floor, or else lies at the project's zero. */
    OptionalDouble entranceZ() {
        return entries.stream()
                .filter(entry -> entry.entrance() || (!entry.basement() && Math.abs(entry.aboveZeroM()) <= NEAR_ZERO_M))
                .min(Comparator.comparing((Entry entry) -> !entry.entrance())
                        .thenComparingDouble(entry -> Math.abs(entry.aboveZeroM())))
                .stream()
                .mapToDouble(Entry::z)
                .findFirst();
    }

    private @Nullable Integer indexOf(@Nullable Element storey) {
        return storey == null ? null : indexes.get(storey);
    }

    private static double heightOf(Element storey, boolean placed) {
        double z = placed && !Double.isNaN(placedZ(storey)) ? placedZ(storey) : storey.lengthM(9);
        return Double.isNaN(z) ? 0 : z;
    }

    private static Entry entry(Element storey, double z) {
        double declared = storey.lengthM(9);
        List<String> meanings = Vocabulary.ELEMENTS.meanings(storey.name());
        boolean basement = meanings.contains("basement");
        boolean entrance = storey.properties().isTrue("EntranceLevel") || (!basement && meanings.contains("ground"));
        return new Entry(
                storey.guid(),
                storey.name(),
                z,
                Double.isNaN(declared) ? z : declared,
                entrance,
                basement,
                meanings.contains("upper"));
    }

    private static double placedZ(Element storey) {
        Transform placement = storey.placement();
        return placement == null ? Double.NaN : placement.origin().z();
    }
}
