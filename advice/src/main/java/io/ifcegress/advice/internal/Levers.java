package io.ifcegress.advice.internal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.assessment.internal.basis.BuildingBasis;
import io.ifcegress.assessment.internal.basis.Protection;
import io.ifcegress.assessment.internal.mending.OuterWalls;
import io.ifcegress.core.internal.text.Message;
import io.ifcegress.core.internal.text.Text;
import io.ifcegress.geometry.internal.model.Building;
import io.ifcegress.geometry.internal.model.Door;
import io.ifcegress.geometry.internal.model.Passage;
import io.ifcegress.geometry.internal.model.Space;
import io.ifcegress.geometry.internal.model.Storey;
import io.ifcegress.settings.internal.AdviceSettings.Measure;
import io.ifcegress.settings.internal.Scalars;
import io.ifcegress.settings.internal.Settings;
import io.ifcegress.settings.internal.SettingsChange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Lists everything that could be changed in a building. */
final class Levers {
    private static final List<Double> DOORS_M = List.of(0.8, 0.9, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.4);
    private static final List<Double> STAIRS_M = List.of(0.9, 1.05, 1.2, 1.35, 1.5, 1.8, 2.1, 2.4);
    private static final List<Double> EXITS_M = List.of(0.9, 1.2, 1.6, 2.0, 2.4);
    private static final List<Double> NEW_STAIRS_M = List.of(1.2, 1.5, 1.8);

    /** Per cent a metre at which a detector trips. Point detectors on the market are set between these. */
    private static final List<Double> DETECTORS = List.of(10.0, 5.0);

    /** A door between two rooms needs this much wall between them, no thicker than the second figure. */
    private static final double SHARED_WALL_M = 2;

    private static final double WALL_M = 0.5;
    private static final List<Double> EXHAUST_M3_PER_S = List.of(2.0, 4.0, 8.0);
    private static final List<Double> PHASES_S = List.of(30.0, 60.0, 120.0);
    private static final List<Double> SHARES = List.of(0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2);

    /** The most that the settings take. */
    private static final double LONGEST_DELAY_S = 7200;

    /** A smaller room has no lever of its own on its occupants. */
    private static final int SOME_PEOPLE = 10;

    /** With more corridors than this, closers on all of them at once are a lever of their own. */
    private static final int FEW_CORRIDORS = 3;

    private final Building building;
    private final Protection protection;
    private final Settings settings;
    private final Results results;
    private final List<Lever> levers = new ArrayList<>();

    private Levers(BuildingBasis basis, Settings settings, Results results) {
        building = basis.mended;
        protection = basis.protection;
        this.settings = settings;
        this.results = results;
    }

    /** The basis is the one that the results are of. */
    static List<Lever> of(BuildingBasis basis, Settings settings, Results results) {
        Building building = basis.mended;
        var all = new Levers(basis, settings, results);
        // A room's own number of occupants is set after the building's share, and so wins.
        all.wholeBuilding();
        results.doors().forEach(all::door);
        all.stairs();
        all.corridorDoors();
        IntStream.range(0, building.spaces().size())
                .filter(i -> building.spaces().get(i).isUsed())
                .forEach(all::space);
        return all.levers;
    }

