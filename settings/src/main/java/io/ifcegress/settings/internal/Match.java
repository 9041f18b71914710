package io.ifcegress.settings.internal;

import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.DerivedNames;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Stair;
import io.ifcegress.geometry.internal.model.Storey;
import io.ifcegress.settings.internal.text.Spelling;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks spaces, doors, stairs or storeys by GlobalId, by name, or by a pattern in which {@code *} stands for any text.
 *
 * @param place where the user wrote it, for messages
 */
public record Match(String pattern, Text place) {
    /** The indexes of the spaces whose GlobalId, name, long name or both names fit. Never empty. */
    public List<Integer> spacesOf(Building building) {
        return among(
                building.spaces(),
                Space::guid,
                space -> Stream.concat(
                                Stream.of(
                                        space.label(),
                                        space.name(),
                                        space.longName(),
                                        space.longName() + " " + space.name()),
                                DerivedNames.all(space).stream())
                        .toList(),
                "settings.no-such-space");
    }

    /** The index of the one space that fits, not counting ignored ones if a used one does. */
    public int onlySpaceOf(Building building) {
        List<Integer> all = spacesOf(building);
        List<Integer> used =
                all.stream().filter(i -> building.spaces().get(i).isUsed()).toList();
        if (used.isEmpty()) {
            throw BadInputException.at(place, "settings.match.ignored", pattern);
        }
        if (used.size() > 1) {
            throw BadInputException.at(
                    place,
                    "settings.match.several",
                    pattern,
                    String.valueOf(used.size()),
                    building.spaces().get(used.get(0)).guid());
        }
        return used.get(0);
    }

    /** The indexes of the doors whose GlobalId, name or mark fits. Never empty. */
    public List<Integer> doorsOf(Building building) {
        return byNameOrMark(
                building.doors(),
                Door::guid,
                door -> door.name().isBlank() ? door.guid() : door.name(),
                Door::mark,
                "settings.no-such-door");
    }

    /** The indexes of the stairs and ramps whose GlobalId, name or mark fits. Never empty. */
    public List<Integer> stairsOf(Building building) {
        return byNameOrMark(building.stairs(), Stair::guid, Stair::name, Stair::mark, "settings.no-such-stair");
    }

    /** The indexes of the storeys whose GlobalId or name fits. Never empty. */
    public List<Integer> storeysOf(Building building) {
        return among(building.storeys(), Storey::guid, storey -> List.of(storey.name()), "settings.no-such-storey");
    }

    private <T> List<Integer> among(
            List<T> elements, Function<T, String> guid, Function<T, List<String>> names, String refusal) {
        List<String> pieces = List.of(Spelling.plain(pattern).split("\\*", -1));
        // GlobalIds can differ in letter case alone, so they are compared exactly.
        boolean isGuid = elements.stream().map(guid).anyMatch(pattern::equals);
        List<Integer> found = IntStream.range(0, elements.size())
                .filter(i -> isGuid
                        ? guid.apply(elements.get(i)).equals(pattern)
                        : names.apply(elements.get(i)).stream().anyMatch(name -> fits(pieces, Spelling.plain(name))))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            List<String> known = elements.stream()
                    .flatMap(each -> Stream.concat(names.apply(each).stream(), Stream.of(guid.apply(each))))
                    .filter(name -> !name.isBlank())
                    .toList();
            throw known.isEmpty()
                    ? BadInputException.at(place, refusal + ".at-all", pattern)
                    : BadInputException.at(place, refusal, pattern, Spelling.nearest(pattern, known));
        }
        return found;
    }

    private static boolean fits(List<String> pieces, String name) {
        String first = pieces.get(0);
        if (pieces.size() == 1 || !name.startsWith(first)) {
            return name.equals(first) && pieces.size() == 1;
        }
        int end = first.length();
        for (String piece : pieces.subList(1, pieces.size() - 1)) {
            int start = name.indexOf(piece, end);
            if (start < 0) {
                return false;
            }
            end = start + piece.length();
        }
        return name.substring(end).endsWith(pieces.get(pieces.size() - 1));
    }

    /** Those of the spaces, the doors and the stairs that fit. Never empty. */
    public Set<String> guidsOf(Building building) {
        Set<String> guids = new TreeSet<>();
        List<Runnable> kinds = List.of(
                () -> spacesOf(building)
                        .forEach(i -> guids.add(building.spaces().get(i).guid())),
                () -> doorsOf(building)
                        .forEach(i -> guids.add(building.doors().get(i).guid())),
                () -> stairsOf(building)
                        .forEach(i -> guids.add(building.stairs().get(i).guid())));
        for (Runnable kind : kinds) {
            try {
                kind.run();
            } catch (BadInputException noneOfThisKind) {
                // Another kind may have the name.
            }
        }
        if (guids.isEmpty()) {
            throw BadInputException.at(place, "settings.no-such-element", pattern);
        }
        return guids;
    }

    /** Marks count only where no name fits, so that a pattern keeps the meaning that it had in release 0.1.0. */
    private <T> List<Integer> byNameOrMark(
            List<T> elements,
            Function<T, String> guid,
            Function<T, String> name,
            Function<T, String> mark,
            String refusal) {
        List<String> pieces = List.of(Spelling.plain(pattern).split("\\*", -1));
        boolean named = elements.stream().anyMatch(each -> fits(pieces, Spelling.plain(name.apply(each))));
        return among(
                elements,
                guid,
                each -> named || mark.apply(each).isEmpty()
                        ? List.of(name.apply(each))
                        : List.of(name.apply(each), mark.apply(each)),
                refusal);
    }
}
