package io.ifcegress.advice.internal;

import static io.ifcegress.settings.internal.AdviceSettings.Measure.CORRIDOR_DOOR;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.DOOR;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.EXIT;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.HINGED;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.OCCUPANTS;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.ROOM_DOOR;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.SECOND_STAIR;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.SHARING;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.SPRINKLERS;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.STAIR;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.SWING;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.FindingResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.settings.internal.AdviceSettings.Measure;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which levers could mend a fault. */
record Remedies(List<Lever> levers) {
    /** Of the doors, stairs and corridors that a fault does not name, only the busiest few are tried. */
    private static final int FEW = 3;

    private static final Set<Measure> ANOTHER_WAY = EnumSet.of(EXIT, SECOND_STAIR, ROOM_DOOR, OCCUPANTS);
    private static final Set<Measure> SHORTER_WAY = EnumSet.of(EXIT, SECOND_STAIR, ROOM_DOOR, SPRINKLERS, OCCUPANTS);
    private static final Set<Measure> ANY_WAY = EnumSet.of(HINGED, EXIT, SECOND_STAIR, ROOM_DOOR);
    private static final Set<Measure> IN_A_FIRE = EnumSet.complementOf(EnumSet.of(SWING, HINGED));

    /** No measure touches a fault that is not here, such as a stair that is too steep. */
    private static final Map<String, Set<Measure>> BY_CODE = Map.ofEntries(
            Map.entry("door-width", EnumSet.of(DOOR, EXIT, SHARING, OCCUPANTS)),
            Map.entry("stair-width", EnumSet.of(STAIR, SECOND_STAIR, SHARING, OCCUPANTS)),
            Map.entry("corridor-width", EnumSet.of(SWING, EXIT, SECOND_STAIR, SHARING, OCCUPANTS)),
            Map.entry("passage-width", EnumSet.of(EXIT, SHARING, OCCUPANTS)),
            Map.entry("exit-loss", EnumSet.of(DOOR, STAIR, EXIT, SECOND_STAIR, ROOM_DOOR, OCCUPANTS)),
            Map.entry("stair-loss", EnumSet.of(STAIR, SECOND_STAIR, OCCUPANTS)),
            Map.entry("hall-time", EnumSet.of(DOOR, EXIT, ROOM_DOOR, OCCUPANTS)),
            Map.entry("corridor-length", EnumSet.of(CORRIDOR_DOOR)),
            Map.entry("exit-count", ANOTHER_WAY),
            Map.entry("exit-spacing", ANOTHER_WAY),
            Map.entry("dead-end", ANOTHER_WAY),
            Map.entry("inner-room", ANOTHER_WAY),
            Map.entry("through-room", ANOTHER_WAY),
            Map.entry("open-stair", ANOTHER_WAY),
            Map.entry("exit-discharge", ANOTHER_WAY),
            Map.entry("travel-distance", SHORTER_WAY),
            Map.entry("common-path", SHORTER_WAY),
            Map.entry("door-kind", ANY_WAY),
            Map.entry("uncounted-door", ANY_WAY),
            Map.entry("no-exit", EnumSet.of(EXIT)),
            Map.entry("no-way-out", EnumSet.of(EXIT, SECOND_STAIR, ROOM_DOOR)),
            Map.entry(Score.RISK, IN_A_FIRE),
            Map.entry(Score.SAFE_EGRESS, IN_A_FIRE));

    static boolean exist(FindingResult fault) {
        return BY_CODE.containsKey(fault.code());
    }

    static boolean isOfWidth(FindingResult fault) {
        return fault.code().endsWith("-width");
    }

    List<Lever> ofManyFires() {
        return levers.stream()
                .filter(lever -> lever.guids().isEmpty()
                        && (lever.measure() == Measure.WARNING || lever.measure() == Measure.CLOSERS))
                .toList();
    }

    /** Those that hold back the smoke of the fault's fire, in its own room or in the place that it blocks. */
    static List<Lever> againstSmoke(List<Lever> levers, FindingResult fault) {
        List<String> named = fault.guids();
        List<String> ends = named.isEmpty() ? named : List.of(named.get(0), named.get(named.size() - 1));
        return levers.stream()
                .filter(lever -> Set.of(Measure.FIRE_DOORS, Measure.CLOSERS, Measure.EXHAUST, Measure.WARNING)
                                .contains(lever.measure())
                        && ends.containsAll(lever.guids()))
                .toList();
    }

    /** Those that could shorten the movement time. */
    List<Lever> ofDelay(Results results) {
        Set<String> busy = busyWays(Set.of(), results);
        return levers.stream()
                .filter(lever -> lever.measure() == SHARING
                        || ((lever.measure() == DOOR || lever.measure() == STAIR) && busy.containsAll(lever.guids())))
                .toList();
    }