    private void wholeBuilding() {
        boolean voice = protection.hasVoiceWarning();
        boolean alarm = protection.hasAlarm();
        if (!voice || !alarm) {
            once(
                    Measure.WARNING,
                    List.of(),
                    1,
                    compliant("alarm")
                            .and(
                                    voice
                                            ? SettingsChange.NONE
                                            : SettingsChange.protection("warning", Settings.Warning.TYPE3)),
                    text("warning"));
        }
        add(
                Measure.DETECTION,
                List.of(),
                DETECTORS.stream()
                        .filter(trip -> trip
                                < Objects.requireNonNullElse(
                                        settings.fire().detectorObscuration(), Double.POSITIVE_INFINITY)),
                trip -> new Lever.Step(
                        trip,
                        1 + 2 / trip,
                        compliant("alarm").and(SettingsChange.detectors(trip)),
                        text("detection", Text.decimal(trip, 0))));
        if (settings.evacuation().exitChoice() == null) {
            once(Measure.SHARING, List.of(), 1, SettingsChange.sharedExits(), text("sharing"));
        }
        List<Door> onCorridors = innerDoors()
                .filter(door -> !door.operation().selfClosing()
                        && Stream.of(door.from(), door.to())
                                .anyMatch(side -> building.spaces()
                                        .get(side.space())
                                        .use()
                                        .isCirculation()))
                .toList();
        if (building.spaces().stream()
                        .filter(space -> space.isUsed() && space.use().isCirculation())
                        .count()
                > FEW_CORRIDORS) {
            once(
                    Measure.CLOSERS,
                    List.of(),
                    onCorridors.size(),
                    all(onCorridors.stream().map(Door::guid).map(SettingsChange::closer)),
                    text("all-closers", Text.whole(onCorridors.size())));
        }
        if (!protection.statesSprinklers()) {
            once(Measure.SPRINKLERS, List.of(), 1, compliant("suppression"), text("sprinklers"));
        }
        List<SpaceResult> peopled =
                results.spaces().stream().filter(space -> space.occupants() > 0).toList();
        List<Storey> storeys = building.storeys().stream()
                .filter(storey ->
                        peopled.stream().anyMatch(space -> space.storey().equals(storey.name())))
                .sorted(Comparator.comparingDouble(Storey::elevationM))
                .toList();
        if (storeys.size() > 1 && settings.evacuation().phases().isEmpty()) {
            add(
                    Measure.PHASING,
                    List.of(),
                    PHASES_S.stream(),
                    delayS -> new Lever.Step(
                            delayS,
                            1 + delayS / 120,
                            all(IntStream.range(1, storeys.size())
                                    .mapToObj(i -> SettingsChange.phase(
                                            storeys.get(i).guid(), Math.min(LONGEST_DELAY_S, i * delayS)))),
                            text("phasing", Text.decimal(Scalars.plain(delayS)))));
        }
        add(Measure.OCCUPANTS, List.of(), SHARES.stream(), share -> {
            int left = peopled.stream().mapToInt(space -> fewer(space, share)).sum();
            return new Lever.Step(
                    left,
                    results.evacuation().people() - left,
                    all(peopled.stream().map(space -> SettingsChange.occupants(space.guid(), fewer(space, share)))),
                    text(
                            "all-occupants",
                            Text.decimal(100 * share, 0),
                            Text.whole(results.evacuation().people()),
                            Text.whole(left)));
        });
    }

    private void door(DoorResult door) {
        if (door.kind() != null && !Set.of("hinged", "folding").contains(door.kind()) && !door.closed()) {
            once(
                    Measure.HINGED,
                    List.of(door.guid()),
                    1,
                    SettingsChange.hinged(door.guid()),
                    text("hinged", Text.verbatim(door.label()), Text.verbatim(rooms(door))));
        }
        Double nowM = door.clearWidth();
        if (nowM != null && !door.closed() && !door.spaces().isEmpty()) {
            add(
                    Measure.DOOR,
                    List.of(door.guid()),
                    DOORS_M.stream().filter(widthM -> widthM > nowM + 0.005),
                    widthM -> new Lever.Step(
                            widthM,
                            1 + widthM - nowM,
                            SettingsChange.clearWidth(door.guid(), widthM),
                            text(
                                    "door",
                                    Text.verbatim(door.label()),
                                    Text.verbatim(rooms(door)),
                                    Text.decimal(nowM, 2),
                                    Text.decimal(widthM, 2))));
        }
    }

