package io.ifcegress.advice.internal;

import static io.ifcegress.settings.internal.AdviceSettings.Measure.DOOR;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.EXIT;
import static io.ifcegress.settings.internal.AdviceSettings.Measure.OCCUPANTS;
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

    private static final Map<String, Set<Measure>> BY_CODE = Map.of(
            "door-width", EnumSet.of(DOOR, EXIT, OCCUPANTS),
            "stair-width", EnumSet.of(STAIR, OCCUPANTS),
            "corridor-width", EnumSet.of(SWING, EXIT, OCCUPANTS),
            "exit-loss", EnumSet.of(DOOR, STAIR, EXIT, OCCUPANTS),
            "exit-count", EnumSet.of(EXIT, OCCUPANTS),
            "exit-spacing", EnumSet.of(EXIT, OCCUPANTS),
            "travel-distance", EnumSet.of(EXIT, SPRINKLERS, OCCUPANTS),
            "common-path", EnumSet.of(EXIT, SPRINKLERS, OCCUPANTS),
            "dead-end", EnumSet.of(EXIT, OCCUPANTS),
            "risk-limit", EnumSet.complementOf(EnumSet.of(SWING)));

    /** For any other fault, such as a door of the wrong kind or a room with no way out. */
    private static final Set<Measure> OTHERWISE = EnumSet.of(EXIT);

    List<Lever> of(FindingResult fault, Results results) {
        Set<Measure> measures = BY_CODE.getOrDefault(fault.code(), OTHERWISE);
        Set<String> named = new HashSet<>(fault.guids());
        results.doors().stream()
                .filter(door -> fault.guids().contains(door.guid()))
                .forEach(door -> named.addAll(door.spaces()));
        Set<String> near = new HashSet<>(named);
        results.doors().stream()
                .filter(door -> !Collections.disjoint(door.spaces(), named))
                .forEach(door -> near.addAll(door.spaces()));
        boolean ofOneWay = fault.code().endsWith("-width");
        Set<String> busy = ofOneWay ? Set.copyOf(fault.guids()) : busyWays(named, results);
        Set<String> smoky = smoky(fault, near, results);
        Set<String> full = withFullest(named, near, results);
        Set<String> forExits = Stream.concat(
                        full.stream(), corridors(results).map(SpaceResult::guid).filter(near::contains))
                .collect(Collectors.toSet());
        return levers.stream()
                .filter(lever -> measures.contains(lever.measure()))
                .filter(lever -> lever.guids().isEmpty()
                        || !Collections.disjoint(
                                lever.guids(),
                                switch (lever.measure()) {
                                    case DOOR, STAIR -> busy;
                                    case CLOSERS, EXHAUST -> smoky;
                                    case EXIT -> forExits;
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

    /**
     * The corridors about a fire, or failing any the rooms that the fault names. Closers go on all the doors of a
     * corridor, since on the fire room's alone they would mend the scenarios that were tried and leave their neighbours.
     */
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
}
