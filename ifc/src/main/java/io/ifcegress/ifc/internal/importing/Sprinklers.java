package io.ifcegress.ifc.internal.importing;

import io.ifcegress.core.internal.findings.Severity;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads whether the building has automatic sprinklers. Credit is for the whole, so a part without them forfeits it. */
final class Sprinklers {
    /** Codes leave these without sprinklers in a building that counts as protected. */
    private static final Set<SpaceUse> EXEMPT = Set.of(SpaceUse.TOILET, SpaceUse.STAIR, SpaceUse.PLANT, SpaceUse.ATTIC);

    private Sprinklers() {}

    /** Null if the model does not say. The spaces start with the model's own, in its order. */
    static @Nullable Boolean read(Products products, List<Space> spaces, Findings findings) {
        List<Element> manual =
                products.all(Kind.BUILDING, Kind.STOREY, Kind.ZONE, Kind.SPATIAL_ZONE, Kind.SPACE).stream()
                        .filter(place -> denies(place, "SprinklerProtectionAutomatic"))
                        .toList();
        List<Element> buildings = products.all(Kind.BUILDING);
        boolean claimed = buildings.stream().anyMatch(Sprinklers::claims);
        if (!claimed && buildings.stream().anyMatch(building -> denies(building, "SprinklerProtection"))) {
            return false;
        } else if (!manual.isEmpty()) {
            boolean surprise = claimed || manual.stream().anyMatch(Sprinklers::claims);
            report(surprise ? Severity.WARNING : Severity.NOTE, "sprinklers-not-automatic", manual, findings);
            return false;
        } else if (!claimed) {
            return isInDoubt(buildings, findings) ? Boolean.FALSE : null;
        }
        List<Element> bare = products.all(Kind.BUILDING, Kind.STOREY, Kind.ZONE, Kind.SPATIAL_ZONE);
        List<Element> rooms = products.all(Kind.SPACE);
        for (int i = 0; i < rooms.size(); i++) {
            Space space = spaces.get(i);
            if (space.isUsed() && !space.outdoor() && !EXEMPT.contains(space.use())) {
                bare.add(rooms.get(i));
            }
        }
        boolean inDoubt = isInDoubt(bare, findings);
        bare.removeIf(place -> !denies(place, "SprinklerProtection"));
        if (!bare.isEmpty()) {
            report(Severity.WARNING, "sprinklers-partial", bare, findings);
        }
        return bare.isEmpty() && !inDoubt;
    }

    /** A model that says "unknown" or "partly" has spoken, so sprinklers may no longer be assumed for it. */
    private static boolean isInDoubt(List<Element> places, Findings findings) {
        List<Element> unclear = places.stream()
                .filter(place -> Stream.of("SprinklerProtection", "SprinklerProtectionAutomatic")
                        .anyMatch(place.properties()::isUnclear))
                .toList();
        if (!unclear.isEmpty()) {
            report(Severity.WARNING, "sprinklers-unclear", unclear, findings);
        }
        return !unclear.isEmpty();
    }

    private static boolean claims(Element place) {
        return place.properties().isTrue("SprinklerProtection");
    }

    private static boolean denies(Element place, String property) {
        return Boolean.FALSE.equals(place.properties().flag(property));
    }

    private static void report(Severity severity, String key, List<Element> places, Findings findings) {
        findings.add(
                severity,
                key,
                places.stream().map(Element::guid).toList(),
                places.get(0).label(),
                String.valueOf(places.size()));
    }
}