    List<Lever> of(FindingResult fault, Results results) {
        Set<Measure> measures = BY_CODE.getOrDefault(fault.code(), Set.of());
        Set<String> named = new HashSet<>(fault.guids());
        results.doors().stream()
                .filter(door -> fault.guids().contains(door.guid()))
                .forEach(door -> named.addAll(door.spaces()));
        Set<String> near = new HashSet<>(named);
        results.doors().stream()
                .filter(door -> !Collections.disjoint(door.spaces(), named))
                .forEach(door -> near.addAll(door.spaces()));
        Set<String> busy = isOfWidth(fault) ? Set.copyOf(fault.guids()) : busyWays(named, results);
        Set<String> smoky = smoky(fault, near, results);
        Set<String> full = withFullest(named.size() > 2 * FEW ? Set.of() : named, near, results);
        // A fault may name fifty rooms. The first are the fire's, or the worst off.
        Set<String> first = fault.guids().stream().limit(FEW).collect(Collectors.toSet());
        Set<String> storeys = results.spaces().stream()
                .filter(space -> named.contains(space.guid()))
                .map(SpaceResult::storey)
                .collect(Collectors.toSet());
        Set<String> forExits = Stream.concat(
                        full.stream(),
                        corridors(results)
                                .filter(space -> storeys.contains(space.storey())
                                        && levers.stream()
                                                .anyMatch(lever ->
                                                        (lever.measure() == EXIT || lever.measure() == SECOND_STAIR)
                                                                && lever.guids().contains(space.guid())))
                                .sorted(Comparator.comparing((SpaceResult space) -> !near.contains(space.guid()))
                                        .thenComparing(space -> -space.area()))
                                .limit(FEW)
                                .map(SpaceResult::guid))
                .collect(Collectors.toSet());
        return levers.stream()
                .filter(lever -> measures.contains(lever.measure()))
                .filter(lever -> lever.guids().isEmpty()
                        || !Collections.disjoint(
                                lever.guids(),
                                switch (lever.measure()) {
                                    case DOOR, STAIR -> busy;
                                    case CLOSERS, CORRIDOR_DOOR -> smoky;
                                    case EXHAUST -> union(smoky, first);
                                    case FIRE_DOORS, ROOM_DOOR -> first;
                                    case EXIT, SECOND_STAIR -> forExits;
                                    case OCCUPANTS -> full;
                                    default -> named;
                                }))
                .toList();
    }

    /** The step at which a door or a stair has the width that a fault asks of it, if the fault is its own. */
    static OptionalInt direct(FindingResult fault, Lever lever) {
        Double requiredM = fault.required();
        boolean own = (lever.measure() == DOOR && fault.code().equals("door-width"))
                || (lever.measure() == STAIR && fault.code().equals("stair-width"));
        return own && requiredM != null
                ? IntStream.rangeClosed(0, lever.top())
                        .filter(level -> lever.steps().get(level).value() >= requiredM - 1e-9)
                        .findFirst()
                : OptionalInt.empty();
    }

    private static Set<String> busyWays(Set<String> named, Results results) {
        Comparator<DoorResult> byQueue = Comparator.comparing(
                        (DoorResult door) -> Objects.requireNonNullElse(door.queueTime(), 0.0))
                .thenComparing(DoorResult::people)
                .reversed();
        return Stream.of(
                        results.doors().stream()
                                .filter(door -> door.people() > 0)
                                .sorted(byQueue)
                                .limit(FEW)
                                .map(DoorResult::guid),
                        results.doors().stream()
                                .filter(door -> !Collections.disjoint(door.spaces(), named))
                                .sorted(byQueue)
                                .limit(FEW)
                                .map(DoorResult::guid),
                        results.stairs().stream()
                                .filter(stair -> stair.people() > 0)
                                .sorted(Comparator.comparingDouble(stair -> stair.width() / stair.people()))
                                .limit(FEW)
                                .map(StairResult::guid))
                .flatMap(guids -> guids)
                .collect(Collectors.toSet());
    }

    /** The corridors about a fire, or failing any the fire room. */
    private static Set<String> smoky(FindingResult fault, Set<String> near, Results results) {
        Set<String> corridors = corridors(results)
                .filter(space -> fault.guids().isEmpty() || near.contains(space.guid()))
                .sorted(Comparator.comparing(
                                (SpaceResult space) -> !fault.guids().contains(space.guid()))
                        .thenComparing(space -> -space.area()))
                .limit(FEW)
                .map(SpaceResult::guid)
                .collect(Collectors.toCollection(HashSet::new));
        if (!fault.guids().isEmpty()
                && (corridors.isEmpty()
                        || results.doors().stream()
                                .noneMatch(door ->
                                        door.spaces().contains(fault.guids().get(0))
                                                && !Collections.disjoint(door.spaces(), corridors)))) {
            corridors.add(fault.guids().get(0));
        }
        if (corridors.isEmpty()) {
            results.spaces().stream()
                    .max(Comparator.comparingInt(SpaceResult::occupants))
                    .ifPresent(space -> corridors.add(space.guid()));
        }
        return corridors;
    }

    private static Set<String> withFullest(Set<String> named, Set<String> near, Results results) {
        Stream<String> fullest = results.spaces().stream()
                .filter(space -> near.contains(space.guid()))
                .sorted(Comparator.comparingInt(space -> -space.occupants()))
                .limit(FEW)
                .map(SpaceResult::guid);
        return Stream.concat(named.stream(), fullest).collect(Collectors.toSet());
    }

    private static Stream<SpaceResult> corridors(Results results) {
        Set<String> uses = Stream.of(SpaceUse.values())
                .filter(SpaceUse::isCirculation)
                .map(SpaceUse::key)
                .collect(Collectors.toSet());
        return results.spaces().stream().filter(space -> space.ignored() == null && uses.contains(space.use()));
    }

    private static Set<String> union(Set<String> some, Set<String> more) {
        return Stream.concat(some.stream(), more.stream()).collect(Collectors.toSet());
    }
}
