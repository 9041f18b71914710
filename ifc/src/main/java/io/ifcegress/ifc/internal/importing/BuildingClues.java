package io.ifcegress.ifc.internal.importing;

import io.ifcegress.geometry.internal.model.Clues;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.plan.Areas;
import io.ifcegress.ifc.internal.entities.Element;
import io.ifcegress.ifc.internal.entities.Kind;
import io.ifcegress.ifc.internal.entities.Products;
import io.ifcegress.ifc.internal.shape.Body;
import io.ifcegress.ifc.internal.words.Vocabulary;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** Reads what tells the kind of a building: its names, its zones and its furniture. */
final class BuildingClues {
    /** A fitting may hang on a wall, but no higher than this above its floor. */
    private static final double HIGHEST_FITTING_M = 1.5;

    private BuildingClues() {}

    static Clues read(Products products, List<Space> spaces) {
        Set<Clues.Word> words = EnumSet.noneOf(Clues.Word.class);
        for (Element named : products.all(Kind.BUILDING, Kind.PROJECT)) {
            int longName = named.kind() == Kind.PROJECT ? 5 : 7;
            for (String text : List.of(
                    named.name(),
                    named.text(longName),
                    named.text(4),
                    named.properties().text("OccupancyType"))) {
                Stream.of(Clues.Word.values())
                        .filter(word -> Vocabulary.ELEMENTS.means("building-" + key(word), text))
                        .forEach(words::add);
            }
        }
        List<Set<String>> dwellings = products.all(Kind.ZONE, Kind.SPATIAL_ZONE).stream()
                .filter(zone -> Vocabulary.ELEMENTS.means("dwelling", zone.name() + " " + zone.text(4)))
                .map(zone -> zone.members().stream()
                        .filter(member -> member.kind() == Kind.SPACE)
                        .map(Element::guid)
                        .collect(Collectors.toSet()))
                .toList();
        return new Clues(words, dwellings, fittings(products, spaces), new ModelFabric(products));
    }

    private static Map<String, Set<Clues.Fitting>> fittings(Products products, List<Space> spaces) {
        Map<String, Set<Clues.Fitting>> found = new HashMap<>();
        for (Element item : products.all(Kind.FURNITURE, Kind.APPLIANCE)) {
            String text = item.name() + " " + item.typeName() + " " + String.join(" ", item.items());
            for (Clues.Fitting fitting : Clues.Fitting.values()) {
                if (Vocabulary.ELEMENTS.means("fitting-" + key(fitting), text)) {
                    roomOf(item, spaces)
                            .ifPresent(room -> found.computeIfAbsent(room, guid -> EnumSet.noneOf(Clues.Fitting.class))
                                    .add(fitting));
                }
            }
        }
        return found;
    }

    private static Optional<String> roomOf(Element item, List<Space> spaces) {
        Element room = item.within(Kind.SPACE);
        if (room != null) {
            return Optional.of(room.guid());
        }
        Body body = item.bodyIfReadable();
        if (body.isEmpty()) {
            return Optional.empty();
        }
        Coordinate middle = body.extent().plan().centre();
        return spaces.stream()
                .filter(space -> space.isUsed()
                        && Math.abs(body.extent().bottomZ() - space.floorZ()) < HIGHEST_FITTING_M
                        && space.footprint().getEnvelopeInternal().contains(middle)
                        && Areas.distanceM(space.footprint(), middle) == 0)
                .map(Space::guid)
                .findFirst();
    }

    private static String key(Enum<?> word) {
        return word.name().toLowerCase(Locale.ROOT);
    }
}