    private void stairs() {
        Map<String, List<StairResult>> climbs = results.stairs().stream()
                .collect(Collectors.groupingBy(StairResult::guid, LinkedHashMap::new, Collectors.toList()));
        climbs.forEach((guid, all) -> {
            double nowM = all.stream().mapToDouble(StairResult::width).min().orElseThrow();
            add(
                    Measure.STAIR,
                    List.of(guid),
                    STAIRS_M.stream().filter(widthM -> widthM > nowM + 0.005),
                    widthM -> new Lever.Step(
                            widthM,
                            all.size() * (1 + widthM - nowM),
                            SettingsChange.stairWidth(guid, widthM),
                            text(
                                    "stair",
                                    Text.verbatim(
                                            all.get(0).name().isBlank()
                                                    ? guid
                                                    : all.get(0).name()),
                                    Text.decimal(nowM, 2),
                                    Text.decimal(widthM, 2))));
        });
    }

    private void space(int index) {
        Space space = building.spaces().get(index);
        List<String> guid = List.of(space.guid());
        int people = results.spaces().get(index).occupants();
        boolean circulation = space.use().isCirculation();
        if (people >= SOME_PEOPLE) {
            add(
                    Measure.OCCUPANTS,
                    guid,
                    IntStream.range(1, people).mapToObj(gone -> (double) people - gone),
                    left -> new Lever.Step(
                            left,
                            people - left,
                            SettingsChange.occupants(space.guid(), (int) left),
                            text("occupants", Text.verbatim(space.label()), Text.whole(people), Text.whole((int)
                                    left))));
        }
        if (space.outdoor()) {
            return;
        }
        if ((people > 0 || circulation) && OuterWalls.couldHaveExit(building, index)) {
            add(
                    Measure.EXIT,
                    guid,
                    EXITS_M.stream(),
                    widthM -> new Lever.Step(
                            widthM,
                            1 + widthM - EXITS_M.get(0),
                            SettingsChange.addedExit(space.guid(), widthM),
                            text("exit", Text.verbatim(space.label()), Text.decimal(widthM, 2))));
        }
        if ((circulation || people >= SOME_PEOPLE) && OuterWalls.couldHaveStair(building, index)) {
            add(
                    Measure.SECOND_STAIR,
                    guid,
                    NEW_STAIRS_M.stream(),
                    widthM -> new Lever.Step(
                            widthM,
                            1 + widthM - NEW_STAIRS_M.get(0),
                            SettingsChange.outsideStair(space.guid(), widthM),
                            text("second-stair", Text.verbatim(space.label()), Text.decimal(widthM, 2))));
        }
        if (people > 0 && !circulation) {
            roomDoors(index);
        }
        add(
                Measure.EXHAUST,
                guid,
                EXHAUST_M3_PER_S.stream(),
                flow -> new Lever.Step(
                        flow,
                        1 + flow / 8,
                        compliant("smokeControl").and(SettingsChange.smokeExhaust(space.guid(), flow)),
                        text("exhaust", Text.verbatim(space.label()), Text.decimal(Scalars.plain(flow)))));
        List<Door> doors = innerDoors()
                .filter(door -> door.from().space() == index || door.to().space() == index)
                .toList();
        forDoors(
                circulation ? Measure.CLOSERS : Measure.FIRE_DOORS,
                space,
                doors.stream().filter(door -> !door.operation().selfClosing()).toList(),
                SettingsChange::closer,
                circulation ? "closers" : "fire-doors");
        forDoors(
                Measure.SWING,
                space,
                doors.stream()
                        .filter(door -> circulation
                                && door.operation().swing()
                                        == (door.from().space() == index ? Door.Swing.INTO_FROM : Door.Swing.INTO_TO))
                        .toList(),
                SettingsChange::reversedSwing,
                "swing");
    }

    private Stream<Door> innerDoors() {
        return building.doors().stream()
                .filter(door -> door.from().isSpace() && door.to().isSpace() && !door.closed());
    }

