package io.ifcegress.workbench.internal;

import io.ifcegress.assessment.DoorResult;
import io.ifcegress.assessment.Results;
import io.ifcegress.assessment.SpaceResult;
import io.ifcegress.assessment.StairResult;
import io.ifcegress.core.internal.text.BadInputException;
import io.ifcegress.geometry.internal.model.SpaceUse;
import io.ifcegress.report.internal.words.Words;
import io.ifcegress.settings.internal.Grammar;
import io.ifcegress.settings.internal.SettingsChange;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page's controls, and the edit that each makes. A list's choices come from the settings' own grammar. */
public final class Controls {
    public static final List<String> OF_DOORS =
            List.of("clearWidth", "kind", "selfClosing", "reverseSwing", "closed", "exit");
    public static final List<String> OF_SPACES =
            List.of("use", "occupants", "smokeExhaust", "startTime", "fireLoad", "blockingTime");
    public static final List<String> OF_STAIRS = List.of("width");

    /** Each takes a width or a delay, and adds something for the rooms that are picked. */
    public static final List<String> ADDITIONS = List.of("addExit", "addStair", "addDoor", "addCorridorDoor", "delay");

    public static final List<String> OF_BUILDING = List.of(
            "jurisdiction",
            "rules",
            "building.class",
            "protection.alarm",
            "protection.warning",
            "protection.smokeControl",
            "protection.suppression",
            "protection.fireStation");
    public static final List<String> FURTHER = List.of(
            "protection.rescueAids",
            "protection.escapeRoutes",
            "building.construction",
            "building.headCount",
            "building.hoursOccupied",
            "building.fireFrequency",
            "doorFrameAllowance",
            "evacuation.exitChoice",
            "evacuation.startTime",
            "evacuation.fireRoomStartTime",
            "evacuation.personArea",
            "fire.lining",
            "fire.detectorObscuration",
            "risk.unwarnedStartTime",
            "risk.reliability.detection",
            "risk.reliability.warning",
            "safeEgress.method",
            "units");

    private final Results results;
    private final Words words;

    Controls(Results results, Words words) {
        this.results = results;
        this.words = words;
    }

    /** The GlobalIds are those of the doors, spaces or stairs that are picked. */
    Edit edit(String key, List<String> guids, String value) {
        if (key.equals("setting")) {
            return new Edit(value.strip(), SettingsChange.ofOption(value));
        }
        if (OF_BUILDING.contains(key) || FURTHER.contains(key)) {
            return new Edit(said(key, value), SettingsChange.typed(key, value, Edit.PLACE));
        }
        SettingsChange change = key.equals("addDoor") || key.equals("addCorridorDoor")
                ? doorBetween(guids, value, key.equals("addCorridorDoor"))
                : guids.stream()
                        .map(guid -> change(key, guid, value))
                        .reduce(SettingsChange::and)
                        .orElseThrow(() -> new BadInputException("workbench.no-such-control", key));
        return new Edit(
                guids.stream().map(this::label).collect(Collectors.joining(", ")) + ". "
                        + (value.isBlank() ? words.get("workbench." + key) : said(key, value)),
                change);
    }

    private SettingsChange change(String key, String guid, String value) {
        return switch (key) {
            case "fire" -> fireIn(guid);
            case "closers" ->
                results.doors().stream()
                        .filter(door ->
                                door.spaces().contains(guid) && door.spaces().size() > 1)
                        .map(door -> SettingsChange.closer(door.guid()))
                        .reduce(SettingsChange.NONE, SettingsChange::and);
            case "addExit" ->
                SettingsChange.typedEntry("addExits", Map.of("from", guid, "clearWidth", value), Edit.PLACE);
            case "addStair" -> SettingsChange.typedEntry("addStairs", Map.of("from", guid, "width", value), Edit.PLACE);
            case "delay" ->
                SettingsChange.phase(space(guid).map(SpaceResult::storey).orElse(guid), value, Edit.PLACE);
            default ->
                SettingsChange.typed(
                        listOf(key).orElseThrow(() -> new BadInputException("workbench.no-such-control", key)),
                        guid,
                        key,
                        value,
                        Edit.PLACE);
        };
    }

    private SettingsChange fireIn(String guid) {
        if (space(guid)
                .filter(room -> Stream.of(SpaceUse.values())
                        .anyMatch(use -> use.isWell() && use.key().equals(room.use())))
                .isPresent()) {
            throw new BadInputException("workbench.fire-in-well", label(guid));
        }
        return SettingsChange.fireIn(guid, Edit.PLACE);
    }

    private static SettingsChange doorBetween(List<String> guids, String width, boolean inOpening) {
        if (guids.size() != 2) {
            throw new BadInputException("workbench.two-rooms");
        }
        return SettingsChange.typedEntry(
                "addDoors",
                Map.of("from", guids.get(0), "to", guids.get(1), "clearWidth", width, "inOpening", "" + inOpening),
                Edit.PLACE);
    }

    private Optional<SpaceResult> space(String guid) {
        return results.spaces().stream()
                .filter(space -> space.guid().equals(guid))
                .findFirst();
    }

    private String label(String guid) {
        return space(guid)
                .map(SpaceResult::label)
                .or(() -> results.doors().stream()
                        .filter(door -> door.guid().equals(guid))
                        .map(DoorResult::label)
                        .findFirst())
                .or(() -> results.stairs().stream()
                        .filter(stair -> stair.guid().equals(guid))
                        .map(StairResult::label)
                        .findFirst())
                .orElse(guid);
    }

    String said(String key, String value) {
        return words.get("workbench." + key) + ": " + shown(key, value.strip(), words);
    }

    private static Optional<String> listOf(String key) {
        return Optional.ofNullable(
                OF_DOORS.contains(key)
                        ? "doors"
                        : OF_SPACES.contains(key) ? "spaces" : OF_STAIRS.contains(key) ? "stairs" : null);
    }

    private static Class<?> typeOf(String key) {
        return Grammar.at(listOf(key).map(list -> list + "." + key).orElse(key))
                .<Class<?>>map(Grammar.Setting::type)
                .orElse(Double.class);
    }

    public static boolean isTick(String key) {
        return typeOf(key) == Boolean.class;
    }

    /** None for a value that is typed. */
    public static List<String> choices(String key) {
        return typeOf(key).isEnum() ? Grammar.words(typeOf(key)) : List.of();
    }

    /** A setting's value in words. */
    public static String shown(String key, String value, Words words) {
        if (!choices(key).contains(value) && !(isTick(key) && value.matches("true|false"))) {
            return value;
        }
        return switch (key) {
            case "use" -> words.get("use." + value);
            case "building.class" -> words.get("workbench.class." + value);
            case "building.construction" -> value;
            default -> words.get("workbench.value." + value);
        };
    }
}