    /** To each neighbour that it has no door to yet, if that is a corridor or has people too. */
    private void roomDoors(int index) {
        Space room = building.spaces().get(index);
        Geometry reach = room.walkable().buffer(WALL_M);
        for (int i = 0; i < building.spaces().size(); i++) {
            Space other = building.spaces().get(i);
            if (i != index
                    && other.isUsed()
                    && other.storey() == room.storey()
                    && (other.use().isCirculation()
                            || (i > index && results.spaces().get(i).occupants() > 0))
                    && reach.intersects(other.walkable())
                    && other.walkable().getExteriorRing().intersection(reach).getLength() >= SHARED_WALL_M + 2 * WALL_M
                    && results.doors().stream()
                            .noneMatch(door -> door.spaces().containsAll(List.of(room.guid(), other.guid())))) {
                add(
                        Measure.ROOM_DOOR,
                        List.of(room.guid(), other.guid()),
                        EXITS_M.stream().limit(3),
                        widthM -> new Lever.Step(
                                widthM,
                                1 + widthM - EXITS_M.get(0),
                                SettingsChange.addedDoor(room.guid(), other.guid(), widthM, false),
                                text(
                                        "room-door",
                                        Text.verbatim(room.label()),
                                        Text.verbatim(other.label()),
                                        Text.decimal(widthM, 2))));
            }
        }
    }

    /** Where one corridor runs into another with no door. The door is as wide as the way allows, up to a pair of leaves. */
    private void corridorDoors() {
        Set<Set<Integer>> seen = new HashSet<>();
        for (Passage way : building.passages().stream()
                .filter(each -> each.from().isSpace()
                        && each.to().isSpace()
                        && each.from().space() != each.to().space())
                .sorted(Comparator.comparingDouble(each -> -each.widthM()))
                .toList()) {
            Space one = building.spaces().get(way.from().space());
            Space other = building.spaces().get(way.to().space());
            if (one.isUsed()
                    && other.isUsed()
                    && one.use().isCirculation()
                    && other.use().isCirculation()
                    && seen.add(Set.of(way.from().space(), way.to().space()))) {
                add(
                        Measure.CORRIDOR_DOOR,
                        List.of(one.guid(), other.guid()),
                        DOORS_M.stream().filter(widthM -> widthM <= way.widthM()).max(Double::compare).stream(),
                        widthM -> new Lever.Step(
                                widthM,
                                1,
                                SettingsChange.addedDoor(one.guid(), other.guid(), widthM, true),
                                text(
                                        "corridor-door",
                                        Text.verbatim(one.label()),
                                        Text.verbatim(other.label()),
                                        Text.decimal(widthM, 2))));
            }
        }
    }

    private void forDoors(
            Measure measure, Space space, List<Door> doors, Function<String, SettingsChange> change, String words) {
        once(
                measure,
                List.of(space.guid()),
                doors.size(),
                all(doors.stream().map(Door::guid).map(change)),
                text(words, Text.verbatim(space.label()), Text.whole(doors.size())));
    }

    private void once(Measure measure, List<String> guids, double units, SettingsChange change, Message text) {
        add(measure, guids, Stream.of(units), value -> new Lever.Step(value, units, change, text));
    }

    /** A step's effort is given in units of the measure's weight. */
    private void add(Measure measure, List<String> guids, Stream<Double> values, DoubleFunction<Lever.Step> stepAt) {
        if (!settings.advice().exclude().contains(measure)) {
            double weight = settings.advice().weight(measure);
            List<Lever.Step> steps = values.map(stepAt::apply)
                    .filter(step -> step.effort() > 0)
                    .map(step -> new Lever.Step(step.value(), weight * step.effort(), step.change(), step.text()))
                    .toList();
            if (!steps.isEmpty()) {
                levers.add(new Lever(levers.size(), measure, guids, steps));
            }
        }
    }

    private String rooms(DoorResult door) {
        return results.spaces().stream()
                .filter(space -> door.spaces().contains(space.guid()))
                .map(SpaceResult::label)
                .collect(Collectors.joining(" / "));
    }

    private static int fewer(SpaceResult space, double share) {
        return (int) Math.ceil(share * space.occupants() - 1e-9);
    }

    private static SettingsChange compliant(String system) {
        return SettingsChange.protection(system, Settings.Provision.COMPLIANT);
    }

    private static SettingsChange all(Stream<SettingsChange> changes) {
        return changes.reduce(SettingsChange.NONE, SettingsChange::and);
    }

    private static Message text(String key, Text... arguments) {
        return Message.of("advice." + key, arguments);
    }
}
